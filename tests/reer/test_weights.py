import dataclasses
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from fxbook import InputError, SolveError, reer
from fxbook.world import WorldTable, bundled_table

STEP = 1e-30
worlds = st.tuples(st.integers(2, 4), st.integers(1, 3), st.integers(0, 10_000))


def world(countries, sectors, seed):
    table = reer.random_table(countries, sectors, seed=seed)
    return table, reer.random_elasticities(table, seed=seed)


def changed(table, intermediate=None, final=None):
    return WorldTable(
        intermediate=table.intermediate if intermediate is None else intermediate,
        final=table.final if final is None else final,
        countries=table.countries,
        sectors=table.sectors,
    )


def with_holes(table, seed):
    """Empty nests, an empty sector, a sector with no inputs, and perhaps no value added."""
    random = np.random.default_rng(seed)
    inputs = table.intermediate * (random.random(table.intermediate.shape) > 0.5)
    final = table.final * (random.random(table.final.shape) > 0.4)
    final[2:, 0] += 0.1
    inputs[0], inputs[:, 0], final[0], inputs[:, -1] = 0, 0, 0, 0
    inputs[-1, 1] += 1
    return changed(table, inputs, final)


def differentiated(table, elasticities):
    """W_V and W_Q from the nonlinear model, one column at a time, by complex step."""
    columns = [
        reer.exact_response(table, elasticities, price_changes=1j * STEP * direction)
        for direction in np.eye(len(table.output))
    ]
    return [
        np.nan_to_num(np.column_stack([column[name] for column in columns])).imag / STEP
        for name in ("value_added", "gross_output")
    ]


def assert_matches_nonlinear_model(table, elasticities):
    fast, (value_added, gross_output) = (
        reer.weights(table, elasticities),
        differentiated(table, elasticities),
    )
    assert_allclose(fast.value_added, value_added, atol=1e-9, rtol=0)
    assert_allclose(fast.gross_output, gross_output, atol=1e-9, rtol=0)


@given(worlds)
def test_the_weights_are_the_derivatives_of_the_nonlinear_model(size):
    assert_matches_nonlinear_model(*world(*size))


@pytest.mark.parametrize("seed", range(6))
def test_empty_nests_and_sectors_match_the_nonlinear_model_too(seed):
    table, elasticities = world(3, 3, seed)
    assert_matches_nonlinear_model(with_holes(table, seed), elasticities)


def test_a_sector_with_almost_no_inputs_loses_no_digits():
    table, elasticities = world(3, 2, 1)
    inputs = table.intermediate.copy()
    inputs[:, 2] *= 1e-12
    assert_matches_nonlinear_model(changed(table, inputs), elasticities)


def test_sectors_of_very_different_sizes_lose_no_digits():
    table, elasticities = world(3, 2, 2)
    scale = np.array([1, 1e-9, 1, 1, 1e-7, 1])
    inputs = table.intermediate * np.minimum.outer(scale, scale)
    assert_matches_nonlinear_model(
        changed(table, inputs, table.final * scale[:, None]), elasticities
    )


def test_the_real_table_matches_the_nonlinear_model_along_a_random_direction():
    table = bundled_table()
    elasticities = reer.random_elasticities(table)
    direction = np.random.default_rng(0).normal(size=len(table.output))
    exact = reer.exact_response(table, elasticities, price_changes=1j * STEP * direction)
    fast = reer.weights(table, elasticities)
    for name in ("value_added", "gross_output"):
        slope = np.nan_to_num(exact[name].to_numpy()).imag / STEP
        assert_allclose(getattr(fast, name) @ direction, slope, atol=1e-9, rtol=0)


def test_finite_differences_agree_with_the_complex_step():
    table, elasticities = world(3, 2, 3)
    up, down = (
        reer.exact_response(table, elasticities, price_changes={"C2": step})["value_added"]
        for step in (1e-5, -1e-5)
    )
    expected = reer.weights(table, elasticities).by_partner().value_added["C2"]
    assert_allclose((up - down) / 2e-5, expected, atol=1e-7)


def test_the_final_demand_matrices_are_derivatives_too():
    table, elasticities = world(3, 2, 4)
    fast = reer.weights(table, elasticities)
    for country in table.countries:
        exact = reer.exact_response(
            table, elasticities, price_changes={}, demand_changes={country: 1j * STEP}
        )
        slopes = exact.to_numpy().imag / STEP
        assert_allclose(fast.value_added_to_demand[country], slopes[:, 0], atol=1e-12)
        assert_allclose(fast.gross_output_to_demand[country], slopes[:, 1], atol=1e-12)


