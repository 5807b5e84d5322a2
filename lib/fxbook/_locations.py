"""Where the book's own files are, in a checkout and in an installed wheel."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A build sets this for its kernels, so that they read the book being built.
ROOT_VARIABLE = "FXBOOK_ROOT"


def book_root() -> Path:
    """The folder that holds ``_config.yml``, ``chapters/`` and ``data/``."""
    if chosen := os.environ.get(ROOT_VARIABLE):
        return Path(chosen)
    packaged = _PACKAGE / "_source"
    return packaged if packaged.is_dir() else _PACKAGE.parents[1]


def bundled_file(name: str) -> Path:
    """A file of ``data/bundled``."""
    return book_root() / "data" / "bundled" / name
