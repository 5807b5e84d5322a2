"""A model's symbols, sorted and checked: everything that can be wrong before any number is."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy

from fxbook._errors import InputError, unknown_name
from fxbook.dsge._symbols import Equation, Shock, Variable, checked_name


@dataclass(frozen=True, eq=False)
class Definition:
    """The arguments of `Model`. `levels` is its closed form or, if `numerical`, its guess."""

    name: str
    equations: Sequence[Equation]
    parameters: Mapping[sympy.Symbol, float]
    shocks: Mapping[sympy.Symbol, sympy.Expr]
    levels: Mapping[sympy.Symbol, sympy.Expr]
    numerical: bool
    targets: Mapping[sympy.Symbol, Equation]
    reports: Mapping[str, sympy.Expr]
    cumulated: Mapping[str, str]

    def __post_init__(self) -> None:
        self._check_kinds()
        self._check_names()
        self._check_counts()
        self._check_levels()
        self._check_symbols()

    @cached_property
    def variables(self) -> list[Variable]:
        """In the order of the steady state or guess."""
        return [symbol for symbol in self.levels if isinstance(symbol, Variable)]

    @cached_property
    def derived(self) -> list[sympy.Symbol]:
        """The parameters that the steady state determines."""
        if self.numerical:
            return list(self.targets)
        return [symbol for symbol in self.levels if not isinstance(symbol, Variable)]

    @cached_property
    def outputs(self) -> list[str]:
        return [x.label for x in self.variables] + list(self.reports)

    @cached_property
    def dated(self) -> set[Variable]:
        """Every variable, at each date at which an equation or a report has it."""
        sides = [side for equation in self.equations for side in (equation.lhs, equation.rhs)]
        return set().union(*(part.atoms(Variable) for part in [*sides, *self.reports.values()]))

    @property
    def _levels_argument(self) -> str:
        return "`guess`" if self.numerical else "`steady_state`"

    def _check_kinds(self) -> None:
        for equation in [*self.equations, *self.targets.values()]:
            if not isinstance(equation, Equation):
                raise InputError(f"Write {equation!r} as Equation(lhs, rhs, tag).")
        for symbol in [*self.parameters, *self.targets]:
            if not isinstance(symbol, sympy.Symbol) or isinstance(symbol, Variable | Shock):
                raise InputError(f"{symbol!r} is given as a parameter, but is not a Parameter.")
        for symbol in self.shocks:
            if not isinstance(symbol, Shock):
                raise InputError(f"{symbol!r} is given as a shock, but is not a Shock.")
        for symbol in self.levels:
            if not isinstance(symbol, sympy.Symbol) or getattr(symbol, "shift", 0) != 0:
                raise InputError(
                    f"The keys of {self._levels_argument} are undated variables or parameters, "
                    f"not {symbol!r}."
                )
        if self.targets and not self.numerical:
            raise InputError("`targets` need a `guess`; in `steady_state`, give the formula.")

    def _check_names(self) -> None:
        inside = [symbol.name for symbol in [*self.parameters, *self.levels]]
        columns = [*self.outputs, *self.cumulated]
        for names in (inside, columns, [shock.name for shock in self.shocks]):
            for name, count in Counter(map(checked_name, names)).items():
                if count > 1:
                    raise InputError(f"The name {name!r} is given to {count} things.")
        for source in self.cumulated.values():
            if source not in self.outputs:
                raise unknown_name("variable to cumulate", source, self.outputs)

    def _check_counts(self) -> None:
        for x in sorted(self.dated, key=str):
            if x.shift is not None and abs(x.shift) > 1:
                raise InputError(
                    f"{x} is more than one period from t. Add a variable equal to "
                    f"{x._dated(1 if x.shift > 0 else -1)}, and date that one."
                )
        used = {x._dated(0) for x in self.dated}
        if missing := (used | set(self.targets)) - set(self.levels):
            raise InputError(f"{self._levels_argument} has no value for {_listed(missing)}.")
        if unused := set(self.variables) - used:
            raise InputError(f"No equation contains {_listed(unused)}.")
        if len(self.equations) != len(self.variables) or not self.equations:
            raise InputError(
                f"The model has {len(self.equations)} equations for {len(self.variables)} "
                "variables; it needs as many of one as of the other, and at least one."
            )

    def _check_levels(self) -> None:
        known = set(self.parameters)
        for symbol, expression in self.levels.items():
            _require_known(expression, known, f"The value of {symbol} in {self._levels_argument}")
            known.add(symbol)

    def _check_symbols(self) -> None:
        constants = {*self.parameters, *self.derived}
        known = constants | set(self.variables) | set(self.shocks)
        for equation in [*self.equations, *self.targets.values()]:
            for side in (equation.lhs, equation.rhs):
                _require_known(side, known, f"Equation ({equation.tag})")
        for name, expression in self.reports.items():
            _require_known(expression, known, f"The report {name!r}")
        for shock, deviation in self.shocks.items():
            _require_known(deviation, set(self.parameters), f"The standard deviation of {shock}")


def _listed(symbols: Iterable[object]) -> str:
    return ", ".join(sorted(map(str, symbols)))


def _require_known(expression: sympy.Expr, known: set[sympy.Symbol], where: str) -> None:
    used = {x._dated(0) if isinstance(x, Variable) else x for x in expression.free_symbols}
    if unknown := used - known:
        raise InputError(f"{where} uses {_listed(unknown)}, which has no value at that point.")
    if functions := expression.atoms(sympy.core.function.AppliedUndef):
        raise InputError(f"{where} uses the undefined function {_listed(functions)}.")
