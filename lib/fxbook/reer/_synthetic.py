"""Synthetic tables and elasticities, for checking results that must hold in any world."""

import numpy as np

from fxbook._arguments import whole_number
from fxbook.reer._elasticities import Elasticities, nests_for
from fxbook.world import WorldTable
from fxbook.world._memory import require_memory, require_size


def random_table(countries: int, sectors: int, *, seed: int = 0) -> WorldTable:
    """A synthetic table with home bias, in which inputs are 20% to 70% of each sector's costs."""
    size = whole_number(countries, "countries", 1) * whole_number(sectors, "sectors", 1)
    random = np.random.default_rng(whole_number(seed, "seed", 0))
    require_size(size, "The table")
    require_memory(4 * 8 * size**2, "a synthetic table")
    at_home = np.kron(np.eye(countries), np.ones((sectors, 1)))
    final = random.lognormal(size=(size, countries)) * (1 + countries * at_home)
    shares = random.lognormal(size=(size, size)) * (1 + countries * at_home @ at_home.T)
    shares *= random.uniform(0.2, 0.7, size) / shares.sum(axis=0)
    output = np.linalg.solve(np.eye(size) - shares, final.sum(axis=1))
    return WorldTable(
        intermediate=shares * output,
        final=final,
        countries=[f"C{number + 1}" for number in range(countries)],
        sectors=[f"S{number + 1}" for number in range(sectors)],
        source="a synthetic table",
    )


def random_elasticities(table: WorldTable, *, seed: int = 0) -> Elasticities:
    """A different elasticity, between 0.2 and 8, in every nest of every buyer."""
    random = np.random.default_rng(seed)
    shapes = nests_for(table, None)._asdict()
    return Elasticities(**{name: random.uniform(0.2, 8, a.shape) for name, a in shapes.items()})
