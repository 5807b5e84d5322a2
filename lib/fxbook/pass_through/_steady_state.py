"""The steady state of SIGMA-PT: L = L* = 1, balanced trade and a given import share.

Each market reduces to one unknown, so the two countries together are a system of three
equations. Neither P_m = P_d nor q = 1 is imposed: import and domestic markups differ.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize

from fxbook._errors import SolveError
from fxbook.pass_through._formulae import inverse_elasticity
from fxbook.pass_through._parameters import Market, Parameters

_TOLERANCE = 1e-11
_WIDEST_LOG = 25.0


@dataclass(frozen=True)
class MarketState:
    """A market in which imports have their target share. Prices are relative to P_d.

    `odds` is (V_m / V_d)^(1/rho), the weight of imports in Gamma over that of home goods;
    `z_d` and `z_m` are the CES terms of (B.30) and (B.17). With eta = 0, the paper's omega
    can be as small as 1e-103 and consumption as large as 57, so there we choose units in which
    Gamma = 1 and omega = 1. `log_omega` is always in the paper's units.
    """

    market: Market
    odds: float
    price: float
    index: float
    z_d: float
    z_m: float
    omega: float
    log_omega: float
    customer_cost: float

    @property
    def domestic_elasticity(self) -> float:
        return 1 / inverse_elasticity(self.z_d, self.market.eta, self.market.gamma)

    @property
    def import_elasticity(self) -> float:
        return 1 / inverse_elasticity(self.z_m, self.market.eta, self.market.gamma)

    @property
    def wage(self) -> float:
        """W / P_d, the inverse of the domestic markup."""
        return 1 - 1 / self.domestic_elasticity

    @property
    def import_cost_share(self) -> float:
        """The inverse of the import markup."""
        return 1 - 1 / self.import_elasticity - self.customer_cost

    @property
    def trade_elasticity(self) -> float:
        """Of import volume to P_m / Gamma in the long run, from (B.17)."""
        return -self.market.sigma * self.z_m / (self.z_m + self.market.eta)

    def markup_elasticity(self, exponent: float) -> float:
        """Of the import markup to P_m / Gamma, if z_m has this exponent on that price."""
        slope = self.market.eta * (self.market.gamma - 1) / self.z_m
        return exponent * slope / self.import_cost_share + 0.0

    def pass_through(self, exponent: float) -> float:
        """Of cost to P_m in the long run, given P_d and allowing for the effect on Gamma."""
        return 1 / (1 - self.markup_elasticity(exponent) / (1 + self.odds))


@dataclass(frozen=True)
class WorldState:
    home: MarketState
    foreign: MarketState
    real_exchange_rate: float


def spending_odds_of(common: Parameters) -> float:
    """Spending on imports over spending on home goods, when trade is balanced."""
    return common.import_share / (1 - common.import_share)


def _market_state(market: Market, unknown: float, common: Parameters) -> MarketState:
    """The market at a guess of its one unknown: log P_m if eta = 0, otherwise log odds."""
    eta, rho, gamma = market.eta, market.rho, market.gamma
    spending_odds = spending_odds_of(common)
    customer_cost = (
        (1 - common.discount_factor) * common.import_cost * (market.adjustment == "good")
    )
    if eta == 0:
        odds, price, index, omega = spending_odds, math.exp(unknown), 1.0, 1.0
        z_d, z_m = 1 - common.import_share, common.import_share / price
        log_omega = ((gamma - rho) * math.log(odds) - gamma * unknown) / (gamma - 1)
    else:
        odds = math.exp(unknown)
        z_d = (1 + odds) ** (-rho / gamma)
        # Spending on imports over spending on home goods is odds * elasticity_d / elasticity_m.
        z_m = eta / ((1 + eta / z_d) * spending_odds / odds - 1)
        price = (z_m / z_d) ** (gamma - 1) * odds ** (1 - rho)
        index, omega = z_d * (1 + odds), odds * z_d / (price * z_m)
        log_omega = math.log(omega)
    return MarketState(market, odds, price, index, z_d, z_m, omega, log_omega, customer_cost)


def _require_markups(state: MarketState) -> MarketState:
    if state.wage <= 0 or state.import_cost_share <= 0:
        raise SolveError(_no_steady_state(state.market))
    return state


def _no_steady_state(market: Market) -> str:
    return (
        f"No steady state with eta = {market.eta:g}, rho = {market.rho:g} and gamma = "
        f"{market.gamma:g}: demand is too inelastic for firms to have a best price. A high "
        "import_cost also makes it so."
    )


def symmetric_state(market: Market, common: Parameters) -> MarketState:
    """The steady state when both countries have this market, so that q = 1."""

    def gap(unknown: float) -> float:
        state = _market_state(market, unknown, common)
        return state.price * state.import_cost_share - state.wage

    try:
        root = optimize.brentq(gap, -_WIDEST_LOG, _WIDEST_LOG, xtol=1e-15)
    except (ValueError, ArithmeticError) as error:
        raise SolveError(_no_steady_state(market)) from error
    return _require_markups(_market_state(market, root, common))


def world_state(home: Market, foreign: Market, common: Parameters) -> WorldState:
    """The steady state of both countries, started from each one's symmetric world."""
    spending_odds = spending_odds_of(common)
    starts = [symmetric_state(market, common) for market in (home, foreign)]
    if home == foreign:
        return WorldState(starts[0], starts[1], 1.0)

    def world(unknowns: np.ndarray) -> WorldState:
        return WorldState(
            _market_state(home, unknowns[0], common),
            _market_state(foreign, unknowns[1], common),
            math.exp(unknowns[2]),
        )

    def gaps(unknowns: np.ndarray) -> list[float]:
        state = world(unknowns)
        here, there, q = state.home, state.foreign, state.real_exchange_rate
        return [
            here.price * here.import_cost_share - q * there.wage,
            there.price * there.import_cost_share - here.wage / q,
            # Balanced trade, once each country's labour is fully used.
            q * (1 - spending_odds / here.price) - (1 - spending_odds / there.price),
        ]

    start = [math.log(s.price if s.market.eta == 0 else s.odds) for s in starts] + [0.0]
    try:
        found = optimize.root(gaps, start, tol=1e-14)
    except (ValueError, ArithmeticError) as error:
        raise SolveError("The search for the two countries' steady state diverged.") from error
    worst = np.abs(found.fun).max()
    if not worst < _TOLERANCE:
        raise SolveError(f"No steady state found for these two markets (residual {worst:.1e}).")
    state = world(found.x)
    _require_markups(state.home)
    _require_markups(state.foreign)
    return state
