"""Codes and readable names of countries and sectors."""

import csv
import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib import resources

from fxbook._errors import unknown_name
from fxbook._locations import bundled_file
from fxbook.world._table import WorldTable

REST_OF_WORLD = "ROW"

_OTHER_SPELLINGS = {
    "row": REST_OF_WORLD,
    "restofworld": REST_OF_WORLD,
    "restoftheworld": REST_OF_WORLD,
    "rom": "ROU",
    "uk": "GBR",
    "el": "GRC",
    "chinesetaipei": "TWN",
}
# The patterns for names find a country anywhere in a label, as in "Asia excluding Japan".
_GROUP_OF_COUNTRIES = re.compile(
    r"\b(excl\w*|ex|except|without|less|minus|incl\w*|plus|rest|other|area|union|total)\b|[_+/]"
)
# In a smaller table, a sector called M or S is more likely the user's own than an ISIC section.
_FEWEST_ISIC_SECTORS = 10


def plain(text: object) -> str:
    """The text without case, accents, spaces or punctuation, for comparing names."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", str(text)).casefold()))


def country_code(label: str) -> str:
    """The ISO 3166 three-letter code of a country given by its name or by a code.

    "NA" is Namibia, and the rest of the world is "ROW". A label that names no single country comes
    back unchanged, but for stray spaces.
    """
    tidy = " ".join(str(label).split())
    return known_country(tidy) or tidy


@lru_cache(maxsize=4096)
def known_country(label: str) -> str | None:
    """The label's three-letter code, or None if it names no single country."""
    spellings, patterns, _ = _countries()
    key = plain(label)
    if key in spellings:
        return spellings[key]
    unaccented = unicodedata.normalize("NFKD", label).encode("ascii", "ignore").decode().lower()
    if not 4 <= len(key) <= 60 or _GROUP_OF_COUNTRIES.search(unaccented):
        return None
    matches = [code for code, pattern in patterns.items() if re.search(pattern, unaccented, re.I)]
    return matches[0] if len(matches) == 1 else None


def find_country(name: str, countries: Iterable[str]) -> str:
    """The label among `countries` that a name or code means, however each side spells it.

    Raises InputError if there is none.
    """
    labels = _as_list(countries)
    by_code = {country_code(label).casefold(): label for label in labels}
    found = name if name in labels else by_code.get(country_code(name).casefold())
    if found is None:
        raise unknown_name("country", name, labels)
    return found


def country_names(countries: WorldTable | Iterable[str]) -> dict[str, str]:
    """A short English name for each country of a table or list. An unknown code names itself.

    A table in which at most half of the labels are known is taken to have labels of its own, so
    that BB, between AA and XX, is not called Barbados.
    """
    if isinstance(countries, WorldTable):
        countries = countries.countries
        if 2 * sum(bool(known_country(label)) for label in countries) <= len(countries):
            return {label: label for label in countries}
    codes = _as_list(countries)
    names = _countries()[2]
    return {code: names.get(country_code(code), code) for code in codes}


def sector_names(sectors: WorldTable | Iterable[str]) -> dict[str, str]:
    """A short name for each sector of a table or list. An unknown code names itself.

    The codes of every OECD ICIO edition and both WIOD releases are known. A table of fewer than
    ten sectors is taken to have labels of its own.
    """
    if isinstance(sectors, WorldTable):
        if len(sectors.sectors) < _FEWEST_ISIC_SECTORS:
            return {code: code for code in sectors.sectors}
        sectors = sectors.sectors
    return {code: known_sector(code) or code for code in _as_list(sectors)}


def known_sector(code: str) -> str | None:
    """The name of an official sector code, or None."""
    names = _sectors()
    # D10T12, 10T12, C10T12 and C10-C12 all mean ISIC divisions 10 to 12.
    divisions = re.fullmatch(r"[A-U]?(\d\d)(?:[T_-][A-U]?(\d\d))?", code)
    span = "-".join(filter(None, divisions.groups())) if divisions else ""
    return names.get(code) or names.get(span)


def _as_list(codes: Iterable[str]) -> list[str]:
    return [codes] if isinstance(codes, str) else list(codes)


@cache
def _sectors() -> dict[str, str]:
    with bundled_file("sectors.csv").open(encoding="utf-8", newline="") as file:
        return {row["code"]: row["name"] for row in csv.DictReader(file)}


@cache
def _countries() -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
    """Codes by exact spelling; and by code, the pattern that its names match and its short name."""
    # country_converter's own loader fails under pandas 3.1, so its table is read directly.
    table = resources.files("country_converter") / "country_data.tsv"
    rows = list(csv.DictReader(table.read_text(encoding="utf-8").splitlines(), delimiter="\t"))
    rows = [row for row in rows if not row.get("obsolete")]
    spellings = {
        plain(spelling): row["ISO3"]
        for column in ("name_official", "name_short", "ISO2", "ISO3")
        for row in rows
        for spelling in row[column].split("|")
        if plain(spelling)
    }
    patterns = {row["ISO3"]: row["regex"] for row in rows}
    names = {row["ISO3"]: row["name_short"] for row in rows} | {REST_OF_WORLD: "Rest of the world"}
    return spellings | _OTHER_SPELLINGS, patterns, names
