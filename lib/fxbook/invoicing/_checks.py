"""Checks of the arrays and labels that callers pass in."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from fxbook._errors import InputError, unknown_name

Array = NDArray[np.float64]
Label = str | int


def real_array(values: Any, name: str, *, infinite: bool = False) -> Array:
    """A read-only float copy of `values`, which must hold real numbers and no NaN."""
    try:
        given = np.asarray(values)
        if given.dtype.kind not in "fiu":
            raise TypeError(f"it holds values of type {given.dtype}")
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must hold real numbers: {error}.") from None
    array = np.array(given, dtype=np.float64, order="C")
    broken = np.isnan(array) if infinite else ~np.isfinite(array)
    if broken.any():
        raise InputError(f"{name} must be finite, but holds {array[broken].flat[0]}.")
    array.flags.writeable = False
    return array


def shaped(values: Any, name: str, shape: tuple[int, ...], axes: str, **options: bool) -> Array:
    """`real_array` of a given shape. One number stands for a whole vector."""
    array = real_array(values, name, **options)
    if array.ndim == 0 and len(shape) == 1:
        return np.broadcast_to(array, shape)
    if array.shape != shape:
        raise InputError(f"{name} must have shape {shape}, [{axes}], not {array.shape}.")
    return array


def in_order(values: Any, name: str, *axes: Sequence[Label]) -> Any:
    """A pandas object is matched by label, unless its labels or the axis's are mere positions."""
    if not isinstance(values, pd.Series | pd.DataFrame):
        return values
    for axis, (given, wanted) in enumerate(zip(values.axes, axes, strict=False)):
        if pd.api.types.is_integer_dtype(given) or not isinstance(wanted[0], str):
            continue
        if given.has_duplicates or set(given) != set(wanted):
            odd = sorted(map(str, set(given) ^ set(wanted)))[:5] or "a repeated label"
            raise InputError(f"The labels of {name} do not match the model's: {odd}.")
        values = values.reindex(list(wanted), axis=axis)
    return values


def labelled(values: Any, name: str, axes: Mapping[str, Sequence[Label]]) -> Array:
    """`shaped` and `in_order` for these axes. One number fills the whole array."""
    shape = tuple(map(len, axes.values()))
    array = real_array(in_order(values, name, *axes.values()), name)
    return shaped(array if array.ndim else np.full(shape, array), name, shape, ", ".join(axes))


def labels(given: Any, name: str, count: int) -> tuple[Label, ...]:
    """Distinct labels for an axis; its positions when none are given."""
    if given is None:
        return tuple(range(count))
    if isinstance(given, str | set | frozenset) or not isinstance(given, Iterable):
        raise InputError(f"{name} must be a list of labels, not {given!r}.")
    found = tuple(int(label) if isinstance(label, Integral) else str(label) for label in given)
    if len(found) != count:
        raise InputError(f"{name} has {len(found)} labels, but the arrays call for {count}.")
    if twice := [label for label in dict.fromkeys(found) if found.count(label) > 1]:
        raise InputError(f"{name} holds {twice[0]!r} twice.")
    return found


def one_or_more(names: Any) -> list[Any]:
    """A list of names, from such a list or from a single name."""
    return list(names) if isinstance(names, Iterable) and not isinstance(names, str) else [names]


def position(label: Any, among: Sequence[Label], kind: str) -> int:
    """Where a name stands among the labels. An integer is itself a position."""
    if isinstance(label, Integral) and not isinstance(label, bool):
        if not 0 <= int(label) < len(among):
            raise InputError(f"There is no {kind} number {label}: count 0 to {len(among) - 1}.")
        return int(label)
    if not isinstance(label, str) or label not in among:
        raise unknown_name(kind, label, among)
    return among.index(label)
