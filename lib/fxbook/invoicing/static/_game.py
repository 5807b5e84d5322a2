"""Symmetric equilibria of the static game, at a point and on a grid."""

import functools
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
import pandas as pd
import sympy as sp

from fxbook._arguments import finite_number, require_type, whole_number
from fxbook._errors import InputError, unknown_name
from fxbook.invoicing.static._formulas import (
    REGIMES,
    SYMBOLS,
    currency_scores,
    currency_weights,
    pass_through,
)

_COLUMNS = ("chi", "chi0", "producer_weight", "local_weight", "dollar_weight", "margin")
_TIE = 1e-12
_MOST_POINTS = 1000
_LARGEST_VARIANCE = 1e6


@dataclass(frozen=True, kw_only=True)
class Game:
    """The parameters of the static game.

    The paper's figures fix φ = λ = 0.5, n = 0 and ρ = 1, and vary γ and α.

    Parameters
    ----------
    openness
        γ, the share of imports in spending, in [0, 1].
    complementarity
        α, the weight of competitors' prices in the desired price, in [0, 1).
    input_share
        φ, the share of intermediate goods in cost, in [0, 1).
    stickiness
        λ, the share of prices set before exchange rates are known, in [0, 1].
    us_size
        n, the share of the world whose currency is the dollar, in [0, 1).
    dollar_variance
        ρ = var(e_0) / var(e_i), the dollar's variance relative to any other currency's.
    """

    openness: float = 0.3
    complementarity: float = 0.5
    input_share: float = 0.5
    stickiness: float = 0.5
    us_size: float = 0.0
    dollar_variance: float = 1.0

    def __post_init__(self) -> None:
        for name, value in asdict(self).items():
            number = finite_number(value, name)
            if name == "dollar_variance":
                allowed, valid = f"(0, {_LARGEST_VARIANCE:g}]", 0 < number <= _LARGEST_VARIANCE
            elif name in ("openness", "stickiness"):
                allowed, valid = "[0, 1]", 0 <= number <= 1
            else:
                allowed, valid = "[0, 1)", 0 <= number < 1
            if not valid:
                raise InputError(f"{name} must lie in {allowed}, not {value!r}.")
            vars(self)[name] = number


@functools.cache
def _compiled(regime: str) -> Callable[..., list[Any]]:
    chi, chi0 = pass_through(regime)
    scores = currency_scores(chi, chi0)
    if regime == "GCP":
        # A domestic firm's producer and local currencies coincide, so it is the first to defect.
        own, rivals = scores["DCP"], [scores["PCP"] + scores["LCP"]]
    else:
        own, rivals = scores.pop(regime), list(scores.values())
    margin = own - sp.Max(*rivals, evaluate=False)
    return sp.lambdify(SYMBOLS, [chi, chi0, *currency_weights(chi, chi0), margin], "numpy")


def _values(game: Game) -> dict[str, Any]:
    require_type(game, Game, "game")
    return asdict(game)


def regimes(game: Game) -> pd.DataFrame:
    """What one firm faces, and whether it conforms, when all others follow each regime.

    As in the paper, the test is made on trade between two small economies. Trade with the
    United States is taken to follow the same regime, which matters only if n > 0 and λ > 0.

    Returns
    -------
    DataFrame
        Rows PCP, LCP, DCP and GCP. `chi` and `chi0` are those of (A9); the three weights are
        those of (A10); `margin` is the regime's score less the best other score; `equilibrium`
        says whether that is at least zero. Domestic firms choose their currency only under GCP.
    """
    values = _values(game).values()
    table = pd.DataFrame(
        [_compiled(regime)(*values) for regime in REGIMES],
        index=pd.Index(REGIMES, name="regime"),
        columns=list(_COLUMNS),
        dtype=float,
    )
    return table.assign(equilibrium=table["margin"] >= -_TIE)


def equilibria(game: Game) -> tuple[str, ...]:
    """Which of PCP, LCP and DCP are equilibria when domestic sales are in local currency."""
    holds = regimes(game)["equilibrium"].drop("GCP")
    return tuple(holds.index[holds])


def regime_map(
    game: Game, *, x: str = "complementarity", y: str = "openness", points: int = 100
) -> pd.DataFrame:
    """The symmetric equilibria over a square of two parameters, as in Figure A2.

    Parameters
    ----------
    game
        The other four parameters.
    x, y
        Two fields of `Game`. Each runs over the midpoints of `points` equal cells of (0, 1).
    points
        Cells on a side, from 2 to 1,000.

    Returns
    -------
    DataFrame
        A row for each cell, with x varying fastest: the two parameters, a Boolean column for each
        regime, and `equilibria`, a label such as "LCP + DCP" that leaves out GCP.
    """
    values = _values(game)
    for name in (x, y):
        if name not in SYMBOLS._fields:
            raise unknown_name("parameter", name, values)
    if x == y:
        raise InputError(f"x and y must be different parameters; both are {x!r}.")
    points = whole_number(points, "points", 2, _MOST_POINTS)
    side = (np.arange(points) + 0.5) / points
    grid = {x: np.tile(side, points), y: np.repeat(side, points)}
    arguments = np.broadcast_arrays(*(values | grid).values())
    holds = {regime: _compiled(regime)(*arguments)[-1] >= -_TIE for regime in REGIMES}
    labels = np.array(
        [" + ".join(REGIMES[bit] for bit in range(3) if code >> bit & 1) for code in range(8)]
    )
    codes = holds["PCP"] + 2 * holds["LCP"] + 4 * holds["DCP"]
    return pd.DataFrame(grid | holds | {"equilibria": labels[codes]})
