import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fxbook import InputError
from fxbook.numerics.filters import hp_cycle, hp_gain, hp_recursion


@pytest.mark.parametrize("periods", [3, 4, 5, 60])
def test_the_cycle_solves_the_penalised_least_squares_problem(periods):
    series = np.random.default_rng(0).standard_normal((periods, 2)).cumsum(axis=0)
    second = np.diff(np.eye(periods), 2, axis=0)
    trend = np.linalg.solve(np.eye(periods) + 1600 * second.T @ second, series)
    np.testing.assert_allclose(hp_cycle(series), series - trend, atol=1e-9)
    np.testing.assert_allclose(hp_cycle(series[:, 0]), (series - trend)[:, 0], atol=1e-9)


def test_far_from_the_ends_a_wave_is_scaled_by_the_gain():
    wave = np.cos(0.2 * np.arange(1000))
    np.testing.assert_allclose(hp_cycle(wave)[400:600], hp_gain(0.2) * wave[400:600], atol=1e-9)


@given(st.floats(-2, 8), st.floats(0.001, np.pi))
def test_the_recursion_has_the_gain_of_the_filter(digits, frequency):
    transition, entry, weights, direct = hp_recursion(10**digits)
    lagged = np.linalg.solve(np.exp(1j * frequency) * np.eye(4) - transition, entry)
    assert abs(direct + weights @ lagged) == pytest.approx(hp_gain(frequency, 10**digits), abs=1e-9)
    assert np.abs(np.linalg.eigvals(transition)).max() < 1


@pytest.mark.parametrize(
    ("series", "smoothing", "cause"),
    [
        ([1, 2], 1600, "at least 3"),
        ([1, np.nan, 2], 1600, "row 1"),
        (["a", "b", "c"], 1600, "numbers"),
        ([1, 2, 3], 0, "above 0"),
        ([1, 2, 3], True, "True"),
        ([1, 2, 3], np.nan, "nan"),
    ],
)
def test_bad_input_is_refused_with_its_cause(series, smoothing, cause):
    with pytest.raises(InputError, match=cause):
        hp_cycle(series, smoothing)
