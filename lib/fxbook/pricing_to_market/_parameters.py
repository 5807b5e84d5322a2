"""The parameters, their default values and their ranges."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from fxbook._arguments import number_in, require_names
from fxbook._errors import InputError

_POSITIVE, _NOT_NEGATIVE = "(0, inf)", "[0, inf)"
_SHARE, _ROOT, _LOADING = "(0, 1)", "(-1, 1)", "[-1, 1]"

RANGES = {
    "portfolio_cost": _NOT_NEGATIVE,
    "price_cost": _NOT_NEGATIVE,
    "capital_cost": _NOT_NEGATIVE,
    "trade_elasticity": _POSITIVE,
    "variety_elasticity": "(1, inf)",
    "risk_aversion": _POSITIVE,
    "discount_factor": _SHARE,
    "capital_share": _SHARE,
    "capital_depreciation": _SHARE,
    "steady_hours": _SHARE,
    "steady_inflation": _POSITIVE,
    "technology_persistence": _ROOT,
    "technology_diffusion": _ROOT,
    "technology_spillover": _LOADING,
    "technology_std": _NOT_NEGATIVE,
    "money_persistence": _ROOT,
    "money_diffusion": _ROOT,
    "money_spillover": _LOADING,
    "money_std": _NOT_NEGATIVE,
    "rule_smoothing": _ROOT,
    "rule_inflation": _NOT_NEGATIVE,
    "rule_output": _NOT_NEGATIVE,
    "rule_std": _NOT_NEGATIVE,
}


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """Quarterly parameters, the same in both countries.

    The appendix prints only η. The defaults marked * are fitted to its Tables 1 and 2 and then
    rounded, ξ is read off Table 1, and the rest are conventional values.

    Attributes
    ----------
    portfolio_cost : float
        ξ, the time cost of changing the growth of cash holdings. Not in "pricing_to_market".
    price_cost : float
        Φ*, the cost of changing a price. Zero gives flexible prices.
    capital_cost : float
        φ*, the cost of changing the capital stock.
    trade_elasticity, variety_elasticity : float
        θ*, between home and foreign goods, and η, between one country's varieties.
    risk_aversion, discount_factor : float
        σ* and β.
    capital_share, capital_depreciation : float
        α* and δ.
    steady_hours : float
        H*, as a share of time. It sets the weight of leisure.
    steady_inflation : float
        π, gross. It must exceed β, so that the interest rate is positive.
    technology_persistence, technology_diffusion, technology_spillover, technology_std : float
        In (40): ρ_a on own past technology, ρ_a12 on the other country's, ψ_a* on the other
        country's innovation, and the innovations' standard deviation*.
    money_persistence, money_diffusion, money_spillover, money_std : float
        The same for money growth in (41): ρ_g*, ρ_g12, ψ_g* and the standard deviation*. Not in
        "interest_rate_rule".
    rule_smoothing, rule_inflation, rule_output, rule_std : float
        Only in "interest_rate_rule", where, in log deviations,
        R = smoothing·R(-1) + (1 - smoothing)(inflation·π + output·Y) - shock.
        The paper does not print its rule; this one is an illustration.
    """

    portfolio_cost: float = 1.0
    price_cost: float = 20.0
    capital_cost: float = 25.0
    trade_elasticity: float = 1.0
    variety_elasticity: float = 6.0
    risk_aversion: float = 1.5
    discount_factor: float = 0.988
    capital_share: float = 0.42
    capital_depreciation: float = 0.025
    steady_hours: float = 0.375
    steady_inflation: float = 1.012
    technology_persistence: float = 0.906
    technology_diffusion: float = 0.088
    technology_spillover: float = 0.18
    technology_std: float = 0.00852
    money_persistence: float = 0.25
    money_diffusion: float = 0.0
    money_spillover: float = 0.12
    money_std: float = 0.0091
    rule_smoothing: float = 0.8
    rule_inflation: float = 1.5
    rule_output: float = 0.125
    rule_std: float = 0.0025

    def __post_init__(self) -> None:
        for name, interval in RANGES.items():
            number_in(getattr(self, name), name, interval)
        if self.steady_inflation <= self.discount_factor:
            raise InputError(
                f"steady_inflation ({self.steady_inflation}) is gross and must exceed "
                f"discount_factor ({self.discount_factor}): at an interest rate of zero or less "
                "the cash constraint does not bind."
            )


DEFAULTS: dict[str, float] = {
    item.name: getattr(Parameters, item.name) for item in fields(Parameters)
}


def checked(changes: Mapping[str, Any]) -> dict[str, float]:
    """Every parameter's value, after these changes."""
    require_names("parameter", changes, DEFAULTS)
    return dict(vars(Parameters(**changes)))
