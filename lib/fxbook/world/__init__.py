"""World input-output tables, exchange rates and prices: readers, and where data are found."""

from fxbook.world._bundled import bundled_exchange_rates, bundled_pwt, bundled_table, currency_of
from fxbook.world._folders import find_data
from fxbook.world._names import country_code, country_names, sector_names
from fxbook.world._table import WorldTable

__all__ = [
    "WorldTable",
    "bundled_exchange_rates",
    "bundled_pwt",
    "bundled_table",
    "country_code",
    "country_names",
    "currency_of",
    "find_data",
    "sector_names",
]
