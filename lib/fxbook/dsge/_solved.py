"""The arrays of one or many solutions, and the responses and moments that follow from them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from fxbook._arguments import finite_number, whole_number
from fxbook._errors import InputError, unknown_name
from fxbook.dsge._compiled import Array, Indices, Layout
from fxbook.dsge._definition import Definition
from fxbook.dsge._moments import ShockSystems, shock_systems

_MOST_PERIODS = 1_000_000
_MOST_CELLS = 200_000_000


class Labels:
    """A model's pandas labels, built once: that takes longer than solving it."""

    def __init__(self, definition: Definition) -> None:
        self.parameters = pd.Index([p.name for p in [*definition.parameters, *definition.derived]])
        self.outputs = pd.Index(definition.outputs)
        self.columns = pd.Index([*definition.outputs, *definition.cumulated])
        self.shocks = pd.Index([shock.name for shock in definition.shocks])
        self.tags = pd.Index([equation.tag for equation in definition.equations])
        self.cumulated = [definition.outputs.index(name) for name in definition.cumulated.values()]

    def shock(self, name: object) -> int:
        if str(name) not in self.shocks:
            raise unknown_name("shock", name, self.shocks)
        return self.shocks.get_loc(str(name))

    def chosen_shocks(self, names: str | Sequence[str] | None) -> list[int]:
        if names is None:
            chosen = list(range(len(self.shocks)))
        else:
            listed = [names] if isinstance(names, str) or not np.iterable(names) else names
            chosen = list(dict.fromkeys(self.shock(name) for name in listed))
        if not chosen:
            raise InputError("At least one shock is needed.")
        return chosen


@dataclass(frozen=True)
class Solved:
    """Each array is stacked over sets of parameters."""

    labels: Labels
    layout: Layout
    parameters: Array  # those given, then those derived
    steady_state: Array  # variables, then reports
    shock_std: Array
    policy: Array  # [P Q], for the variables and then the reports

    @staticmethod
    def joined(parts: Sequence["Solved"]) -> "Solved":
        return replace(
            parts[0],
            parameters=np.concatenate([part.parameters for part in parts]),
            steady_state=np.concatenate([part.steady_state for part in parts]),
            shock_std=np.concatenate([part.shock_std for part in parts]),
            policy=np.concatenate([part.policy for part in parts]),
        )

    def take(self, rows: slice | Indices) -> "Solved":
        return replace(
            self,
            parameters=self.parameters[rows],
            steady_state=self.steady_state[rows],
            shock_std=self.shock_std[rows],
            policy=self.policy[rows],
        )

    def paths(self, innovations: Array) -> Array:
        """From innovations (sets, periods, shocks) to percent (sets, periods, columns)."""
        states, count = self.layout.states, len(self.layout.states)
        policy = np.swapaxes(self.policy, 1, 2)
        of_states = policy[..., states]
        given = np.zeros((*innovations.shape[:2], count + self.layout.shocks))
        given[..., count:] = 100 * innovations
        for period in range(1, given.shape[1]):
            given[:, period : period + 1, :count] = given[:, period - 1 : period] @ of_states
        outputs = given @ policy
        return np.concatenate([outputs, outputs[..., self.labels.cumulated].cumsum(axis=1)], axis=2)

    def checked_periods(self, periods: int) -> int:
        most = _MOST_CELLS // (max(len(self.policy), 1) * len(self.labels.columns))
        return whole_number(periods, "periods", 1, min(most, _MOST_PERIODS))

    def responses(self, shock: str, periods: int, size: float | None) -> Array:
        column = self.labels.shock(shock)
        shape = (len(self.policy), self.checked_periods(periods), self.layout.shocks)
        innovations = np.zeros(shape)
        innovations[:, 0, column] = (
            self.shock_std[:, column] if size is None else finite_number(size, "size")
        )
        return self.paths(innovations)

    def systems(self, hp: float | None, chosen: list[int]) -> ShockSystems:
        count = len(self.layout.states)
        policy = self.policy[..., [*range(count), *(count + shock for shock in chosen)]]
        return shock_systems(policy, self.layout.states, self.shock_std[:, chosen], hp)
