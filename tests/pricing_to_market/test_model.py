import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dynare_support import assert_agrees_with_dynare, needs_dynare
from fxbook import InputError, SolveError
from fxbook.pricing_to_market import Parameters, model, solve, solve_batch

VARIANTS = ("pricing_to_market", "limited_participation", "interest_rate_rule")
every_variant = pytest.mark.parametrize("variant", VARIANTS)
economies = st.fixed_dictionaries(
    {
        "portfolio_cost": st.floats(0, 50),
        "price_cost": st.floats(0, 50),
        "capital_cost": st.floats(2, 50),
        "trade_elasticity": st.floats(0.2, 6),
        "risk_aversion": st.floats(1, 1.9),  # At 2, flexible prices make PTM indeterminate.
        "capital_share": st.floats(0.3, 0.45),
        "money_persistence": st.floats(0, 0.7),
        "money_diffusion": st.floats(0, 0.2),
        "rule_output": st.just(0.0),
    }
)


def hand_linearised(solution, variant, own, other, surprises):
    """Residuals of the log-linear model, derived by hand, along a path with one surprise."""
    p, rest = solution.parameters, solution.steady_state
    path = solution.respond_to(surprises)
    sign = 1 if own == 1 else -1
    real_rate, depreciation = sign * path["real_exchange_rate"], sign * path["depreciation"]
    v, o = (
        path.filter(regex=f"_{i}$").rename(columns=lambda name: name[:-2]) for i in (own, other)
    )
    lag, lead, other_lag = v.shift(1, fill_value=0), v.shift(-1), o.shift(1, fill_value=0)
    shock = 100 * surprises
    beta, delta, alpha = p.discount_factor, p.capital_depreciation, p.capital_share
    pi, sigma, theta = p.steady_inflation, p.risk_aversion, p.trade_elasticity
    saving = rest["investment_1"] / rest["output_1"]
    local = v.local_price - lag.local_price + v.inflation
    export = v.export_price - lag.export_price + v.inflation - depreciation
    stiffness = p.price_cost * pi**2 / (p.variety_elasticity - 1)
    growth = lead.marginal_utility - v.marginal_utility
    cash_value = -sigma * lead.consumption - lead.inflation
    residuals = [
        real_rate.diff().fillna(real_rate) - depreciation - o.inflation + v.inflation,
        o.marginal_utility - v.marginal_utility - real_rate,
        v.demand - (1 - saving) * v.consumption - saving * v.investment,
        v.tobins_q - p.capital_cost * delta * (v.investment - lag.capital),
        v.hours * p.steady_hours / (1 - p.steady_hours) - v.real_wage - v.marginal_utility,
        v.output - v.productivity - alpha * lag.capital - (1 - alpha) * v.hours,
        v.output - (v.local_sales + v.exports) / 2,
        v.local_sales + theta * v.local_price - v.demand,
        v.exports + theta * (v.export_price - real_rate) - o.demand,
        v.real_wage - v.marginal_cost - v.output + v.hours,
        v.capital_return - v.marginal_cost - v.output + lag.capital,
        v.local_price + o.export_price + real_rate,
        v.capital - (1 - delta) * lag.capital - delta * v.investment,
        v.real_money - lag.real_money - v.money_growth + v.inflation,
        stiffness * (local - beta * local.shift(-1)) + v.local_markup,
        stiffness * (export - beta * export.shift(-1)) + v.export_markup,
        v.net_export_volume - v.output + v.demand,
        v.net_export_value - v.net_export_volume - (v.local_price + v.export_price) / 2,
        v.productivity
        - p.technology_persistence * lag.productivity
        - p.technology_diffusion * other_lag.productivity
        - shock[f"technology_{own}"]
        - p.technology_spillover * shock[f"technology_{other}"],
    ]
    if variant == "interest_rate_rule":
        aim = p.rule_inflation * v.inflation + p.rule_output * v.output
        setting = p.rule_smoothing * lag.interest_rate + (1 - p.rule_smoothing) * aim
        residuals.append(v.interest_rate - setting + shock[f"money_{own}"])
    else:
        inherited = (
            p.money_persistence * lag.money_growth + p.money_diffusion * other_lag.money_growth
        )
        news = shock[f"money_{own}"] + p.money_spillover * shock[f"money_{other}"]
        residuals.append(v.money_growth - inherited - news)
    rent = (1 / beta - 1 + delta) * lead.capital_return
    if variant == "pricing_to_market":
        return pd.concat(
            [
                *residuals,
                v.inflation + v.consumption - lag.real_money,
                v.marginal_utility - cash_value,
                v.tobins_q - growth - beta * (lead.tobins_q + rent),
                v.interest_rate + growth - lead.inflation,
            ],
            axis=1,
        )
    rate, cash_share = pi / beta, pi * (1 - saving)
    cash_growth = v.cash - lag.cash + v.inflation
    friction = p.portfolio_cost * pi**2 * rest["real_wage_1"] / rest["cash_1"]
    resale = lead.tobins_q / rate + (1 - delta) * lead.interest_rate
    return pd.concat(
        [
            *residuals,
            v.inflation + v.consumption - lag.cash,
            v.marginal_utility
            + friction * (cash_growth - beta * cash_growth.shift(-1))
            - cash_value,
            v.tobins_q / rate + v.interest_rate - growth - beta * (resale + rent),
            lead.interest_rate + growth - lead.inflation,
            v.real_money - cash_share * v.cash - (1 - cash_share) * v.deposits,
            saving * (v.inflation + v.investment)
            - v.money_growth
            - lag.real_money
            + (1 - saving) * lag.cash,
        ],
        axis=1,
    )


