"""The Hodrick-Prescott filter: on a sample, as a gain, and as a recursion for exact moments."""

import math
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg import solveh_banded

from fxbook._errors import InputError

__all__ = ["hp_cycle", "hp_gain", "hp_recursion"]

_Array = NDArray[np.float64]
# Beyond this the filter's poles are so near one that double precision loses the cycle.
_LARGEST_SMOOTHING = 1e8


def _checked(smoothing: float) -> float:
    is_number = isinstance(smoothing, Real) and not isinstance(smoothing, bool)
    if not is_number or not 0 < smoothing <= _LARGEST_SMOOTHING:
        raise InputError(
            f"The HP smoothing parameter must be a number above 0 and at most "
            f"{_LARGEST_SMOOTHING:g} (1600 for quarterly data), not {smoothing!r}."
        )
    return float(smoothing)


def hp_cycle(series: ArrayLike, smoothing: float = 1600) -> _Array:
    """The cycle y - τ, where the trend τ minimises Σ(y - τ)² + λ Σ(Δ²τ)².

    Parameters
    ----------
    series : array of shape (periods,) or (periods, columns)
        At least three periods, none missing.
    smoothing : float
        λ.
    """
    smoothing = _checked(smoothing)
    try:
        values = np.asarray(series, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError(f"The HP filter needs numbers: {error}") from None
    if values.ndim not in (1, 2) or len(values) < 3:
        raise InputError(
            f"The HP filter needs at least 3 periods, in rows; the shape is {values.shape}."
        )
    if not np.isfinite(values).all():
        period = np.argwhere(~np.isfinite(values))[0, 0]
        raise InputError(f"The HP filter needs a complete series; row {period} is not finite.")
    # With D the second difference, the cycle is D'(I/λ + DD')⁻¹Dy, and DD' has five diagonals.
    bands = np.repeat([[1.0], [-4.0], [6 + 1 / smoothing]], len(values) - 2, axis=1)
    weights = solveh_banded(bands, np.diff(values, 2, axis=0))
    padding = [(2, 2)] + [(0, 0)] * (values.ndim - 1)
    return np.diff(np.pad(weights, padding), 2, axis=0)


def hp_gain(frequencies: ArrayLike, smoothing: float = 1600) -> _Array:
    """The cycle's gain on an infinite sample, 4λ(1 - cos ω)² / (1 + 4λ(1 - cos ω)²).

    `frequencies` are ω, in radians a period.
    """
    penalty = 4 * _checked(smoothing) * (1 - np.cos(np.asarray(frequencies, dtype=float))) ** 2
    return penalty / (1 + penalty)


def hp_recursion(smoothing: float = 1600) -> tuple[_Array, _Array, _Array, float]:
    """A one-sided filter with exactly the gain of the HP cycle, as (A, b, c, d).

    It turns u into v by ``x[t] = A x[t-1] + b u[t]`` and ``v[t] = c·x[t-1] + d u[t]``, with
    four states. Only its phase differs from the HP filter's, so series that all pass through it
    have the variances and cross-correlations of their HP cycles.

    Notes
    -----
    The gain is ``λ|1 - z|⁴ / (1 + λ|1 - z|⁴)`` on the unit circle. The denominator is a multiple of
    ``|(1 - pz)(1 - p̄z)|²``, where p + 1/p = 2 + i/√λ and ``|p| < 1``. Hence the gain is the modulus
    of ``(|p| (1 - z)² / ((1 - pz)(1 - p̄z)))²``: one second-order section, applied twice.
    """
    half_sum = 1 + 0.5j / math.sqrt(_checked(smoothing))
    pole = 1 / (half_sum + (half_sum**2 - 1) ** 0.5)
    # A rotation as the section's transition is well conditioned however near one the pole is.
    rotation = np.array([[pole.real, -pole.imag], [pole.imag, pole.real]])
    entry = np.array([1.0, 0.0])
    direct = abs(pole)
    residue = direct * (pole - 1) ** 2 / (1j * pole.imag)
    readout = np.array([residue.real, -residue.imag])
    transition = np.block([[rotation, np.zeros((2, 2))], [np.outer(entry, readout), rotation]])
    return (
        transition,
        np.concatenate([entry, direct * entry]),
        np.concatenate([direct * readout, readout]),
        direct**2,
    )
