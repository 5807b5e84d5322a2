"""Equilibria that several test modules share."""

import functools

from fxbook import sovereign_debt

COARSE = sovereign_debt.Grid(
    debt=21, local=7, output=7, distribution_debt=81, distribution_local=13
)


@functools.cache
def solved(grid=COARSE, **changes):
    return sovereign_debt.solve(grid=grid, progress=False, **changes)


def on_default_grid(**changes):
    return solved(sovereign_debt.Grid(), **changes)
