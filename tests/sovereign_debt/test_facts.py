"""The statistics of Tables A1-A3 and the panel VAR, against direct computation and the paper."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fxbook import InputError
from fxbook.claims import last_digit, published
from fxbook.sovereign_debt import facts
from fxbook.world import debt_data, find_data

COLUMNS = [
    *("gdp", "local_debt", "foreign_debt", "public_debt", "private_debt", "exchange_rate"),
    *("real_exchange_rate", "tradable_output", "lagged_prices", "inflation"),
]


def random_panel(seed=0, frequency="Q", periods=44, countries=("MEX", "BRA")):
    dates = pd.period_range("2004-01", periods=periods, freq=frequency)
    index = pd.MultiIndex.from_product([countries, dates], names=["country", "date"])
    steps = np.random.default_rng(seed).normal(0, 0.05, (len(index), len(COLUMNS)))
    return pd.DataFrame(10 * np.exp(steps.cumsum(axis=0)), index, COLUMNS)


def correlation(first, second, smoothing):
    second_difference = np.diff(np.eye(len(first)), 2, axis=0)
    smoother = np.eye(len(first)) + smoothing * second_difference.T @ second_difference
    return 100 * np.corrcoef([x - np.linalg.solve(smoother, x) for x in (first, second)])[0, 1]


@pytest.mark.parametrize("name", ["a1", "a2", "a3", "b1"])
def test_the_printed_summary_rows_follow_from_the_printed_countries(name):
    table = published(f"sovereign_debt/table_{name}")
    assert set(table.index[:-3]) == set(debt_data.SAMPLE) - ({"IND"} if name == "b1" else set())
    gap = (facts.summary(table) - table.iloc[-3:]).abs()
    assert (gap <= 0.6 * last_digit(f"sovereign_debt/table_{name}").iloc[-3:]).all(axis=None)


@pytest.mark.parametrize(("frequency", "smoothing"), [("Y", 100), ("Q", 1600), ("M", 129_600)])
def test_table_a1_is_its_definition(frequency, smoothing):
    panel = random_panel(frequency=frequency)
    data = panel.loc["BRA"]
    gdp, local, foreign = np.log(data.gdp), data.local_debt, data.foreign_debt
    share = local / (local + foreign)
    dollars = foreign / data.exchange_rate
    constant = local / (local + dollars * data.exchange_rate[pd.Period("2006-01", frequency)])
    time = np.arange(len(data))
    linear = [x - np.polyval(np.polyfit(time, x, 1), time) for x in (gdp, share)]
    expected = [
        *(correlation(gdp, x, smoothing) for x in (local, foreign, share)),
        100 * np.corrcoef(linear)[0, 1],
        correlation(gdp, constant, smoothing),
        (local + foreign).mean(),
        100 * share.mean(),
    ]
    assert facts.currency_cyclicality(panel).loc["BRA"].tolist() == pytest.approx(expected, 1e-5)


def test_tables_a2_and_a3_are_their_definitions():
    panel = random_panel(frequency="Y", periods=25)
    panel.loc[[("MEX", pd.Period("2005")), ("MEX", pd.Period("2008"))], "inflation"] = 150
    data = panel.loc["MEX"]
    gdp, nominal, real = np.log(data[["gdp", "exchange_rate", "real_exchange_rate"]]).to_numpy().T
    public, private = data.public_debt, data.private_debt
    pairs = [(public, gdp), (private, gdp), (public, private)]
    assert facts.external_debt(panel, hp=6.25).loc["MEX"].tolist() == pytest.approx(
        [public.mean(), private.mean(), *(correlation(*pair, 6.25) for pair in pairs)]
    )
    pairs = [(gdp[5:], nominal[5:]), (gdp, real), (nominal[5:], real[5:])]
    assert facts.exchange_rate_comovement(panel).loc["MEX"].tolist() == pytest.approx(
        [correlation(*pair, 100) for pair in pairs]
    )
    kept = facts.exchange_rate_comovement(panel.drop(columns="inflation"), hyperinflation=None)
    assert kept.corr_gdp_nominal["MEX"] == pytest.approx(correlation(gdp, nominal, 100))


@given(seed=st.integers(0, 1000), unit=st.floats(1e-3, 1e6))
def test_units_and_the_order_of_rows_do_not_matter(seed, unit):
    panel = random_panel(seed, periods=16)
    rescaled = panel.assign(gdp=unit * panel.gdp, exchange_rate=unit * panel.exchange_rate)
    shuffled = facts.currency_cyclicality(rescaled.sample(frac=1, random_state=seed))
    pd.testing.assert_frame_equal(
        shuffled.sort_index(), facts.currency_cyclicality(panel).sort_index(), atol=1e-5
    )


def test_the_filter_never_runs_across_a_missing_date():
    panel = random_panel(countries=("MEX",))
    with_gap = facts.currency_cyclicality(panel.drop(panel.index[12]))
    after_gap = facts.currency_cyclicality(panel.iloc[13:])
    assert with_gap.corr_local_share["MEX"] == pytest.approx(after_gap.corr_local_share["MEX"])


def test_whole_years_serve_as_dates():
    panel = random_panel(frequency="Y")
    years = panel.rename(index=lambda date: date.year, level="date")
    pd.testing.assert_frame_equal(*map(facts.currency_cyclicality, (years, panel)))


def test_a_short_or_constant_series_has_no_correlation():
    panel = random_panel().iloc[37:].assign(local_debt=3.0)
    table = facts.currency_cyclicality(panel.drop(columns="exchange_rate"))
    assert table.filter(like="corr").loc["MEX"].isna().all()
    assert table.loc["BRA"].isna().tolist() == [True, False, False, False, True, False, False]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda p: p.drop(columns="gdp"), "no column gdp"),
        (lambda p: p.assign(gdp=p.gdp - 10.5), "gdp must be positive.* for MEX in 2004Q1"),
        (lambda p: p.assign(local_debt=np.inf), "local_debt must be finite"),
        (lambda p: p.assign(foreign_debt=-1), "cannot be negative"),
        (lambda p: p.assign(local_debt="much"), "must hold numbers"),
        (lambda p: pd.concat([p, p.iloc[:1]]), "two rows for MEX in 2004Q1"),
        (lambda p: p.reset_index(), "indexed by"),
        (lambda p: p.rename(index=str, level="date"), "dates are whole years"),
        (lambda p: p.iloc[::4], "consecutive"),
    ],
)
def test_a_bad_panel_is_refused_with_the_cause(spoil, message):
    with pytest.raises(InputError, match=message):
        facts.currency_cyclicality(spoil(random_panel()))


def test_the_var_recovers_the_process_behind_trends_and_fixed_effects():
    phi, omega = np.array([[0.7, 0], [0.5, 0.3]]), np.array([[0.002, 0.003], [0.003, 0.02]])
    panel, generator = random_panel(frequency="M", periods=5000), np.random.default_rng(1)
    x = generator.multivariate_normal([0, 0], omega, len(panel))
    for t in range(1, len(x)):
        x[t] += phi @ x[t - 1]
    trend = np.concatenate([np.linspace(0, 3, 5000), np.linspace(5, 4, 5000)])
    panel["tradable_output"] = np.exp(x[:, 0] + trend)
    panel["exchange_rate"] = panel.lagged_prices * np.exp(-x[:, 1] + trend)
    found = facts.panel_var(panel, hyperinflation=None)
    truth = [0.7, 0.5, 0.3, 0.002, 0.003, 0.02]
    assert found.pooled.tolist() == pytest.approx(truth, rel=0.08)
    assert found.by_country.mean().tolist() == pytest.approx(truth, rel=0.08)


def test_the_pooled_var_is_linearmodels_within_estimator():
    linearmodels = pytest.importorskip("linearmodels")
    found = facts.panel_var(random_panel(frequency="Y", periods=25).iloc[4:])
    now = found.cycles.rename(index=lambda date: date.year, level="date")
    before = now.groupby("country").shift().dropna()
    rate = now.inverse_exchange_rate[before.index]
    fit = linearmodels.PanelOLS(rate, before, entity_effects=True).fit()
    assert found.pooled[["phi_21", "phi_22"]].tolist() == pytest.approx(fit.params.tolist())
    assert found.pooled.omega_22 == pytest.approx((fit.resids**2).mean())


def test_the_penn_world_table_gives_table_a3s_pattern():
    ours = facts.exchange_rate_comovement(debt_data.pwt_panel())
    paper = published("sovereign_debt/table_a3").loc[ours.index]
    assert ours.corrwith(paper).min() > 0.8
    assert (ours - paper).abs().median().max() < 10


@pytest.mark.skipif(
    not (find_data("wdi_2018") and find_data("wdi_2013")),
    reason="needs wdi_2018 and wdi_2013 under FXBOOK_DATA",
)
def test_the_world_banks_data_give_the_papers_typical_cell_and_income_process():
    panel = debt_data.read_wdi_panel(find_data("wdi_2018"))
    for name, statistic in (("a2", facts.external_debt), ("a3", facts.exchange_rate_comovement)):
        gaps = (statistic(panel) - published(f"sovereign_debt/table_{name}")).abs()
        assert gaps.median().max() < 1.5
    found = facts.panel_var(panel.join(debt_data.read_wdi_tradables(find_data("wdi_2013"))))
    assert found.pooled.phi_11 == pytest.approx(0.687, abs=0.03)
    assert found.pooled.omega_11 == pytest.approx(0.0021, abs=0.0003)
