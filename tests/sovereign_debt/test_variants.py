import numpy as np
import pytest

from fxbook.claims import published
from fxbook.sovereign_debt import Grid
from sovereign_debt_support import solved


@pytest.mark.parametrize(
    "changes",
    [
        {"variant": "money", "money_weight": 0.02},
        {"variant": "depreciation"},
        {"variant": "monetary_shocks"},
        {"cap_on": "total"},
    ],
)
def test_no_deviation_pays_in_any_variant(changes):
    result = solved(Grid(debt=41, local=13, output=5, distribution_debt=61), **changes)
    assert result.euler_errors(states=300).mean().max() < 5e-4
    assert result.deviation_gains(states=20).abs().mean() < 2e-5


def test_with_money_nominal_debt_stays_on_its_floor_and_its_price_is_inverse_to_it():
    result = solved(variant="money", money_weight=0.02)
    floor = 0.02 / (0.5 * 1.04)
    assert result.distribution()["next_local_debt"].to_numpy() == pytest.approx(floor)
    local = floor * np.array([1, 1.07, 1.2])
    revenue = result.bond_price(0.5, local).to_numpy() * local
    assert revenue == pytest.approx(revenue[0], rel=1e-6)


def test_costs_of_depreciation_and_of_inflation_coincide_without_non_tradables():
    changes = {"tradable_share": 1, "discount_factor": 0.955}
    ours = solved(variant="depreciation", **changes).moments()
    rows = ["debt", "local_share", "inflation", "std_exchange_rate", "corr_inflation"]
    assert ours[rows].tolist() == pytest.approx(solved(**changes).moments()[rows].tolist())


def test_with_costs_of_depreciation_repayment_ignores_the_real_exchange_rate():
    s = solved(variant="depreciation").distribution()
    claim = (1.04 * 1.084 - 0.76 + 0.76 * s["bond_price"]) * s["local_debt"] / (1 + s["inflation"])
    raised = s["next_foreign_debt"] + s["bond_price"] * s["next_local_debt"]
    residual = s["consumption"] + 1.04 * s["foreign_debt"] + claim - s["output"] - raised
    assert residual.abs().max() < 1e-10


def test_monetary_shocks_nest_the_baseline():
    nested = solved(variant="monetary_shocks", shock_volatility=0, low_inflation_cost=20)
    assert nested.moments().tolist() == pytest.approx(solved().moments().tolist(), abs=1e-3)


def test_the_default_shock_gives_the_inflation_volatility_of_the_data():
    target = published("sovereign_debt/table_d1").loc["std_inflation", "data"]
    found = solved(variant="monetary_shocks").moments()["std_inflation"]
    assert found == pytest.approx(target, abs=0.05)


def test_a_lasting_regime_behaves_like_the_baseline_with_its_cost():
    result = solved(variant="monetary_shocks", shock_volatility=0, regime_persistence=1 - 1e-9)
    for regime, cost in (("high", 20), ("low", 5)):
        ours = result.policy([0.5, 1.0], 0.1, regime=regime)["next_local_debt"]
        expected = solved(inflation_cost=cost).policy([0.5, 1.0], 0.1)["next_local_debt"]
        assert ours.tolist() == pytest.approx(expected.tolist(), abs=1e-5)


@pytest.mark.parametrize("size", [1, -2])
def test_an_output_shock_decays_as_its_ar1_and_is_saved(size):
    response = solved(variant="monetary_shocks").impulse_response(periods=6, size=size)
    expected = 100 * size * np.sqrt(0.0021) * 0.687 ** np.arange(6)
    assert response["tradable_output"].to_numpy() == pytest.approx(expected)
    assert (size * response["debt"] < 0).all()
    assert (size * response["local_minus_foreign"] > 0).all()


def test_the_impact_of_an_output_shock_is_the_mean_change_in_policy_at_given_debts():
    result, columns = solved(), ["inflation", "local_to_gdp"]
    states, nodes = result.distribution(), result.output_nodes
    below_top = states[states["output"] < nodes[-1]]
    change = 0
    for node, (_, rows) in enumerate(below_top.groupby("output")):
        higher = result.policy(rows["foreign_debt"], rows["local_debt"], output_node=node + 1)
        change += rows["probability"] @ (higher[columns].to_numpy() - rows[columns].to_numpy())
    steps = np.sqrt(0.0021) / np.log(nodes[1] / nodes[0])
    expected = 100 * steps * change / below_top["probability"].sum()
    impact = result.impulse_response(periods=1).loc[0, ["inflation", "local_debt"]]
    assert impact.to_numpy() == pytest.approx(expected, rel=1e-4)


def test_a_switch_to_cheap_inflation_raises_it_and_cuts_local_debt():
    result = solved(variant="monetary_shocks")
    response = result.impulse_response("regime", periods=5)
    assert response["tradable_output"].abs().max() < 1e-8
    assert (response["inflation"] > 0).all()
    assert (response["local_debt"] < 0).all()
    high = result.distribution().query("regime == 'high' and shock == 0 and probability > 1e-9")
    jump = 0
    for node, (_, states) in enumerate(high.groupby("output")):
        debts = states["foreign_debt"], states["local_debt"]
        low = result.policy(*debts, output_node=node, regime="low")["inflation"].to_numpy()
        jump += states["probability"] @ (low - states["inflation"]) / high["probability"].sum()
    assert response["inflation"][0] == pytest.approx(100 * jump, rel=0.01)
