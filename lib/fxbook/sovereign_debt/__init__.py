"""Ottonello and Perez (2019): the currency composition of sovereign debt.

>>> from fxbook import sovereign_debt
>>> equilibrium = sovereign_debt.solve(risk_aversion=5, inflation_cost=20)
>>> round(float(equilibrium.moments()["debt"]))
22

``equations`` has the model in sympy, ``default`` adds outright default, and ``facts`` treats the
data. Those three load on first use.
"""

import importlib
from types import ModuleType

from fxbook.sovereign_debt._calibration import calibrate
from fxbook.sovereign_debt._equilibrium import Equilibrium, solve
from fxbook.sovereign_debt._moments import MOMENT_LABELS
from fxbook.sovereign_debt._parameters import Grid, Parameters
from fxbook.sovereign_debt._value_iteration import ValueIteration, solve_by_value_iteration

__all__ = [
    "MOMENT_LABELS",
    "Equilibrium",
    "Grid",
    "Parameters",
    "ValueIteration",
    "calibrate",
    "solve",
    "solve_by_value_iteration",
]


def __getattr__(name: str) -> ModuleType:
    if name in ("default", "equations", "facts"):
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
