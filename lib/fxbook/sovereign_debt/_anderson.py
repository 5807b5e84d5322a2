"""Anderson's (1965) acceleration of a fixed-point iteration."""

from collections import deque

import numpy as np

from fxbook.sovereign_debt._economy import Array

_MEMORY = 9


class Anderson:
    """Blends recent iterates so that their residuals best cancel, after `plain` steps without."""

    def __init__(self, plain: int = 1) -> None:
        self._iterates: deque[Array] = deque(maxlen=_MEMORY)
        self._residuals: deque[Array] = deque(maxlen=_MEMORY)
        self._plain = plain

    def step(self, iterate: Array, residual: Array) -> Array:
        self._iterates.append(iterate)
        self._residuals.append(residual.ravel())
        if self._plain:
            self._plain -= 1
            return iterate
        differences = np.diff(self._residuals, axis=0)
        gram = differences @ differences.T
        gram += 1e-10 * np.diag(np.diag(gram)) + np.finfo(float).tiny * np.eye(len(gram))
        weights = np.linalg.solve(gram, differences @ self._residuals[-1])
        return iterate - np.tensordot(weights, np.diff(self._iterates, axis=0), axes=1)
