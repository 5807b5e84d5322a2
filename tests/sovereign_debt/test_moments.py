"""Moments from the stationary distribution against a long simulation, filtered in time."""

import numpy as np
import pytest

from fxbook.numerics.filters import hp_cycle
from fxbook.sovereign_debt import Grid
from sovereign_debt_support import solved

SMALL = Grid(debt=15, local=6, output=3, distribution_debt=21, distribution_local=6)


def simulate(result, years):
    chain = result._long_run
    cumulative = (chain.borrow @ chain.draw).toarray().cumsum(axis=1)
    path = [int(chain.probability.argmax())]
    for draw in np.random.default_rng(1).random(years):
        path.append(cumulative[path[-1]].searchsorted(draw))
    return result.distribution().iloc[path]


@pytest.mark.parametrize(("variant", "hp"), [("baseline", 100), ("depreciation", 6.25)])
def test_exact_moments_match_a_simulation_of_the_same_chain(variant, hp):
    result = solved(SMALL, variant=variant, discount_factor=0.95, tradable_share=0.4)
    path = simulate(result, 150_000)
    gdp = path["output"] + 1.5 * path["consumption"]
    foreign = (path["next_foreign_debt"] / gdp).to_numpy()
    local = (path["bond_price"] * path["next_local_debt"] / gdp).to_numpy()
    real_rate = np.log(path["real_exchange_rate"].to_numpy())
    level = np.log1p(path["inflation"].to_numpy()).cumsum()
    nominal_rate = level if variant == "depreciation" else level + real_rate
    inflation = np.expm1(np.diff(nominal_rate - real_rate))
    series = {
        "debt": (foreign + local)[1:],
        "local_minus_foreign": (local - foreign)[1:],
        "inflation": inflation,
        "exchange_rate": nominal_rate[1:],
        "real_exchange_rate": real_rate[1:],
        "gdp": np.log(path["output"] + 1.5 * path["consumption"].mean()).to_numpy()[1:],
    }
    cycles = {name: 100 * hp_cycle(values, hp)[50:-50] for name, values in series.items()}
    moments = result.moments(hp=hp)
    assert moments["debt"] == pytest.approx(100 * series["debt"].mean(), abs=0.3)
    assert moments["local_share"] == pytest.approx(
        100 * local.mean() / series["debt"].mean(), abs=0.3
    )
    assert moments["inflation"] == pytest.approx(100 * inflation.mean(), abs=0.02)
    for name, cycle in cycles.items():
        assert moments[f"std_{name}"] == pytest.approx(cycle.std(), rel=0.02)
        if name != "gdp":
            correlation = 100 * np.corrcoef(cycle, cycles["gdp"])[0, 1]
            assert moments[f"corr_{name}"] == pytest.approx(correlation, abs=1)


def test_a_country_that_lends_has_no_local_currency_share():
    moments = solved(discount_factor=0.97).moments()
    assert moments["debt"] < 0
    assert np.isnan(moments["local_share"])
