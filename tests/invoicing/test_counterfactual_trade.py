"""The hat algebra, against the same gravity model solved in levels before and after a shock."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import root

from fxbook import InputError, SolveError
from fxbook.invoicing.counterfactual import TradeModel, solve_trade

COUNTRIES = ("A", "B", "C", "D")
N, S = len(COUNTRIES), 3
THETA, ALPHA = np.array([8.0, 0.4, 4.0]), np.array([0.9, 0.5, 0.2])
MARKUPS = np.array([1.15, 1.05, 1.3])
ABROAD = 1 - np.eye(N)


def primitives(seed):
    rng = np.random.default_rng(seed)
    tastes = rng.uniform(0.2, 1, (N, N, S)) + 2 * np.eye(N)[..., None]
    return {
        "tastes": tastes / tastes.sum(axis=0),
        "inputs": rng.uniform(0.05, 0.28, (N, S, S)),
        "basket": rng.dirichlet(np.full(S, 4), N),
        "productivity": np.ones((N, S)),
        "iceberg": np.ones((N, N, S)),
        "tariff": np.zeros((N, N, S)),
        "deficits": np.array([0.02, -0.03, 0.005, 0.005]),
    }


def in_levels(*, tastes, inputs, basket, productivity, iceberg, tariff, deficits):
    """Prices, quantities and budgets from demand curves. Markups differ by flow, and respond."""

    def world(unknowns):
        wage = np.exp(unknowns[:N])
        index, output = np.exp(unknowns[N:].reshape(2, N, S))
        cost = (wage[:, None] / productivity) ** (1 - inputs.sum(axis=1))
        cost *= np.prod(index[:, :, None] ** inputs, axis=1)
        delivered = (1 + tariff) * iceberg * cost[:, None]
        price = (MARKUPS * delivered) ** (1 - ALPHA) * index**ALPHA
        spending = np.einsum("irs,is->ir", inputs, cost * output) + basket * wage[:, None]
        quantity = tastes * (price / index) ** -THETA * spending / index
        flows = price * quantity / (1 + tariff)
        budget = flows.sum(axis=(0, 2)) - flows.sum(axis=(1, 2)) - deficits
        errors = [
            [*budget[1:], wage.sum() - N],
            (price * quantity).sum(axis=0) / spending - 1,
            (iceberg * quantity).sum(axis=1) / output - 1,
        ]
        return SimpleNamespace(
            errors=np.concatenate([np.ravel(block) for block in errors]),
            wage=wage,
            price=np.prod(index**basket, axis=1),
            shares=price * quantity / spending,
            flows=flows,
            cost=cost,
        )

    solved = world(root(lambda x: world(x).errors, np.zeros(N + 2 * N * S), tol=1e-13).x)
    assert abs(solved.errors).max() < 1e-11
    return solved


def initial_world(seed):
    """Primitives under which every seller in a sector starts with the same cost and markup."""
    base = primitives(seed)
    first = in_levels(**base)
    # With productivity chosen so that prices are all one, shares are tastes.
    labour = 1 - base["inputs"].sum(axis=1)
    base["productivity"] = first.wage[:, None] * MARKUPS ** (1 / labour)
    model = TradeModel(
        trade_shares=base["tastes"],
        input_shares=base["inputs"],
        final_spending=base["basket"] * first.wage[:, None],
        markups=MARKUPS,
        elasticity=THETA,
        complementarity=ALPHA,
        countries=COUNTRIES,
    )
    base["deficits"] = model.flows.sum(axis=(0, 2)) - model.flows.sum(axis=(1, 2))
    return base, model


BASE, MODEL = initial_world(0)


@given(st.integers(0, 1000), st.floats(0.5, 1.2))
def test_hat_algebra_reproduces_the_model_solved_in_levels(seed, imbalances):
    rng = np.random.default_rng(seed)
    productivity = rng.uniform(0.85, 1.3, (N, S))
    iceberg = 1 + rng.uniform(-0.1, 0.2, (N, N, S)) * ABROAD[..., None]
    tariff = rng.uniform(0, 0.3, (N, N, S)) * ABROAD[..., None]
    before = in_levels(**BASE)
    after = in_levels(
        **BASE
        | {
            "productivity": BASE["productivity"] * productivity,
            "iceberg": iceberg,
            "tariff": tariff,
            "deficits": BASE["deficits"] * imbalances,
        }
    )
    outcome = solve_trade(
        MODEL, productivity=productivity, trade_costs=iceberg, tariffs=tariff, imbalances=imbalances
    )
    np.testing.assert_allclose(MODEL.flows, before.flows, rtol=1e-9)
    np.testing.assert_allclose(outcome.flows, after.flows, rtol=1e-9)
    np.testing.assert_allclose(outcome.trade_shares, after.shares, rtol=1e-9)
    wage, price = after.wage / before.wage, after.price / before.price
    expected = [wage, price, wage / price, productivity.prod(axis=1) ** (1 / S)]
    np.testing.assert_allclose(outcome.changes.T, expected, rtol=1e-9)


@given(st.lists(st.floats(0.7, 3), min_size=N, max_size=N))
def test_inferred_productivity_delivers_the_growth_it_was_inferred_from(growth):
    inferred = solve_trade(MODEL, consumption=growth, tariffs=0.1)
    forward = solve_trade(MODEL, productivity=inferred.changes["productivity"], tariffs=0.1)
    np.testing.assert_allclose(forward.changes["consumption"], growth, rtol=1e-9)
    np.testing.assert_allclose(forward.flows, inferred.flows, rtol=1e-8)


@pytest.mark.parametrize("given_as", ["consumption", "productivity"])
def test_newton_converges_in_a_few_steps(given_as):
    outcome = solve_trade(MODEL, **{given_as: [1, 2, 1.2, 1.5]}, tariffs=0.3)
    assert len(outcome.residuals) <= 7
    assert outcome.residuals[-1] < 1e-11


def test_no_shock_changes_nothing_and_equal_growth_changes_no_flow():
    np.testing.assert_allclose(solve_trade(MODEL).changes, 1)
    doubled = solve_trade(MODEL, consumption=2)
    np.testing.assert_allclose(doubled.flows, MODEL.flows, rtol=1e-9)
    np.testing.assert_allclose(doubled.changes["productivity"], 2)


def test_a_unit_elasticity_is_the_limit_of_its_neighbours():
    flows = [
        solve_trade(replace(MODEL, elasticity=[8, theta, 4]), tariffs=0.2).flows
        for theta in (1 - 1e-5, 1, 1 + 1e-5, 0.95, 1.05)
    ]
    np.testing.assert_allclose(flows[1], (flows[0] + flows[2]) / 2, rtol=1e-9)
    np.testing.assert_allclose(flows[1], (flows[3] + flows[4]) / 2, rtol=1e-4)


def test_one_number_or_one_matrix_stands_for_every_foreign_flow():
    each = solve_trade(MODEL, trade_costs=np.dstack([1 + 0.2 * ABROAD] * S)).flows
    np.testing.assert_allclose(solve_trade(MODEL, trade_costs=1.2).flows, each)
    one_way = np.zeros((N, N))
    one_way[0, 1] = 0.5
    np.testing.assert_allclose(
        solve_trade(MODEL, tariffs=one_way).flows,
        solve_trade(MODEL, tariffs=np.dstack([one_way] * S)).flows,
    )


def test_the_others_absorb_a_closed_imbalance_in_proportion_to_their_spending():
    flows = solve_trade(MODEL, imbalances=[0, 1, 1, 1]).flows
    change = flows.sum(axis=(0, 2)) - flows.sum(axis=(1, 2)) - BASE["deficits"]
    spending = MODEL.final_spending.sum(axis=1)[1:]
    expected = BASE["deficits"][0] * np.array([-1, *spending / spending.sum()])
    np.testing.assert_allclose(change, expected, atol=1e-9)


def test_labelled_shocks_are_matched_by_name():
    growth = pd.Series([1, 2, 1.2, 1.5], index=COUNTRIES)
    outcome = solve_trade(MODEL, consumption=growth[::-1])
    np.testing.assert_allclose(outcome.changes["consumption"], growth)


def test_a_surplus_that_needs_a_negative_wage_has_no_steady_state():
    with pytest.raises(SolveError, match="No steady state"):
        solve_trade(replace(MODEL, elasticity=1, complementarity=0), imbalances=1e3)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: replace(MODEL, trade_shares=MODEL.trade_shares * 0.9), "sum to one"),
        (lambda: replace(MODEL, trade_shares=np.eye(N)), "origin, destination, sector"),
        (lambda: replace(MODEL, input_shares=0.5), "at most one"),
        (lambda: replace(MODEL, markups=0.15), "at least 1"),
        (lambda: replace(MODEL, elasticity=[1, 2]), "shape"),
        (lambda: replace(MODEL, complementarity=1), "below 1"),
        (lambda: replace(MODEL, final_spending=-1), "negative"),
        (lambda: replace(MODEL, countries=list("AABC")), "twice"),
        (lambda: solve_trade(MODEL, consumption=1, productivity=1), "not both"),
        (lambda: solve_trade(MODEL, consumption=[1, 1, np.nan, 1]), "finite"),
        (lambda: solve_trade(MODEL, consumption=pd.Series({"A": 1, "E": 2})), "'E'"),
        (lambda: solve_trade(MODEL, productivity=0), "positive"),
        (lambda: solve_trade(MODEL, tariffs="high"), "numbers"),
        (lambda: solve_trade(MODEL, tariffs=-1), "positive"),
        (lambda: solve_trade(MODEL, imbalances=[0, 2, 2, 2]), "sum to zero"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
