"""A sweep's finished points as tidy tables, with the parameters as columns."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from fxbook.book._grid import Point
from fxbook.book._run import MANIFEST

_BOOKKEEPING = ("point", "status", "error")


def point_folder(sweep_folder: Path, point: Point) -> Path:
    return sweep_folder / "points" / point.name


def is_finished(sweep_folder: Path, point: Point) -> bool:
    return (point_folder(sweep_folder, point) / MANIFEST).is_file()


def summary(folder: Path, points: Sequence[Point], errors: Mapping[str, str]) -> pd.DataFrame:
    """One row a point: its parameters, its status, and every value that the notebook glues."""
    rows = []
    for point in points:
        row = _settings(point) | {"point": point.name, "status": "pending", "error": ""}
        if point.name in errors:
            row |= {"status": "failed", "error": errors[point.name]}
        elif is_finished(folder, point):
            values = _manifest(folder, point)["values"]
            values.pop("defaults", None)
            row |= {"status": "ok"} | {_apart(name, point): v for name, v in values.items()}
        rows.append(row)
    return pd.DataFrame(rows)


def stacked_tables(folder: Path, points: Sequence[Point]) -> dict[str, pd.DataFrame]:
    """Each of the notebook's tables for all finished points, one under another, as text."""
    parts = defaultdict(list)
    for point in filter(lambda point: is_finished(folder, point), points):
        for name in _manifest(folder, point)["files"]:
            if name.startswith("tables/"):
                path = point_folder(folder, point) / name
                table = pd.read_csv(path, dtype=str, keep_default_na=False)
                table.columns = pd.Index([_apart(column, point) for column in table.columns])
                settings = pd.DataFrame(_settings(point), index=table.index)
                parts[name].append(pd.concat([settings, table], axis=1))
    return {name: pd.concat(tables, ignore_index=True) for name, tables in parts.items()}


def _manifest(folder: Path, point: Point) -> Any:
    return json.loads((point_folder(folder, point) / MANIFEST).read_text(encoding="utf-8"))


def _settings(point: Point) -> dict[str, Any]:
    return {
        name: json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else value
        for name, value in point.parameters.items()
    }


def _apart(name: str, point: Point) -> str:
    return f"{name} (result)" if name in point.parameters or name in _BOOKKEEPING else name
