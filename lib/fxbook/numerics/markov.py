"""Finite Markov chains: discretised AR(1) processes, stationary distributions, exact moments."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from numbers import Integral
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import LinearOperator, bicgstab, spsolve
from scipy.special import ndtr

from fxbook._errors import InputError, SolveError

__all__ = [
    "MarkovChain",
    "autocovariances",
    "filtered_covariance",
    "lottery",
    "rouwenhorst",
    "stationary_distribution",
    "tauchen",
]

_Array = NDArray[np.float64]
_Transition: TypeAlias = _Array | sparse.sparray | LinearOperator
_MOST_STATES_FACTORISED = 1000


@dataclass(frozen=True, eq=False)
class MarkovChain:
    """``transition[i, j]`` is the probability of moving from ``nodes[i]`` to ``nodes[j]``."""

    nodes: _Array
    transition: _Array

    @property
    def stationary(self) -> _Array:
        """The long-run probability of each node."""
        return stationary_distribution(self.transition)


def rouwenhorst(size: int, *, persistence: float, volatility: float) -> MarkovChain:
    """Rouwenhorst's (1995) chain for x' = persistence x + volatility e, with e standard normal.

    It has the process's mean (zero), variance and autocorrelations exactly, at any size.
    """
    spread = _unconditional_std(size, persistence, volatility) * np.sqrt(size - 1)
    stay = (1 + persistence) / 2
    # The node counts how many of size - 1 independent switches are on.
    rows = []
    for on in range(size):
        row = np.ones(1)
        for chance in [stay] * on + [1 - stay] * (size - 1 - on):
            row = np.convolve(row, [1 - chance, chance])
        rows.append(row)
    return MarkovChain(np.linspace(-spread, spread, size), np.array(rows))


def tauchen(size: int, *, persistence: float, volatility: float, width: float = 3.0) -> MarkovChain:
    """Tauchen's (1986) chain for the same process, over `width` unconditional s.d. each way."""
    spread = _unconditional_std(size, persistence, volatility) * width
    if not 0 < width < np.inf:
        raise InputError(f"width must be positive; got {width!r}.")
    nodes = np.linspace(-spread, spread, size)
    edges = np.concatenate([[-np.inf], (nodes[1:] + nodes[:-1]) / 2, [np.inf]])
    below = ndtr((edges - persistence * nodes[:, None]) / volatility)
    return MarkovChain(nodes, np.diff(below, axis=1))


def _unconditional_std(size: int, persistence: float, volatility: float) -> float:
    if not isinstance(size, Integral) or size < 2:
        raise InputError(f"A chain needs a whole number of nodes, at least 2; got {size!r}.")
    if not -1 < persistence < 1:
        raise InputError(f"persistence must lie between -1 and 1; got {persistence!r}.")
    if not 0 < volatility < np.inf:
        raise InputError(f"volatility must be positive; got {volatility!r}.")
    return float(volatility / np.sqrt(1 - persistence**2))


def lottery(grid: _Array, points: ArrayLike) -> tuple[NDArray[np.intp], _Array]:
    """Split each point between two neighbours on an increasing grid, keeping its mean.

    Returns the lower neighbour's index and the probability of the upper one (Young 2010).
    Points beyond the grid go to its ends.
    """
    points = np.asarray(points, dtype=float)
    lower = np.clip(np.searchsorted(grid, points, side="right") - 1, 0, grid.size - 2)
    return lower, np.clip((points - grid[lower]) / np.diff(grid)[lower], 0, 1)


