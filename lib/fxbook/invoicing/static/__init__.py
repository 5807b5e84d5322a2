"""The static currency-choice game of Mukhin (2022), online appendix, part A.

`SYMBOLS` holds the sympy symbols γ, α, φ, λ, n and ρ, under the names of the fields of `Game`.
`FLOWS` names the seven flows of `transition`, among the UK, the US and the rest of the world.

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
