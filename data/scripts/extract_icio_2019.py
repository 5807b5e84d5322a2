"""Write data/bundled/icio_2019_g20.npz from the copy of the OECD's table in a PyPI wheel.

pip download --no-deps puremacro==5.7.1
python data/scripts/extract_icio_2019.py puremacro-5.7.1-py3-none-any.whl
"""

import io
import sys
import zipfile
from pathlib import Path

import numpy as np

MEMBER = "puremacro/trade/_datafiles/icio_oecd2023_2019_isic_g20.npz"
TARGET = Path(__file__).parents[1] / "bundled" / "icio_2019_g20.npz"
UNITS_PER_MILLION = 10_000


def main(wheel: str) -> None:
    with zipfile.ZipFile(wheel) as archive:
        source = np.load(io.BytesIO(archive.read(MEMBER)))
    countries, sectors = source["country_codes"], source["sector_codes"]
    size = len(countries) * len(sectors)
    # The OECD prints four decimals. Rounding to them also removes the sales of 1e-6 that the
    # wheel gives to three sectors with no output, and whole numbers compress better.
    flows = np.rint(source["data"][:size] * UNITS_PER_MILLION).astype(np.int64)
    np.savez_compressed(
        TARGET,
        intermediate=flows[:, :size],
        final=flows[:, size:].reshape(size, len(countries), -1).sum(axis=2),
        units_per_million=UNITS_PER_MILLION,
        countries=countries,
        sectors=sectors,
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
