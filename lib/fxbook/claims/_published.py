"""The papers' printed figures, from ``data/published``."""

import io
from decimal import Decimal, InvalidOperation
from typing import Any

import numpy as np
import pandas as pd

from fxbook._errors import unknown_name
from fxbook._locations import book_root


def published(name: str) -> pd.DataFrame:
    """The table ``data/published/<name>.csv``, such as ``"reer/table_4"``; blank cells are NaN."""
    return _read(name, dtype=None)


def last_digit(name: str) -> pd.DataFrame:
    """One unit of each cell's last printed digit: 0.01 for ``0.80``, NaN for a blank or a word."""
    return _read(name, dtype=str).map(_unit).set_axis(published(name).index)


def _read(name: str, dtype: Any) -> pd.DataFrame:
    folder = book_root() / "data" / "published"
    paths = {f"{path.parent.name}/{path.stem}": path for path in sorted(folder.glob("*/*.csv"))}
    if name not in paths:
        raise unknown_name("published table", name, paths)
    lines = paths[name].read_text(encoding="utf-8").splitlines()
    text = "\n".join(line for line in lines if not line.startswith("#"))
    return pd.read_csv(
        io.StringIO(text), index_col=0, dtype=dtype, keep_default_na=False, na_values=[""]
    )


def _unit(cell: object) -> float:
    try:
        exponent = Decimal(str(cell)).as_tuple().exponent
    except InvalidOperation:
        return np.nan
    return 10.0**exponent if isinstance(exponent, int) else np.nan
