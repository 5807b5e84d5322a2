"""The model of section 4 without linearisation, for changes of any size.

Every price is a ratio to its value in the table, so CES weights are the table's shares. It accepts
complex numbers, so that it can be differentiated by complex step, to rounding error.
"""

import numpy as np
import pandas as pd

from fxbook._errors import SolveError
from fxbook.reer._elasticities import Array, Elasticities, nests_for
from fxbook.reer._prices import Changes, in_order
from fxbook.reer._substitution import share
from fxbook.reer._weights import country_index
from fxbook.world import WorldTable
from fxbook.world._memory import require_memory

_PRICE_TOLERANCE = 1e-14
_MOST_ROUNDS = 5_000
_WORKING_ARRAYS = 12


def exact_response(
    table: WorldTable,
    elasticities: Elasticities | None = None,
    *,
    price_changes: Changes,
    demand_changes: Changes | None = None,
) -> pd.DataFrame:
    """Log changes in each sector's real ``value_added``, ``gross_output`` and ``output_price``.

    Solves (B.1)-(B.17) and market clearing (4.8). `price_changes` are log changes in value-added
    prices (N numbers, or a mapping from countries or (country, sector) pairs), and `demand_changes`
    in each country's real final demand. An empty sector gets NaN.
    """
    nests = nests_for(table, elasticities)
    require_memory(_WORKING_ARRAYS * table.intermediate.nbytes, "the nonlinear model")
    n, m = len(table.countries), len(table.sectors)
    factor_prices = in_order(price_changes, table.labels, "price_changes")
    spending = in_order(
        {} if demand_changes is None else demand_changes, country_index(table), "demand_changes"
    )
    producers = _Buyers(
        table.intermediate.reshape(n, m, -1),
        np.repeat(np.arange(n), m),
        (nests.sigma1.reshape(m, -1), nests.sigma1h.reshape(m, -1), nests.sigma2.ravel()),
    )
    consumers = _Buyers(
        table.final.reshape(n, m, n), np.arange(n), (nests.theta1, nests.theta1h, nests.theta2)
    )
    costs, sigma3 = (
        np.stack([table.value_added, table.intermediate.sum(axis=0)]),
        nests.sigma3.ravel(),
    )

    prices = factor_prices * 1.0
    with np.errstate(all="ignore"):
        for _ in range(_MOST_ROUNDS):
            input_prices = producers.price_indices(prices)[2]
            previous, prices = (
                prices,
                _index(costs, np.stack([factor_prices, input_prices]), sigma3),
            )
            step = np.abs(prices - previous).max()
            if not step > _PRICE_TOLERANCE * np.abs(prices).max():
                break
        if not step <= _PRICE_TOLERANCE * np.abs(prices).max():
            raise SolveError(f"Output prices did not converge; the last change was {step:.3g}.")

        per_output = producers.purchases(prices) * np.exp(sigma3 * (prices - input_prices))
        final_sales = consumers.purchases(prices) @ np.exp(spending)
        active = table.output > 0
        system = np.diag(table.output + ~active) - per_output
        output = np.log(np.where(active, np.linalg.solve(system, final_sales), np.nan))
    if not np.isfinite(output[active]).all():
        raise SolveError("No positive outputs clear the markets: the price changes are too large.")
    columns = {
        "value_added": output + sigma3 * (prices - factor_prices),
        "gross_output": output,
        "output_price": np.where(active, prices, np.nan),
    }
    return pd.DataFrame(columns, index=table.labels)


class _Buyers:
    """The three inner nests, which producers and final users have in common.

    `flows` is origin x sector x buyer, and `home` each buyer's country.
    """

    def __init__(self, flows: Array, home: np.ndarray, elasticities: tuple[Array, ...]) -> None:
        self.flows, self.home = flows, home
        self.foreign = (np.arange(len(flows))[:, None] != home)[:, None, :]
        self.across_origins, self.against_home, self.across_sectors = elasticities

    def price_indices(self, prices: Array) -> tuple[Array, Array, Array]:
        """Log prices of the import bundles (B.8), the sector bundles (B.9) and the whole (B.7)."""
        by_origin = prices.reshape(*self.flows.shape[:2], 1)
        imports = self.flows * self.foreign
        import_prices = _index(imports, by_origin, self.across_origins)
        sources = np.stack([(self.flows - imports).sum(axis=0), imports.sum(axis=0)])
        source_prices = np.stack([by_origin[self.home, :, 0].T, import_prices])
        sector_prices = _index(sources, source_prices, self.against_home)
        overall = _index(self.flows.sum(axis=0), sector_prices, self.across_sectors)
        return import_prices, sector_prices, overall

    def purchases(self, prices: Array) -> Array:
        """Real purchases, N x buyers, for an unchanged real bundle: (B.3)-(B.6)."""
        import_prices, sector_prices, overall = self.price_indices(prices)
        own = prices.reshape(*self.flows.shape[:2], 1)
        imported = self.across_origins * (import_prices - own)
        imported = imported + self.against_home * (sector_prices - import_prices)
        within_sector = np.where(self.foreign, imported, self.against_home * (sector_prices - own))
        change = within_sector + self.across_sectors * (overall - sector_prices)
        return (self.flows * np.exp(change)).reshape(len(prices), -1)


def _index(values: Array, log_prices: Array, elasticity: Array) -> Array:
    """The log CES price index over the first axis; Cobb-Douglas where the elasticity is one."""
    shares, power = share(values, values.sum(axis=0)), 1 - elasticity
    geometric = (shares * log_prices).sum(axis=0)
    # Written around the geometric mean, it loses no digits near an elasticity of one.
    spread = np.log1p((shares * np.expm1(power * (log_prices - geometric))).sum(axis=0))
    return np.asarray(geometric + spread * share(1.0, power))