def stationary_distribution(transition: _Array | sparse.sparray) -> _Array:
    """The probabilities p with p = p P, for a dense or sparse P whose rows sum to one.

    Transient states are set aside first, so they cost nothing and get exactly zero.

    Raises
    ------
    SolveError
        If the chain has several closed classes, so that its long run depends on its start.
    """
    matrix = sparse.csr_array(transition, dtype=float, copy=True)
    matrix.eliminate_zeros()
    square = matrix.shape[0] == matrix.shape[1]
    if not (square and (matrix.data > 0).all() and np.allclose(matrix.sum(axis=1), 1, rtol=1e-8)):
        raise InputError("A transition matrix is square and non-negative, and its rows sum to 1.")
    count, labels = csgraph.connected_components(matrix, connection="strong")
    origin = np.repeat(labels, np.diff(matrix.indptr))
    closed = np.setdiff1d(np.arange(count), origin[origin != labels[matrix.indices]])
    if closed.size > 1:
        raise SolveError(f"The chain has {closed.size} closed classes: no unique long run.")
    recurrent = np.flatnonzero(labels == closed[0])
    distribution = np.zeros(matrix.shape[0])
    distribution[recurrent] = _solve_irreducible(matrix[recurrent][:, recurrent])
    return distribution


def _solve_irreducible(matrix: sparse.csr_array) -> _Array:
    size = matrix.shape[0]
    backward = matrix.T.tocsr()
    mass = np.full(size, 1 / size)
    for _ in range(30):
        mass = backward @ mass
    # Fixing one state's mass keeps the system sparse; a likely state keeps it well conditioned.
    pinned = int(np.argmax(mass))
    pin = sparse.csr_array(([1.0], ([pinned], [pinned])), shape=(size, size))
    system = sparse.eye_array(size, format="csr") - backward + pin

    def solutions() -> Iterator[_Array]:
        if size > _MOST_STATES_FACTORISED:
            # Fill-in makes LU slow on large chains. Adding the total mass to every equation
            # removes the unit root without the small eigenvalue that pinning leaves.
            deflated = LinearOperator(
                (size, size), lambda x: x - backward @ x + mass * x.sum(), dtype=float
            )
            yield bicgstab(deflated, mass, x0=mass, rtol=1e-13, maxiter=1000)[0]
        yield np.atleast_1d(spsolve(system, 1.0 * (np.arange(size) == pinned)))

    for solution in solutions():
        distribution = np.maximum(solution / solution.sum(), 0)
        if np.abs(backward @ distribution - distribution).sum() < 1e-10:
            return distribution / distribution.sum()
    raise SolveError("The stationary distribution is too ill-conditioned to compute.")


def autocovariances(
    transition: _Transition, distribution: _Array, values: _Array, lags: int
) -> _Array:
    """``result[k, i, j]`` = cov(x_i at t + k, x_j at t) for k = 0, ..., lags.

    `values` is shaped (state, variable), and `distribution` is the stationary one. `transition`
    needs only ``transition @ array``, so a product of sparse factors can stay factored.
    """
    expected = values - distribution @ values
    weighted = distribution[:, None] * expected
    result = [expected.T @ weighted]
    for _ in range(lags):
        expected = transition @ expected
        result.append(expected.T @ weighted)
    return np.array(result)


def filtered_covariance(
    transition: _Transition,
    distribution: _Array,
    values: _Array,
    response: Callable[[_Array], NDArray[np.complex128]],
    lags: int,
) -> _Array:
    """The covariance matrix of A(L) x, for functions x of a stationary chain, without simulating.

    ``response(frequencies)`` returns A(exp(-i frequency)), shaped (frequency, output, variable).
    It is never asked for frequency zero, so it may cumulate a series that the filter then
    differences. The filter's weights must be negligible beyond `lags`; the chain's own
    autocovariances need not be.
    """
    covariances = autocovariances(transition, distribution, values, lags)
    covariances[0] /= 2
    frequencies = np.pi * (np.arange(2 * lags) + 0.5) / (2 * lags)
    phases = np.exp(-1j * np.outer(frequencies, np.arange(lags + 1)))
    one_sided = np.tensordot(phases, covariances, axes=1)
    gain = response(frequencies)
    half = (gain @ one_sided @ gain.conj().transpose(0, 2, 1)).real.mean(axis=0)
    return half + half.T
