"""Exchange-rate weights, against one LAPACK LU plus inverse (getrf, getri) of the same order.

Synthetic tables of WIOD's size (41 x 35) and ICIO's (77 x 45), with a different elasticity in every
nest. Times are the best of five and include the labelled results. pymrio's `calc_all` is shown for
scale: it finds the Leontief inverse and the basic accounts, and no weights.
"""

import pandas as pd
import pymrio

from fxbook import reer
from harness import Measurement, best_times, lapack_floor, peak_bytes


def measure(slow: bool) -> list[Measurement]:
    return [*at_size(41, 35), *at_size(77, 45)]


def at_size(countries: int, sectors: int) -> list[Measurement]:
    table = reer.random_table(countries, sectors)
    elasticities = reer.random_elasticities(table)
    rows = table.labels.set_names(["region", "sector"])
    uses = pd.MultiIndex.from_product([table.countries, ["final"]], names=["region", "category"])
    inputs = pd.DataFrame(table.intermediate, index=rows, columns=rows)
    final = pd.DataFrame(table.final, index=rows, columns=uses)

    def full() -> object:
        return reer.weights(table, elasticities)

    floor, both, by_country, peer = best_times(
        lapack_floor(len(rows), invert=True),
        full,
        lambda: reer.country_weights(table, elasticities),
        lambda: pymrio.IOSystem(Z=inputs, Y=final).calc_all(),
    )
    size, unit = f"{countries} × {sectors}", "× LU and inverse"
    arrays = peak_bytes(full) / table.intermediate.nbytes
    return [
        Measurement(f"{size}: LU and inverse", floor, "s"),
        Measurement(f"{size}: both full matrices", both / floor, unit, at_most=2.3),
        Measurement(f"{size}: country weights", by_country / floor, unit, at_most=0.9),
        Measurement(f"{size}: pymrio `calc_all`", peer / floor, unit),
        Measurement(f"{size}: peak memory, full matrices", arrays, "N × N arrays", at_most=7),
    ]
