"""The gravity model of section B.3.1 before any shock."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fxbook._errors import InputError, SolveError
from fxbook.invoicing import _checks
from fxbook.invoicing._checks import Array, Label

_ROUNDING = 1e-8
_TOLERANCE = 1e-14
_MOST_ROUNDS = 5000


@dataclass(frozen=True, kw_only=True, eq=False)
class TradeModel:
    """A multi-sector gravity model with pricing-to-market, in its initial steady state.

    Total costs and trade deficits are solved from the model's own market clearing and budget
    constraints, so that no shock gives no change.

    Parameters
    ----------
    trade_shares
        S, [origin, destination, sector]: shares of spending, summing to one over origins.
    input_shares
        φ, [country, input, sector]: shares of cost. Labour is the rest.
    final_spending
        [country, sector], in any one unit of money.
    markups
        Sales over cost, at least one, by sector.
    elasticity
        θ > 0, the elasticity of substitution between origins, by sector.
    complementarity
        α in [0, 1), by sector. The trade elasticity is (θ − 1)(1 − α).
    countries, sectors
        Labels; positions by default.

    Attributes
    ----------
    flows
        [origin, destination, sector]: sales, domestic ones included.
    """

    trade_shares: Array = field(repr=False)
    input_shares: Array = field(repr=False)
    final_spending: Array = field(repr=False)
    markups: Array = field(repr=False)
    elasticity: Array = field(repr=False)
    complementarity: Array = field(repr=False)
    countries: Sequence[Label] = None  # type: ignore[assignment]
    sectors: Sequence[Label] = None  # type: ignore[assignment]
    flows: Array = field(init=False, repr=False)

    def __post_init__(self) -> None:
        shape = _checks.real_array(self.trade_shares, "trade_shares").shape
        if len(shape) != 3 or 0 in shape:
            raise InputError(
                f"trade_shares must be [origin, destination, sector], not of shape {shape}."
            )
        countries = _checks.labels(self.countries, "countries", shape[0])
        sectors = _checks.labels(self.sectors, "sectors", shape[2])
        vars(self).update(countries=countries, sectors=sectors)
        layouts = {
            "trade_shares": {"origin": countries, "destination": countries, "sector": sectors},
            "input_shares": {"country": countries, "input": sectors, "sector": sectors},
            "final_spending": {"country": countries, "sector": sectors},
            "markups": {"sector": sectors},
            "elasticity": {"sector": sectors},
            "complementarity": {"sector": sectors},
        }
        for name, axes in layouts.items():
            array = _checks.labelled(getattr(self, name), name, axes)
            if (array < 0).any():
                raise InputError(f"{name} must not be negative.")
            vars(self)[name] = array
        self._check_ranges()
        shares = self.trade_shares / self.trade_shares.sum(axis=0)
        cost_shares = np.ascontiguousarray((shares / self.markups).transpose(2, 0, 1))
        spending = market_spending(cost_shares, self.input_shares, self.final_spending[..., None])
        for name, array in (("trade_shares", shares), ("flows", shares * spending[..., 0])):
            array.flags.writeable = False
            vars(self)[name] = array

    def _check_ranges(self) -> None:
        rules = {
            "trade_shares must sum to one over origins.": (
                abs(self.trade_shares.sum(axis=0) - 1) <= _ROUNDING
            ),
            "input_shares must sum to at most one over inputs.": (
                self.input_shares.sum(axis=1) <= 1 + _ROUNDING
            ),
            "Every country needs some final_spending.": self.final_spending.sum(axis=1) > 0,
            "markups are sales over cost, and must be at least 1.": self.markups >= 1,
            "elasticity must be positive.": self.elasticity > 0,
            "complementarity must be below 1.": self.complementarity < 1,
        }
        for message, holds in rules.items():
            if not holds.all():
                raise InputError(message)


def across_countries(by_sector: Array, values: Array) -> Array:
    """Apply one matrix a sector, [sector, row, column], to values [column, sector, case]."""
    return (by_sector @ values.transpose(1, 0, 2)).transpose(1, 0, 2)


def market_spending(
    cost_shares: Array, input_shares: Array, outside: Array, tolerance: float = _TOLERANCE
) -> Array:
    """Spending X = φ s X + `outside` in each market: market clearing, with total costs T = s X.

    `cost_shares` is s, [sector, origin, destination]; X and `outside` are [country, sector, case].
    """
    spending = latest = outside
    floor = tolerance * abs(outside).max()
    for _ in range(_MOST_ROUNDS):
        latest = input_shares @ across_countries(cost_shares, latest)
        spending = spending + latest
        size = abs(latest).max()
        if size <= floor:
            return spending
        if not size < floor / tolerance**2:
            break
    raise SolveError("Markets cannot clear: production uses up more inputs than it yields.")
