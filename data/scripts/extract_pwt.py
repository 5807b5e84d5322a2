"""Write data/bundled/pwt.csv from Penn World Table 9.1, as Debian's R package ships it.

apt-get download r-cran-pwt9 && dpkg -x r-cran-pwt9_9.1-0-2_all.deb pwt
python data/scripts/extract_pwt.py pwt/usr/lib/R/site-library/pwt9/data/Rdata.rdb
"""

import lzma
import sys
from pathlib import Path

import rdata

TARGET = Path(__file__).parents[1] / "bundled" / "pwt.csv"
VARIABLES = ["pl_gdpo", "pl_c", "xr", "rgdpna", "cgdpo", "pop"]
FIRST_YEAR = 1970
HEADER_BYTES = 5


def last_record(database: bytes) -> bytes:
    """The database holds versions 9.0 and 9.1, each a short header and a raw LZMA2 stream."""
    record = b""
    while database:
        stream = lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=[{"id": lzma.FILTER_LZMA2}])
        record = stream.decompress(database[HEADER_BYTES:])
        database = stream.unused_data
    return record


def main(database: str) -> None:
    parsed = rdata.parser.parse_data(last_record(Path(database).read_bytes()), extension=".rds")
    table = rdata.conversion.convert(parsed, default_encoding="latin1")
    table = table[table["year"] >= FIRST_YEAR].astype({"isocode": str})
    table = table.set_index(["isocode", "year"])[VARIABLES].rename_axis(["country", "year"])
    table.dropna(how="all").sort_index().to_csv(TARGET, float_format="%.7g", lineterminator="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
