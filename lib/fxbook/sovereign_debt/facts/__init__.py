"""The facts of Ottonello and Perez (2019), Appendices A and B, as functions of a panel.

A panel is a DataFrame indexed by (country, date), such as :mod:`fxbook.world.debt_data` reads.
"""

from fxbook.sovereign_debt.facts._tables import (
    currency_cyclicality,
    exchange_rate_comovement,
    external_debt,
    summary,
)
from fxbook.sovereign_debt.facts._var import PanelVar, panel_var

__all__ = [
    "PanelVar",
    "currency_cyclicality",
    "exchange_rate_comovement",
    "external_debt",
    "panel_var",
    "summary",
]
