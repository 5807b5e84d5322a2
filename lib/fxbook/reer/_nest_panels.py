"""Table 17: the seven nests of the model as panels for Feenstra's estimator."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd
from scipy.special import exprel

from fxbook._errors import InputError, unknown_name
from fxbook.reer._deflators import on_years
from fxbook.reer._elasticities import Array
from fxbook.reer._estimation import identified
from fxbook.reer._feenstra import Estimator
from fxbook.reer._indices import tables_by_year
from fxbook.reer._price_panel import log_changes
from fxbook.reer._weights import position_of
from fxbook.world import WorldTable

NESTS = ("theta1", "theta1h", "theta2", "sigma1", "sigma1h", "sigma2", "sigma3")

# Spending by date and the log price changes between dates; the last two axes are date and variety.
Panel = tuple[Array, Array]


def estimate_nests(
    tables: Mapping[int, WorldTable],
    output_prices: pd.DataFrame,
    value_added_prices: pd.DataFrame | None = None,
    *,
    nests: Iterable[str] = NESTS,
    countries: Iterable[str] | None = None,
    method: str = "liml",
    winsorise: float = 0.1,
    bootstrap: int = 50,
    ceiling: float = 150.0,
    seed: int = 0,
    progress: Callable[[str], object] | None = None,
) -> pd.DataFrame:
    """Estimate the elasticities of Table 17 from a series of tables, as in section 10.1.

    ========  =========================  =======================  ============
    nest      varieties                  one estimate for each    pooled over
    ========  =========================  =======================  ============
    theta1    foreign suppliers          country, input sector
    theta1h   home supplier, imports     country                  input sector
    theta2    sectors                    country
    sigma1    foreign suppliers          country, sector, input
    sigma1h   home supplier, imports     country, sector          input sector
    sigma2    input sectors              country, sector
    sigma3    inputs, value added        country                  sector
    ========  =========================  =======================  ============

    A nest of two varieties gives one moment for two parameters, and so must be pooled. A bundle's
    price is the Sato-Vartia index of its priced varieties, which is exact for any CES elasticity.

    Parameters
    ----------
    output_prices, value_added_prices
        Levels in the tables' currency, year x (country, sector). A variety with no price is left
        out. Only sigma3 needs the second.
    nests, countries
        The elasticities and the buying countries wanted; by default, all.
    method, winsorise, bootstrap, ceiling, seed
        As for `estimate_elasticity`, but with the paper's defaults.
    progress
        Called with each country when it is done.

    Returns
    -------
    DataFrame
        The columns of `estimate_elasticity`, indexed by ``nest``, ``country``, using ``sector`` and
        ``input_sector``, with "all" where a level does not apply.
    """
    estimator = Estimator(method, winsorise, bootstrap, ceiling, seed)
    series = tables_by_year(tables)
    if len(series) < 3:
        raise InputError(f"Estimation needs tables for three years or more, not {len(series)}.")
    first = next(iter(series.values()))
    wanted = _chosen(nests, NESTS, "nest")
    buyers = _chosen(
        first.countries if countries is None else countries, first.countries, "country"
    )
    if value_added_prices is None and "sigma3" in wanted:
        raise InputError("sigma3 needs value_added_prices. Give them, or leave it out of nests=.")
    changes = partial(_price_changes, years=list(series), table=first)
    of_output = changes(output_prices, "output_prices")
    of_value_added = np.full_like(of_output, np.nan)
    if value_added_prices is not None:
        of_value_added = changes(value_added_prices, "value_added_prices")

    found: dict[str, list[pd.DataFrame]] = {name: [] for name in wanted}
    for country in buyers:
        home = position_of(first, country)
        for name, panel in _panels(list(series.values()), home, of_output, of_value_added, wanted):
            sectors = first.sectors if name in ("sigma1", "sigma1h", "sigma2") else ["all"]
            inputs = first.sectors if name in ("sigma1", "theta1") else ["all"]
            labels = pd.MultiIndex.from_product(
                [[name], [country], sectors, inputs],
                names=["nest", "country", "sector", "input_sector"],
            )
            arrays = (a.reshape(len(labels), -1, *a.shape[-2:]) for a in panel)
            found[name].append(estimator(*arrays).set_axis(labels))
        if progress:
            progress(country)
    return identified(pd.concat([frame for name in wanted for frame in found[name]]))


def _panels(
    tables: list[WorldTable], home: int, of_output: Array, of_value_added: Array, wanted: list[str]
) -> Iterator[tuple[str, Panel]]:
    """One country's nests. The leading axes are those of its estimates, then any that is pooled."""
    n, m = of_output.shape[1:]
    own = slice(home * m, (home + 1) * m)
    purchases = {
        "theta": [table.final[:, [home]] for table in tables],
        "sigma": [table.intermediate[:, own] for table in tables],
    }
    for family, columns in purchases.items():
        if not any(name.startswith(family) for name in wanted):
            continue
        # user x input sector x date x origin
        bought = np.reshape(columns, (len(tables), n, m, -1)).transpose(3, 2, 0, 1).copy()
        moves = np.broadcast_to(of_output.transpose(2, 0, 1).copy(), bought[:, :, 1:].shape)
        at_home = (bought[..., home].copy(), moves[..., home])
        bought[..., home] = 0
        origins = (bought, moves)
        against_home = _side_by_side(at_home, _bundle(origins))
        spending, prices = _bundle(against_home)
        sectors = (spending.swapaxes(1, 2), prices.swapaxes(1, 2))
        panels = {f"{family}1": origins, f"{family}1h": against_home, f"{family}2": sectors}
        if family == "sigma":
            value_added = np.array([table.value_added[own] for table in tables]).T
            factors = (value_added, of_value_added[:, home].T)
            panels["sigma3"] = _side_by_side(_bundle(sectors), factors)
        yield from ((name, panel) for name, panel in panels.items() if name in wanted)


def _bundle(panel: Panel) -> Panel:
    """Total spending, and the Sato-Vartia index over priced varieties bought at both dates."""
    spending, moves = panel
    before, after = spending[..., :-1, :], spending[..., 1:, :]
    usable = (before > 0) & (after > 0) & ~np.isnan(moves)
    # Most cells of a world table are empty, so work on the others alone.
    bundle = np.flatnonzero(usable) // usable.shape[-1]
    total = partial(np.bincount, bundle, minlength=usable[..., 0].size)
    before, after = (part / total(part)[bundle] for part in (before[usable], after[usable]))
    log_mean = before * exprel(np.log(after / before))
    weight = total(log_mean)
    index = total(log_mean * moves[usable]) / np.where(weight > 0, weight, np.nan)
    return spending.sum(axis=-1), index.reshape(usable.shape[:-1])


def _side_by_side(first: Panel, second: Panel) -> Panel:
    return np.stack([first[0], second[0]], axis=-1), np.stack([first[1], second[1]], axis=-1)


def _price_changes(prices: pd.DataFrame, name: str, years: list[int], table: WorldTable) -> Array:
    return log_changes(on_years(prices, years, name), table.countries, table.sectors, name)


def _chosen(given: Iterable[str], valid: Iterable[str], kind: str) -> list[str]:
    names = [given] if isinstance(given, str) else list(dict.fromkeys(given))
    if not names:
        raise InputError(f"Name at least one {kind}.")
    for name in names:
        if name not in valid:
            raise unknown_name(kind, name, valid)
    return names
