import json
import os
import shutil
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import pandas as pd
import psutil
import pytest

from book_support import program
from fxbook import InputError
from fxbook.book import sweep
from fxbook.cli import main

pytest.importorskip("distributed", reason="sweeps need the extra `sweep`")


def wait_until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.05)


def start(stack, name, *arguments, **options):
    process = psutil.Popen([program(name), *map(str, arguments)], **options)
    stack.callback(end, process)
    return process


def end(process):
    with suppress(psutil.NoSuchProcess):
        for member in [process, *process.children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                member.kill()
    process.wait()


def test_a_sweep_gathers_tidy_tables_and_records_a_failed_point(tiny_book, capsys):
    Path("grid.yml").write_text("side: [2, -1, 4]\nlabel: ['=x']\n")
    assert main(["sweep", "demo/square", "--grid", "grid.yml", "--out", "o"]) == 1
    assert "side must not be negative" in capsys.readouterr().err
    results = pd.read_csv("o/results.csv")
    assert list(results["side"]) == [2, -1, 4]
    assert list(results["status"]) == ["ok", "failed", "ok"]
    assert list(results["area"].dropna()) == [4, 16]
    assert set(results["label"]) == {"'=x"}
    sizes = pd.read_csv("o/tables/sizes.csv")
    assert sizes.to_dict("list") == {
        "side": [2, 2, 4, 4],
        "label": ["'=x"] * 4,
        "what": ["'=x", "area"] * 2,
        "'=x": [2, 4, 4, 16],
    }


@pytest.mark.skipif(os.name != "posix", reason="needs a termination signal that can be caught")
def test_an_interrupted_sweep_ends_its_kernels_and_resumes_where_it_stopped(tiny_book, tmp_path):
    grid = {"side": [1, 2], "gate": [str(tmp_path)]}
    Path("grid.yml").write_text(json.dumps(grid))
    Path("hold-2").touch()
    with ExitStack() as stack:
        arguments = ["sweep", "demo/square", "--grid", "grid.yml", "--out", "o", "--workers", 2]
        first = start(stack, "fxbook", *arguments)
        wait_until(lambda: Path("started-2").exists() and list(Path("o").glob("points/*/run.json")))
        time.sleep(0.5)
        kernels = first.children(recursive=True)
        first.terminate()
        assert first.wait(timeout=90) == 130
        assert psutil.wait_procs(kernels, timeout=20)[1] == []
    assert list(pd.read_csv("o/results.csv")["status"]) == ["ok", "pending"]
    for name in ("hold-2", "started-1"):
        Path(name).unlink()
    assert list(sweep("demo/square", grid, out="o")["area"]) == [1, 4]
    assert not Path("started-1").exists()


def test_a_real_cluster_finishes_after_losing_a_worker_and_needs_no_shared_files(
    tiny_book, tmp_path
):
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    Path("quote.txt").write_text("Thales")
    for side in (1, 2, 3):
        Path(f"hold-{side}").touch()
    with ExitStack() as stack:
        announced = tmp_path / "scheduler.json"
        start(
            stack,
            "dask",
            "scheduler",
            *loopback,
            "--port",
            0,
            "--scheduler-file",
            announced,
            **quiet,
        )
        wait_until(lambda: announced.exists() and announced.read_text().endswith("}"))
        address = json.loads(announced.read_text())["address"]
        workers = []
        for name in ("first", "second"):
            home = shutil.copytree(tiny_book, tmp_path / name)
            environment = os.environ | {"FXBOOK_ROOT": str(home)}
            arguments = ["worker", address, *loopback, "--nthreads", 1, "--no-nanny"]
            workers.append(start(stack, "dask", *arguments, cwd=home, env=environment, **quiet))

        from distributed import Client

        with Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        grid = {"side": [1, 2, 3], "quote": ["quote.txt"], "gate": [str(tmp_path)]}
        pool = stack.enter_context(ThreadPoolExecutor(1))
        running = pool.submit(sweep, "demo/square", grid, out="o", scheduler=address)
        wait_until(lambda: running.done() or len(list(tmp_path.glob("started-*"))) == 2)
        Path("quote.txt").unlink()
        end(workers[0])
        for hold in tmp_path.glob("hold-*"):
            hold.unlink()
        results = running.result(timeout=300)
    assert list(results["status"]) == ["ok"] * 3
    assert list(results["area"]) == [1, 4, 9]
    assert set(results["label"]) == {"Thales"}


@pytest.mark.parametrize(
    ("grid", "cause"),
    [
        ({"side": list(range(1000)), "label": ["a"] * 1000}, "1,000,000 points, and the limit"),
        ({"sid": [1]}, "Did you mean 'side'"),
        ({"side": 1}, "a list of values"),
        ({"side": [1, "x"]}, "must be float"),
        ({}, "The grid is empty"),
    ],
)
def test_a_bad_grid_is_refused_before_a_cluster_starts(tiny_book, monkeypatch, grid, cause):
    monkeypatch.setattr("fxbook.book._sweep._client", lambda *_: pytest.fail("it started"))
    with pytest.raises(InputError, match=cause):
        sweep("demo/square", grid, out="o")
    assert not Path("o").exists()
