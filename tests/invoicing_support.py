"""Small invoicing economies, and a slow solution of them that shares no code with the library."""

from functools import cache

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from fxbook import invoicing
from fxbook.world import invoicing_data


def random_economy(seed=0, *, countries=4, sectors=3, currencies=3, basket=False, **changes):
    """Countries take the currencies in turn; with `basket`, the last is on a basket peg."""
    rng = np.random.default_rng(seed)
    trade = rng.random((countries, countries, sectors)) ** 2 + 0.7 * np.eye(countries)[:, :, None]
    trade /= trade.sum(axis=0)
    inputs = rng.random((countries, sectors, sectors)) ** 2
    inputs *= rng.uniform(0.3, 0.75, (countries, 1, sectors)) / inputs.sum(axis=1, keepdims=True)
    loadings = np.eye(currencies)[np.arange(countries) % currencies]
    if basket:
        loadings[-1] = rng.dirichlet(np.ones(currencies))
    factors = rng.normal(0, 0.015, (currencies, currencies + 1))
    arguments = {
        "trade_shares": trade,
        "input_shares": inputs,
        "stickiness": rng.uniform(0.2, 0.8, sectors),
        "complementarity": rng.uniform(0.2, 0.7, sectors),
        "currency_loadings": loadings,
        "covariance": factors @ factors.T,
        "inflation": rng.uniform(0, 0.008, currencies),
        "flows": trade * rng.uniform(1, 5, (countries, sectors)),
    }
    return invoicing.Economy(**arguments | changes)


def stacked_prices(economy, choice, months=220):
    """Flow prices and desired prices after a unit depreciation of each currency in month 0.

    Both are [month, origin, destination, sector, currency], in the buyer's currency. The unknowns
    are each flow's price and reset price in its invoicing currency, in every month: Calvo's law of
    motion, the recursion for reset prices and (A16), with no use of (A17).
    """
    n, _, s = choice.shape
    rate = economy.currency_loadings
    origin, buyer, sector = (axis.ravel() for axis in np.indices(choice.shape))
    invoice = np.where(
        choice.ravel()[:, None] < 0, rate[buyer], np.eye(rate.shape[1])[choice.ravel()]
    )
    stay, alpha = economy.stickiness[sector], economy.complementarity[sector][:, None]
    delta = economy.discount * stay

    index = np.zeros((n, s, choice.size))
    index[buyer, sector, np.arange(choice.size)] = economy.trade_shares.ravel()
    cost = np.einsum("fs,fsg->fg", economy.input_shares[origin, :, sector], index[origin])
    feedback = (1 - alpha) * cost + alpha * index[buyer, sector]
    direct = (1 - alpha) * (rate[buyer] - rate[origin])
    convert = rate[buyer] - invoice

    one, zero, diagonal = np.eye(choice.size), np.zeros_like(feedback), np.diag
    now = np.block([[one, -diagonal(1 - stay)], [-(1 - delta)[:, None] * feedback, one]])
    before = np.block([[-diagonal(stay), zero], [zero, zero]])
    after = np.block([[zero, zero], [zero, -diagonal(delta)]])
    ahead = np.eye(months, k=1)
    ahead[-1, -1] = 1
    blocks = [(np.eye(months), now), (np.eye(months, k=-1), before), (ahead, after)]
    system = sum(sparse.kron(sparse.coo_array(time), block, format="csc") for time, block in blocks)
    pull = (1 - delta)[:, None] * (feedback @ convert + direct - convert)
    right = np.tile(np.vstack([0 * pull, pull]), (months, 1))
    solved = splu(system, permc_spec="NATURAL").solve(right)
    prices = solved.reshape(months, 2, choice.size, -1)[:, 0] + convert
    shape = (months, n, n, s, -1)
    return prices.reshape(shape), (feedback @ prices + direct).reshape(shape)


def stacked_baskets(economy, choice, months=220):
    """w, [origin, destination, sector, currency]: the discounted mean of e_i - p̃."""
    desired = stacked_prices(economy, choice, months)[1]
    delta = economy.discount * economy.stickiness
    weights = (1 - delta) * delta ** np.arange(months)[:, None]
    return economy.currency_loadings[None, :, None] - np.einsum("tr,tjirk->jirk", weights, desired)


def flow_baskets(economy, market, cost):
    alpha = economy.complementarity[:, None]
    return (1 - alpha) * cost[:, None] + alpha * market[None]


def losses(economy, baskets):
    """Proposition 4, [origin, destination, sector, currency]."""
    miss = np.eye(len(economy.currencies)) - baskets[..., None, :]
    drift = economy.inflation**2 / (1 - economy.discount * economy.stickiness)[:, None]
    return ((miss @ economy.covariance) * miss).sum(axis=-1) + drift


@cache
def bundled_world():
    table = invoicing_data.bundled_flows()
    rates = invoicing_data.exchange_rates(table)
    return invoicing.calibrate(table, rates, invoicing_data.paper_parameters())


@cache
def bundled_baseline():
    return bundled_world().equilibrium()
