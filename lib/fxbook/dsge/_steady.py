"""The steady state: from its closed form, or by Newton's method together with the calibration."""

from collections.abc import Callable, Mapping

import numpy as np
import sympy
from numpy.typing import NDArray
from scipy.linalg import lstsq

from fxbook._errors import SolveError, unknown_name
from fxbook.dsge._compiled import Array, NumpyFunction, in_logs, sparse_jacobian
from fxbook.dsge._definition import Definition

# A residual is measured against its equation's largest derivative, so units do not matter.
_TOLERANCE = 1e-9
_NEWTON_STEPS = 60
_HALVINGS = 25

_System = Callable[[Array], tuple[Array, Array]]


def row_scales(jacobian: Array) -> Array:
    largest = np.abs(jacobian).max(axis=-1)
    return np.where(largest == 0, 1.0, largest)


def _no_steady_state(tags: list[str], errors: Array, cause: str) -> SolveError:
    worst = int(np.argmax(np.where(np.isfinite(errors), np.abs(errors), np.inf)))
    fault = "it or its derivative is not a finite real number"
    if np.isfinite(errors[worst]):
        fault = f"its relative residual is {errors[worst]:.3g}"
    return SolveError(f"No steady state: {cause}. The worst equation is ({tags[worst]}): {fault}.")


class SteadyState:
    """Maps parameters to the derived parameters and the variables' steady state, in that order."""

    def __init__(self, definition: Definition) -> None:
        self._definition = definition
        self._unknowns = [*definition.derived, *definition.variables]
        self._logs = np.array([in_logs(symbol) for symbol in self._unknowns])
        symbols = [*definition.parameters, *definition.levels]
        self._order = [symbols.index(symbol) for symbol in self._unknowns]
        self._stages = _stages(definition)
        if definition.numerical:
            equations = [*definition.equations, *definition.targets.values()]
            self._tags = [equation.tag for equation in equations]
            static = [_undated(equation.residual, definition) for equation in equations]
            self._positions, derivatives = sparse_jacobian(static, self._unknowns)
            self._static = NumpyFunction(
                [*definition.parameters, *self._unknowns], [*static, *derivatives]
            )

    def find(self, parameters: Array, guess: Mapping[str, float]) -> tuple[Array, dict[int, str]]:
        """A steady state for each row, and the reason for each row whose search failed."""
        levels, failures = self._formulas(parameters, guess), {}
        for row in range(len(levels) if self._definition.numerical else 0):
            try:
                levels[row] = self._search(parameters[row], levels[row])
            except SolveError as error:
                failures[row] = str(error)
        return levels, failures

    def faults(self, levels: Array, values: Array) -> dict[int, str]:
        """Why each row is no steady state, given its relative residuals and then its reports."""
        definition, count = self._definition, len(self._definition.equations)
        unmet = ~(np.abs(values[:, :count]).max(axis=1) < _TOLERANCE)
        undefined = ~np.isfinite(values[:, count:])
        faults = {}
        for row in np.flatnonzero(
            unmet | undefined.any(axis=1) | self._outside(levels).any(axis=1)
        ):
            if self._outside(levels[row]).any():
                faults[int(row)] = f"No steady state: {self._first_outside(levels[row])}."
            elif unmet[row]:
                tags = [equation.tag for equation in definition.equations]
                cause = "the values do not solve the model"
                faults[int(row)] = str(_no_steady_state(tags, values[row, :count], cause))
            else:
                name = list(definition.reports)[np.argmax(undefined[row])]
                faults[int(row)] = f"The report {name!r} is not defined at the steady state."
        return faults

    def _outside(self, levels: Array) -> NDArray[np.bool_]:
        return ~np.isfinite(levels) | (self._logs & (levels <= 0))

    def _first_outside(self, levels: Array) -> str:
        first = min(np.flatnonzero(self._outside(levels)), key=self._order.__getitem__)
        kind = "positive" if self._logs[first] else "finite"
        return f"{self._unknowns[first]} must be {kind}, but its formula gives {levels[first]:.6g}"

    def _formulas(self, parameters: Array, guess: Mapping[str, float]) -> Array:
        """The closed form or the guess, for each row; `guess` replaces entries of the latter."""
        names = [symbol.name for symbol in self._definition.levels]
        for name in guess.keys() - set(names):
            raise unknown_name("entry of the guess", name, names)
        known = parameters
        for stage, function in self._stages:
            values = function(known)
            for name in guess.keys() & stage.keys():
                values[:, stage[name]] = guess[name]
            known = np.concatenate([known, values], axis=1)
        return known[:, self._order]

    def _search(self, parameters: Array, start: Array) -> Array:
        """Solve the static equations and the targets from `start`, for one set of parameters."""
        size = len(start)
        if self._outside(start).any():
            raise SolveError(f"No steady state: in the guess, {self._first_outside(start)}.")

        def levels(unknowns: Array) -> Array:
            return np.where(self._logs, np.exp(unknowns), unknowns)

        def system(unknowns: Array) -> tuple[Array, Array]:
            values = self._static(np.concatenate([parameters, levels(unknowns)])[None])[0]
            jacobian = np.zeros(size * size)
            jacobian[self._positions] = values[size:]
            return values[:size], jacobian.reshape(size, size)

        with np.errstate(all="ignore"):
            first = np.where(self._logs, np.log(start), start)
            errors = _relative_errors(system, first)
            if not np.isfinite(errors).all():
                raise _no_steady_state(self._tags, errors, "the model is not defined at the guess")
            for method in (_newton, _trust_region):
                found = method(system, first)
                errors = _relative_errors(system, found)
                if np.abs(errors).max() < _TOLERANCE / 100:
                    return levels(found)
        raise _no_steady_state(self._tags, errors, "the search from the guess did not converge")


