"""What a depreciation does, from several of the papers at once. This is our work, not theirs."""

from fxbook.synthesis._debt import debt_valuation, valuation_formula
from fxbook.synthesis._trade import Depreciations, depreciations
from fxbook.synthesis._weights import currency_indices, currency_weights, disagreement

__all__ = [
    "Depreciations",
    "currency_indices",
    "currency_weights",
    "debt_valuation",
    "depreciations",
    "disagreement",
    "valuation_formula",
]
