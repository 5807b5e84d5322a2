"""World input-output tables, exchange rates and prices: readers, and where data are found."""

from fxbook.world._bundled import bundled_exchange_rates, bundled_pwt, bundled_table
from fxbook.world._elasticities import read_elasticities
from fxbook.world._fetch import fetch_data, list_data
from fxbook.world._folders import find_data
from fxbook.world._names import country_code, country_names, find_country, sector_names
from fxbook.world._panel import read_panel
from fxbook.world._prices import read_exchange_rates, read_prices
from fxbook.world._pymrio import from_pymrio, to_pymrio
from fxbook.world._read_table import read_table
from fxbook.world._table import WorldTable
from fxbook.world._wiod import price_changes, read_wiod, read_wiod_accounts

__all__ = [
    "WorldTable",
    "bundled_exchange_rates",
    "bundled_pwt",
    "bundled_table",
    "country_code",
    "country_names",
    "fetch_data",
    "find_country",
    "find_data",
    "from_pymrio",
    "list_data",
    "price_changes",
    "read_elasticities",
    "read_exchange_rates",
    "read_panel",
    "read_prices",
    "read_table",
    "read_wiod",
    "read_wiod_accounts",
    "sector_names",
    "to_pymrio",
]
