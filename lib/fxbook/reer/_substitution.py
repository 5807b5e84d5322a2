"""H: how the world's purchases shift within each sector when gross-output prices move.

This sums the paper's Z_F (B.35) and Z_X (B.43) over buyers without forming them; Z_X alone would
have N³ entries. It leaves out producers' two outer nests, which are cheaper to apply through Z.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fxbook.reer._elasticities import Array, Nests
from fxbook.world import WorldTable


def share(part: ArrayLike, whole: ArrayLike) -> Array:
    """part / whole, with x / 0 = 0: an empty nest or sector has no weight."""
    out = np.zeros(np.broadcast_shapes(np.shape(part), np.shape(whole)))
    return np.divide(part, whole, out=out, where=np.not_equal(whole, 0))


@dataclass(frozen=True)
class Substitution:
    """The symmetric N x N matrix H = blocks + F diag(θ2 / E) F', in the table's currency.

    `blocks` is m x n x n, one for each selling sector; `final` is F, and E its column sums.
    """

    blocks: Array
    final: Array
    across_sectors: Array

    def times(self, matrix: Array) -> Array:
        """H @ matrix, for a C-ordered matrix of N rows."""
        sectors, countries, _ = self.blocks.shape
        result = (self.final * self.across_sectors) @ (self.final.T @ matrix)
        source, target = (array.reshape(countries, sectors, -1) for array in (matrix, result))
        for sector, block in enumerate(self.blocks):
            target[:, sector] += block @ source[:, sector]
        return result


def substitution(table: WorldTable, nests: Nests) -> Substitution:
    """Sum over buyers, in O(n³m²).

    A buyer with purchases z by origin, imports y (z without home) and elasticities (e1, e1h, e2)
    adds (e1 - e1h)(yy'/Σy - diag y) + (e1h - e2) zz'/Σz - e1h diag z to the sector's block.
    """
    n, m = len(table.countries), len(table.sectors)
    home = np.concatenate([np.repeat(np.arange(n), m), np.arange(n)])
    buyers = np.arange(len(home))
    across_sectors = np.concatenate([nests.sigma2.ravel(), nests.theta2])
    blocks = np.empty((m, n, n))
    for sector in range(m):
        across_origins = np.concatenate([nests.sigma1[sector].ravel(), nests.theta1[sector]])
        against_home = np.concatenate([nests.sigma1h[sector].ravel(), nests.theta1h[sector]])
        bought = np.hstack([table.intermediate[sector::m], table.final[sector::m]])
        block = (bought * share(against_home - across_sectors, bought.sum(axis=0))) @ bought.T
        own_price = bought @ against_home

        imported = bought
        imported[home, buyers] = 0
        extra = across_origins - against_home
        block += (imported * share(extra, imported.sum(axis=0))) @ imported.T
        blocks[sector] = block - np.diag(own_price + imported @ extra)
    return Substitution(blocks, table.final, share(nests.theta2, table.final.sum(axis=0)))
