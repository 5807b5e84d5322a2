"""A calibrated world carried forward by the hat algebra (section B.3.2)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from fxbook._arguments import finite_number, require_type, true_or_false
from fxbook._errors import InputError, unknown_name
from fxbook.invoicing import _checks
from fxbook.invoicing._calibration import Calibration
from fxbook.invoicing._checks import Array
from fxbook.invoicing.counterfactual._hat_algebra import TradeOutcome, by_flow, solve_trade
from fxbook.invoicing.counterfactual._trade_model import TradeModel
from fxbook.world import country_code

_MOST_YEARS = 100


@dataclass(frozen=True, kw_only=True, eq=False)
class Projection:
    """A world after shocks to its trade.

    Attributes
    ----------
    world
        The calibration with new trade shares and levels, from which economies are made as before.
    trade
        The solution of the hat algebra, with each country's changes in wages and consumption.
    """

    world: Calibration
    trade: TradeOutcome


def trade_model(world: Calibration) -> TradeModel:
    """The gravity model of a calibration, with Table A1's markups and elasticities."""
    require_type(world, Calibration, "world")
    if "theta" not in world.sector_parameters:
        raise InputError("The sector parameters have no column 'theta'.")
    return TradeModel(
        trade_shares=world.trade_shares,
        input_shares=world.input_shares,
        final_spending=world.final_spending,
        markups=world.sector_parameters["markup"],
        elasticity=world.sector_parameters["theta"],
        complementarity=world.sector_parameters["alpha"],
        countries=world.countries,
        sectors=world.sectors,
    )


def project(
    world: Calibration,
    *,
    years: float = 20,
    growth: Mapping[str, float] | None = None,
    tariffs: ArrayLike = 0.0,
    trade_costs: ArrayLike = 1.0,
    imbalances: float | Mapping[str, float] = 1.0,
) -> Projection:
    """Trade after `years` of growth, and then after any other shocks.

    Productivity is inferred from growth alone and held there, so that a tariff changes
    consumption instead of being offset by productivity.

    Parameters
    ----------
    years
        From 0 to 100. The paper goes from 2015 to 2035.
    growth
        Changes to Table A2's real growth, in percent a year, by country. A country that the table
        lacks has the rest of the world's rate.
    tariffs, trade_costs
        As in `solve_trade`; `between` makes the matrix for two blocs. Tariffs fall on goods only,
        unless they are given by sector.
    imbalances
        New over old trade balance, relative to world spending: one number, or some countries'.
    """
    model = trade_model(world)
    if not 0 <= finite_number(years, "years") <= _MOST_YEARS:
        raise InputError(f"years must be from 0 to {_MOST_YEARS}, not {years!r}.")
    printed = world.country_parameters["growth"]
    rates = printed.reindex(map(country_code, world.countries)).fillna(printed["ROW"]).to_numpy()
    rates = _changed(world, rates, {} if growth is None else growth, "growth")
    if rates.min() <= -100:
        raise InputError(f"growth is in percent a year and must exceed -100, not {rates.min():g}.")
    duties = by_flow(model, "tariffs", tariffs, at_home=0).transpose(1, 2, 0)
    if np.ndim(tariffs) < 3:
        duties = duties * (world.sector_parameters["group"] != "services").to_numpy()
    if isinstance(imbalances, Mapping | pd.Series):
        balances = _changed(world, np.ones(len(rates)), imbalances, "imbalances")
    else:
        balances = np.full(len(rates), finite_number(imbalances, "imbalances"))
    costs = by_flow(model, "trade_costs", trade_costs, at_home=1)

    outcome = solve_trade(model, consumption=(1 + rates / 100) ** years)
    if duties.any() or (costs != 1).any() or (balances != 1).any():
        outcome = solve_trade(
            model,
            productivity=outcome.changes["productivity"],
            tariffs=duties,
            trade_costs=trade_costs,
            imbalances=balances,
        )
    # The table's flows are scaled, not replaced, so that no shock leaves them exactly as they are.
    change = np.divide(outcome.flows, model.flows, np.ones_like(model.flows), where=model.flows > 0)
    changed = replace(
        world,
        trade_shares=outcome.trade_shares,
        flows=world.flows * change,
        observed_flows=world.observed_flows * change,
        output=(world.observed_flows * change).sum(axis=1),
        final_spending=world.final_spending * outcome.changes[["wage"]].to_numpy(),
        source=f"{world.source}; projected",
    )
    return Projection(world=changed, trade=outcome)


def between(
    world: Calibration,
    origins: Iterable[str],
    destinations: Iterable[str] | None = None,
    *,
    both_ways: bool = True,
) -> pd.DataFrame:
    """An origin by destination matrix that is 1 on trade between two blocs, and 0 elsewhere.

    Without `destinations`, the second bloc is everyone else. A 25% tariff war is
    ``tariffs=0.25 * between(world, ["USA"], ["CHN"])``.
    """
    require_type(world, Calibration, "world")
    both_ways = true_or_false(both_ways, "both_ways")
    first = _members(world, origins)
    second = ~first if destinations is None else _members(world, destinations)
    if (first & second).any():
        raise InputError(f"{world.countries[(first & second).argmax()]} is in both blocs.")
    pairs = np.outer(first, second)
    labels = pd.Index(world.countries, name="origin")
    return pd.DataFrame(pairs | (pairs.T & both_ways), labels, labels.rename("destination"), float)


def _place(world: Calibration, name: object) -> int:
    codes = [country_code(country) for country in world.countries]
    if not isinstance(name, str) or country_code(name) not in codes:
        raise unknown_name("country", name, world.countries)
    return codes.index(country_code(name))


def _members(world: Calibration, names: Iterable[str]) -> np.ndarray:
    places = [_place(world, name) for name in _checks.one_or_more(names)]
    if not places:
        raise InputError("A bloc needs at least one country.")
    return np.isin(np.arange(len(world.countries)), places)


def _changed(world: Calibration, values: Array, changes: Mapping[str, float], name: str) -> Array:
    if not isinstance(changes, Mapping | pd.Series):
        raise InputError(f"{name} must map countries to numbers, not {changes!r}.")
    values = values.astype(float)
    for country, value in changes.items():
        values[_place(world, country)] = finite_number(value, f"The {name} of {country}")
    return values
