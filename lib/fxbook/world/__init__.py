"""World input-output tables, exchange rates and prices: readers, and where data are found."""

from fxbook.world._bundled import bundled_table
from fxbook.world._folders import find_data
from fxbook.world._table import WorldTable

__all__ = ["WorldTable", "bundled_table", "find_data"]
