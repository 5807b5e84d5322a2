"""Debt in two currencies with outright default (Ottonello and Perez 2019, Appendix D.4).

>>> from fxbook.sovereign_debt import default
>>> default.solve(default_output=0.85).moments()  # doctest: +SKIP

The first solve compiles a numba kernel, which takes a few seconds and is then cached.
"""

from fxbook.sovereign_debt.default import equations
from fxbook.sovereign_debt.default._arellano import (
    ArellanoSolution,
    arellano_nested,
    arellano_textbook,
)
from fxbook.sovereign_debt.default._calibrate import calibrate
from fxbook.sovereign_debt.default._equilibrium import Equilibrium
from fxbook.sovereign_debt.default._parameters import Grid, Parameters, TasteShocks
from fxbook.sovereign_debt.default._solve import solve

__all__ = [
    "ArellanoSolution",
    "Equilibrium",
    "Grid",
    "Parameters",
    "TasteShocks",
    "arellano_nested",
    "arellano_textbook",
    "calibrate",
    "equations",
    "solve",
]
