import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from fxbook import InputError, SolveError, reer
from fxbook.claims import last_digit, published
from fxbook.world import WorldTable

seeds = st.integers(0, 10_000)


def example(name, countries, sectors):
    flows, size = published(name).to_numpy(), len(countries) * len(sectors)
    return WorldTable(
        intermediate=flows[:, :size], final=flows[:, size:], countries=countries, sectors=sectors
    )


@pytest.mark.parametrize(
    ("flows", "sectors", "printed", "elasticities"),
    [
        ("reer/table_3", ["1"], "reer/table_4", reer.Elasticities(sigma3=1.5)),
        ("reer/table_5", ["1", "2"], "reer/table_9", reer.Elasticities()),
    ],
)
def test_all_six_measures_match_the_papers_examples(flows, sectors, printed, elasticities):
    ours = reer.measures(example(flows, list("JCU"), sectors), elasticities)
    units = last_digit(printed).clip(upper=0.01)
    for (pair, measure), value in published(printed).stack().items():
        misprinted_sign = (printed, pair, measure) == ("reer/table_9", "UC", "Q-REER")
        expected = -value if misprinted_sign else value
        found = ours.loc[(measure, pair[0]), pair[1]]
        assert found == pytest.approx(expected, abs=units.loc[pair, measure])


@given(seeds)
def test_with_one_sector_the_gvc_reer_is_the_ioreer(seed):
    table = reer.random_table(4, 1, seed=seed)
    free = reer.random_elasticities(table, seed=seed)
    tied = reer.Elasticities(**vars(free) | {"sigma1h": free.sigma1, "theta1h": free.theta1})
    ioreer = reer.ioreer_weights(table, tied, normalise=False)
    assert_allclose(reer.weights(table, tied).value_added, ioreer, atol=1e-11)


def test_the_ioreer_averages_elasticities_by_spending():
    table = reer.random_table(3, 2, seed=1)
    free = reer.random_elasticities(table)
    inputs = table.intermediate.reshape(3, 2, 3, 2).sum(axis=0)
    means = reer.Elasticities(
        sigma1=np.average(free.sigma1, weights=inputs, axis=(0, 2), keepdims=True),
        sigma3=np.average(free.sigma3, weights=table.output.reshape(3, 2), axis=1, keepdims=True),
        theta1=np.average(
            free.theta1, weights=table.final.reshape(3, 2, 3).sum(axis=0), axis=0, keepdims=True
        ),
    )
    assert_allclose(reer.ioreer_weights(table, free), reer.ioreer_weights(table, means))


@given(seeds)
def test_without_inputs_and_with_one_elasticity_all_measures_agree(seed):
    full = reer.random_table(4, 3, seed=seed)
    table = WorldTable(
        intermediate=0 * full.intermediate,
        final=full.final,
        countries=full.countries,
        sectors=full.sectors,
    )
    by_measure = reer.measures(table, reer.Elasticities.uniform(3)).to_numpy().reshape(6, 4, 4)
    assert_allclose(by_measure - by_measure[0], 0, atol=1e-12)


def test_goods_weights_pass_prices_through_every_round_of_inputs():
    table = reer.random_table(4, 1, seed=2)
    shares = table.intermediate / table.output
    rounds = sum(np.linalg.matrix_power(shares.T, power) for power in range(200))
    raw = reer.imf_weights(table).to_numpy() @ rounds * (table.value_added / table.output)
    assert_allclose(reer.goods_weights(table), raw / -np.diag(raw)[:, None])


@given(seeds)
def test_value_added_flows_add_up_to_incomes_and_to_spending(seed):
    table = reer.random_table(3, 2, seed=seed)
    flows = reer.value_added_flows(table)
    assert_allclose(flows.sum(axis=1), table.value_added)
    assert_allclose(flows.sum(axis=0), table.final.sum(axis=0))


def test_the_bilateral_rate_follows_only_the_sector_that_competes():
    table = example("reer/table_15", list("CU"), ["1", "2"])
    changes = {("C", "1"): -0.01, ("C", "2"): 0.02}
    rate = reer.bilateral_rate(table, home="U", partner="C", price_changes=changes)
    assert rate == pytest.approx(-0.01)


def test_with_one_price_a_country_the_bilateral_rate_is_the_usual_one():
    changes = {"C1": 0.03, "C2": 0.5, "C3": 0.1}
    table = reer.random_table(3, 3)
    rate = reer.bilateral_rate(table, home="C1", partner="C3", price_changes=changes)
    assert rate == pytest.approx(0.07)


def test_countries_that_do_not_compete_have_no_bilateral_rate():
    table = example("reer/table_3", list("JCU"), ["1"])
    with pytest.raises(SolveError, match="C does not compete with J"):
        reer.bilateral_weights(table, reer.Elasticities(sigma3=1.5), home="C", partner="J")
    with pytest.raises(InputError, match="two countries"):
        reer.bilateral_weights(table, home="C", partner="C")
