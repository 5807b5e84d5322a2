from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from dynare_support import assert_agrees_with_dynare, needs_dynare
from fxbook import InputError, SolveError
from fxbook.pass_through import (
    HIGH_PASS_THROUGH,
    LOW_PASS_THROUGH,
    Market,
    Parameters,
    calibrate,
    long_run,
    marshall_lerner,
    solve,
)
from pass_through_support import responses

HIGH, LOW = HIGH_PASS_THROUGH, LOW_PASS_THROUGH
SCENARIOS = {1: (HIGH, HIGH), 2: (LOW, LOW), 3: (LOW, HIGH)}
VARIANTS = ["printed", "firm_level"]


def response(*scenario, **arguments):
    return solve(*scenario, **arguments).impulse_response("risk_premium", periods=40)


def assert_same(ours, expected, tolerance=1e-6):
    np.testing.assert_allclose(ours[expected.columns], expected, atol=tolerance, rtol=0)


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("scenario", SCENARIOS)
def test_responses_match_the_model_linearised_on_paper(scenario, variant):
    expected = responses(*SCENARIOS[scenario], Parameters(), 0.5, 40, variant == "firm_level")
    assert_same(response(scenario, variant=variant, shock_size=0.005), expected)


def test_every_parameter_enters_as_in_the_model_linearised_on_paper():
    changed = {
        "habit": 0.6,
        "discount_factor": 0.98,
        "inverse_frisch": 2.5,
        "wage_markup": 0.15,
        "price_contract": 3,
        "wage_contract": 5,
        "import_share": 0.2,
        "import_cost": 3,
        "bond_cost": 0.01,
        "inflation_weight": 2,
        "output_weight": 0.05,
        "persistence": 0.9,
    }
    common = Parameters(**changed)
    assert changed.keys() == vars(common).keys()
    targets = {"trade_elasticity": 0.7, "parameters": common}
    low = calibrate(replace(LOW, export_price_cost=90), pass_through=0.6, **targets)
    ours = response(
        3, trade_elasticity=0.7, pass_through=0.6, export_price_cost=90, shock_size=0.01, **changed
    )
    assert_same(ours, responses(low, calibrate(HIGH, **targets), common, 1, 40))


def test_markets_of_ones_own_replace_the_scenarios():
    home = Market(eta=0, rho=2, gamma=0.85, adjustment="good", export_price_cost=60)
    foreign = Market(eta=-8, rho=0.8, gamma=1.02, export_price_cost=10)
    ours = response(1, home=home, foreign=foreign, shock_size=0.01)
    assert_same(ours, responses(home, foreign, Parameters(), 1, 40))


@needs_dynare
@pytest.mark.parametrize(
    "arguments",
    [
        *({"scenario": n, "variant": variant} for n in SCENARIOS for variant in VARIANTS),
        {"scenario": 3, "trade_elasticity": 0.7, "pass_through": 0.5},
    ],
    ids=str,
)
def test_dynare_agrees(arguments, tmp_path):
    assert_agrees_with_dynare(solve(**arguments), tmp_path)


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_the_two_solvers_agree(scenario):
    assert_same(response(scenario, method="cyclic_reduction"), response(scenario), 1e-8)


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_the_steady_state_meets_the_papers_targets(scenario):
    level, expected = solve(scenario).steady_state, long_run(*SCENARIOS[scenario])
    for country, prefix in (("home", ""), ("foreign", "foreign_")):
        imports = level[prefix + "import_price"] * level[prefix + "real_imports"]
        assert imports / (level[prefix + "domestic_sales"] + imports) == pytest.approx(0.125)
        assert level[prefix + "nominal_trade_balance"] == pytest.approx(0, abs=1e-10)
        markup = 1 / level[prefix + "real_wage"] - 1
        assert markup == pytest.approx(expected.loc["domestic_markup", country])


def test_the_wage_condition_is_the_households_first_order_condition():
    model = solve().model
    v, p = model.variables, model.parameters
    wage, inflation = v["real_wage"], v["quarterly_wage_inflation"]
    hours, value = v["output"], v["marginal_utility"]
    relative, chi = sp.Symbol("relative"), p["inverse_frisch"]

    def income(date, change):
        return value(date) * wage(date) * (1 - p["wage_cost"] / 2 * (change - 1) ** 2)

    own_hours = relative ** -p["labour_elasticity"] * hours
    objective = income(0, relative * inflation / inflation(-1)) * relative * own_hours
    objective -= p["labour_weight"] * own_hours ** (1 + chi) / (1 + chi)
    objective += p["discount_factor"] * income(1, inflation(1) / inflation / relative) * hours(1)
    derived = -objective.diff(relative).subs(relative, 1)
    ours = model.equation("B.7").residual * p["labour_elasticity"] * value * wage * hours
    symbols = sorted(derived.free_symbols, key=str)
    point = dict(zip(symbols, np.linspace(0.8, 1.3, len(symbols)), strict=True))
    assert float(ours.subs(point)) == pytest.approx(float(derived.subs(point)))


