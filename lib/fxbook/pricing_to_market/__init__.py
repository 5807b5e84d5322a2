"""Patureau (2007): pricing-to-market, limited participation and exchange rate dynamics.

Two symmetric countries, quarterly. Names of variables end in the country: ``output_1`` is home,
``output_2`` is foreign. The exchange rate is the home price of foreign money, so up is a home
depreciation. Equation numbers are those of the paper's appendix.
"""

from fxbook.pricing_to_market._parameters import Parameters
from fxbook.pricing_to_market._recovery import Recovery, recover
from fxbook.pricing_to_market._solve import model, solve, solve_batch
from fxbook.pricing_to_market._tables import volatility_table

__all__ = [
    "Parameters",
    "Recovery",
    "model",
    "recover",
    "solve",
    "solve_batch",
    "volatility_table",
]
