"""The parameters of SIGMA-PT, with the calibration of section B.5."""

import math
from dataclasses import dataclass

from fxbook._arguments import number_in, require_names
from fxbook._errors import InputError
from fxbook.pass_through._formulae import group_exponent

# Markups are fractions, so a larger one is surely a percentage.
MARKUP_RANGE = "(0, 2]"


def calvo_slope(quarters: float, discount_factor: float) -> float:
    """The Phillips-curve slope of Calvo contracts that last `quarters` on average."""
    survival = 1 - 1 / quarters
    return (
        math.inf if survival == 0 else (1 - survival) * (1 - discount_factor * survival) / survival
    )


@dataclass(frozen=True, kw_only=True)
class Market:
    """One country's demand system (B.9)-(B.12), and the terms on which foreigners sell to it.

    The paper's two families are accepted: constant elasticity (eta = 0, 0 < gamma < 1, and
    rho > gamma or rho < 0), and variable elasticity (eta < -1, gamma > 1, 0 < rho < gamma).

    Attributes
    ----------
    eta, rho, gamma
        The aggregator's curvature, substitution between home and foreign goods, and
        substitution between varieties.
    adjustment
        Whether it is costly to change the share of each ``"good"`` (B.12) or only that of
        imports in ``"aggregate"`` (B.19), which needs eta = 0.
    export_price_cost
        phi_x in (B.32), paid by the firms that export to this market. The default mimics
        two-quarter Calvo contracts at a demand elasticity of 5.
    """

    eta: float
    rho: float
    gamma: float
    adjustment: str = "good"
    export_price_cost: float = 39.7

    def __post_init__(self) -> None:
        number_in(self.eta, "eta", "(-inf, 0]")
        number_in(self.rho, "rho", "(-inf, inf)")
        number_in(self.export_price_cost, "export_price_cost", "[0, inf)")
        require_names("adjustment", [self.adjustment], ["good", "aggregate"])
        if self.eta == 0:
            number_in(self.gamma, "With eta = 0, gamma", "(0, 1)")
            if 0 <= self.rho <= self.gamma:
                raise InputError(
                    f"With eta = 0, import demand slopes down only if rho exceeds gamma "
                    f"({self.gamma}) or is negative, not {self.rho}."
                )
            return
        number_in(self.eta, "Unless it is 0, eta", "(-inf, -1)")
        number_in(self.gamma, "With eta < -1, gamma", "(1, inf)")
        number_in(self.rho, "With eta < -1, rho", f"(0, {self.gamma})")
        if self.adjustment == "aggregate":
            raise InputError("Aggregate adjustment costs (B.19) are defined only for eta = 0.")

    @property
    def sigma(self) -> float:
        """The exponent rho / (gamma - rho) on the relative import price in (B.17)."""
        return group_exponent(self.rho, self.gamma)


HIGH_PASS_THROUGH = Market(eta=0, rho=25, gamma=0.8, adjustment="aggregate", export_price_cost=0)
LOW_PASS_THROUGH = Market(eta=-3, rho=0.4, gamma=1.08)


def require_market(name: str, market: object) -> None:
    if not isinstance(market, Market):
        raise InputError(f"{name} must be a pass_through.Market, not {market!r}.")


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """What the two countries have in common. `solve` takes each field as a keyword.

    Attributes
    ----------
    habit
        External habit in (B.4). The paper gives no value; 0.8 is our choice.
    discount_factor, inverse_frisch
        beta, quarterly, and chi in (B.4).
    wage_markup
        1 / gamma_w - 1 in (B.1), as a fraction.
    price_contract, wage_contract
        Quarters of the Calvo contracts whose Phillips curves phi_d and phi_w mimic; 1 is flexible.
    import_share
        Nominal imports over GDP in the steady state.
    import_cost
        phi_m in (B.12) and (B.19).
    bond_cost
        phi_b in (B.6).
    inflation_weight, output_weight
        gamma_pi and gamma_y in the quarterly policy rule (B.38).
    persistence
        Of the risk premium, (B.41).
    """

    habit: float = 0.8
    discount_factor: float = 1.03**-0.25
    inverse_frisch: float = 1.5
    wage_markup: float = 0.25
    price_contract: float = 4.0
    wage_contract: float = 4.0
    import_share: float = 0.125
    import_cost: float = 2.0
    bond_cost: float = 0.0001
    inflation_weight: float = 1.5
    output_weight: float = 0.125
    persistence: float = 0.98

    def __post_init__(self) -> None:
        for name, interval in RANGES.items():
            number_in(getattr(self, name), name, interval)


RANGES = {
    "habit": "[0, 1)",
    "discount_factor": "(0, 1)",
    "inverse_frisch": "[0, inf)",
    "wage_markup": MARKUP_RANGE,
    "price_contract": "[1, inf)",
    "wage_contract": "[1, inf)",
    "import_share": "(0, 0.5)",
    "import_cost": "[0, inf)",
    "bond_cost": "(0, inf)",
    "inflation_weight": "[0, inf)",
    "output_weight": "[0, inf)",
    "persistence": "[0, 1)",
}
