"""Exact population moments of a first-order solution, raw or after the HP filter."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from fxbook._arguments import whole_number
from fxbook._errors import SolveError
from fxbook.dsge._compiled import Array, Indices
from fxbook.numerics.filters import hp_recursion

_UNIT_ROOT = 1e-6
# Below this share of the largest standard deviation, a series is rounding error.
_CONSTANT = 1e-7


@dataclass(frozen=True)
class ShockSystems:
    """For each shock alone, y[t] = readout·w[t] and w[t+1] = motion·w[t] + (0, .., 0, e[t+1]).

    w[t] is the states at t-1, the filter's states, and the innovation. Each array is stacked over
    (..., shock); `covariance` is that of w, and y is in percent.
    """

    readout: Array
    motion: Array
    covariance: Array

    @property
    def variances(self) -> Array:
        """Shaped (..., shock, output)."""
        return np.maximum(((self.readout @ self.covariance) * self.readout).sum(axis=-1), 0)


def shock_systems(
    policy: Array, states: Indices, shock_std: Array, hp: float | None
) -> ShockSystems:
    """The filter is linear, so it is applied to each shock instead of to every variable."""
    count = len(states)
    no_filter = (np.empty((0, 0)), np.empty(0), np.empty(0), 1.0)
    own, entry, weights, direct = no_filter if hp is None else hp_recursion(hp)
    doublings = _doublings(policy[..., states, :count], None if hp is None else own)
    impact = np.swapaxes(policy[..., count:], -1, -2) * (100 * shock_std[..., None])
    size = count + len(own) + 1
    readout = np.empty((*impact.shape, size))
    readout[..., :count] = policy[..., None, :, :count]
    readout[..., count:] = impact[..., None] * np.append(weights, direct)
    motion = np.zeros((*impact.shape[:-1], size, size))
    motion[..., :count, :] = readout[..., states, :]
    motion[..., count:-1, count:] = np.column_stack([own, entry])
    covariance = np.zeros_like(motion)
    covariance[..., -1, -1] = 1
    power = motion
    for _ in range(doublings):
        covariance = covariance + power @ covariance @ np.swapaxes(power, -1, -2)
        power = power @ power
    return ShockSystems(readout, motion, covariance)


def _doublings(transition: Array, filter_transition: Array | None) -> int:
    """How often to double the horizon of Σ AᵗV(Aᵗ)' before the rest is below rounding error."""
    roots = np.linalg.eigvals(transition).ravel()
    if filter_transition is not None:
        # The filter has four zeros at one. They leave a root this near one no weight to add.
        pole = complex(filter_transition[0, 0], filter_transition[1, 0])
        roots = np.append(roots[np.abs(roots - 1) > 0.01 * abs(pole - 1)], pole)
    radius = float(np.abs(roots).max(initial=0.5))
    if radius > 1 - _UNIT_ROOT:
        advice = " Pass hp=1600, or write the model in growth rates." * (filter_transition is None)
        raise SolveError(
            f"The solution has a root of modulus {radius:.7g}, so its variance is not finite."
            + advice
        )
    return math.ceil(math.log2(transition.shape[-1] + 5 - 30 / math.log(radius)))


@dataclass(frozen=True, eq=False)
class Moments:
    """Population moments, from `Solution.moments`. Ratios are NaN for a series that is constant."""

    _systems: ShockSystems = field(repr=False)
    _outputs: pd.Index = field(repr=False)
    _shocks: pd.Index = field(repr=False)

    @cached_property
    def _by_shock(self) -> Array:
        return self._systems.variances

    @cached_property
    def _divisor(self) -> Array:
        variance = self._by_shock.sum(axis=0)
        return np.where(variance > _CONSTANT**2 * variance.max(), variance, np.nan)

    @cached_property
    def _with_state(self) -> Array:
        return self._systems.readout @ self._systems.covariance

    @cached_property
    def _covariance(self) -> Array:
        return (self._with_state @ np.swapaxes(self._systems.readout, 1, 2)).sum(axis=0)

    @property
    def std(self) -> pd.Series:
        """Standard deviations, in percent."""
        return pd.Series(np.sqrt(self._by_shock.sum(axis=0)), self._outputs, name="std")

    @property
    def covariance(self) -> pd.DataFrame:
        """Covariances, in squared percent."""
        return pd.DataFrame(self._covariance, self._outputs, self._outputs, copy=True)

    @property
    def correlation(self) -> pd.DataFrame:
        """Correlations within the period."""
        std = np.sqrt(self._divisor)
        return pd.DataFrame(self._covariance / np.outer(std, std), self._outputs, self._outputs)

    @property
    def variance_decomposition(self) -> pd.DataFrame:
        """The percent of each variable's (row) variance that is due to each shock (column)."""
        return pd.DataFrame((100 * self._by_shock / self._divisor).T, self._outputs, self._shocks)

    def autocorrelation(self, lags: int = 5) -> pd.DataFrame:
        """Each variable's (row) correlation with itself 1 to `lags` periods earlier (column)."""
        columns, readout = [], self._systems.readout
        for _ in range(whole_number(lags, "lags", 1, 10_000)):
            readout = readout @ self._systems.motion
            columns.append((readout * self._with_state).sum(axis=(0, 2)) / self._divisor)
        labels = pd.RangeIndex(1, lags + 1, name="lag")
        return pd.DataFrame(np.column_stack(columns), self._outputs, labels)
