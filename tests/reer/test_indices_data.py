"""Prices in dollars, and our indices beside the BIS's."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from fxbook import InputError, reer, world
from fxbook.world import bis_data

TABLES = {year: reer.random_table(3, 3, seed=year) for year in (2000, 2001)}
LABELS = TABLES[2000].labels


def folder(name):
    return world.find_data(name) or pytest.skip(f"needs {name} under FXBOOK_DATA")


def test_prices_are_divided_by_the_mean_rate_of_periods_that_it_covers_in_full():
    months = pd.period_range("2000-01", "2002-06", freq="M")
    rates = pd.DataFrame({"USA": 1.0, "JPN": np.arange(1.0, 31)}, months)
    prices = pd.DataFrame({"Japan": [13, 37, 50], "USA": [1, 2, 3]}, [2000, 2001, 2002])
    assert_allclose(reer.in_dollars(prices, rates), [[2, 1], [2, 2], [np.nan, np.nan]])
    with pytest.raises(InputError, match="at least as frequent"):
        reer.in_dollars(rates, prices)
    with pytest.raises(InputError, match="no column for Japan"):
        reer.in_dollars(prices, rates[["USA"]])


def test_the_penn_deflator_is_a_smooth_national_deflator_over_the_exchange_rate():
    pwt = world.bundled_pwt()
    national = reer.pwt_deflators(pwt) * pwt["xr"].unstack("country")
    inflation = np.log(national.loc[1995:, ["JPN", "DEU", "USA", "GBR"]]).diff().dropna()
    assert inflation.abs().max(axis=None) < 0.045
    assert inflation["JPN"].mean() < 0 < inflation["USA"].mean()


def test_wiod_deflators_recover_the_exchange_rate_despite_one_odd_sector():
    rows = []
    for year, table in TABLES.items():
        rate = np.repeat([1.0, 5.0, 100.0], 3) * (2 if year == 2001 else 1)
        national = table.output * rate * np.tile([1, 1, 3], 3)
        rows.append(pd.DataFrame({"GO": national, "VA_P": 7 * rate, "year": year}, LABELS))
    accounts = pd.concat(rows).set_index("year", append=True).drop("C3", level="country")
    found = reer.wiod_deflators(accounts, TABLES)
    assert list(found.columns) == list(LABELS[:6])
    assert_allclose(found, 7)


def test_double_deflation_equals_a_table_valued_at_the_previous_years_prices():
    relatives = np.random.default_rng(0).uniform(0.95, 1.1, 9)
    now = TABLES[2001]
    revalued = world.WorldTable(
        intermediate=now.intermediate / relatives[:, None],
        final=now.final / relatives[:, None],
        countries=now.countries,
        sectors=now.sectors,
    )
    found = reer.double_deflation(
        TABLES, pd.DataFrame([np.ones(9), relatives], [2000, 2001], LABELS)
    )
    assert_allclose(np.log(found.loc[2001]), world.price_changes(now, revalued)["value_added"])


def test_the_bis_readers_name_a_wrong_file(tmp_path):
    (tmp_path / "weights_bis_broad.rda").write_text("country,weight\n")
    with pytest.raises(InputError, match="not an R file"):
        bis_data.read_bis_weights(tmp_path)
    with pytest.raises(InputError, match=r"broad\.xlsx"):
        bis_data.read_bis_indices(tmp_path)


def test_chaining_the_weights_of_the_bis_over_our_rates_gives_its_nominal_indices():
    weights = bis_data.read_bis_weights(folder("bis_eer"))[2015]
    assert_allclose(weights.sum(axis=1), 1)
    theirs = np.log(bis_data.read_bis_indices(folder("bis_eer"), kind="nominal"))
    rates = {}
    for country in weights.columns:
        try:
            rates[country] = world.bundled_exchange_rates([country])[country]["2014":"2016"]
        except InputError:
            continue
    rates = pd.DataFrame(rates | {bis_data.EURO_AREA: rates["DEU"]}).dropna(axis=1)
    ours = reer.nominal_index(weights, rates, unpriced=weights.columns.difference(rates.columns))
    gaps = (ours - (theirs - theirs.loc["2014-01"]))[["USA", "JPN", "GBR", "KOR", "DEU"]].dropna()
    assert len(gaps) == 36
    assert gaps.abs().max(axis=None) < 0.01
