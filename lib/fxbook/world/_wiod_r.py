"""The WIOD 2013 tables as the R package ``wiod`` stores them."""

import warnings

import numpy as np

from fxbook._errors import InputError
from fxbook.world._adjustments import Array
from fxbook.world._assembly import Assembly
from fxbook.world._files import Source
from fxbook.world._flow_labels import arrange, require_distinct
from fxbook.world._matrix_layouts import WIOD_2013_FINAL_USES, wiod_country
from fxbook.world._table import WorldTable


def read_r_file(source: Source) -> WorldTable:
    """A list of ``countries``, ``industries``, ``inter``, ``final`` and ``output``."""
    import rdata

    data = source.read()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            objects = rdata.conversion.convert(rdata.parser.parse_data(data, extension=".rda"))
    except Exception as error:  # rdata and its decompressors raise errors of many types
        raise InputError(f"{source.name} is a truncated or damaged R file: {error}") from None
    try:
        (table,) = objects.values()
        countries = [wiod_country(str(code)) for code in table["countries"]]
        sellers = [(country, str(code)) for country in countries for code in table["industries"]]
        finals = [(country, use) for country in countries for use in WIOD_2013_FINAL_USES.values()]
        flows = np.hstack([_floats(table["inter"]), _floats(table["final"])])
        flows = flows.reshape(len(sellers), len(sellers) + len(finals))
        stated = _floats(table["output"]).reshape(len(sellers))
    except (AttributeError, KeyError, IndexError, TypeError, ValueError):
        raise InputError(
            f"{source.name} is not a WIOD table: it should hold one list of countries, "
            "industries, inter, final (five uses for each country) and output."
        ) from None
    require_distinct(sellers, "row", source.name)
    places = arrange(sellers, sellers + finals, source.name, None)
    assembly = Assembly(places, f"{source.name} (WIOD 2013, rounded to US$ million)")
    assembly.add_rows(flows, places.row_of, places.column_of)
    return assembly.table(stated)


def _floats(array: object) -> Array:
    """R's missing integers arrive masked; they must not pass for numbers."""
    return np.ma.filled(np.ma.array(array, dtype=float), np.nan)
