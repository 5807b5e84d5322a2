"""A grid of reruns on Dask, which carries inputs and results: workers need no shared disk."""

import logging
import os
import shutil
import tempfile
import uuid
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from contextvars import Context
from pathlib import Path
from typing import Any

import pandas as pd
from tqdm import tqdm

from fxbook._errors import InputError
from fxbook._notebooks import find_notebook
from fxbook._tabular import to_csv
from fxbook.book import _gather, _run
from fxbook.book._execute import NotebookError, stop_kernels, usable_cores
from fxbook.book._files import FORMAT_VERSION, claim_folder, json_text, replace_files
from fxbook.book._fingerprint import fingerprint
from fxbook.book._grid import Point, points
from fxbook.book._inputs import read_mapping

_MANIFEST = "sweep.json"
_FORMAT = "fxbook-sweep"
_CONNECT_SECONDS = 15
_WORKER_SECONDS = 120

Outcome = dict[str, str | bytes] | str


def sweep(
    notebook: str,
    grid: Mapping[str, Sequence[Any]] | str | os.PathLike[str],
    *,
    out: str | os.PathLike[str],
    scheduler: str | None = None,
    workers: int | None = None,
    progress: bool = False,
) -> pd.DataFrame:
    """Run a notebook at every point of a grid (a mapping or a YAML file); return ``results.csv``.

    Without a `scheduler` address, `workers` points run at once on this machine. A point that fails
    has the status ``failed`` and its error. Points already finished in `out` are not run again.
    """
    source, folder = find_notebook(notebook), Path(out)
    if workers is not None and (workers < 1 or scheduler):
        raise InputError("--workers is a number from 1 up, and only for a local cluster.")
    code = fingerprint(source, portable=True)
    wanted = points(source, grid if isinstance(grid, Mapping) else read_mapping(Path(grid)), code)
    earlier = claim_folder(folder, _MANIFEST, _FORMAT)
    if earlier.get("notebook", source.name) != source.name:
        raise InputError(f"{folder} holds a sweep of {earlier['notebook']}. Choose another --out.")

    errors: dict[str, str] = {}
    if pending := [point for point in wanted if not _gather.is_finished(folder, point)]:
        with _client(scheduler, min(workers or usable_cores(), len(pending))) as client:
            if not earlier:
                _write_tables(folder, source.name, wanted, errors)
            outcomes = _outcomes(client, source.name, code, pending)
            done = len(wanted) - len(pending)
            shown = tqdm(outcomes, source.name, len(wanted), initial=done, disable=not progress)
            try:
                for point, outcome in shown:
                    _keep(folder, point, outcome, errors)
            except KeyboardInterrupt:
                _write_tables(folder, source.name, wanted, errors)
                raise
    return _write_tables(folder, source.name, wanted, errors)


def _keep(folder: Path, point: Point, outcome: Outcome, errors: dict[str, str]) -> None:
    if isinstance(outcome, str):
        errors[point.name] = outcome
        return
    # Only an unfinished point gets here, so what is there is at most an interrupted write.
    shutil.rmtree(_gather.point_folder(folder, point), ignore_errors=True)
    _run.store(_gather.point_folder(folder, point), outcome)


def _write_tables(
    folder: Path, notebook: str, wanted: Sequence[Point], errors: Mapping[str, str]
) -> pd.DataFrame:
    summary = _gather.summary(folder, wanted, errors)
    tables = {"results.csv": summary, **_gather.stacked_tables(folder, wanted)}
    manifest = {
        "format": _FORMAT,
        "format_version": FORMAT_VERSION,
        "notebook": notebook,
        "files": [*tables, _MANIFEST],
    }
    files = {name: to_csv(table) for name, table in tables.items()} | {
        _MANIFEST: json_text(manifest)
    }
    replace_files(folder, files, claim_folder(folder, _MANIFEST, _FORMAT).get("files", []))
    return summary


@contextmanager
def _client(scheduler: str | None, workers: int) -> Iterator[Any]:
    try:
        from distributed import Client, LocalCluster
    except ImportError:
        raise InputError('Sweeps need Dask. In the checkout: pip install ".[sweep]"') from None
    with ExitStack() as stack:
        if scheduler is None:
            # Each point has a kernel process of its own, so threads are enough to drive them.
            cluster = LocalCluster(
                n_workers=1,
                threads_per_worker=workers,
                processes=False,
                host="127.0.0.1",
                protocol="tcp",
                dashboard_address="127.0.0.1:0",
                scheduler_kwargs={"dashboard": False},
                silence_logs=logging.CRITICAL,
            )
            stack.enter_context(cluster)
            stack.callback(stop_kernels)
        try:
            client = stack.enter_context(Client(scheduler or cluster, timeout=_CONNECT_SECONDS))
        except (OSError, ValueError) as error:
            raise InputError(f"No Dask scheduler answers at {scheduler}: {error}") from None
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError:
            raise InputError(f"No worker joined {scheduler} in {_WORKER_SECONDS} s.") from None
        yield client


def _outcomes(
    client: Any, notebook: str, code: str, pending: Sequence[Point]
) -> Iterator[tuple[Point, Outcome]]:
    from distributed import as_completed

    with warnings.catch_warnings():
        # A file sent as a task survives the loss of a worker; one scattered, as advised, does not.
        warnings.filterwarnings("ignore", message="Sending large graph")
        sent = {
            path: client.submit(_as_sent, path.name, path.read_bytes())
            for path in {path for point in pending for path in point.inputs.values()}
        }
    running = {}
    for point in pending:
        files = {name: sent[path] for name, path in point.inputs.items()}
        key = f"point-{uuid.uuid4().hex}"
        running[client.submit(_run_point, notebook, code, point.parameters, files, key=key)] = point
    for future in as_completed(list(running)):
        try:
            outcome = future.result()
        except Exception as error:  # Whatever a cluster does to one point, the others go on.
            outcome = f"{type(error).__name__}: {error}"
        future.release()
        yield running.pop(future), outcome


def _as_sent(name: str, content: bytes) -> tuple[str, bytes]:
    return name, content


def _run_point(
    name: str, code: str, parameters: dict[str, Any], files: dict[str, tuple[str, bytes]]
) -> Outcome:
    """On a worker: the point's result files, or why it failed."""
    notebook = find_notebook(name)
    if fingerprint(notebook, portable=True) != code:
        return "The worker's fxbook or FXBOOK_DATA is not the same as on the machine that asked."
    with tempfile.TemporaryDirectory(prefix="fxbook-") as folder:
        inputs = {}
        for parameter, (file_name, content) in files.items():
            inputs[parameter] = Path(folder) / parameter / file_name
            inputs[parameter].parent.mkdir()
            inputs[parameter].write_bytes(content)
        try:
            # Jupyter keeps its event loop in a context variable, which Dask's threads would share.
            return Context().run(_run.results, notebook, parameters, inputs, in_sweep=True)
        except NotebookError as error:
            return str(error)
