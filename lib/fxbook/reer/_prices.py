"""A reader's vector of changes, put in a table's order."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from fxbook._errors import InputError, unknown_name

Changes: TypeAlias = Mapping[Any, float] | pd.Series | ArrayLike


def in_order(changes: Changes, labels: pd.Index, name: str) -> np.ndarray:
    """An array as it stands; a mapping by label, with zero for whatever it leaves out.

    A country's label stands for all its sectors, except those that are given beside it.
    """
    if isinstance(changes, Mapping | pd.Series):
        countries = labels.get_level_values(0)
        values: list[Any] = [0.0] * len(labels)
        for label, change in sorted(changes.items(), key=lambda item: isinstance(item[0], tuple)):
            valid = labels if isinstance(label, tuple) else countries.unique()
            if label not in list(valid):
                raise unknown_name(f"label in {name}", label, valid)
            matches = (
                [labels.get_loc(label)] if valid is labels else np.where(countries == label)[0]
            )
            for position in matches:
                values[position] = change
        changes = values
    array = np.asarray(changes)
    if array.dtype.kind not in "fiuc" or array.shape != labels.shape:
        raise InputError(f"{name} must be {len(labels)} numbers, or a mapping from labels to them.")
    if not np.isfinite(array).all():
        raise InputError(f"{name} is not finite for {labels[np.isfinite(array).argmin()]}.")
    return array
