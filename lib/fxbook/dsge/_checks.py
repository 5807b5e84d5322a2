"""Checks of the numbers that users pass, to the engine and to the papers' models built on it."""

import math
from collections.abc import Collection, Iterable, Mapping
from numbers import Integral, Real
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from fxbook._errors import InputError, unknown_name

_MOST_SETS = 100_000


def finite_number(value: Any, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise InputError(f"{name} must be a finite number, not {value!r}.")
    return float(value)


def ends(interval: str) -> tuple[float, float]:
    low, high = interval[1:-1].split(",")
    return float(low), float(high)


def number_in(value: Any, name: str, interval: str) -> float:
    """A finite number in `interval`, which is written like "[0, 1)"."""
    number = finite_number(value, name)
    low, high = ends(interval)
    above = number >= low if interval[0] == "[" else number > low
    below = number <= high if interval[-1] == "]" else number < high
    if not (above and below):
        raise InputError(f"{name} must lie in {interval}, not {number:g}.")
    return number


def require_names(kind: str, names: Iterable[object], valid: Collection[str]) -> None:
    for name in names:
        if not isinstance(name, str) or name not in valid:
            raise unknown_name(kind, name, valid)


def whole_number(value: Any, name: str, least: int, most: float = math.inf) -> int:
    if (
        isinstance(value, bool)
        or not isinstance(value, Integral)
        or not least <= int(value) <= most
    ):
        limits = f"of at least {least}" if most == math.inf else f"from {least} to {most:,}"
        raise InputError(f"{name} must be a whole number {limits}, not {value!r}.")
    return int(value)


def by_name(values: Any, what: str) -> dict[str, Any]:
    """A mapping keyed by symbols or by names, keyed by names."""
    if values is None:
        return {}
    if not isinstance(values, Mapping | pd.Series | pd.DataFrame):
        raise InputError(f"{what} must map names to values, not be a {type(values).__name__}.")
    named = {str(key): value for key, value in values.items()}
    if len(named) < len(values.keys()):
        raise InputError(f"{what} has the same name twice.")
    return named


def parameter_table(parameters: Any) -> tuple[pd.Index, dict[str, NDArray[np.float64]]]:
    """The labels of a batch's sets, and a column of finite numbers for each parameter."""
    columns = by_name(parameters, "`parameters`")
    try:
        index = parameters.index if isinstance(parameters, pd.DataFrame) else None
        table = pd.DataFrame(columns, index=index)
    except (TypeError, ValueError) as error:
        raise InputError(f"`parameters` needs lists of one length: {error}") from None
    if not 0 < len(table) <= _MOST_SETS:
        raise InputError(f"A batch has 1 to {_MOST_SETS:,} sets of parameters, not {len(table):,}.")
    if table.index.has_duplicates:
        raise InputError("The sets of parameters need distinct labels; reset the index.")
    for name, column in table.items():
        if column.dtype.kind not in "iuf" or not np.isfinite(column.to_numpy(dtype=float)).all():
            for label, value in column.items():
                finite_number(value, f"{name} in set {label}")
    return table.index, {str(name): column.to_numpy(dtype=float) for name, column in table.items()}