@given(worlds)
def test_rows_sum_to_zero_and_value_added_responds_like_a_slutsky_matrix(size):
    table, elasticities = world(*size)
    result = reer.weights(table, elasticities)
    assert_allclose(result.value_added.sum(axis=1), 0, atol=1e-11)
    assert_allclose(result.gross_output.sum(axis=1), 0, atol=1e-11)
    assert_allclose(result.value_added_to_demand.sum(axis=1), 1)
    slutsky = table.value_added[:, None] * result.value_added.to_numpy()
    assert_allclose(slutsky, slutsky.T, atol=1e-9)
    assert np.linalg.eigvalsh(slutsky).max() < 1e-9


@given(worlds)
def test_country_and_sector_rows_are_those_of_the_full_matrix(size):
    table, elasticities = world(*size)
    table = with_holes(table, 0) if size[1] > 1 else table
    full, countries = reer.weights(table, elasticities), reer.country_weights(table, elasticities)
    first = reer.sector_weights(table, elasticities, country="C1")
    last = reer.sector_weights(table, elasticities, country=table.countries[-1])
    for field in dataclasses.fields(full):
        rows = getattr(full, field.name)
        sizes = table.value_added if field.name.startswith("value_added") else table.output
        for country, block in zip(table.countries, sizes.reshape(size[:2]), strict=True):
            expected = block @ rows.loc[country] / (block.sum() or 1)
            assert_allclose(getattr(countries, field.name).loc[country], expected, atol=1e-10)
        assert_allclose(getattr(first, field.name), rows.iloc[: size[1]], atol=1e-10)
        assert_allclose(getattr(last, field.name), rows.iloc[-size[1] :], atol=1e-10)


def test_normalised_own_weights_are_minus_one_at_every_level():
    table, elasticities = world(3, 2, 5)
    sectors = reer.weights(table, elasticities).normalised()
    countries = reer.country_weights(table, elasticities)
    assert_allclose(np.diag(sectors.value_added), -1)
    assert_allclose(np.diag(sectors.gross_output), -1)
    assert_allclose(np.diag(countries.by_partner().normalised().gross_output), -1)
    assert_allclose(
        countries.normalised().by_partner().value_added,
        countries.by_partner().normalised().value_added,
    )


def test_an_empty_sector_has_zero_raw_weights_and_no_normalised_ones():
    table = with_holes(reer.random_table(3, 2), 0)
    result = reer.weights(table)
    assert not result.value_added.iloc[0].any()
    assert not result.value_added.iloc[:, 0].any()
    assert result.normalised().value_added.iloc[0].isna().all()


@pytest.mark.parametrize(
    ("given_values", "cause"),
    [
        ({"sigma1": -1}, "sigma1 must be finite and at least zero"),
        ({"theta2": [1, np.nan]}, "theta2 must be finite"),
        ({"sigma3": "2"}, "sigma3 must be a number"),
        ({"theta1": [1, 2]}, r"axes \(sector, country\)"),
        ({"theta1": np.ones((3, 2))}, r"this table needs \(2, 3\)"),
    ],
)
def test_a_bad_elasticity_is_refused_by_name(given_values, cause):
    with pytest.raises(InputError, match=cause):
        reer.weights(reer.random_table(3, 2), reer.Elasticities(**given_values))


def test_an_unknown_country_is_refused_with_the_nearest_one():
    with pytest.raises(InputError, match="Did you mean 'CHN'"):
        reer.sector_weights(bundled_table(), country="chn")
    with pytest.raises(InputError, match="Unknown label in price_changes"):
        reer.exact_response(reer.random_table(2, 2), price_changes={("C1", "S9"): 0.1})


def test_a_sectors_own_price_change_overrides_its_countrys():
    table = reer.random_table(2, 2)
    by_label = reer.exact_response(table, price_changes={("C1", "S2"): 0.2, "C1": 0.1})
    assert_allclose(by_label, reer.exact_response(table, price_changes=[0.1, 0.2, 0, 0]))


def test_the_nonlinear_model_raises_when_prices_overflow():
    with pytest.raises(SolveError):
        reer.exact_response(reer.random_table(2, 2), price_changes={"C1": 2000.0})


def test_importing_the_package_loads_neither_sphinx_nor_matplotlib():
    check = "import sys, fxbook.reer; print({'sphinx', 'matplotlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "set()"