@every_variant
@given(economies)
def test_responses_satisfy_the_model_linearised_by_hand(variant, economy):
    solution = solve(variant, **economy | {"rule_output": 0.05})
    surprises = pd.DataFrame(0.0, range(8), solution.shock_std.index)
    surprises.iloc[0] = [0.01, -0.003, 0.007, -0.011]
    own = 1 + (economy["capital_share"] > 0.37)
    residuals = hand_linearised(solution, variant, own, 3 - own, surprises).iloc[:-1]
    np.testing.assert_allclose(residuals, 0, atol=1e-8)


@every_variant
@given(economies)
def test_qz_and_cyclic_reduction_agree(variant, economy):
    first, second = (solve(variant, method=name, **economy) for name in ("qz", "cyclic_reduction"))
    np.testing.assert_allclose(first.transition, second.transition, atol=1e-9, rtol=0)
    np.testing.assert_allclose(first.impact, second.impact, atol=1e-9, rtol=0)


@every_variant
def test_a_batch_is_its_members_solved_one_by_one(variant):
    sets = pd.DataFrame({"portfolio_cost": [0, 50, 3], "price_cost": [50, 0, 7], "rule_output": 0})
    batch = solve_batch(sets, variant)
    for label, row in sets.iterrows():
        np.testing.assert_allclose(
            batch[label].impact, solve(variant, **row).impact, atol=1e-9, rtol=0
        )


@needs_dynare
@every_variant
def test_dynare_agrees(variant, tmp_path):
    assert_agrees_with_dynare(solve(variant), tmp_path, hp=1600 if variant == VARIANTS[1] else None)


@pytest.mark.parametrize("variant", VARIANTS[:2])
@given(economies)
def test_money_is_neutral_in_the_long_run(variant, economy):
    solution = solve(variant, **economy, money_spillover=0)
    end = solution.impulse_response("money_1", 1500, size=0.01).iloc[-1]
    relative_money = 1 / (1 - economy["money_persistence"] + economy["money_diffusion"])
    assert end["exchange_rate"] == pytest.approx(relative_money, abs=1e-5)
    assert end["price_level_1"] == pytest.approx(end["money_stock_1"], abs=1e-5)
    assert end["price_level_2"] == pytest.approx(end["money_stock_2"], abs=1e-5)


