"""Checks of the single values that callers pass, worded alike in every package."""

import math
import reprlib
from collections.abc import Collection, Iterable
from contextlib import suppress
from numbers import Integral, Real
from typing import Any

import numpy as np

from fxbook._errors import InputError, unknown_name


def finite_number(value: Any, name: str) -> float:
    with suppress(OverflowError):
        if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
            return float(value)
    raise InputError(f"{name} must be a finite number, not {reprlib.repr(value)}.")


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


def whole_number(value: Any, name: str, least: int, most: float = math.inf) -> int:
    if (
        isinstance(value, bool)
        or not isinstance(value, Integral)
        or not least <= int(value) <= most
    ):
        limits = f"of at least {least}" if most == math.inf else f"from {least} to {most:,}"
        raise InputError(f"{name} must be a whole number {limits}, not {value!r}.")
    return int(value)


def true_or_false(value: Any, name: str) -> bool:
    """A flag; text such as "no" is refused, since it would count as true."""
    if not isinstance(value, bool | np.bool_):
        raise InputError(f"{name} must be True or False, not {value!r}.")
    return bool(value)


def require_type(value: object, kind: type, name: str) -> None:
    """Refuse an argument that is not one of the package's own objects."""
    if not isinstance(value, kind):
        raise InputError(f"{name} must be of type {kind.__name__}, not {type(value).__name__}.")


def require_names(kind: str, names: Iterable[object], valid: Collection[str]) -> None:
    for name in names:
        if not isinstance(name, str) or name not in valid:
            raise unknown_name(kind, name, valid)
