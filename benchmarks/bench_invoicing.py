"""The currency-choice fixed point at 63 countries, 32 sectors and 42 currencies.

The economy is the bundled one for 2015, started with all trade in dollars, which is the start that
takes most rounds. Its time, set-up included, is divided by that of one dense LU of order 2,016.
Memory is the peak that Python and numpy allocate, from loading the bundle to the solution.

Growth is measured on synthetic economies of 2, 4 and 10 times as many markets: each country or
sector is split into copies, its shares are perturbed by up to 20%, and the currencies stay. Work
grows with the number of flows, N² S, so more countries cost more than more sectors.

`slow` adds 315 countries, and times the appendix's recipe (eigenvectors of order 4,032, then two
Sylvester equations) once. That is one round of its algorithm, so the ratio understates the gain.
"""

import numpy as np

from fxbook import invoicing
from fxbook.world import invoicing_data
from harness import Measurement, best_times, lapack_floor, peak_bytes


def bundled_economy() -> invoicing.Economy:
    table = invoicing_data.bundled_flows()
    rates = invoicing_data.exchange_rates(table)
    return invoicing.calibrate(table, rates, invoicing_data.paper_parameters()).economy(2015)


def split(economy: invoicing.Economy, countries: int, sectors: int) -> invoicing.Economy:
    """Each country as `countries` copies that trade with one another, and each sector likewise."""
    rng = np.random.default_rng(0)
    j = np.repeat(np.arange(len(economy.countries)), countries)
    r = np.repeat(np.arange(len(economy.sectors)), sectors)
    trade = economy.trade_shares[np.ix_(j, j, r)]
    # A copy keeps its parent's home share, so the larger world is just as open.
    trade *= np.where(j[:, None] == j, countries * np.eye(len(j)), 1)[:, :, None]
    trade *= rng.uniform(0.8, 1.2, trade.shape)
    inputs = economy.input_shares[np.ix_(j, r, r)] / sectors
    noisy = inputs * rng.uniform(0.8, 1.2, inputs.shape)
    noisy *= (inputs.sum(axis=1) / np.maximum(noisy.sum(axis=1), 1e-300))[:, None]
    return invoicing.Economy(
        trade_shares=trade / trade.sum(axis=0),
        input_shares=noisy,
        stickiness=economy.stickiness[r],
        complementarity=economy.complementarity[r],
        currency_loadings=economy.currency_loadings[j],
        covariance=economy.covariance,
        inflation=economy.inflation,
        currencies=economy.currencies,
    )


def measure(slow: bool) -> list[Measurement]:
    economy = bundled_economy()
    ours, lu = best_times(lambda: invoicing.equilibrium(economy), lapack_floor(2016, invert=False))
    peak = peak_bytes(lambda: invoicing.equilibrium(bundled_economy()))
    results = [
        Measurement("fixed point at 63 x 32", ours, "s"),
        Measurement("fixed point / dense LU of order 2016", ours / lu, "x", at_most=10),
        Measurement("peak memory, calibration included", peak / 1e6, "MB", at_most=500),
    ]
    for countries, sectors in [(2, 1), (2, 2), (2, 5), *([(5, 2)] if slow else [])]:
        larger = split(economy, countries, sectors)
        (seconds,) = best_times(lambda larger=larger: invoicing.equilibrium(larger), repeats=1)
        size = f"{len(larger.countries)} x {len(larger.sectors)}"
        name = f"time at {size} ({countries * sectors} x the markets) / at 63 x 32"
        results.append(Measurement(name, seconds / ours, "x"))
    if slow:
        printed = invoicing.equilibrium(economy, variant="seller_discounting")
        found = []
        (recipe,) = best_times(lambda: found.extend(invoicing.appendix_baskets(printed)), repeats=1)
        gap = np.abs(np.array(found) - [printed.market_baskets, printed.cost_baskets]).max()
        results += [
            Measurement("appendix's recipe / our fixed point", recipe / ours, "x", at_least=100),
            Measurement("largest gap to its baskets", float(gap) / 1e-9, "1e-9", at_most=10),
        ]
    return results
