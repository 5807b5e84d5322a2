"""The static game, against a world of countries whose prices are solved flow by flow."""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from fxbook import InputError
from fxbook.invoicing import static

inside = st.floats(0.02, 0.98)
games = st.builds(
    static.Game,
    openness=inside,
    complementarity=inside,
    input_share=inside,
    stickiness=inside,
    us_size=st.floats(0, 0.9),
    dollar_variance=st.floats(0.1, 2),
)


def solve_prices(game, sizes, invoice, domestic_invoice):
    """Loadings on each country's exchange rate of the indices and of the desired export prices."""
    gamma, alpha = game.openness, game.complementarity
    phi, lam = game.input_share, game.stickiness
    rate = np.eye(len(sizes))
    bilateral = rate[None] - rate[:, None]
    preset = np.einsum("j,jik->ik", sizes, rate[None] - rate[invoice])
    preset = gamma * preset + (1 - gamma) * (rate - rate[domestic_invoice])
    index = np.zeros_like(rate)
    for _ in range(5000):
        desired = (1 - alpha) * (phi * index[:, None] + bilateral) + alpha * index[None]
        reset = (1 - gamma) * np.einsum("iik->ik", desired)
        reset = reset + gamma * np.einsum("j,jik->ik", sizes, desired)
        index, last = (1 - lam) * reset + lam * preset, index
        if abs(index - last).max() < 1e-13:
            return index, desired
    raise AssertionError("the reference did not converge")


def losses(desired, buyer, variances):
    """The variance (A11) of one flow's desired price in each currency."""
    rate = np.eye(len(variances))
    return (desired + rate - rate[buyer]) ** 2 @ variances


@given(games)
def test_regimes_agree_with_prices_solved_flow_by_flow(game):
    # The US, two economies of no weight, and all the others, whose rates average out.
    sizes = np.array([game.us_size, 0, 0, 1 - game.us_size])
    variances = np.array([game.dollar_variance, 1, 1, 0])
    seller, buyer = np.indices((4, 4))
    table = static.regimes(game)
    for regime, invoice in {
        "PCP": seller,
        "LCP": buyer,
        "DCP": 0 * buyer,
        "GCP": 0 * buyer,
    }.items():
        at_home = np.arange(4) * (regime != "GCP")
        index, desired = solve_prices(game, sizes, invoice, at_home)
        if regime == "GCP":
            dollar, own = losses(desired[1, 1], 1, variances)[:2]
            saving = own - dollar
        else:
            loss = dict(
                zip(("DCP", "PCP", "LCP"), losses(desired[1, 2], 2, variances), strict=False)
            )
            saving = -loss.pop(regime) + min(loss.values())
        weights = [-desired[1, 2, 1], 1 - desired[1, 2, 2], -desired[1, 2, 0]]
        expected = [index[1, 1], -index[1, 0], *weights, saving / 2]
        assert table.loc[regime].iloc[:6].tolist() == pytest.approx(expected, abs=1e-9)
        assert table.loc[regime, "equilibrium"] == (saving > -1e-10)


def test_pass_through_is_exact_at_a_rational_point():
    values = map(sp.Rational, ("3/10", "1/2", "1/2", "1/2", "1/5", "1"))
    point = dict(zip(static.SYMBOLS, values, strict=True))
    found = [str(sp.Tuple(*static.pass_through(r)).subs(point)) for r in ("PCP", "LCP", "DCP")]
    assert found == ["(18/53, 18/265)", "(6/53, 6/265)", "(18/53, 1722/6625)"]


@given(games)
def test_a_symmetric_equilibrium_always_exists(game):
    assert static.equilibria(game)


@given(games)
def test_the_map_agrees_with_each_of_its_points(game):
    cells = static.regime_map(game, x="stickiness", y="us_size", points=2)
    assert cells["stickiness"].tolist() == [0.25, 0.75, 0.25, 0.75]
    for cell in cells.itertuples():
        point = replace(game, stickiness=cell.stickiness, us_size=cell.us_size)
        assert cell.equilibria == " + ".join(static.equilibria(point))
        assert static.regimes(point).loc["GCP", "equilibrium"] == cell.GCP


def test_both_regimes_hold_on_the_boundary_of_lemma_4():
    game = static.Game(stickiness=0, openness=0.4, complementarity=1 / (2 - 0.4))
    assert static.equilibria(game) == ("PCP", "LCP")


@pytest.mark.parametrize(
    ("regime", "openness", "complementarity", "low"),
    [("PCP", 0.5, 0.5, 10), ("LCP", 0.3, 0.56, 90)],
)
def test_a_world_of_many_countries_has_equilibria_that_proposition_a1_rules_out(
    regime, openness, complementarity, low
):
    game, count = static.Game(openness=openness, complementarity=complementarity), 100
    assert static.equilibria(game) == (regime,)
    seller, buyer = np.indices((count, count))
    low_to_high, high_to_low = (seller < low) & (buyer >= low), (seller >= low) & (buyer < low)
    invoice = np.where(~high_to_low if regime == "PCP" else low_to_high, seller, buyer)
    _, desired = solve_prices(game, np.full(count, 1 / count), invoice, np.arange(count))
    for origin, destination in [(0, 1), (0, 99), (99, 0), (99, 98)]:
        best = losses(desired[origin, destination], destination, np.ones(count)).argmin()
        assert best == invoice[origin, destination]


