"""World input-output tables, exchange rates and prices: readers, and where data are found."""

from fxbook.world._bundled import bundled_exchange_rates, bundled_pwt, bundled_table, currency_of
from fxbook.world._elasticities import read_elasticities
from fxbook.world._fetch import fetch_data, list_data
from fxbook.world._folders import find_data
from fxbook.world._names import country_code, country_names, sector_names
from fxbook.world._panel import read_panel, read_records
from fxbook.world._prices import read_exchange_rates, read_prices
from fxbook.world._pymrio import from_pymrio, to_pymrio
from fxbook.world._read_table import read_table
from fxbook.world._table import WorldTable
from fxbook.world._wiod import price_changes, read_wiod, read_wiod_accounts, wiod_years

__all__ = [
    "WorldTable",
    "bundled_exchange_rates",
    "bundled_pwt",
    "bundled_table",
    "country_code",
    "country_names",
    "currency_of",
    "fetch_data",
    "find_data",
    "from_pymrio",
    "list_data",
    "price_changes",
    "read_elasticities",
    "read_exchange_rates",
    "read_panel",
    "read_prices",
    "read_records",
    "read_table",
    "read_wiod",
    "read_wiod_accounts",
    "sector_names",
    "to_pymrio",
    "wiod_years",
]
