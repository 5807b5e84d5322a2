"""Each firm's best currency, given its ideal basket: Proposition 4 and step 5 of the algorithm."""

from collections.abc import Sequence

import numpy as np

from fxbook.invoicing._baskets import Choice
from fxbook.invoicing._checks import Array
from fxbook.invoicing._economy import NO_CURRENCY, Economy


def loss_terms(economy: Economy, market: Array, cost: Array) -> tuple[Array, Array]:
    """The seller's and the buyer's part of V_k, each [country, sector, currency].

    V_k = (u_k - w)'Σ(u_k - w) + μ_k² / (1 - δ). Apart from w'Σw, which is the same for all k,
    this is linear in w = (1 - α) w^cost + α w^market, so it splits into a term for each side.
    """
    alpha = economy.complementarity[:, None]
    delta = economy.discount * economy.stickiness[:, None]
    own = np.diag(economy.covariance) + economy.inflation**2 / (1 - delta)
    seller = own - 2 * (1 - alpha) * (cost @ economy.covariance)
    return seller, -2 * alpha * (market @ economy.covariance)


class BestResponse:
    """The rule of choice: keep the inherited currency unless another saves more than τ."""

    def __init__(
        self,
        economy: Economy,
        inherited: Choice,
        vehicles: Sequence[int],
        switching_cost: Array,
        domestic: bool,
    ) -> None:
        self._economy, self._inherited, self._vehicles = economy, inherited, vehicles
        self._switching_cost = switching_cost
        n, s, k = len(economy.countries), len(economy.sectors), len(economy.currencies)
        cells = np.arange(n * s).reshape(n, s) * k
        known = np.maximum(inherited, 0)
        self._inherited_cells = cells[:, None] + known, cells[None] + known
        home = economy.home_currency
        self._fixed = np.flatnonzero((home == NO_CURRENCY) | (not domestic))
        # Rounding error must not decide between currencies that are equally good.
        self._tie = 1e-9 * np.diag(economy.covariance).max()

    def __call__(self, market: Array, cost: Array) -> Choice:
        seller, buyer = loss_terms(self._economy, market, cost)
        least = np.full(self._inherited.shape, np.inf)
        best = self._inherited.copy()

        def consider(currency: Choice | int, loss: Array) -> None:
            better = loss < least - self._tie
            np.copyto(least, loss, where=better)
            np.copyto(best, currency, where=better)

        for vehicle in self._vehicles:
            consider(
                vehicle, seller[:, None, :, vehicle].copy() + buyer[None, :, :, vehicle].copy()
            )
        home = self._economy.home_currency.astype(best.dtype)
        countries = np.arange(len(home))
        barred = np.where(home == NO_CURRENCY, np.inf, 0.0)[:, None]
        own_seller = seller[countries, :, home] + barred
        own_buyer = buyer[countries, :, home] + barred
        consider(home[:, None, None], own_seller[:, None] + buyer.transpose(2, 0, 1)[home])
        abroad = seller.transpose(0, 2, 1)[:, home]
        consider(home[None, :, None], abroad + own_buyer[None])

        from_seller, from_buyer = self._inherited_cells
        saving = seller.ravel()[from_seller] + buyer.ravel()[from_buyer] - least
        choice = np.where(saving > self._switching_cost + self._tie, best, self._inherited)
        choice[self._fixed, self._fixed] = self._inherited[self._fixed, self._fixed]
        return choice
