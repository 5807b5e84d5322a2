"""The hat algebra of section B.3.1, solved by Newton's method on one unknown a country."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from fxbook._arguments import require_type
from fxbook._errors import InputError, SolveError
from fxbook.invoicing._checks import Array, labelled
from fxbook.invoicing.counterfactual._trade_model import (
    TradeModel,
    across_countries,
    market_spending,
)

_TOLERANCE = 1e-11
_PRICE_TOLERANCE = 1e-13
_JACOBIAN_TOLERANCE = 1e-5
_MOST_STEPS = 60
_MOST_HALVINGS = 12
_MOST_PRICE_ROUNDS = 5000
_LONGEST_STEP = 0.5
_NEARLY_COBB_DOUGLAS = 0.02


@dataclass(frozen=True, kw_only=True, eq=False)
class TradeOutcome:
    """The steady state after the shocks. World final spending is the unit, and does not change.

    Attributes
    ----------
    changes
        By country, new over old: `wage` (which is also final spending), `price`, `consumption`
        and `productivity` (the geometric mean over sectors).
    trade_shares
        [origin, destination, sector]: shares of spending, tariffs included.
    flows
        [origin, destination, sector]: sellers' receipts, which exclude tariffs.
    residuals
        The largest error in a budget constraint, relative to the country's purchases, at the
        start and after each Newton step.
    """

    changes: pd.DataFrame = field(repr=False)
    trade_shares: Array = field(repr=False)
    flows: Array = field(repr=False)
    residuals: tuple[float, ...]


def solve_trade(
    model: TradeModel,
    *,
    consumption: ArrayLike | None = None,
    productivity: ArrayLike | None = None,
    trade_costs: ArrayLike = 1.0,
    tariffs: ArrayLike = 0.0,
    imbalances: ArrayLike = 1.0,
) -> TradeOutcome:
    """Trade after changes in growth, trade costs, tariffs and imbalances (B.3.1, steps 1 to 5).

    Every change is new over old, so 1 is no change, and one number applies to all countries.

    Parameters
    ----------
    model
        The initial steady state.
    consumption
        Ĉ by country. Productivity then takes whatever values deliver it, as in the paper.
    productivity
        Â, [country] or [country, sector], which augments labour. Give this or `consumption`.
    trade_costs
        τ̂, [origin, destination] or [origin, destination, sector]. One number leaves domestic
        sales alone.
    tariffs
        New ad valorem rates (0.25 is 25%), laid out like `trade_costs`. The importer keeps the
        revenue. The paper has no tariffs.
    imbalances
        D̂ by country. Deficits must still sum to zero, so the countries left at 1 absorb any
        difference in proportion to their final spending.

    Raises
    ------
    SolveError
        If Newton's method finds no steady state.
    """
    require_type(model, TradeModel, "model")
    if consumption is not None and productivity is not None:
        raise InputError("Give consumption or productivity, not both: each determines the other.")
    by_country = {"country": model.countries}
    if consumption is not None:
        consumption = _logarithm("consumption", labelled(consumption, "consumption", by_country))
    axes = by_country | ({"sector": model.sectors} if _rank(productivity) == 2 else {})
    productivity = labelled(1 if productivity is None else productivity, "productivity", axes)
    tariff = _logarithm("1 + tariffs", 1 + by_flow(model, "tariffs", tariffs, at_home=0))
    iceberg = _logarithm("trade_costs", by_flow(model, "trade_costs", trade_costs, at_home=1))
    system = _System(
        model,
        consumption,
        _logarithm("productivity", productivity).reshape(len(model.countries), -1),
        iceberg,
        tariff,
        _new_deficits(model, labelled(imbalances, "imbalances", by_country)),
    )
    with np.errstate(over="ignore", invalid="ignore", divide="ignore"):
        state, residuals = _newton(system)
    return system.outcome(state, residuals)


def _rank(value: ArrayLike | None) -> int:
    return np.asarray(value, dtype=object).ndim


def _logarithm(name: str, values: Array) -> Array:
    if (values <= 0).any():
        raise InputError(f"{name} must be positive.")
    return np.log(values)


def by_flow(model: TradeModel, name: str, value: ArrayLike, *, at_home: float) -> Array:
    """The value of each flow, [sector, origin, destination]."""
    axes = {"origin": model.countries, "destination": model.countries}
    if _rank(value) == 3:
        return labelled(value, name, axes | {"sector": model.sectors}).transpose(2, 0, 1)
    pairs = labelled(value, name, axes).copy()
    if _rank(value) == 0:
        np.fill_diagonal(pairs, at_home)
    return pairs[None]


def _new_deficits(model: TradeModel, change: Array) -> Array:
    spending = model.final_spending.sum(axis=1)
    deficits = change * (model.flows.sum(axis=(0, 2)) - model.flows.sum(axis=(1, 2)))
    absorbing = spending * (change == 1)
    if absorbing.any():
        return deficits - deficits.sum() * absorbing / absorbing.sum()
    if abs(deficits.sum()) > _TOLERANCE * spending.sum():
        raise InputError("The new deficits do not sum to zero. Leave some imbalances at 1.")
    return deficits


@dataclass(frozen=True)
class _State:
    """The world at one guess. Prices and wages are log changes; shares lead with the sector."""

    guess: Array
    prices: Array
    wages: Array
    shares: Array
    cost_shares: Array
    receipts: Array
    spending: Array
    errors: Array


class _System:
    """Budget constraints as functions of log(Ŵ/Â), or of log Ŵ when productivity is given."""

    def __init__(
        self,
        model: TradeModel,
        consumption: Array | None,
        productivity: Array,
        iceberg: Array,
        tariff: Array,
        deficits: Array,
    ) -> None:
        self.model, self.consumption, self.productivity = model, consumption, productivity
        self.deficits = deficits
        self.labour = np.maximum(1 - model.input_shares.sum(axis=1), 0)
        self.inputs_used = np.ascontiguousarray(model.input_shares.transpose(0, 2, 1))
        self.final = model.final_spending.sum(axis=1)
        self.basket = model.final_spending / self.final[:, None]
        self.purchases = model.flows.sum(axis=(0, 2))
        self.sales_power = (1 - model.elasticity) * (1 - model.complementarity)
        # At θ = 1 a negligible power gives the geometric mean that is the index's limit.
        self.sales_power[self.sales_power == 0] = 1e-30
        self.cost_power = 1 - model.elasticity * (1 - model.complementarity)
        self.wedge, self.untaxed = iceberg + tariff, np.exp(-tariff)
        self.shares = np.ascontiguousarray(model.trade_shares.transpose(2, 0, 1))
        exponent = self.sales_power[:, None, None] * self.wedge
        self.access = (self.shares * np.exp(exponent)).transpose(0, 2, 1)
        self.access_less_one = (self.shares * np.expm1(exponent)).sum(axis=1).T

    def _price_index(self, costs: Array) -> Array:
        """Step 2. Where the power is small, its sum is taken less one, to keep its digits."""
        small = abs(self.sales_power) < _NEARLY_COBB_DOUGLAS
        powered = self.sales_power * costs
        terms = np.where(small, np.expm1(powered), np.exp(powered))
        total = across_countries(self.access, terms[..., None])[..., 0]
        logged = np.where(small, np.log1p(total + self.access_less_one), np.log(total))
        return logged / self.sales_power

    def _costs_and_prices(self, guess: Array, prices: Array) -> tuple[Array, Array]:
        labour_cost = self.labour * (guess[:, None] - self.productivity)
        for _ in range(_MOST_PRICE_ROUNDS):
            costs = labour_cost + (self.inputs_used @ prices[..., None])[..., 0]
            prices, last = self._price_index(costs), prices
            change = abs(prices - last).max()
            if change < _PRICE_TOLERANCE:
                return costs, prices
            if not np.isfinite(change):
                break
        raise SolveError(
            "Prices do not settle: a shock is too large, or a supply chain lacks labour."
        )

    def evaluate(self, guess: Array, prices: Array) -> _State:
        model = self.model
        costs, prices = self._costs_and_prices(guess, prices)
        wages = guess
        if self.consumption is not None:
            wages = self.consumption + (self.basket * prices).sum(axis=1)
        relative = self.wedge + costs.T[:, :, None] - prices.T[:, None, :]
        shares = self.shares * np.exp(self.sales_power[:, None, None] * relative)
        cost_shares = self.shares * self.untaxed / model.markups[:, None, None]
        cost_shares *= np.exp(self.cost_power[:, None, None] * relative)
        final = model.final_spending * np.exp(wages)[:, None]
        spending = market_spending(cost_shares, model.input_shares, final[..., None])[..., 0]
        receipts = shares * self.untaxed
        flows = np.einsum("rji,ir->ji", receipts, spending)
        # Deficits are held fixed relative to world spending, which makes the system homogeneous.
        scale = final.sum() / self.final.sum()
        gaps = (flows.sum(axis=0) - flows.sum(axis=1)) / scale - self.deficits
        # The gaps sum to zero (Walras' law), so adding the numeraire to each loses nothing.
        errors = gaps / self.purchases + np.log(scale)
        return _State(guess, prices, wages, shares, cost_shares, receipts, spending, errors)

    def jacobian(self, state: _State) -> Array:
        """Derivatives of the errors, by differentiating each step. The last axis is the unknown."""
        unit = np.eye(len(self.final))
        suppliers = state.shares.transpose(0, 2, 1)
        costs = latest = self.labour[..., None] * unit[:, None]
        for _ in range(_MOST_PRICE_ROUNDS):
            latest = self.inputs_used @ across_countries(suppliers, latest)
            costs = costs + latest
            if latest.max() < _JACOBIAN_TOLERANCE:
                break
        prices = across_countries(suppliers, costs)
        wages = unit if self.consumption is None else np.einsum("ir,irm->im", self.basket, prices)
        final = self.model.final_spending * np.exp(state.wages)[:, None]

        def switching(shares: Array, power: Array) -> tuple[Array, Array]:
            """How sellers' and buyers' totals move as shares do, with spending held."""
            sold = shares * state.spending.T[:, None, :]
            bought = sold.transpose(0, 2, 1)
            sellers = sold.sum(axis=2).T[..., None] * costs - across_countries(sold, prices)
            buyers = across_countries(bought, costs) - sold.sum(axis=1).T[..., None] * prices
            return power[:, None] * sellers, power[:, None] * buyers

        inputs = self.model.input_shares
        outside = inputs @ switching(state.cost_shares, self.cost_power)[0]
        outside += final[..., None] * wages[:, None]
        spending = market_spending(state.cost_shares, inputs, outside, _JACOBIAN_TOLERANCE)
        sales, purchases = switching(state.receipts, self.sales_power)
        sales += across_countries(state.receipts, spending)
        purchases += state.receipts.sum(axis=1).T[..., None] * spending
        flows = np.einsum("rji,ir->ji", state.receipts, state.spending)
        log_scale = final.sum(axis=1) @ wages / final.sum()
        gaps = (purchases - sales).sum(axis=1)
        gaps -= np.outer(flows.sum(axis=0) - flows.sum(axis=1), log_scale)
        return gaps * self.final.sum() / final.sum() / self.purchases[:, None] + log_scale

    def outcome(self, state: _State, residuals: list[float]) -> TradeOutcome:
        price = (self.basket * state.prices).sum(axis=1)
        changes = {
            "wage": state.wages,
            "price": price,
            "consumption": state.wages - price,
            "productivity": state.wages - state.guess + self.productivity.mean(axis=1),
        }
        return TradeOutcome(
            changes=np.exp(pd.DataFrame(changes, pd.Index(self.model.countries, name="country"))),
            trade_shares=state.shares.transpose(1, 2, 0),
            flows=state.receipts.transpose(1, 2, 0) * state.spending,
            residuals=tuple(residuals),
        )


def _newton(system: _System) -> tuple[_State, list[float]]:
    # Start from unchanged unit labour costs, and hence from nearly unchanged shares.
    guess = system.productivity.mean(axis=1)
    state = system.evaluate(guess, np.zeros_like(system.labour))
    residuals = [float(abs(state.errors).max())]
    while not residuals[-1] < _TOLERANCE:
        better = _step(system, state) if len(residuals) <= _MOST_STEPS else None
        if better is None:
            worst = system.model.countries[int(abs(state.errors).argmax())]
            raise SolveError(
                f"No steady state found: the budget of {worst} is off by {residuals[-1]:.1e} of "
                "its purchases. A shock may be too large for its trade deficit to stay as given."
            )
        state = better
        residuals.append(float(abs(state.errors).max()))
    return state, residuals


def _step(system: _System, state: _State) -> _State | None:
    """A Newton step, halved until the errors fall; None if they will not."""
    try:
        step = np.linalg.solve(system.jacobian(state), -state.errors)
    except np.linalg.LinAlgError:
        return None
    step *= min(1, _LONGEST_STEP / abs(step).max())
    for halvings in range(_MOST_HALVINGS):
        try:
            trial = system.evaluate(state.guess + step / 2**halvings, state.prices)
        except SolveError:
            continue
        if np.linalg.norm(trial.errors) < np.linalg.norm(state.errors):
            return trial
    return None
