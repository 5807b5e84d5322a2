"""One year of the economy: exogenous states, inflation, and consumption from the budget.

These are the numerical forms of the conditions in `equations`. The first debt coordinate, `debt`,
is whichever is capped: f, or f + ell. Either way the limits form a rectangle.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fxbook._errors import InputError
from fxbook.numerics.markov import rouwenhorst
from fxbook.sovereign_debt._parameters import Parameters

Array = NDArray[np.float64]
Index = NDArray[np.intp]

# Three-point Gauss-Hermite quadrature for the shock to inflation.
_SHOCK_NODES = np.sqrt(3) * np.array([-1.0, 0.0, 1.0])
_SHOCK_WEIGHTS = np.array([1, 4, 1]) / 6
# In the money variant debt sits on its floor; nodes above it serve to check that it wants to.
_MONEY_RANGE = 1.2


class States(NamedTuple):
    """Flat arrays: the exogenous state's index, and the debts that the year starts with."""

    exogenous: Index
    debt: Array
    local: Array

    def take(self, index: Index) -> "States":
        return States(self.exogenous[index], self.debt[index], self.local[index])


class Year(NamedTuple):
    """What follows from consumption and the bond price, before the budget is imposed."""

    inflation: Array
    spending: Array  # c + R x ell: consumption, and the market value of inherited local debt
    spending_slope: Array  # its derivative in c, near enough for Newton's method
    multiplier: Array  # lambda
    payoff: Array  # x
    burden: Array  # -V_ell / (R lambda): x, unless a rule sets inflation
    diluted: Array  # resources that a unit fall in q takes from old bondholders