def _undated(expression: sympy.Expr, definition: Definition) -> sympy.Expr:
    undated = {dated: x for x in definition.variables for dated in (x(-1), x(+1), x.steady)}
    return expression.xreplace(undated | dict.fromkeys(definition.shocks, sympy.S.Zero))


def _stages(definition: Definition) -> list[tuple[dict[str, int], NumpyFunction]]:
    """Runs of formulas that need only earlier runs. Substituting instead would blow them up."""
    runs: list[dict[sympy.Symbol, sympy.Expr]] = [{}]
    for symbol, formula in definition.levels.items():
        if _undated(formula, definition).free_symbols & runs[-1].keys():
            runs.append({})
        runs[-1][symbol] = formula
    known, stages = list(definition.parameters), []
    for run in runs:
        positions = {symbol.name: position for position, symbol in enumerate(run)}
        stages.append((positions, NumpyFunction(known, run.values())))
        known = [*known, *run]
    return stages


def _relative_errors(system: _System, unknowns: Array) -> Array:
    residuals, jacobian = system(unknowns)
    return np.where(np.isfinite(jacobian).all(axis=1), residuals / row_scales(jacobian), np.nan)


def _newton(system: _System, unknowns: Array) -> Array:
    """Damped steps. Least squares leaves alone any level that a unit root does not pin down."""
    residuals, jacobian = system(unknowns)
    for _ in range(_NEWTON_STEPS):
        scales = row_scales(jacobian)
        error = np.linalg.norm(residuals / scales)
        if error < 1e-14:
            break
        step = lstsq(
            jacobian / scales[:, None], residuals / scales, cond=1e-13, lapack_driver="gelsy"
        )[0]
        for halving in range(1 if error < _TOLERANCE / 1000 else _HALVINGS):
            trial = unknowns - step / 2**halving
            residuals, jacobian = system(trial)
            if np.linalg.norm(residuals / scales) < error and np.isfinite(jacobian).all():
                unknowns = trial
                break
        else:
            break
    return unknowns


def _trust_region(system: _System, unknowns: Array) -> Array:
    """Slower than Newton's method, and more patient with a poor guess."""
    from scipy.optimize import least_squares  # Slow to import, and seldom needed.

    scales = row_scales(system(unknowns)[1])
    found = least_squares(
        lambda x: system(x)[0] / scales,
        unknowns,
        lambda x: np.nan_to_num(system(x)[1], posinf=0, neginf=0) / scales[:, None],
        max_nfev=200,
    )
    return _newton(system, found.x) if np.isfinite(system(found.x)[1]).all() else unknowns
