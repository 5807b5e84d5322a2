"""The closed forms against a household that solves its problem numerically."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize

from fxbook import InputError, SolveError
from fxbook.pass_through import (
    HIGH_PASS_THROUGH,
    LOW_PASS_THROUGH,
    Market,
    Parameters,
    calibrate,
    formula,
    long_run,
)

MARKETS = [
    LOW_PASS_THROUGH,
    Market(eta=-6, rho=0.8, gamma=1.04),
    Market(eta=0, rho=1.6, gamma=0.75, adjustment="aggregate"),
]
STATIC = Parameters(import_cost=0)


def purchases(market, omega, prices):
    """Cost-minimising quantities of home goods, imports, and one import of negligible mass."""
    eta, rho, gamma = market.eta, market.rho, market.gamma

    def aggregator(quantities):
        terms = ((1 + eta) * quantities - eta) ** gamma
        return terms[0] ** (1 / rho) + (omega * terms[1] + 1e-12 * terms[2]) ** (1 / rho)

    def conditions(log_terms):
        quantities = (np.exp(log_terms) + eta) / (1 + eta)
        gradient = [aggregator(quantities + 1e-30j * step).imag for step in np.eye(3)]
        worth = np.array(gradient) / np.array([1, omega, 1e-12]) / prices
        return [aggregator(quantities) - 1, *np.log(worth[1:] / worth[0])]

    found = optimize.root(conditions, [-0.1, 0.2, 0.2], tol=1e-13)
    assert np.abs(found.fun).max() < 1e-11
    return (np.exp(found.x) + eta) / (1 + eta)


def firm_elasticity(market, omega, group_price, own_price, step=1e-5):
    up, down = (
        purchases(market, omega, np.array([1, group_price, own_price * np.exp(change)]))[2]
        for change in (step, -step)
    )
    return -np.log(up / down) / (2 * step)


@pytest.mark.parametrize("market", MARKETS)
@pytest.mark.parametrize("price", [0.85, 1.05])
def test_demand_and_markup_match_numerical_cost_minimisation(market, price):
    omega = 0.25
    values = {"rho": market.rho, "gamma": market.gamma, "omega": omega, "P": price}
    values |= {"Gamma": formula("B.15", **values), "eta": market.eta}
    quantity = purchases(market, omega, np.array([1, price, price]))[1]
    elasticity = firm_elasticity(market, omega, price, price)
    assert float(formula("B.17", **values)) == pytest.approx(quantity, rel=1e-9)
    assert float(formula("B.37", **values)) == pytest.approx(elasticity, rel=1e-5)
    assert float(formula("B.36", **values)) == pytest.approx(1 / (1 - 1 / elasticity), rel=1e-5)


@pytest.mark.parametrize("market", MARKETS)
def test_the_long_run_is_an_equilibrium_of_the_numerical_household(market):
    state = long_run(market, parameters=STATIC)["home"]
    omega, price = 10**state.log10_omega, state.import_price
    home_goods, imports, _ = purchases(market, omega, np.array([1, price, price]))
    spending = omega * price * imports
    assert spending / (spending + home_goods) == pytest.approx(0.125)

    def cost(group, own):
        """The marginal cost at which a firm would choose the price `own`."""
        return own * (1 - 1 / firm_elasticity(market, omega, group, own))

    assert cost(price, price) == pytest.approx(1 / (1 + state.domestic_markup), rel=1e-5)
    up, down = price * np.exp(1e-3), price * np.exp(-1e-3)
    together = 2e-3 / np.log(cost(up, up) / cost(down, down))
    alone = 2e-3 / np.log(cost(price, up) / cost(price, down))
    assert state.pass_through == pytest.approx(together, rel=1e-3)
    assert 1 / (1 - state.firm_level_markup_elasticity) == pytest.approx(alone, rel=1e-3)

    volumes = [purchases(market, omega, np.array([1, p, p]))[1] for p in (up, down)]
    to_own_price = -np.log(volumes[0] / volumes[1]) / 2e-3
    assert state.trade_elasticity * (1 - state.import_weight) == pytest.approx(to_own_price, 1e-4)


@pytest.mark.parametrize("market", MARKETS)
def test_omega_gives_the_import_share_when_the_countries_differ(market):
    state = long_run(market, Market(eta=0, rho=3, gamma=0.9))["home"]
    omega, price = 10**state.log10_omega, state.import_price
    assert abs(price - 1) > 0.01
    home_goods, imports, _ = purchases(market, omega, np.array([1, price, price]))
    spending = omega * price * imports
    assert spending / (spending + home_goods) == pytest.approx(0.125)


def test_the_effective_price_is_the_price_of_one_more_usable_import():
    g = sp.Symbol("g", positive=True)
    usable = g * formula("B.12", g=g)
    assert sp.simplify(formula("B.14", g=g, P=1) * usable.diff(g)) == 1
    assert formula("B.12", g=3, phi_m=2) == -3


def test_the_exporters_slope_is_the_derivative_of_inverse_demand():
    share, lagged, phi, gamma, eta = sp.symbols("x x_lag phi gamma eta")
    g = share / lagged
    z = (1 + eta) * formula("B.12", g=g, phi_m=phi) * share - eta
    log_price = (gamma - 1) * sp.log(z) - sp.log(formula("B.14", g=g, phi_m=phi, P=1))
    slope = formula("exporter B", g=g, phi_m=phi, inverse_elasticity=(1 - gamma) * (1 + eta / z))
    point = {share: 0.6, lagged: 0.55, phi: 2, gamma: 1.08, eta: -3}
    assert float(slope.subs(point)) == pytest.approx((lagged * log_price.diff(lagged)).subs(point))


def test_the_gain_from_a_higher_price_is_the_derivative_of_profit():
    price, next_price, phi = sp.symbols("P P_next phi")
    cost, next_cost, next_sales = 0.8, 0.7, 0.9
    value = (price - cost) * (1 - phi / 2 * (price / 1.02 - 1) ** 2)
    value += next_sales * (next_price - next_cost) * (1 - phi / 2 * (next_price / price - 1) ** 2)
    gain = formula(
        "exporter m",
        margin=1 - cost / price,
        next_margin=1 - next_cost / next_price,
        u=price / 1.02,
        next_u=next_price / price,
        d=next_sales * next_price / price,
        phi_x=phi,
    )
    point = {price: 1.1, next_price: 1.05, phi: 40}
    assert float(gain.subs(point)) == pytest.approx(value.diff(price).subs(point))


@given(st.floats(0.15, 0.75), st.floats(0.4, 2.5), st.floats(0.15, 0.4), st.floats(0.08, 0.3))
def test_a_calibrated_market_meets_its_targets(pass_through, elasticity, markup, share):
    parameters = Parameters(import_share=share)
    market = calibrate(
        pass_through=pass_through, trade_elasticity=elasticity, markup=markup, parameters=parameters
    )
    state = long_run(market, parameters=parameters)["home"]
    found = state[["pass_through", "trade_elasticity", "domestic_markup"]].tolist()
    assert found == pytest.approx([pass_through, elasticity, markup])


@pytest.mark.parametrize("market", [HIGH_PASS_THROUGH, LOW_PASS_THROUGH])
@pytest.mark.parametrize("elasticity", [0.3, 0.999, 1, 1.5, 4])
def test_a_trade_elasticity_is_met_by_rho_alone(market, elasticity):
    found = calibrate(market, trade_elasticity=elasticity)
    assert (found.eta, found.gamma) == (market.eta, market.gamma)
    assert long_run(found).home.trade_elasticity == pytest.approx(elasticity, abs=1.1e-5)


def test_calibrating_to_the_printed_market_recovers_its_parameters():
    found = calibrate(pass_through=long_run(LOW_PASS_THROUGH).home.pass_through)
    assert [found.eta, found.rho, found.gamma] == pytest.approx([-3, 0.4, 1.08])


def test_swapping_the_countries_swaps_the_steady_state():
    one = long_run(LOW_PASS_THROUGH, HIGH_PASS_THROUGH)
    other = long_run(HIGH_PASS_THROUGH, LOW_PASS_THROUGH)
    np.testing.assert_allclose(one, other[["foreign", "home"]], atol=1e-9)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"eta": 0, "rho": 25, "gamma": 1.08}, "With eta = 0, gamma"),
        ({"eta": 0, "rho": 0.4, "gamma": 0.8}, "slopes down"),
        ({"eta": -0.5, "rho": 0.4, "gamma": 1.08}, "Unless it is 0"),
        ({"eta": -3, "rho": 0.4, "gamma": 0.8}, "With eta < -1, gamma"),
        ({"eta": -3, "rho": 2, "gamma": 1.08}, "With eta < -1, rho"),
        ({"eta": -3, "rho": 0.4, "gamma": 1.08, "adjustment": "aggregate"}, "only for eta = 0"),
        ({"eta": -3, "rho": 0.4, "gamma": 1.08, "adjustment": "goods"}, "Did you mean 'good'"),
        ({"eta": float("nan"), "rho": 0.4, "gamma": 1.08}, "finite number"),
    ],
)
def test_a_market_outside_the_papers_families_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        Market(**arguments)


def test_impossible_targets_raise():
    with pytest.raises(SolveError, match="Try lower pass-through"):
        calibrate(pass_through=0.999)
    with pytest.raises(SolveError, match="rho can give"):
        calibrate(trade_elasticity=50)
    with pytest.raises(SolveError, match="too inelastic"):
        long_run(Market(eta=-3, rho=0.4, gamma=2))
    with pytest.raises(InputError, match="pass-through is 1"):
        calibrate(HIGH_PASS_THROUGH, pass_through=0.5)