class Economy:
    """Constants and exogenous states.

    An exogenous state is (regime, output, shock), the last varying fastest. Its `layer`,
    (regime, output), is what expectations depend on; `transition` is shaped (layer, state).
    """

    def __init__(self, parameters: Parameters, output_nodes: int) -> None:
        p = self.parameters = parameters
        self.rate = 1 + p.interest_rate
        self.target = 1 + p.inflation_target
        self.coupon = self.rate * self.target - p.coupon_decay
        self.curvature = 1 + p.tradable_share * (p.risk_aversion - 1)
        self.exposure = 0.0 if p.variant == "depreciation" else 1 - p.tradable_share
        self.local_weight = float(p.cap_on == "total")
        self.local_floor, self.local_cap = 0.0, p.local_cap
        if p.variant == "money":
            self.local_floor = p.money_weight / (p.tradable_share * self.rate)
            self.local_cap = _MONEY_RANGE * self.local_floor

        costs, regimes, shocks, weights = [p.inflation_cost], np.eye(1), np.zeros(1), np.ones(1)
        if p.variant == "monetary_shocks":
            costs.append(p.low_inflation_cost)
            regimes = np.where(np.eye(2), p.regime_persistence, 1 - p.regime_persistence)
            shocks, weights = p.shock_volatility * _SHOCK_NODES, _SHOCK_WEIGHTS
        chain = rouwenhorst(
            output_nodes, persistence=p.output_persistence, volatility=p.output_volatility
        )
        self.output_nodes = np.exp(chain.nodes)
        self.shock_weights = weights
        self.cost, self.output, self.shock = (
            axis.ravel() for axis in np.meshgrid(costs, self.output_nodes, shocks, indexing="ij")
        )
        self.layer = np.arange(self.output.size) // shocks.size
        self.transition = np.kron(np.kron(regimes, chain.transition), weights)
        self._require_serviceable_debt()

    def _require_serviceable_debt(self) -> None:
        p = self.parameters
        most = p.debt_cap + (1 - self.local_weight) * self.local_cap
        if p.interest_rate * most >= self.output.min():
            raise InputError(
                f"debt_cap and local_cap allow debt of {most:g}, whose interest exceeds the lowest "
                f"tradable output, {self.output.min():.3g}. Lower them, or output_volatility."
            )

    @property
    def shape(self) -> tuple[int, int, int]:
        """The numbers of regimes, output nodes and shocks."""
        outputs = self.output_nodes.size
        return len(self.transition) // outputs, outputs, self.shock_weights.size

    def foreign(self, debt: Array, local: Array) -> Array:
        return debt - self.local_weight * local

    def utility(self, consumption: Array, inflation: Array, exogenous: Index) -> Array:
        """u(C) - l(pi), up to a constant."""
        p = self.parameters
        power, log_basket = 1 - p.risk_aversion, p.tradable_share * np.log(consumption)
        enjoyment = np.expm1(power * log_basket) / power if power else log_basket
        if p.variant == "money":
            return enjoyment - p.money_weight * np.log(inflation)
        return enjoyment - self.cost[exogenous] / 2 * (inflation - self.target) ** 2

    def year(self, states: States, consumption: Array, price: Array) -> Year:
        p, local = self.parameters, states.local
        log_consumption = np.log(consumption)
        marginal_utility = p.tradable_share * np.exp(-self.curvature * log_consumption)
        coupon = self.coupon * np.exp(self.exposure * log_consumption)
        coupon_slope = self.exposure * coupon / consumption
        claim = coupon + p.coupon_decay * price
        if p.variant == "money":
            inflation = local * (marginal_utility * claim / p.money_weight - coupon_slope)
        else:
            cost = self.cost[states.exogenous]
            temptation = marginal_utility * local * claim / cost
            inflation = planned = self._planned_inflation(temptation, coupon_slope * local)
            if p.variant == "monetary_shocks":
                inflation = planned + self.shock[states.exogenous]

        bonds = local / inflation
        dilution = 1 + coupon_slope * bonds
        payoff = claim / (self.rate * inflation)
        spending, slope = consumption + claim * bonds, dilution
        multiplier, burden, diluted = marginal_utility / dilution, payoff, p.coupon_decay * bonds
        if p.variant == "money":
            slope = dilution + self.curvature * claim * bonds / consumption
        elif p.variant == "monetary_shocks":
            # The shock moves inflation off its optimum, so the envelope theorem fails: the debt
            # manager also values each choice's effect on the rule, at `wedge` a unit of inflation.
            excess, extra = planned - self.target, coupon_slope * local
            steepness = planned * (planned + extra) + excess * (2 * planned + extra)
            by_consumption = temptation * (coupon_slope / claim - self.curvature / consumption)
            by_consumption += excess * planned * extra * (1 - self.exposure) / consumption
            by_consumption /= steepness
            by_price = temptation * p.coupon_decay / claim / steepness
            by_local = marginal_utility * claim / cost - excess * planned * coupon_slope
            marginal_loss, erosion = cost * (inflation - self.target), claim * bonds / inflation
            slope = dilution - erosion * by_consumption
            multiplier = (marginal_utility - marginal_loss * by_consumption) / slope
            wedge = erosion - marginal_loss / multiplier
            burden = payoff - wedge * by_local / (steepness * self.rate)
            diluted = diluted - wedge * by_price
        return Year(inflation, spending, slope, multiplier, payoff, burden, diluted)

    def _planned_inflation(self, temptation: Array, extra: Array) -> Array:
        """The root above pi* of (pi - pi*) pi (pi + extra) = temptation."""
        # Dropping the cubic term gives a quadratic whose root is just above; Newton descends.
        linear, square = self.target * (self.target + extra), 2 * self.target + extra
        excess = 2 * temptation / (linear + np.sqrt(linear**2 + 4 * square * temptation))
        for _ in range(20):
            error = ((excess + square) * excess + linear) * excess - temptation
            step = error / ((3 * excess + 2 * square) * excess + linear)
            excess -= step
            if not np.abs(step).max(initial=0) > 1e-6:
                break
        return self.target + excess

    def resources(self, states: States, debt: Array, local: Array, price: Array) -> Array:
        """y - R f + f' + q ell': what (23) leaves for consumption and inherited local debt."""
        inherited = self.rate * self.foreign(states.debt, states.local)
        return self.output[states.exogenous] - inherited + self.foreign(debt, local) + price * local

    def spend(
        self, states: States, debt: Array, local: Array, price: Array, guess: Array, within: float
    ) -> tuple[Array, Year]:
        """Consumption that satisfies (23) to `within`, given new debts and their price."""
        resources, consumption = self.resources(states, debt, local, price), guess
        for _ in range(60):
            year = self.year(states, consumption, price)
            step = (resources - year.spending) / year.spending_slope
            if not np.abs(step).max(initial=0) > within:
                break
            consumption = np.maximum(consumption + step, consumption / 2)
        return consumption, year
