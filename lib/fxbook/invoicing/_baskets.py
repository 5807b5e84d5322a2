"""Firms' ideal currency baskets, given the currencies in which everyone else invoices.

After a permanent change in exchange rates, e_i - p_i in each market follows W + M₁^(t+1) (Π - W),
where Π holds the market's invoicing shares and W its value-added shares. Proposition 4 needs the
discounted mean of that path, for the firm's market and for its inputs.
"""

import numpy as np
from numpy.typing import NDArray

from fxbook.invoicing._checks import Array
from fxbook.invoicing._economy import NO_CURRENCY, Economy
from fxbook.invoicing._network import Floats, Network, ShiftedSystem
from fxbook.invoicing._poles import choice_poles

Choice = NDArray[np.signedinteger]


def by_currency(weights: Array, choice: Choice, currencies: int) -> Array:
    """Sum weights [a, b, sector] over their first axis, into [b, sector, currency].

    Flows that are in no currency are left out.
    """
    _, n, s = choice.shape
    cells = np.arange(n * s).reshape(n, s) * (currencies + 1) + (choice - NO_CURRENCY)
    summed = np.bincount(cells.ravel(), weights.ravel(), minlength=n * s * (currencies + 1))
    return summed.reshape(n, s, -1)[:, :, 1:].astype(np.float64)


def market_invoicing(economy: Economy, choice: Choice) -> Array:
    """Π, [country, sector, currency]: each market's invoicing shares, domestic sales included."""
    shares = by_currency(economy.trade_shares, choice, len(economy.currencies))
    for country in np.flatnonzero(economy.home_currency == NO_CURRENCY):
        own_sales = economy.trade_shares[country, country]
        shares[country] += np.outer(own_sales, economy.currency_loadings[country])
    return shares


class DiscountedResponse:
    """The linear map from R to f_r(M₁) R and Φ f_r(M₁) R, each row r at its own sector's δ."""

    def __init__(self, network: Network, *, tolerance: float, single: bool = False) -> None:
        self._poles = choice_poles(network, tolerance)
        self._allowed = tolerance / (len(self._poles.shifts) * network.gain)
        self._network = Network(network.economy, np.float32) if single else network
        self._systems = [ShiftedSystem(self._network, shift) for shift in self._poles.shifts]

    def __call__(self, gap: Array) -> tuple[Array, Array]:
        dtype = self._network.dtype
        right: Floats = (self._network.inertia[:, None] * gap).astype(dtype)
        market, cost = np.zeros_like(right), np.zeros_like(right)
        for system, weights in zip(self._systems, self._poles.weights.T.astype(dtype), strict=True):
            prices, inputs = system.solve(right, residual=self._allowed / weights.max())
            market += np.multiply(prices, weights[:, None], out=prices)
            cost += np.multiply(inputs, weights[:, None], out=inputs)
        return market.astype(np.float64, copy=False), cost.astype(np.float64, copy=False)
