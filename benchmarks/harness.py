"""What every benchmark shares: timing beside a baseline, peak memory, and one row of results."""

import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack


@dataclass(frozen=True)
class Measurement:
    """One result. `at_most` or `at_least` is its target on one BLAS thread, if it has one."""

    name: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def missed(self) -> bool:
        too_high = self.at_most is not None and self.value > self.at_most
        too_low = self.at_least is not None and self.value < self.at_least
        return too_high or too_low


def best_times(*tasks: Callable[[], object], repeats: int = 5) -> list[float]:
    """Each task's best wall time in seconds. They take turns, so that drift hits all alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(repeats):
        for position, task in enumerate(tasks):
            start = time.perf_counter()
            task()
            best[position] = min(best[position], time.perf_counter() - start)
    return best


def peak_bytes(task: Callable[[], object]) -> int:
    """The most memory that Python and numpy hold at once during the task, beyond its inputs."""
    tracemalloc.start()
    try:
        task()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def lapack_floor(order: int, *, invert: bool) -> Callable[[], object]:
    """A task that runs one dense LU (getrf) of this order, and then its inverse (getri)."""
    random = np.random.default_rng(0).random((order, order))
    matrix = np.asfortranarray(np.eye(order) - random / order)
    workspace = int(lapack.dgetri_lwork(order)[0])

    def task() -> object:
        lu, pivots, _ = lapack.dgetrf(matrix)
        return lapack.dgetri(lu, pivots, lwork=workspace, overwrite_lu=True) if invert else lu

    return task
