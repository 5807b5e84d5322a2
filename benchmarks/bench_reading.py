"""Reading a full-size OECD ICIO file, beside a bare ``pandas.read_csv`` and pymrio's parser.

The file is synthetic, with the 2021 edition's shape: 67 economies and four parts of China and
Mexico by 45 sectors, six final uses each, and the closing rows. Its flows are lognormal, a third
of them zero, and are printed to four decimals as the OECD's are. `read_table` also merges, checks
and adjusts the table. Each time is the best of three, taken in turns. With ``--slow`` the same
table is read with semicolons and decimal commas.
"""

import itertools
import string
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pymrio

from fxbook.world import read_table
from harness import Measurement, best_times, peak_bytes

USES = ("HFCE", "NPISH", "GGFC", "GFCF", "INVNT", "DPABR")
DISTINCT_ROWS = 100


def write_icio(path: Path) -> None:
    others = ["Q" + "".join(pair) for pair in itertools.product(string.ascii_uppercase, repeat=2)]
    countries = ["CHN", "MEX", *others[:65]]
    producers = [*countries, "MX1", "MX2", "CN1", "CN2"]
    industries = [f"{country}_{sector:02}" for country in producers for sector in range(1, 46)]
    columns = [*industries, *(f"{c}_{use}" for c in countries for use in USES), "TOTAL"]
    rows = [*industries, *(f"{country}_TAXSUB" for country in countries), "VALU", "OUTPUT"]
    flows = np.random.default_rng(0).lognormal(-1, 2, (DISTINCT_ROWS, len(columns)))
    flows[flows < np.quantile(flows, 1 / 3)] = 0
    flows[:, len(industries) :] *= 10
    lines = [",".join(f"{flow:.4f}" if flow else "0" for flow in row) for row in flows]
    with path.open("w") as file:
        file.write(",".join(["", *columns]) + "\n")
        file.writelines(f"{row},{line}\n" for row, line in zip(rows, itertools.cycle(lines)))


def parse_with_pymrio(path: Path) -> object:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return pymrio.parse_oecd(path)


def measure(slow: bool) -> list[Measurement]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "ICIO2021_2018.csv"
        write_icio(path)
        ours, bare, peer = best_times(
            lambda: read_table(path),
            lambda: pd.read_csv(path),
            lambda: parse_with_pymrio(path),
            repeats=3,
        )
        results = [
            Measurement("Size of the file", path.stat().st_size / 1e6, "MB"),
            Measurement("read_table", ours, "s"),
            Measurement("read_table / pandas.read_csv", ours / bare, "ratio", at_most=1.5),
            Measurement("read_table / pymrio.parse_oecd", ours / peer, "ratio", at_most=1),
            Measurement(
                "Peak memory of read_table", peak_bytes(lambda: read_table(path)) / 1e6, "MB"
            ),
        ]
        if slow:
            path.write_text(path.read_text().replace(",", ";").replace(".", ","))
            ours, bare = best_times(
                lambda: read_table(path), lambda: pd.read_csv(path, sep=";", decimal=","), repeats=3
            )
            results.append(
                Measurement("The same with decimal commas / pandas", ours / bare, "ratio")
            )
    return results
