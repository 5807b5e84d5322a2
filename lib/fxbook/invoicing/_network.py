"""Linear algebra on the production network, without any matrix of order N S.

Arrays are [country, sector, column]. Φ averages a sector's input prices and is block-diagonal by
country; Γ averages a market's suppliers and is block-diagonal by sector; G = ΓΦ. The left side of
(A17) holds B = diag((1 - α)κ)(I - G). We work with its inertia D = 1 / ((1 - α)κ), which is zero,
not infinite, in a flexible-price sector.
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from fxbook._errors import SolveError
from fxbook.invoicing._checks import Array
from fxbook.invoicing._economy import Economy

Floats = NDArray[np.floating]
_MOST_STEPS = 50_000


class Network:
    """Φ, Γ and D of one economy, in double or single precision."""

    def __init__(self, economy: Economy, dtype: type = np.float64) -> None:
        self.economy = economy
        self.dtype = dtype
        self.inputs: Floats = economy.input_shares.transpose(0, 2, 1).astype(dtype, order="C")
        self.foreign: Floats = economy.trade_shares.transpose(2, 1, 0).astype(dtype, order="C")
        home = np.arange(len(economy.countries))
        self.home = self.foreign[:, home, home].T[:, :, None].copy()
        self.foreign[:, home, home] = 0
        stay = economy.stickiness
        self.inertia = stay / (
            (1 - economy.complementarity) * (1 - stay) * (1 - economy.discount * stay)
        )

    def imported(self, costs: Floats) -> Floats:
        """The part of Γ x that comes from foreign suppliers."""
        markets: Floats = np.empty(costs.shape, dtype=self.dtype)
        np.matmul(self.foreign, costs.transpose(1, 0, 2), out=markets.transpose(1, 0, 2))
        return markets

    def supplied(self, costs: Floats) -> Floats:
        """Γ x."""
        return self.imported(costs) + self.home * costs

    @cached_property
    def leontief(self) -> "ShiftedSystem":
        """The solver of (I - G) x = b."""
        return ShiftedSystem(self, 0.0)

    @cached_property
    def _chain_lengths(self) -> Floats:
        return self.leontief.solve(np.ones_like(self.home), residual=1e-3)[0]

    @cached_property
    def gain(self) -> float:
        """A bound on the norm of (I - G + xD)^-1 for x >= 0: error per unit of residual."""
        return float(self._chain_lengths.max()) / (1 - 1e-3)

    @cached_property
    def radius(self) -> float:
        """A bound on the spectral radius of G (Collatz and Wielandt), sharpened by iteration."""
        vector = self._chain_lengths
        for _ in range(3):
            vector = self.leontief.solve(vector, residual=1e-3)[0]
        sharp = float((self.supplied(self.inputs @ vector) / vector).max())
        return min(sharp, 1 - 1 / self.gain)

    @cached_property
    def value_added(self) -> tuple[Array, Array]:
        """W^market and W^cost: the currencies of the wages behind each market's price and cost."""
        economy = self.economy
        wages = economy.labour_shares[:, :, None] * economy.currency_loadings[:, None, :]
        market, inputs = self.leontief.solve(self.supplied(wages), residual=1e-12 / self.gain)
        return np.asarray(market, np.float64), np.asarray(wages + inputs, np.float64)


class ShiftedSystem:
    """Solves (I - G + xD) X = b: exactly within each country, by iteration across borders."""

    def __init__(self, network: Network, shift: float) -> None:
        self._network = network
        self._diagonal: Floats = (1 + shift * network.inertia).astype(network.dtype)
        blocks = -network.home * network.inputs
        sectors = np.arange(len(self._diagonal))
        blocks[:, sectors, sectors] += self._diagonal
        self._input_costs = network.inputs @ np.linalg.inv(blocks)

    def solve(self, right: Floats, *, residual: float) -> tuple[Floats, Floats]:
        """X and Φ X, with no equation out by more than `residual`."""
        network = self._network
        total, term = right.copy(), right
        for _ in range(_MOST_STEPS):
            term = network.imported(self._input_costs @ term)
            total += term
            if max(term.max(), -term.min()) <= residual:
                inputs = self._input_costs @ total
                total += network.home * inputs
                total /= self._diagonal[:, None]
                return total, inputs
        raise SolveError(
            f"Prices did not settle in {_MOST_STEPS:,} passes through the production network: "
            "labour's share of cost is too close to zero."
        )
