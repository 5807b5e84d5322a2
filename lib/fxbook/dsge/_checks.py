"""Checks of named values and of batches of parameters."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from fxbook._arguments import finite_number
from fxbook._errors import InputError

_MOST_SETS = 100_000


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