@given(games, st.floats(0.01, 0.45), st.floats(0.01, 0.45), inside, st.booleans())
def test_the_transition_settles_where_no_flow_wants_the_other_currency(
    game, uk, us, volatility, from_pound
):
    result = static.transition(
        uk_size=uk,
        us_size=us,
        pound_volatility=volatility,
        openness=game.openness,
        complementarity=game.complementarity,
        input_share=game.input_share,
        stickiness=game.stickiness,
        start="pound" if from_pound else "dollar",
    )
    place, sizes = {"RoW": 0, "UK": 1, "US": 2}, np.array([1 - uk - us, uk, us])
    pairs = {flow: tuple(place[bloc] for bloc in flow.split(" to ")) for flow in static.FLOWS}
    invoice = np.diag([0, 1, 2])
    for flow, pair in pairs.items():
        invoice[pair] = 1 + result.in_dollars.loc[0, flow]
    _, desired = solve_prices(game, sizes, invoice, np.arange(3))
    for flow, pair in pairs.items():
        loss = losses(desired[pair], pair[1], np.array([0, volatility, 1 - volatility]))
        assert result.dollar_weight.loc[0, flow] == pytest.approx((1 + loss[1] - loss[2]) / 2)
        assert loss[invoice[pair]] <= loss[1:].min() + 1e-9
    in_dollars = np.outer(sizes, sizes)[invoice == 2].sum() - us**2
    assert result.path.loc[0, "dollar_share"] == pytest.approx(in_dollars / (1 - uk**2 - us**2))


def test_the_incumbent_currency_outlasts_its_fundamentals():
    rising = np.linspace(0, 1, 41)
    there = static.transition(uk_size=0.25, us_size=0.25, pound_volatility=rising)
    back = static.transition(
        uk_size=0.25, us_size=0.25, pound_volatility=rising[::-1], start="dollar"
    )
    assert there.first_dollar_step["RoW to RoW"] > 20
    assert back.in_dollars.loc[20, "RoW to RoW"]
    assert there.path["dollar_share"].is_monotonic_increasing
    assert there.path["dollar_share"].iloc[[0, -1]].tolist() == [0, 1]


def test_a_flow_that_never_switches_has_no_finite_step():
    steps = static.transition(uk_size=0.4, us_size=0.1, pound_volatility=0.1).first_dollar_step
    assert steps["UK to RoW"] == np.inf


x, y = sp.symbols("x y")


@pytest.mark.parametrize(
    ("expression", "sign"),
    [
        (1 - x * y, 1),
        ((x - 1) / (2 - y**3), -1),
        (x**2 * (1 - y) / 3, 1),
        ((x**2 - 1) / (x - 1) - x - 1, 0),
        (sp.Integer(-2), -1),
        (x - y, None),
        (1 - x**2 - y / 1000, None),
        (1 / (2 * x - 1), None),
    ],
)
def test_a_sign_is_proved_only_when_it_holds(expression, sign):
    assert static.proved_sign(expression) == sign


@given(st.lists(st.integers(-3, 9), min_size=6, max_size=6))
def test_a_proved_sign_holds_on_a_grid(coefficients):
    expression = sp.Matrix(coefficients).dot([1, x, -y, -(x**2), x * y**2, -(x**3) * y])
    sign = static.proved_sign(expression)
    values = sp.lambdify((x, y), expression)(*np.meshgrid(*[np.linspace(0.01, 0.99, 30)] * 2))
    assert sign is None or np.all(np.sign(values) == sign)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: static.Game(openness=1.2), "openness"),
        (lambda: static.Game(complementarity=1), "complementarity"),
        (lambda: static.Game(stickiness=float("nan")), "stickiness"),
        (lambda: static.Game(us_size="0.2"), "us_size must be a finite number"),
        (lambda: static.Game(dollar_variance=0), "dollar_variance"),
        (lambda: static.regimes({"openness": 0.3}), "Game, not dict"),
        (lambda: static.pass_through("dcp"), "Did you mean 'DCP'"),
        (lambda: static.regime_map(static.Game(), x="opennes"), "Did you mean 'openness'"),
        (lambda: static.regime_map(static.Game(), x="openness"), "different"),
        (lambda: static.regime_map(static.Game(), points=10**6), "points"),
        (lambda: static.transition(uk_size=0.6, us_size=0.5), "below 1"),
        (lambda: static.transition(uk_size=[0.1, 0.2], us_size=[0.1] * 3), "one length"),
        (lambda: static.transition(uk_size=np.nan, us_size=0.1), "uk_size"),
        (lambda: static.transition(uk_size=[], us_size=0.1), "steps"),
        (lambda: static.transition(uk_size=0.1, us_size=0.1, start="euro"), "currency"),
        (lambda: static.proved_sign(sp.sin(x)), "polynomials"),
        (lambda: static.proved_sign(0.1 * x), "exact"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
