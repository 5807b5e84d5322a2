"""The numerical kernels against the symbolic model, and against plain differentiation."""

import numpy as np
import pytest
import sympy as sp

from fxbook.numerics.markov import rouwenhorst
from fxbook.sovereign_debt import Grid, Parameters
from fxbook.sovereign_debt import equations as eq
from fxbook.sovereign_debt._economy import Economy, States
from sovereign_debt_support import solved

# No two of these are equal or complementary, so that a swap cannot hide.
ODD = {
    "tradable_share": 0.35,
    "risk_aversion": 3.0,
    "inflation_cost": 7.0,
    "inflation_target": 0.06,
    "interest_rate": 0.05,
    "discount_factor": 0.945,
    "coupon_decay": 0.7,
    "money_weight": 0.01,
}


def evaluate(expression, p, values):
    if isinstance(expression, sp.Eq):
        expression = expression.lhs - expression.rhs
    constants = {
        eq.alpha: p.tradable_share,
        eq.beta: p.discount_factor,
        eq.sigma: p.risk_aversion,
        eq.psi: p.inflation_cost,
        eq.nu: p.money_weight,
        eq.R: 1 + p.interest_rate,
        eq.delta: p.coupon_decay,
        eq.pi_star: 1 + p.inflation_target,
    }
    numeric = expression.subs(eq.kappa, eq.coupon).subs(constants)
    return sp.lambdify(list(values), numeric)(*values.values())


def symbols_of(table):
    return {
        eq.y: table["output"].to_numpy(),
        eq.c: table["consumption"].to_numpy(),
        eq.pi: 1 + table["inflation"].to_numpy(),
        eq.f: table["foreign_debt"].to_numpy(),
        eq.ell: table["local_debt"].to_numpy(),
        eq.f_next: table["next_foreign_debt"].to_numpy(),
        eq.ell_next: table["next_local_debt"].to_numpy(),
        eq.q: table["bond_price"].to_numpy(),
    }


MULTIPLIER = sp.solve(eq.consumption_condition, eq.lam)[0]


@pytest.mark.parametrize(
    "changes", [{}, {"cap_on": "total"}, {"variant": "money"}, {"variant": "monetary_shocks"}]
)
def test_every_recurrent_state_satisfies_the_appendix_resource_constraint(changes):
    result = solved(**ODD, **changes)
    constraint = eq.resource_constraint.subs(eq.steady_state_units)
    residual = evaluate(constraint, result.parameters, symbols_of(result.distribution()))
    assert np.abs(residual).max() < 1e-10


@pytest.mark.parametrize(
    ("variant", "condition"),
    [("baseline", eq.inflation_condition), ("money", eq.money_inflation_condition)],
)
def test_inflation_satisfies_its_symbolic_condition(variant, condition):
    result = solved(**ODD, variant=variant)
    values = symbols_of(result.distribution())
    residual = evaluate(condition.subs(eq.lam, MULTIPLIER), result.parameters, values)
    assert np.abs(residual).max() < 1e-10


def test_prices_and_both_debts_satisfy_the_symbolic_euler_equations():
    result = solved(Grid(debt=41, local=13, output=5), **ODD)
    p, node, step = result.parameters, 3, 1e-5
    today = result.policy([0.0, 0.3, 0.5], [0.3, 0.02, 0.1], output_node=node)
    foreign, local = today["next_foreign_debt"], today["next_local_debt"]
    assert (local > 0).all()
    chances = rouwenhorst(5, persistence=p.output_persistence, volatility=1).transition[node]
    tomorrow = [symbols_of(result.policy(foreign, local, output_node=k)) for k in range(5)]

    def expected(expression):
        return chances @ np.array([evaluate(expression, p, values) for values in tomorrow])

    def price(foreign, local):
        return result.bond_price(foreign, local, output_node=node).to_numpy()

    assert price(foreign, local) == pytest.approx(expected(eq.payoff), abs=2e-5)
    values = symbols_of(today) | {
        eq.q_f: (price(foreign + step, local) - price(foreign, local)) / step,
        eq.q_ell: (price(foreign, local + step) - price(foreign, local)) / step,
        eq.expected_lam: expected(MULTIPLIER),
        eq.expected_lam_x: expected(MULTIPLIER * eq.payoff),
    }
    for condition in (eq.foreign_debt_condition, eq.local_debt_condition):
        assert np.abs(evaluate(condition.subs(eq.lam, MULTIPLIER), p, values)).max() < 3e-5


@pytest.mark.parametrize("variant", ["baseline", "money", "depreciation", "monetary_shocks"])
def test_shadow_values_are_the_derivatives_of_this_years_utility(variant):
    economy = Economy(Parameters(variant=variant, **ODD), 3)
    exogenous = np.arange(economy.output.size)
    point = np.array([0.4, 0.03 if variant == "money" else 0.25, 0.5, 0.2, 0.95])

    def live(point):
        debt, local, *issue = np.outer(point, np.ones(exogenous.size))
        states = States(exogenous, debt, local)
        consumption, year = economy.spend(states, *issue, np.ones_like(debt), 1e-14)
        return economy.utility(consumption, year.inflation, exogenous), year

    slopes = [(live(point + h)[0] - live(point - h)[0]) / 2e-6 for h in 1e-6 * np.eye(5)]
    year = live(point)[1]
    per_multiplier = [-1.05, -1.05 * year.burden, 1, 0.95, 0.2 - year.diluted]
    for slope, expected in zip(slopes, per_multiplier, strict=True):
        assert slope == pytest.approx(year.multiplier * expected, rel=1e-6, abs=1e-8)


def test_the_generalised_euler_equations_follow_from_25_and_26():
    # (27)-(30): tomorrow's budget gives the slope of consumption, and that the slope of S.
    cases = [
        (eq.euler_local, eq.generalised_euler_local, eq.S_b, eq.D_b, eq.P_b, eq.r_next, 0),
        (
            eq.euler_foreign,
            eq.generalised_euler_foreign,
            eq.S_b_star,
            eq.D_b_star,
            eq.P_b_star,
            0,
            1,
        ),
    ]
    for euler, generalised, slope, issues, inflation, direct, owed in cases:
        consumption = issues / eq.R - slope - owed
        chain_rule = direct + eq.b_next * (eq.r_c_next * consumption + eq.r_P_next * inflation)
        solved_slope = sp.solve(slope - chain_rule, slope)[0]
        marginal_utility = sp.solve(euler.subs(slope, solved_slope), eq.u_T)[0]
        assert sp.cancel(marginal_utility - generalised.rhs) == 0
