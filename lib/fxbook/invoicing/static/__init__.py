"""The static currency-choice game of Mukhin (2022), online appendix, part A.

Examples
--------
>>> from fxbook.invoicing import static
>>> static.equilibria(static.Game(openness=0.5, complementarity=0.7))
('LCP', 'DCP')
"""

from fxbook.invoicing.static._formulas import (
    SYMBOLS,
    currency_scores,
    currency_weights,
    pass_through,
)
from fxbook.invoicing.static._game import Game, equilibria, regime_map, regimes
from fxbook.invoicing.static._signs import proved_sign
from fxbook.invoicing.static._transition import FLOWS, Transition, transition

__all__ = [
    "FLOWS",
    "SYMBOLS",
    "Game",
    "Transition",
    "currency_scores",
    "currency_weights",
    "equilibria",
    "pass_through",
    "proved_sign",
    "regime_map",
    "regimes",
    "transition",
]
