import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import RectBivariateSpline

from fxbook import InputError
from fxbook.numerics.interpolation import SplineGrid


@given(st.integers(4, 9), st.integers(4, 9), st.integers(0, 1000))
def test_values_and_derivatives_agree_with_fitpack(rows, columns, seed):
    random = np.random.default_rng(seed)
    x, y = (random.uniform(0.2, 1, size).cumsum() for size in (rows, columns))
    values = random.normal(size=(2, 3, rows, columns))
    at_x, at_y = (np.append(random.uniform(z[0], z[-1], 8), z[[0, -1]]) for z in (x, y))
    layer = random.integers(3, size=10)
    surfaces = SplineGrid(x, y).fit(values)
    found = surfaces.derivatives(layer, at_x, at_y)
    assert surfaces(layer, at_x, at_y) == pytest.approx(found.value)
    for function, point in np.ndindex(2, 10):
        peer = RectBivariateSpline(x, y, values[function, layer[point]])
        for name in found._fields:
            expected = peer.ev(at_x[point], at_y[point], dx=name.count("x"), dy=name.count("y"))
            assert getattr(found, name)[function, point] == pytest.approx(expected, abs=1e-8)


def test_a_bicubic_polynomial_is_exact_beyond_the_grid():
    x, y = np.arange(5.0), np.arange(4.0)
    surfaces = SplineGrid(x, y).fit((x[:, None] ** 3 * y**2)[None, None])
    assert surfaces(np.array([0]), np.array([-1.0]), np.array([5.0])).item() == pytest.approx(-25)


@pytest.mark.parametrize("nodes", [[0, 1, 2], [0, 2, 1, 3], [0, 1, 2, np.inf]])
def test_unusable_nodes_are_refused(nodes):
    with pytest.raises(InputError, match="increasing order"):
        SplineGrid(np.array(nodes), np.arange(4.0))


def test_values_of_the_wrong_shape_are_refused():
    with pytest.raises(InputError, match="function, layer, 5, 4"):
        SplineGrid(np.arange(5.0), np.arange(4.0)).fit(np.zeros((1, 1, 4, 5)))
