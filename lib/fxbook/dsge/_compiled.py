"""A model's steady state and exact derivatives, as numpy functions of its parameters."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import sympy
from numpy.typing import NDArray

from fxbook._errors import InputError
from fxbook.dsge._definition import Definition
from fxbook.dsge._symbols import Variable

Array = NDArray[np.float64]
Indices = NDArray[np.intp]


class NumpyFunction:
    """Expressions with dates dropped and `zeros` at zero: (sets, inputs) to (sets, outputs)."""

    def __init__(
        self,
        inputs: Sequence[sympy.Symbol],
        expressions: Iterable[sympy.Expr],
        zeros: Iterable[sympy.Symbol] = (),
    ) -> None:
        # Plain symbols keep users' names out of the generated code, and sympy works faster on them.
        plain = [sympy.Symbol(f"a{position}") for position in range(len(inputs))]
        renamed = dict(zip(inputs, plain, strict=True)) | dict.fromkeys(zeros, sympy.S.Zero)
        for x in inputs:
            if isinstance(x, Variable):
                renamed |= dict.fromkeys((x(-1), x(+1), x.steady), renamed[x])
        # sympy prints 15 digits of a float unless told that it has more.
        at_rest = [
            part.xreplace(renamed | {x: sympy.Float(x, 17) for x in part.atoms(sympy.Float)})
            for part in expressions
        ]
        at_rest = [sympy.nan if part.has(sympy.zoo, sympy.I) else part for part in at_rest]
        self._size = len(at_rest)
        try:
            self._function = sympy.lambdify(
                plain, at_rest, ["scipy", "numpy"], cse=_shared_terms, docstring_limit=0
            )
        except NotImplementedError as error:
            raise InputError(
                f"The model must be smooth, and numpy must know its functions: {error}"
            ) from None

    def __call__(self, values: Array) -> Array:
        with np.errstate(all="ignore"):
            if len(values) == 1:
                return np.array([self._function(*values[0])], dtype=float)
            results = np.empty((self._size, len(values)))
            for row, result in enumerate(self._function(*np.ascontiguousarray(values.T))):
                results[row] = result
        return results.T


def _shared_terms(expressions: list[sympy.Expr]) -> tuple[list[object], list[sympy.Expr]]:
    return sympy.cse(expressions, order="none", list=False)


def in_logs(symbol: sympy.Symbol) -> bool:
    return bool(symbol.is_positive)


def sparse_jacobian(
    expressions: Sequence[sympy.Expr], symbols: Sequence[sympy.Symbol]
) -> tuple[Indices, list[sympy.Expr]]:
    """Flat positions and values of the derivatives: by the log of each symbol that is positive."""
    positions, derivatives = [], []
    for row, expression in enumerate(expressions):
        present = expression.free_symbols
        for column, symbol in enumerate(symbols):
            if symbol in present:
                positions.append(row * len(symbols) + column)
                # `diff` also tries to prove each result zero, which takes most of its time.
                derivative = expression._eval_derivative(symbol)
                derivatives.append(derivative * symbol if in_logs(symbol) else derivative)
    return np.array(positions, dtype=np.intp), derivatives


@dataclass(frozen=True)
class Layout:
    """The columns of a Jacobian: states at t-1, shocks, forward variables at t+1, all at t."""

    states: Indices
    forward: Indices
    shocks: int
    variables: int

    @property
    def given(self) -> slice:
        """What period t takes as given: last period's states, and the shocks."""
        return slice(0, len(self.states) + self.shocks)

    @property
    def lead(self) -> slice:
        return slice(self.given.stop, self.given.stop + len(self.forward))

    @property
    def current(self) -> slice:
        return slice(self.lead.stop, self.lead.stop + self.variables)


class Compiled:
    """Everything that does not depend on the parameters' values, computed once."""

    def __init__(self, definition: Definition) -> None:
        variables, shocks = definition.variables, list(definition.shocks)
        states = [i for i, x in enumerate(variables) if x(-1) in definition.dated]
        forward = [i for i, x in enumerate(variables) if x(+1) in definition.dated]
        self.layout = Layout(
            np.array(states, dtype=np.intp),
            np.array(forward, dtype=np.intp),
            len(shocks),
            len(variables),
        )
        columns = [variables[i](-1) for i in states] + shocks
        columns += [variables[i](+1) for i in forward] + variables
        rows = [equation.residual for equation in definition.equations]
        rows += definition.reports.values()
        self._shape = (len(rows), len(columns))
        self._positions, derivatives = sparse_jacobian(rows, columns)
        point = [*definition.parameters, *definition.derived, *variables]
        self._evaluate = NumpyFunction(point, [*rows, *derivatives], zeros=shocks)
        self.shock_std = NumpyFunction(list(definition.parameters), definition.shocks.values())

    def evaluate(self, point: Array) -> tuple[Array, Array]:
        """Values (sets, rows) and Jacobians (sets, rows, columns) of the equations, then reports.

        A row of `point` is the parameters, the derived parameters and the steady state.
        """
        rows, columns = self._shape
        values = self._evaluate(point)
        jacobian = np.zeros((len(point), rows * columns))
        jacobian[:, self._positions] = values[:, rows:]
        return values[:, :rows], jacobian.reshape(len(point), rows, columns)
