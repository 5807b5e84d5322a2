"""Gust and Sheets (2006): exchange-rate pass-through and the trade balance.

`marshall_lerner` is the partial-equilibrium result of appendix A. `solve` gives SIGMA-PT, the
two-country model of appendix B; `long_run` and `calibrate` describe and choose its demand system.
"""

from fxbook.pass_through._calibration import calibrate, long_run
from fxbook.pass_through._formulae import formula
from fxbook.pass_through._marshall_lerner import TradeResponse, marshall_lerner
from fxbook.pass_through._parameters import HIGH_PASS_THROUGH, LOW_PASS_THROUGH, Market, Parameters
from fxbook.pass_through._solve import solve

__all__ = [
    "HIGH_PASS_THROUGH",
    "LOW_PASS_THROUGH",
    "Market",
    "Parameters",
    "TradeResponse",
    "calibrate",
    "formula",
    "long_run",
    "marshall_lerner",
    "solve",
]
