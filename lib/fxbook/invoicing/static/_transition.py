"""The passage of world trade from the pound to the dollar (Corollary 1)."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from fxbook._errors import InputError, unknown_name
from fxbook.invoicing import _checks
from fxbook.invoicing._checks import Array
from fxbook.invoicing.static._game import Game

_BLOCS = ("RoW", "UK", "US")
_UK, _US = 1, 2
_PAIRS = ((2, 0), (0, 2), (0, 0), (2, 1), (1, 2), (1, 0), (0, 1))
_ORIGINS, _DESTINATIONS = np.array(_PAIRS).T
_MOST_STEPS = 100_000
_TIE = 1e-12

#: The seven international flows. RoW is a continuum of small economies, each with its currency.
FLOWS = tuple(f"{_BLOCS[origin]} to {_BLOCS[destination]}" for origin, destination in _PAIRS)


@dataclass(frozen=True, kw_only=True, eq=False)
class Transition:
    """Invoicing along a path of fundamentals. Each frame has a row for each step.

    Attributes
    ----------
    path
        `uk_size`, `us_size` and `pound_volatility`, and `dollar_share`, the dollar's share of
        international trade.
    in_dollars
        Whether each of `FLOWS` is invoiced in dollars rather than in pounds.
    dollar_weight
        For each flow, the left-hand side of Corollary 1's inequality. The dollar wins above ½.
    """

    path: pd.DataFrame
    in_dollars: pd.DataFrame
    dollar_weight: pd.DataFrame

    @property
    def first_dollar_step(self) -> pd.Series:
        """The first step at which each flow is in dollars; infinite if there is none."""
        first = self.in_dollars.idxmax().astype(float)
        return first.where(self.in_dollars.any(), np.inf).rename("step")


def transition(
    *,
    uk_size: ArrayLike,
    us_size: ArrayLike,
    pound_volatility: ArrayLike = 0.5,
    openness: float = Game.openness,
    complementarity: float = Game.complementarity,
    input_share: float = Game.input_share,
    stickiness: float = Game.stickiness,
    start: str = "pound",
) -> Transition:
    """Follow the equilibrium as two currency unions change in size or in volatility.

    Each flow chooses between the pound and the dollar, and keeps its currency until the other
    is strictly better. Trade within a union, and every domestic sale, is in local currency.

    Parameters
    ----------
    uk_size, us_size
        n₁ and n₂, shares of the world that sum to less than one: a number, or one for each step.
    pound_volatility
        σ₁² / (σ₁² + σ₂²), in [0, 1], which the paper calls ρ here: a number, or one for each step.
    openness, complementarity, input_share, stickiness
        As in `Game`.
    start
        "pound" or "dollar", the currency of all international trade before the first step.
    """
    game = Game(
        openness=openness,
        complementarity=complementarity,
        input_share=input_share,
        stickiness=stickiness,
    )
    if start not in ("pound", "dollar"):
        raise unknown_name("starting currency", start, ("pound", "dollar"))
    path = _checked_path(uk_size=uk_size, us_size=us_size, pound_volatility=pound_volatility)
    in_dollars = np.full((3, 3), start == "dollar")
    in_dollars[_UK, _UK], in_dollars[_US, _US] = False, True
    choices, weights, shares = [], [], []
    for uk, us, volatility in path.to_numpy():
        sizes = np.array([1 - uk - us, uk, us])
        weights.append(_settle(game, sizes, volatility, in_dollars))
        choices.append(in_dollars[_ORIGINS, _DESTINATIONS])
        shares.append(np.average(choices[-1], weights=sizes[_ORIGINS] * sizes[_DESTINATIONS]))
    return Transition(
        path=path.assign(dollar_share=shares),
        in_dollars=pd.DataFrame(choices, index=path.index, columns=list(FLOWS)),
        dollar_weight=pd.DataFrame(weights, index=path.index, columns=list(FLOWS)),
    )


def _checked_path(**columns: ArrayLike) -> pd.DataFrame:
    names = ", ".join(columns)
    given = [np.atleast_1d(_checks.real_array(values, name)) for name, values in columns.items()]
    try:
        arrays = np.broadcast_arrays(*given)
    except ValueError:
        raise InputError(f"{names} must be numbers, or lists of numbers of one length.") from None
    if arrays[0].ndim != 1 or not 1 <= arrays[0].size <= _MOST_STEPS:
        raise InputError(f"{names} must be flat lists of 1 to {_MOST_STEPS:,} steps.")
    path = pd.DataFrame(dict(zip(columns, arrays, strict=True))).rename_axis("step")
    for name in columns:
        if not path[name].between(0, 1).all():
            raise InputError(f"{name} must lie in [0, 1] at every step.")
    if (path["uk_size"] + path["us_size"] >= 1).any():
        raise InputError("uk_size + us_size must be below 1, to leave a rest of the world.")
    return path


def _settle(game: Game, sizes: Array, volatility: float, in_dollars: NDArray[np.bool_]) -> Array:
    """Move `in_dollars` to an equilibrium, and return the flows' dollar weights there.

    Choices are complements, so once all moves to the dollar are made, moves back to the pound
    cannot prompt new ones: the two passes always end.
    """
    weights = _dollar_weights(game, sizes, volatility, in_dollars)
    for to_dollar, sign in ((True, 1), (False, -1)):
        while True:
            elsewhere = in_dollars[_ORIGINS, _DESTINATIONS] != to_dollar
            moving = elsewhere & (sign * (weights - 0.5) > _TIE)
            if not moving.any():
                break
            in_dollars[_ORIGINS[moving], _DESTINATIONS[moving]] = to_dollar
            weights = _dollar_weights(game, sizes, volatility, in_dollars)
    return weights


def _dollar_weights(
    game: Game, sizes: Array, volatility: float, in_dollars: NDArray[np.bool_]
) -> Array:
    """Slopes of desired prices, in pounds, on the pound-dollar rate e₁ − e₂.

    The price equations are linear, so they hold for the slopes of wages, indices and prices.
    """
    gamma, alpha = game.openness, game.complementarity
    phi, lam = game.input_share, game.stickiness
    wages = np.array([volatility, 0.0, 1.0])
    suppliers = (1 - gamma) * np.eye(3) + gamma * sizes
    preset = (1 - gamma) * wages + gamma * sizes @ in_dollars
    feedback = (1 - lam) * (alpha * np.eye(3) + (1 - alpha) * phi * suppliers)
    impulse = lam * preset + (1 - lam) * (1 - alpha) * (1 - phi) * suppliers @ wages
    indices = np.linalg.solve(np.eye(3) - feedback, impulse)
    costs = (1 - phi) * wages + phi * indices
    return (1 - alpha) * costs[_ORIGINS] + alpha * indices[_DESTINATIONS]
