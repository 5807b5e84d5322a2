"""Where data that are too large to bundle are found."""

import os
from pathlib import Path

from fxbook._errors import InputError

DATA_VARIABLE = "FXBOOK_DATA"


def data_root() -> Path | None:
    """The folder that ``FXBOOK_DATA`` names, or None if the variable is unset or empty."""
    chosen = os.environ.get(DATA_VARIABLE, "").strip()
    if not chosen:
        return None
    root = Path(chosen).expanduser()
    if not root.is_dir():
        raise InputError(
            f"{DATA_VARIABLE} is set to {chosen!r}, which is not a folder. Correct it, or unset "
            "it to use the bundled data alone."
        )
    return root.resolve()


def find_data(name: str) -> Path | None:
    """The folder or file `name` under ``FXBOOK_DATA``. Nothing is ever downloaded.

    Returns None if the variable is unset, or if `name` is absent or an empty folder.
    """
    root = data_root()
    if root is None:
        return None
    path = root / name
    return path if path.is_file() or (path.is_dir() and any(path.iterdir())) else None
