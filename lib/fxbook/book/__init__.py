"""Executing notebooks: the book's build, reruns with other parameters, and sweeps."""

from fxbook.book._build import build
from fxbook.book._execute import NotebookError
from fxbook.book._run import run
from fxbook.book._sweep import sweep

__all__ = ["NotebookError", "build", "run", "sweep"]