def test_the_exporters_condition_is_the_derivative_of_its_profits_away_from_the_steady_state():
    solution = solve(2)
    model, p = solution.model, solution.parameters
    # Dates -2 to 2, with arbitrary shares, prices, costs and discounted sizes of the market.
    draws = np.random.default_rng(0).uniform(0.98, 1.02, (4, 5))
    shares, prices, costs, sizes = draws * np.array([[0.55], [1], [0.9], [1]])
    inflation = np.r_[1, prices[1:] / prices[:-1]]

    def willingness(own):
        g = own / np.r_[own[0], own[:-1]]
        usable = 1 - p.import_cost / 2 * (g - 1) ** 2
        z = (1 + p.eta) * usable * own - p.eta
        return z ** (p.gamma - 1) * (usable - p.import_cost * g * (g - 1)), g, z

    def value(own, own_prices):
        change = own_prices[2:] / own_prices[1:-1] / inflation[1:-1]
        kept = 1 - p.import_price_cost / 2 * (change - 1) ** 2
        return ((own_prices - costs) * own * sizes)[2:] @ kept

    nudge, revenue = 1 + 1e-30j * np.eye(5), prices * shares * sizes
    base, g, z = willingness(shares)
    sold = shares * nudge[2]
    derivative = value(sold, prices * willingness(sold)[0] / base).imag / 1e-30 / revenue[2]
    series = {
        "import_price_gain": [value(shares, prices * n).imag / 1e-30 for n in nudge] / revenue,
        "import_share_growth": g,
        "import_ces_term": z,
        "import_price": prices,
        "real_imports": shares,
        "quarterly_import_inflation": inflation,
        "real_exchange_rate": draws[0],
        "foreign_real_wage": costs / draws[0],
        "foreign_marginal_utility": sizes * draws[0] / p.discount_factor ** np.arange(5),
    }
    point = {symbol: p[name] for name, symbol in model.parameters.items()}
    for name, path in series.items():
        point |= {model.variables[name](shift): path[2 + shift] for shift in (-1, 0, 1)}
    assert float(model.equation("B.32").residual.subs(point)) == pytest.approx(0, abs=1e-12)
    assert float(model.equation("B.33").residual.subs(point)) == pytest.approx(derivative)


@settings(max_examples=12)
@given(st.floats(0, 0.9), st.floats(0.75, 2.5), st.floats(0, 500), st.floats(1, 8))
def test_the_shock_is_scaled_to_scenario_3_and_symmetric_worlds_mirror(
    habit, elasticity, cost, contract
):
    arguments = {
        "habit": habit,
        "trade_elasticity": elasticity,
        "export_price_cost": cost,
        "price_contract": contract,
    }
    assert response(3, **arguments).real_exchange_rate[0] == pytest.approx(10)
    for scenario in (1, 2):
        paths = response(scenario, **arguments)
        abroad = paths.filter(regex="^foreign_").rename(columns=lambda name: name[8:])
        assert_same(paths, -abroad, 1e-7)


def test_unit_elasticity_lies_between_its_neighbours():
    below, at, above = (response(1, trade_elasticity=value) for value in (0.999, 1, 1.001))
    assert_same(at, (below + above) / 2, 1e-3)


def test_without_frictions_the_balance_is_appendix_a_plus_general_equilibrium():
    paths = response(1, trade_elasticity=1.4, import_cost=0)
    partial = marshall_lerner(import_elasticity=1.4, export_elasticity=1.4).trade_balance
    gap = paths - paths.filter(regex="^foreign_").rename(columns=lambda name: name[8:])
    feedback = 1.4 * gap.competitors_price + gap.consumption
    # With constant markups and flexible export prices, e W* / W is the exchange rate that counts.
    cost_rate = paths.real_exchange_rate - gap.real_wage
    expected = partial * cost_rate + 1.4 * gap.real_wage - feedback
    pd.testing.assert_series_equal(paths.nominal_trade_balance, expected, check_names=False)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"scenario": 4}, "1, 2 or 3"),
        ({"scenario": "2"}, "1, 2 or 3"),
        ({"scenario": True}, "1, 2 or 3"),
        ({"variant": "firm-level"}, "Did you mean 'firm_level'"),
        ({"variant": "firm_level", "pass_through": 0.5}, "printed"),
        ({"habit": 1}, r"habit must lie in \[0, 1\)"),
        ({"habit": float("nan")}, "habit must be a finite number"),
        ({"habit": "0.8"}, "habit must be a finite number"),
        ({"habbit": 0.8}, "Did you mean 'habit'"),
        ({"trade_elasticities": 1}, "Did you mean 'trade_elasticity'"),
        ({"import_share": 12.5}, "import_share"),
        ({"wage_markup": 25}, "wage_markup"),
        ({"trade_elasticity": -1}, "trade_elasticity"),
        ({"pass_through": 50}, "pass_through"),
        ({"export_price_cost": -1}, "export_price_cost"),
        ({"shock_size": 0}, "shock_size"),
        ({"home": "low"}, "Market"),
    ],
)
def test_bad_parameters_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        solve(**arguments)


def test_debt_explodes_if_trade_is_too_inelastic():
    with pytest.raises(SolveError, match=r"No stable solution.*may be too low"):
        solve(2, trade_elasticity=0.6)


def test_a_passive_central_bank_leaves_the_equilibrium_indeterminate():
    with pytest.raises(SolveError, match=r"(?i)indetermina"):
        solve(inflation_weight=0.5)
