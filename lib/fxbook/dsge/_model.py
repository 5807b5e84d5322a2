"""A model: its nonlinear equations, and the steps from parameters to a solution."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import sympy

from fxbook._arguments import finite_number, require_names
from fxbook._errors import InputError, SolveError, unknown_name
from fxbook.dsge import _solvers
from fxbook.dsge._batch import CHUNK, Batch
from fxbook.dsge._checks import by_name, parameter_table
from fxbook.dsge._compiled import Array, Compiled
from fxbook.dsge._definition import Definition
from fxbook.dsge._solution import Solution
from fxbook.dsge._solved import Labels, Solved
from fxbook.dsge._steady import SteadyState, row_scales
from fxbook.dsge._symbols import Equation, Shock, Variable, as_expression

_METHODS = ("qz", "cyclic_reduction")
_Formula: TypeAlias = sympy.Expr | float


class Model:
    """A rational-expectations model, as nonlinear equations in sympy.

    The first solve compiles the steady state and the exact Jacobians. Keep the model, and later
    solves reuse them.

    Parameters
    ----------
    equations : sequence of Equation
        One for each variable, with dates from t-1 to t+1.
    parameters : mapping of Parameter to float
        Default values.
    shocks : mapping of Shock to float or expression
        Standard deviations, which may depend on `parameters`.
    steady_state : mapping, optional
        The closed form of each variable, in terms of parameters and earlier entries. An entry for
        a parameter that is not in `parameters` defines it. Every solve checks the residuals.
    guess : mapping, optional
        Instead of `steady_state`: formulas for the start of a numerical search.
    targets : mapping of Parameter to Equation, optional
        Parameters that the search calibrates, each with the steady-state condition that it adds.
        They belong in `guess`, not in `parameters`.
    reports : mapping of str to expression, optional
        More columns for the results: 100 times each expression's deviation, so report
        ``log(x / y)`` for percent. Leads are expectations.
    cumulated : mapping of str to str, optional
        More columns for responses and simulations: the running sum of a variable or report, as a
        price level is of inflation.
    name : str
        The title of an exported file.
    """

    def __init__(
        self,
        equations: Sequence[Equation],
        *,
        parameters: Mapping[Any, float],
        shocks: Mapping[Any, _Formula],
        steady_state: Mapping[Any, _Formula] | None = None,
        guess: Mapping[Any, _Formula] | None = None,
        targets: Mapping[Any, Equation] | None = None,
        reports: Mapping[str, sympy.Expr] | None = None,
        cumulated: Mapping[str, str] | None = None,
        name: str = "model",
    ) -> None:
        if (steady_state is None) == (guess is None):
            raise InputError("Give either `steady_state` (a closed form) or `guess`, and not both.")
        if not isinstance(equations, Sequence):
            raise InputError("`equations` must be a list of Equation.")
        self._definition = Definition(
            name=str(name),
            equations=tuple(equations),
            parameters={
                symbol: finite_number(value, str(symbol))
                for symbol, value in _mapping(parameters, "parameters").items()
            },
            shocks=_formulas(shocks, "shocks"),
            levels=_formulas(steady_state, "steady_state") | _formulas(guess, "guess"),
            numerical=guess is not None,
            targets=_mapping(targets, "targets"),
            reports=_formulas(reports, "reports"),
            cumulated=_mapping(cumulated, "cumulated"),
        )
        self._labels = Labels(self._definition)

    def __repr__(self) -> str:
        return f"<Model {self.name!r}: {len(self.equations)} equations>"

    def __getstate__(self) -> dict[str, Any]:
        # Generated functions do not pickle, so a copy compiles its own.
        return {"_definition": self._definition, "_labels": self._labels}

    @property
    def name(self) -> str:
        return self._definition.name

    @property
    def equations(self) -> tuple[Equation, ...]:
        return tuple(self._definition.equations)

    @property
    def variables(self) -> dict[str, Variable]:
        """The variables' symbols, by name."""
        return {x.label: x for x in self._definition.variables}

    @property
    def parameters(self) -> dict[str, sympy.Symbol]:
        """The parameters' symbols by name, with those derived or calibrated."""
        return {p.name: p for p in [*self._definition.parameters, *self._definition.derived]}

    @property
    def shocks(self) -> dict[str, Shock]:
        """The shocks' symbols, by name."""
        return {shock.name: shock for shock in self._definition.shocks}

    @property
    def defaults(self) -> dict[str, float]:
        """The value of each parameter that can be set."""
        return {p.name: value for p, value in self._definition.parameters.items()}

    @property
    def steady_state(self) -> dict[sympy.Symbol, sympy.Expr] | None:
        """The closed form, or None if the steady state is found numerically."""
        return None if self._definition.numerical else dict(self._definition.levels)

    def equation(self, tag: str) -> Equation:
        """The one equation with this tag."""
        found = [equation for equation in self.equations if equation.tag == str(tag)]
        if not found:
            raise unknown_name("equation", tag, self._labels.tags)
        if len(found) > 1:
            raise InputError(f"{len(found)} equations have the tag {tag!r}.")
        return found[0]

    def solve(
        self,
        parameters: Mapping[Any, float] | None = None,
        *,
        method: str = "qz",
        guess: Mapping[Any, float] | None = None,
    ) -> Solution:
        """The steady state and the unique stable first-order solution around it.

        Parameters
        ----------
        parameters : mapping, optional
            Values that differ from the defaults, by name or symbol.
        method : {"qz", "cyclic_reduction"}
        guess : mapping, optional
            Numbers that replace entries of the model's guess; later entries follow them.

        Raises
        ------
        SolveError
            If there is no steady state (it names the worst equation), or no stable solution or
            many (it counts the eigenvalues).
        """
        require_names("method", [method], _METHODS)
        changes = by_name(parameters, "`parameters`")
        numbers = {name: finite_number(value, name) for name, value in changes.items()}
        solved, failures = self._solve(self._values(numbers, 1), method, self._start(guess))
        if failures:
            raise SolveError(failures[0])
        return Solution(self, solved)

    def solve_batch(
        self,
        parameters: pd.DataFrame | Mapping[Any, Any],
        *,
        on_failure: str = "raise",
        guess: Mapping[Any, float] | None = None,
    ) -> Batch:
        """Solve up to 100,000 sets of parameters together, by cyclic reduction.

        Parameters
        ----------
        parameters : DataFrame or mapping
            A column or a list for each parameter that changes, and a row for each set; a single
            number applies to all. The index labels the results.
        on_failure : {"raise", "skip"}
            With "skip", sets that have no unique stable solution go to `Batch.failures`.
        guess : mapping, optional
            As in `solve`.
        """
        require_names("on_failure", [on_failure], ("raise", "skip"))
        index, columns = parameter_table(parameters)
        values, start = self._values(columns, len(index)), self._start(guess)
        parts = []
        reasons: dict[int, str] = {}
        for first in range(0, len(index), CHUNK):
            part, failures = self._solve(values[first : first + CHUNK], "batch", start)
            parts.append(part)
            reasons |= {first + row: failures[row] for row in sorted(failures)}
            if reasons and on_failure == "raise":
                row = min(reasons)
                changed = ", ".join(f"{name}={column[row]:g}" for name, column in columns.items())
                raise SolveError(f"Set {index[row]} ({changed}). {reasons[row]}")
        failed = list(reasons)
        good = np.delete(np.arange(len(index)), failed)
        table = pd.Series(list(reasons.values()), index[failed], dtype=object, name="reason")
        return Batch(self, index[good], table, Solved.joined(parts).take(good))

    @cached_property
    def _compiled(self) -> Compiled:
        return Compiled(self._definition)

    @cached_property
    def _steady(self) -> SteadyState:
        return SteadyState(self._definition)

    def _values(self, changes: Mapping[str, Array | float], sets: int) -> Array:
        """Every parameter (column) of each set (row)."""
        defaults = self.defaults
        for name in changes.keys() - defaults.keys():
            if name in self._labels.parameters:
                raise InputError(f"{name} cannot be set: the steady state determines it.")
            raise unknown_name("parameter", name, defaults)
        values = np.empty((sets, len(defaults)))
        for column, value in enumerate((defaults | dict(changes)).values()):
            values[:, column] = value
        for symbol, least in zip(self._definition.parameters, values.min(axis=0), strict=True):
            if (least <= 0 and symbol.is_positive) or (least < 0 and symbol.is_nonnegative):
                bound = "positive" if symbol.is_positive else "zero or more"
                raise InputError(f"{symbol} must be {bound}, not {least:g}.")
        return values

    def _start(self, guess: Mapping[Any, float] | None) -> dict[str, float]:
        if guess is not None and not self._definition.numerical:
            raise InputError("This model's steady state is a closed form, so it takes no guess.")
        entries = by_name(guess, "`guess`")
        return {name: finite_number(x, f"The guess of {name}") for name, x in entries.items()}

    def _linearise(self, point: Array) -> tuple[Array, Array]:
        """Values and Jacobians, with each equation (not report) over its largest derivative."""
        values, jacobian = self._compiled.evaluate(point)
        count = self._compiled.layout.variables
        with np.errstate(invalid="ignore"):
            scales = row_scales(jacobian)
            values[~np.isfinite(scales)] = np.nan
            values[:, :count] /= scales[:, :count]
            jacobian[:, :count] /= scales[:, :count, None]
        return values, jacobian

    def _solve(
        self, parameters: Array, method: str, guess: Mapping[str, float]
    ) -> tuple[Solved, dict[int, str]]:
        """Solutions for each row, and the reasons for those rows that have none."""
        layout, count = self._compiled.layout, self._compiled.layout.variables
        shock_std = self._compiled.shock_std(parameters)
        for column in np.flatnonzero(~(np.isfinite(shock_std) & (shock_std >= 0)).all(axis=0)):
            name = self._labels.shocks[column]
            raise InputError(f"The standard deviation of {name} must be finite and not negative.")
        levels, failures = self._steady.find(parameters, guess)
        point = np.concatenate([parameters, levels], axis=1)
        values, jacobian = self._linearise(point)
        failures = self._steady.faults(levels, values) | failures
        equations = jacobian[:, :count]
        policy, unsolved = _solvers.solve_each(equations, layout, method, skip=failures.keys())
        with np.errstate(invalid="ignore"):
            reports = _solvers.response_of(jacobian[:, count:], layout, policy)
        solved = Solved(
            labels=self._labels,
            layout=layout,
            parameters=point[:, :-count],
            steady_state=np.concatenate([point[:, -count:], values[:, count:]], axis=1),
            shock_std=shock_std,
            policy=np.concatenate([policy, reports], axis=1),
        )
        return solved, failures | unsolved


def _mapping(value: Any, argument: str) -> dict[Any, Any]:
    if value is not None and not isinstance(value, Mapping):
        raise InputError(f"`{argument}` must be a dictionary, not a {type(value).__name__}.")
    return dict(value or {})


def _formulas(value: Any, argument: str) -> dict[Any, sympy.Expr]:
    entries = _mapping(value, argument).items()
    return {key: as_expression(entry, f"{key} in `{argument}`") for key, entry in entries}
