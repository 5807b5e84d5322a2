"""Run the benchmarks, on one BLAS thread and on all cores, and print Markdown tables.

Each ``bench_NAME.py`` has ``measure(slow: bool) -> list[Measurement]``. The exit status is 1 if a
target is missed on one thread.
"""

import argparse
import dataclasses
import importlib
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import Measurement

NAMES = sorted(
    path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py")
)
THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")


def measure_apart(name: str, threads: int, slow: bool) -> dict[str, Measurement]:
    """BLAS reads its thread count once, so each setting needs a process of its own."""
    with tempfile.TemporaryDirectory() as folder:
        results = Path(folder) / "results.json"
        command = [sys.executable, __file__, name, "--save", str(results), *["--slow"] * slow]
        environment = os.environ | dict.fromkeys(THREAD_VARIABLES, str(threads))
        subprocess.run(command, env=environment, check=True, stdout=sys.stderr)
        return {row["name"]: Measurement(**row) for row in json.loads(results.read_text())}


def target_of(row: Measurement) -> str:
    if row.at_most is None and row.at_least is None:
        return ""
    bound = f"≤ {row.at_most:g}" if row.at_most is not None else f"≥ {row.at_least:g}"
    return bound + (", **missed**" if row.missed else "")


def rounded(row: Measurement | None) -> str:
    if row is None:
        return ""
    return f"{row.value:,.0f}" if row.value >= 100 else f"{row.value:.3g}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(NAMES)}; all by default")
    parser.add_argument("--slow", action="store_true", help="add the baselines that take minutes")
    parser.add_argument("--one-thread", action="store_true", help="leave out the all-cores run")
    parser.add_argument("--save", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if unknown := set(options.names) - set(NAMES):
        parser.error(f"no benchmark named {', '.join(sorted(unknown))}")
    if options.save:
        rows = importlib.import_module(f"bench_{options.names[0]}").measure(options.slow)
        options.save.write_text(json.dumps([dataclasses.asdict(row) for row in rows]))
        return 0
    missed = False
    for name in options.names or NAMES:
        single = measure_apart(name, 1, options.slow)
        if not single:
            continue
        every = {} if options.one_thread else measure_apart(name, os.cpu_count() or 1, False)
        print(f"\n## {name}\n\n| Measurement | Unit | One thread | All cores | Target |")
        print("|---|---|--:|--:|---|")
        for row in single.values():
            cells = [row.name, row.unit, rounded(row), rounded(every.get(row.name)), target_of(row)]
            print(f"| {' | '.join(cells)} |", flush=True)
            missed |= row.missed
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
