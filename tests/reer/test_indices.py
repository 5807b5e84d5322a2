"""Indices against the weights that they chain, and against arithmetic done by hand."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from fxbook import InputError, reer
from fxbook.world import WorldTable

YEARS = [2000, 2001, 2002, 2003]
COUNTRIES = ["DEU", "JPN", "USA", "ROW"]
UNIFORM = reer.Elasticities.uniform()


def table_for(seed, **changes):
    made = reer.random_table(4, 3, seed=seed)
    parts = {"intermediate": made.intermediate, "final": made.final, "sectors": made.sectors}
    return WorldTable(**parts | {"countries": COUNTRIES} | changes)


def prices_for(seed, columns):
    logs = np.random.default_rng(seed).normal(scale=0.1, size=(len(YEARS), len(columns)))
    return pd.DataFrame(np.exp(logs), YEARS, columns)


TABLES = {year: table_for(year) for year in YEARS}
TABLE = TABLES[2000]
NESTS = reer.random_elasticities(TABLE)
PRICES = prices_for(0, TABLE.labels)
BY_COUNTRY = prices_for(1, COUNTRIES)
SHARES = pd.DataFrame([[0, 50, 30, 20], [10, 0, 60, 30]], ["DEU", "JPN"], COUNTRIES)


def deflator(table, changes):
    sizes = pd.Series(table.value_added, table.labels)
    return (changes * sizes).groupby("country").sum() / sizes.groupby("country").sum()


@pytest.mark.parametrize(("weights_from", "lag"), [("previous", 1), ("current", 0)])
@pytest.mark.parametrize("normalise", [True, False])
def test_each_link_of_all_eight_indices_is_that_years_weights_times_prices(
    weights_from, lag, normalise
):
    options = {"weights_from": weights_from, "normalise": normalise, "rise": "depreciation"}
    indices = reer.country_indices(TABLES, PRICES, NESTS, **options)
    assert indices.shape == (4, 8 * 4)
    assert (indices.iloc[0] == 0).all()
    for year in YEARS[1:]:
        table, changes = TABLES[year - lag], np.log(PRICES).diff().loc[year]
        for kind, nests in (("heterogeneous", NESTS), ("uniform", UNIFORM)):
            rows = reer.country_weights(table, nests)
            rows = rows.normalised() if normalise else rows
            for measure, name in (("GVC-REER", "value_added"), ("Q-REER", "gross_output")):
                links = indices.diff().loc[year][measure, kind]
                assert_allclose(links["sector"], getattr(rows, name) @ changes)
                summed = getattr(rows.by_partner(), name)
                assert_allclose(links["GDP deflator"], summed @ deflator(table, changes))


def test_a_raw_index_is_the_nonlinear_models_response_to_small_changes():
    small = PRICES.iloc[:2] ** 1e-5
    index = reer.sector_indices(TABLE, small, NESTS, normalise=False, rise="depreciation")
    exact = reer.exact_response(TABLE, NESTS, price_changes=np.log(small).diff().iloc[1])
    assert_allclose(index["GVC-REER"].iloc[1], exact["value_added"], rtol=1e-3)
    assert_allclose(index["Q-REER"].iloc[1], exact["gross_output"], rtol=1e-3)


def test_a_country_whose_prices_alone_rise_by_a_tenth_appreciates_by_a_tenth():
    prices = pd.DataFrame(1.0, [2000, 2001], COUNTRIES).assign(JPN=[1, np.exp(0.1)])
    indices = reer.country_indices(TABLE, prices, NESTS)
    assert list(indices.columns.unique("prices")) == ["GDP deflator"]
    assert_allclose(indices.xs("JPN", axis=1, level="country").iloc[1], 0.1)


def test_a_sector_whose_price_alone_rises_by_a_tenth_appreciates_by_a_tenth():
    prices = pd.DataFrame(1.0, [2000, 2001], TABLE.labels)
    prices.loc[2001, ("JPN", "S2")] = np.exp(0.1)
    every = reer.sector_indices(TABLE, prices, NESTS)
    assert every.loc[2001, ("GVC-REER", "JPN", "S2")] == pytest.approx(0.1)
    one = reer.sector_indices(TABLE, prices, NESTS, country="JPN")
    assert_allclose(one, every[one.columns], atol=1e-12)


@given(st.integers(0, 999), st.sampled_from(["mean", "drop", "USA"]))
def test_indices_depend_on_neither_the_currency_nor_the_base_year_of_prices(seed, assumption):
    prices = prices_for(seed, TABLE.labels).drop(columns="ROW", level=0)
    rescaled = prices.mul([1, 3, 0.2, 7], axis=0) * np.arange(1, 10)
    for function in (reer.country_indices, reer.sector_indices):
        results = [function(TABLE, p, NESTS, rest_of_world=assumption) for p in (prices, rescaled)]
        assert_allclose(*results, atol=1e-9)


@pytest.mark.parametrize("assumption", ["mean", "dollar", "JPN"])
def test_an_assumption_for_the_rest_of_the_world_equals_giving_it_those_prices(assumption):
    logs = np.log(PRICES.drop(columns="ROW", level=0))
    sizes = pd.Series(TABLE.value_added, TABLE.labels).drop("ROW", level="country")
    mean = (logs * sizes).T.groupby("sector").sum().T / sizes.groupby("sector").sum()
    rest = {"mean": mean, "dollar": 0 * mean, "JPN": logs["JPN"]}[assumption]
    explicit = np.exp(logs.join(pd.concat({"ROW": rest}, axis=1, names=["country"])))
    assumed = reer.country_indices(TABLE, np.exp(logs), NESTS, rest_of_world=assumption)
    assert_allclose(assumed, reer.country_indices(TABLE, explicit, NESTS), atol=1e-12)


@pytest.mark.parametrize("assumption", ["mean", "drop", "dollar", "JPN"])
def test_country_indices_agree_with_the_general_chain_of_their_weights(assumption):
    prices, options = BY_COUNTRY.drop(columns="ROW"), {"rest_of_world": assumption}
    weights = reer.country_weights(TABLE, NESTS).by_partner().value_added
    sizes = pd.Series(TABLE.value_added, TABLE.labels).groupby("country").sum()
    ours = reer.country_indices(TABLE, prices, NESTS, **options)
    general = reer.effective_index(weights, prices, sizes=sizes, **options)
    assert_allclose(ours["GVC-REER", "heterogeneous", "GDP deflator"], general, atol=1e-12)
    assert general["ROW"].isna().all() == (assumption == "drop")


def test_a_sector_with_no_price_takes_its_countrys_total_or_else_its_mean():
    lacking = PRICES.drop(columns=[("JPN", "S1")])
    sizes = pd.Series(TABLE.value_added, TABLE.labels)["JPN"].drop("S1")
    found = reer.gdp_deflators(TABLE, lacking)["JPN"]
    assert_allclose(np.log(found).diff(), np.log(lacking["JPN"]).diff() @ sizes / sizes.sum())
    with_total = PRICES.copy()
    with_total.columns = [
        *PRICES.columns[:3],
        ("Japan", "Total"),
        ("Japan", "s2"),
        ("Japan", "S3"),
        *PRICES.columns[6:],
    ]
    with_total.columns = pd.MultiIndex.from_tuples(with_total.columns)
    assert_allclose(reer.gdp_deflators(TABLE, with_total), reer.gdp_deflators(TABLE, PRICES))


def test_prices_and_later_tables_are_matched_by_label():
    order = np.arange(12)[::-1]
    mirrored = WorldTable(
        intermediate=TABLES[2001].intermediate[np.ix_(order, order)],
        final=TABLES[2001].final[order, ::-1],
        countries=COUNTRIES[::-1],
        sectors=TABLE.sectors[::-1],
    )
    shuffled = reer.country_indices(TABLES | {2001: mirrored}, PRICES.iloc[::-1, ::-1], NESTS)
    assert_allclose(shuffled, reer.country_indices(TABLES, PRICES, NESTS), atol=1e-12)


def test_an_empty_sector_has_no_index_and_spoils_no_other():
    kept = np.arange(12) != 4
    table = table_for(
        0, intermediate=TABLE.intermediate * np.outer(kept, kept), final=TABLE.final * kept[:, None]
    )
    missing = reer.sector_indices(table, PRICES, NESTS)["GVC-REER"].isna()
    assert (missing == ~kept).all(axis=None)
    assert reer.country_indices(table, PRICES, NESTS).notna().all(axis=None)


def test_bilateral_indices_chain_the_two_rates_of_section_11():
    found = reer.bilateral_indices(TABLES, PRICES, NESTS, home="USA", partners=["JPN", "DEU"])
    changes, table = np.log(PRICES).diff().loc[2002], TABLES[2001]
    for partner in ("JPN", "DEU"):
        rate = reer.bilateral_rate(table, NESTS, home="USA", partner=partner, price_changes=changes)
        assert found["GVC-RER", partner].diff()[2002] == pytest.approx(-rate)
        relative = deflator(table, changes)["USA"] - deflator(table, changes)[partner]
        assert found["standard", partner].diff()[2002] == pytest.approx(relative)


@pytest.mark.parametrize(
    ("assumption", "germany", "japan"),
    [("dollar", 0.5, -1.0), ("drop", 0.5 / 0.8, -1.0), ("JPN", 0.7, -0.7), ("mean", 0.55, -0.925)],
)
def test_a_fall_in_the_yen_moves_nominal_indices_by_its_weight(assumption, germany, japan):
    months = pd.period_range("2020-01", periods=2, freq="M")
    rates = pd.DataFrame({"DEU": 0.9, "JPN": [100, 100 * np.e], "USA": 1.0}, months)
    sizes = pd.Series({"USA": 2, "JPN": 1, "DEU": 1})
    index = reer.nominal_index(SHARES, rates, rest_of_world=assumption, sizes=sizes)
    assert_allclose(index.iloc[1], [germany, japan])


def test_a_year_without_weights_takes_the_last_before_it_or_else_the_first():
    only = {c: pd.DataFrame({"JPN": 0.0, "USA": 0.0} | {c: 1.0}, ["DEU"]) for c in ("JPN", "USA")}
    years = np.arange(2000, 2007)
    prices = pd.DataFrame({"DEU": 1.0, "JPN": np.exp(2000.0 - years), "USA": 1.0}, years)
    index = reer.effective_index({2004: only["USA"], 2002: only["JPN"]}, prices)
    assert_allclose(index["DEU"], [0, 1, 2, 3, 4, 4, 4])


def test_divergence_is_the_share_of_changes_with_different_signs():
    first = pd.DataFrame({"a": [0, 1, 2, 1, 2], "b": [0, 1, 2, 3, 4], "c": [0, 1, np.nan, 1, 2]})
    second = pd.DataFrame({"c": [0, 1, 2, 3, 4], "b": [5, 7, 8, 9, 20], "a": [0, -1, 3, 4, 5]})
    assert_allclose(reer.divergence(first, second), [0.5, 0, np.nan])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"prices": BY_COUNTRY.drop(columns="JPN")}, "gap for JPN between 2000 and 2001"),
        ({"prices": BY_COUNTRY.assign(ROW=[1, 1, np.nan, 1])}, "gap for ROW between 2001 and 2002"),
        ({"prices": np.log(BY_COUNTRY)}, "positive levels"),
        ({"prices": BY_COUNTRY.assign(Japan=1.0)}, "JPN twice"),
        ({"prices": BY_COUNTRY.assign(USA="high")}, "must hold numbers"),
        ({"prices": BY_COUNTRY.iloc[:1]}, "two dates"),
        ({"prices": BY_COUNTRY.iloc[[0, 0, 1]]}, "2000 twice"),
        ({"prices": BY_COUNTRY.rename(index=str)}, "years, periods or dates"),
        ({"prices": PRICES.rename(columns={"S1": "S9"})}, "Unknown sector in prices 'S9'"),
        ({"rise": "up"}, "Unknown rise"),
        ({"rest_of_world": "average"}, "Unknown rest_of_world"),
        ({"unpriced": ["JPN"], "rest_of_world": "JPN"}, "Unknown rest_of_world"),
        ({"unpriced": ["FRA"]}, "Unknown country in unpriced"),
        ({"normalise": "no"}, "True or False"),
        ({"tables": [TABLE]}, "mapping from years"),
        ({"tables": {2000: TABLE, 2001: table_for(1, sectors=["S1", "S2", "X"])}}, "S3, X"),
    ],
)
def test_bad_input_is_refused_with_its_cause(change, message):
    with pytest.raises(InputError, match=message):
        reer.country_indices(**{"tables": TABLE, "prices": PRICES, "elasticities": NESTS} | change)


def test_the_general_chain_refuses_what_it_cannot_weight():
    with pytest.raises(InputError, match="needs sizes"):
        reer.effective_index(SHARES, BY_COUNTRY.drop(columns="ROW"), rest_of_world="mean")
    with pytest.raises(InputError, match="weight of DEU on USA"):
        reer.effective_index(SHARES.assign(USA=np.nan), BY_COUNTRY)
    with pytest.raises(InputError, match="one column for each country"):
        reer.effective_index(SHARES, pd.concat({"total": BY_COUNTRY}, axis=1).swaplevel(axis=1))
    with pytest.raises(InputError, match="distinct countries"):
        reer.bilateral_indices(TABLE, PRICES, NESTS, home="USA", partners="USA")
