"""A model as the text of a Dynare .mod file."""

import re
import textwrap
from collections.abc import Iterable

import pandas as pd
import sympy
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from fxbook._arguments import finite_number, whole_number
from fxbook._errors import InputError
from fxbook.dsge._definition import Definition
from fxbook.dsge._symbols import Shock, Variable

_FUNCTIONS = {
    name: name.lower()
    for name in ("exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "erf", "Abs", "sign")
}


def _declared(symbol: sympy.Symbol) -> str:
    if isinstance(symbol, Variable):
        return ("ln_" if symbol.log else "lev_") + symbol.label
    return ("eps_" if isinstance(symbol, Shock) else "par_") + symbol.name


class _Printer(StrPrinter):
    """Dynare's syntax. With `at_rest`, dates are dropped and shocks are zero."""

    def __init__(self, at_rest: bool) -> None:
        super().__init__({"order": "none"})
        self._at_rest = at_rest

    def _print_Symbol(self, symbol: sympy.Symbol) -> str:
        name = _declared(symbol)
        if not isinstance(symbol, Variable):
            return "0" if self._at_rest and isinstance(symbol, Shock) else name
        if not self._at_rest and symbol.shift != 0:
            name = f"STEADY_STATE({name})" if symbol.shift is None else f"{name}({symbol.shift:+})"
        return f"exp({name})" if symbol.log else name

    def _print_Pow(self, power: sympy.Pow, rational: bool = False) -> str:
        base, exponent = (self.parenthesize(part, PRECEDENCE["Pow"]) for part in power.args)
        return f"{base}^{exponent}"

    def _print_Float(self, number: sympy.Expr) -> str:
        return repr(float(number))

    _print_Pi = _print_Exp1 = _print_Float

    def _print_Function(self, call: sympy.Expr) -> str:
        name = call.func.__name__
        if name in ("sinh", "cosh", "tanh"):
            return f"({self._print(call.rewrite(sympy.exp))})"
        if name not in _FUNCTIONS:
            raise InputError(f"Dynare has no function like {name}.")
        return f"{_FUNCTIONS[name]}({self._print(call.args[0])})"

    def _print_LatticeOp(self, call: sympy.Expr) -> str:
        first, *rest = call.args
        return (
            f"{call.func.__name__.lower()}({self._print(first)}, {self._print(call.func(*rest))})"
        )


def _plain(text: str) -> str:
    """Nothing that could close a tag or start a macro."""
    return re.sub(r"[^A-Za-z0-9 _.,()+=-]", " ", text)


def _declaration(keyword: str, names: Iterable[str]) -> list[str]:
    listed = " ".join(names)
    lines = textwrap.wrap(f"{keyword} {listed};", 96, subsequent_indent="    ")
    return lines if listed else []


def _block(keyword: str, lines: Iterable[str]) -> list[str]:
    return ["", f"{keyword};", *(f"  {line}" for line in lines), "end;"]


def _steady_state_block(definition: Definition, steady_state: pd.Series) -> list[str]:
    """A closed form stays a formula, so that it follows a parameter changed in the file."""
    write = _Printer(at_rest=True).doprint
    formulas = definition.levels
    if definition.numerical:
        formulas = {x: sympy.Float(steady_state[x.label]) for x in definition.variables}
    lines = [
        f"{_declared(x)} = log({write(formula)});"
        if isinstance(x, Variable) and x.log
        else f"{_declared(x)} = {write(formula)};"
        for x, formula in formulas.items()
    ]
    lines += [f"lev_{name} = {write(report)};" for name, report in definition.reports.items()]
    return _block("initval" if definition.numerical else "steady_state_model", lines)


def mod_file(
    definition: Definition,
    parameters: pd.Series,
    steady_state: pd.Series,
    periods: int,
    hp: float | None,
) -> str:
    options = f"order=1, irf={whole_number(periods, 'periods', 0)}, nograph"
    if hp is not None:
        options += f", hp_filter={finite_number(hp, 'hp')!r}"
    write = _Printer(at_rest=False).doprint
    reports = [f"lev_{name}" for name in definition.reports]
    equations = [
        f"[name='{position}: {_plain(line.tag)}'] {write(line.lhs)} = {write(line.rhs)};"
        for position, line in enumerate(definition.equations, start=1)
    ]
    equations += [f"lev_{name} = {write(report)};" for name, report in definition.reports.items()]
    shocks = [f"var {_declared(e)}; stderr {write(std)};" for e, std in definition.shocks.items()]
    lines = [
        f"// {_plain(definition.name)}",
        "// Written by fxbook. ln_x is the log of x, and lev_x is its level.",
        *(
            f"// par_{p.name} is calibrated: it holds at these values only."
            for p in definition.targets
        ),
        *_declaration("var", [*map(_declared, definition.variables), *reports]),
        *_declaration("varexo", map(_declared, definition.shocks)),
        *_declaration("parameters", (f"par_{name}" for name in parameters.index)),
        "",
        *(f"par_{name} = {float(value)!r};" for name, value in parameters.items()),
        *_block("model", equations),
        *_steady_state_block(definition, steady_state),
        *(_block("shocks", shocks) if shocks else []),
        "",
        "steady;",
        "check;",
        *([f"stoch_simul({options});"] if shocks else []),
    ]
    return "\n".join(lines) + "\n"
