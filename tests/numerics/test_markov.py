import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse, stats

from fxbook import InputError, SolveError
from fxbook.numerics import markov


@given(st.integers(2, 25), st.floats(-0.95, 0.99), st.floats(0.001, 2))
def test_rouwenhorst_has_the_exact_conditional_mean_and_variance(size, persistence, volatility):
    chain = markov.rouwenhorst(size, persistence=persistence, volatility=volatility)
    mean = chain.transition @ chain.nodes
    assert mean == pytest.approx(persistence * chain.nodes, abs=1e-10)
    assert chain.transition @ chain.nodes**2 - mean**2 == pytest.approx(volatility**2, rel=1e-8)
    assert chain.stationary == pytest.approx(stats.binom.pmf(range(size), size - 1, 0.5), abs=1e-9)


def test_tauchen_gives_each_node_the_normal_mass_nearest_to_it():
    chain = markov.tauchen(5, persistence=0.6, volatility=0.8, width=2)
    assert chain.nodes == pytest.approx([-2, -1, 0, 1, 2])
    below = stats.norm(0.6, 0.8).cdf([-np.inf, -1.5, -0.5, 0.5, 1.5, np.inf])
    assert chain.transition[3] == pytest.approx(np.diff(below))


@pytest.mark.parametrize("make", [markov.rouwenhorst, markov.tauchen])
@pytest.mark.parametrize(
    ("size", "persistence", "volatility", "cause"),
    [(1, 0.5, 1, "nodes"), (5, 1, 1, "persistence"), (5, 0.5, np.nan, "volatility")],
)
def test_a_process_that_cannot_be_discretised_is_refused(
    make, size, persistence, volatility, cause
):
    with pytest.raises(InputError, match=cause):
        make(size, persistence=persistence, volatility=volatility)


@given(st.lists(st.floats(-2, 6), min_size=1, max_size=10))
def test_a_lottery_keeps_the_mean_of_points_inside_the_grid(points):
    grid = np.array([-1, 0, 0.5, 3, 5])
    lower, up = markov.lottery(grid, points)
    assert ((up >= 0) & (up <= 1)).all()
    assert (1 - up) * grid[lower] + up * grid[lower + 1] == pytest.approx(np.clip(points, -1, 5))


@pytest.mark.parametrize("size", [6, 1500])
def test_a_drifting_walk_has_a_geometric_distribution(size):
    up, down = 0.3, 0.32
    stay = np.full(size, 1 - up - down)
    stay[[0, -1]] += down, up
    walk = sparse.diags_array([down, stay, up], offsets=[-1, 0, 1], shape=(size, size))
    expected = (up / down) ** np.arange(size)
    found = markov.stationary_distribution(walk)
    assert found == pytest.approx(expected / expected.sum(), abs=1e-8)


def test_transient_states_get_no_mass_even_in_a_periodic_chain():
    transition = np.array([[0.5, 0.5, 0], [0, 0, 1], [0, 1, 0]])
    assert markov.stationary_distribution(transition) == pytest.approx([0, 0.5, 0.5])


def test_a_chain_with_two_long_runs_or_bad_rows_is_refused():
    with pytest.raises(SolveError, match="2 closed classes"):
        markov.stationary_distribution(np.eye(2))
    with pytest.raises(InputError, match="sum to 1"):
        markov.stationary_distribution(np.array([[0.9, 0.2], [0.1, 0.8]]))


@pytest.fixture
def irreversible():
    random = np.random.default_rng(0)
    transition = random.dirichlet(np.full(4, 0.4), size=4)
    return transition, markov.stationary_distribution(transition), random.normal(size=(4, 2))


def test_autocovariances_put_the_later_variable_first(irreversible):
    transition, mass, values = irreversible
    x = values - mass @ values
    two_steps = transition @ transition
    expected = sum(
        mass[a] * two_steps[a, b] * x[b, 0] * x[a, 1] for a in range(4) for b in range(4)
    )
    assert markov.autocovariances(transition, mass, values, 2)[2, 0, 1] == pytest.approx(expected)


def test_filtering_by_a_lag_gives_the_lagged_covariance(irreversible):
    def second_is_lagged(frequencies):
        return np.array([np.diag([1, np.exp(-1j * frequency)]) for frequency in frequencies])

    covariance = markov.filtered_covariance(*irreversible, second_is_lagged, lags=3)
    plain = markov.autocovariances(*irreversible, 1)
    assert covariance[0, 1] == pytest.approx(plain[1, 0, 1])
    assert np.diag(covariance) == pytest.approx(np.diag(plain[0]))
