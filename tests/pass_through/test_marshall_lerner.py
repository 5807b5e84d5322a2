import numpy as np
import pandas as pd
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from fxbook import InputError
from fxbook.pass_through import formula, marshall_lerner

shares = st.floats(0, 1)
elasticities = st.floats(0, 4)
values = st.floats(0.01, 100)


@given(shares, shares, elasticities, elasticities, values, values)
def test_the_response_is_the_slope_of_exports_less_imports(b_m, b_x, a_m, a_x, exports, imports):
    def flows(e):
        import_price, price_abroad = e**b_m, e**-b_x
        prices = np.array([e * price_abroad, import_price])
        volumes = np.array([price_abroad**-a_x, import_price**-a_m])
        return prices, volumes

    step = 1e-30  # complex-step differentiation is exact to rounding
    prices, volumes = flows(1 + 1j * step)
    weights = np.array([exports, -imports])
    response = marshall_lerner(
        import_pass_through=b_m,
        export_pass_through=b_x,
        import_elasticity=a_m,
        export_elasticity=a_x,
        exports=exports,
        imports=imports,
    )
    expected = {
        "trade_balance": weights @ (prices * volumes),
        "volumes": weights @ volumes,
        "terms_of_trade": weights @ prices,
        "export_price": prices[0],
        "import_price": prices[1],
        "export_volume": volumes[0],
        "import_volume": volumes[1],
    }
    for name, value in expected.items():
        assert getattr(response, name) == pytest.approx(value.imag / step, abs=1e-11), name


@given(elasticities, elasticities)
def test_full_pass_through_gives_the_textbook_condition(a_m, a_x):
    response = marshall_lerner(import_elasticity=a_m, export_elasticity=a_x)
    assert response.trade_balance == pytest.approx(a_m + a_x - 1, abs=1e-12)


@given(shares, shares)
def test_with_unit_elasticities_pass_through_does_not_matter(b_m, b_x):
    response = marshall_lerner(import_pass_through=b_m, export_pass_through=b_x)
    assert response.trade_balance == pytest.approx(1)


def test_the_symbolic_balance_is_the_numerical_one():
    exact = formula("A.10", beta_m=0.2, beta_x=0.7, alpha_m=0.5, alpha_x=3)
    response = marshall_lerner(
        import_pass_through=0.2, export_pass_through=0.7, import_elasticity=0.5, export_elasticity=3
    )
    assert response.trade_balance == pytest.approx(float(exact))


def test_the_balance_is_free_of_units_and_rises_with_foreign_spending():
    e, wage, index, home, abroad = sp.symbols("e W Gamma C C^*")
    balance = formula("A.9")
    assert sp.expand(balance.diff(e) + balance.diff(wage) + balance.diff(index)) == 0
    assert (balance.diff(home), balance.diff(abroad)) == (-1, 1)


def test_every_result_has_the_broadcast_shape():
    response = marshall_lerner(import_pass_through=[[0], [1]], export_elasticity=[0.5, 1, 2])
    assert {part.shape for part in vars(response).values()} == {(2, 3)}


def test_labels_are_kept():
    table = pd.DataFrame([[0.2, 0.9], [0.4, 1.0]], index=["USA", "TUR"], columns=[1, 4])
    pd.testing.assert_frame_equal(marshall_lerner(import_pass_through=table).import_price, table)
    volumes = marshall_lerner(import_pass_through=table[1], export_pass_through=table[4]).volumes
    assert volumes.to_dict() == pytest.approx({"USA": 1.1, "TUR": 1.4})


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"import_pass_through": 50}, "between -2 and 2"),
        ({"export_pass_through": [0.5, np.nan]}, "export_pass_through must be finite"),
        ({"import_elasticity": -1}, "at least 0"),
        ({"exports": np.inf}, "exports must be finite"),
        ({"imports": "1"}, "numbers only"),
        ({"imports": [[1], [1, 2]]}, "rectangular"),
        ({"exports": [1, 2], "imports": [1, 2, 3]}, "shapes"),
        (
            {"exports": pd.Series({"a": 1, "b": 2}), "imports": pd.Series({"b": 1, "a": 2})},
            "labels",
        ),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        marshall_lerner(**arguments)


def test_an_unknown_formula_or_symbol_is_refused():
    with pytest.raises(InputError, match="Unknown formula"):
        formula("A.99")
    with pytest.raises(InputError, match="beta_x"):
        formula("A.10", betax=1)
    with pytest.raises(InputError, match="beta_x must be a number or a sympy expression"):
        formula("A.10", beta_x="1/2")