def test_with_log_utility_and_full_participation_the_exchange_rate_is_relative_money():
    history = solve("pricing_to_market", risk_aversion=1).simulate(40)
    relative_money = history["money_stock_1"] - history["money_stock_2"]
    np.testing.assert_allclose(history["exchange_rate"], relative_money, atol=1e-9)


@every_variant
def test_flexible_prices_give_purchasing_power_parity(variant):
    std = solve(variant, price_cost=0).moments().std
    assert std["real_exchange_rate"] < 1e-9 < 0.1 < std["depreciation"]


def test_only_limited_participation_gives_a_liquidity_effect_and_overshooting():
    plain, limited = (
        solve(variant, money_spillover=0).impulse_response("money_1", size=0.01).iloc[0]
        for variant in VARIANTS[:2]
    )
    assert limited["interest_rate_1"] < 0 < plain["interest_rate_1"]
    assert plain["exchange_rate"] < 1 / 0.75 < limited["exchange_rate"]


def test_a_passive_rule_has_no_unique_solution():
    with pytest.raises(SolveError, match="eigenvalues lie outside"):
        solve("interest_rate_rule", rule_inflation=0.9)


def test_cash_in_advance_with_flexible_prices_is_indeterminate_from_a_risk_aversion_of_two():
    roots = solve("pricing_to_market", price_cost=0, risk_aversion=1.8).eigenvalues["real"]
    assert np.isclose(roots, 1 / (1 - 1.8)).any()
    with pytest.raises(SolveError, match=r"Indeterminacy.*risk_aversion of 2"):
        solve("pricing_to_market", price_cost=0, risk_aversion=2)


def test_an_explosive_pair_of_coefficients_is_named():
    with pytest.raises(SolveError, match=r"No stable solution.*technology_diffusion \(0.088\)"):
        solve(technology_persistence=0.95)


def test_the_basic_model_is_the_papers_44_equations_and_two_bond_prices():
    tags = [equation.tag for equation in model("pricing_to_market").equations]
    assert len({tag for tag in tags if not tag.startswith("bond")}) == 44 == len(tags) - 2


def test_every_parameter_belongs_to_a_variant():
    assert set().union(*(model(variant).defaults for variant in VARIANTS)) == set(
        vars(Parameters())
    )


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: solve("limited participation"), "Did you mean 'limited_participation'"),
        (lambda: solve(portfolio_costs=1), "Did you mean 'portfolio_cost'"),
        (lambda: solve(portfolio_cost=-1), r"portfolio_cost must lie in \[0, inf\)"),
        (lambda: solve(price_cost=np.nan), "price_cost must be a finite number"),
        (lambda: solve(price_cost=np.inf), "price_cost must be a finite number"),
        (lambda: solve(price_cost="20"), "price_cost must be a finite number"),
        (lambda: solve(discount_factor=1), r"must lie in \(0, 1\)"),
        (lambda: solve(steady_inflation=0.02), "is gross"),
        (lambda: solve_batch({"steady_hours": [0.3, 1.2]}), "set 1: steady_hours"),
        (lambda: solve_batch({"steady_inflation": [1, 0.9]}), "set 1: steady_inflation"),
        (lambda: solve_batch({"price_cost": [1, "x"]}), "price_cost in set 1"),
        (lambda: solve_batch({"price": [1]}), "Unknown parameter"),
        (lambda: solve_batch({"price_cost": [1, -1, 2]}), "set 1: price_cost"),
        (
            lambda: solve_batch(
                {"steady_inflation": [0.96, 0.97, 1.1], "discount_factor": [0.9, 0.98, 0.99]}
            ),
            "set 1: steady_inflation",
        ),
        (lambda: solve_batch({"price_cost": [1, 2], "capital_cost": [1]}), "lists of one length"),
        (lambda: solve_batch([1, 2]), "must map names to values"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
