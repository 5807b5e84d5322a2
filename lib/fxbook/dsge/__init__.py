"""From nonlinear equations in sympy to a first-order solution, its responses and its moments.

Write a `Model` with `Variable`, `Parameter` and `Equation`. `Model.solve` returns a `Solution`;
`Model.solve_batch` solves many sets of parameters at once. Results are 100 times the deviation
from the steady state: percent for a variable in logs, percentage points for one in levels.
"""

from fxbook.dsge._batch import Batch
from fxbook.dsge._model import Model
from fxbook.dsge._moments import Moments
from fxbook.dsge._solution import Solution
from fxbook.dsge._symbols import Equation, Parameter, Shock, Variable, at_steady_state, shifted

__all__ = [
    "Batch",
    "Equation",
    "Model",
    "Moments",
    "Parameter",
    "Shock",
    "Solution",
    "Variable",
    "at_steady_state",
    "shifted",
]
