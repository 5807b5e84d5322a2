import dataclasses

import numpy as np
import pytest

from fxbook import InputError, SolveError
from fxbook.sovereign_debt import (
    Grid,
    Parameters,
    _progress,
    calibrate,
    solve,
    solve_by_value_iteration,
)
from sovereign_debt_support import COARSE, solved

TINY = Grid(debt=13, local=5, output=3, distribution_debt=41, distribution_local=9)


def test_calibration_recovers_the_parameters_behind_a_set_of_moments():
    grid = dataclasses.replace(TINY, debt=23)
    truth = {"discount_factor": 0.957, "debt_cap": 0.8, "inflation_target": 0.05}
    targets = solved(grid, **truth).moments()[["debt", "local_share", "inflation"]]
    fitted = calibrate(targets, grid=grid, tolerance=1e-3, progress=False)
    assert fitted.grid == grid
    for name, value in truth.items():
        assert getattr(fitted.parameters, name) == pytest.approx(value, rel=1e-3)


def test_calibration_moves_only_the_free_parameters():
    fitted = calibrate({"debt": 30}, free=["debt_cap"], grid=TINY, risk_aversion=4, progress=False)
    assert fitted.moments()["debt"] == pytest.approx(30, abs=0.01)
    assert fitted.parameters.replace(debt_cap=1.04) == Parameters(risk_aversion=4)


def test_a_target_out_of_reach_is_reported_with_the_nearest_fit():
    with pytest.raises(SolveError, match=r"last residual was .* nearest fit has std_gdp 2\.1"):
        calibrate({"std_gdp": 9}, free=["inflation_target"], grid=TINY, progress=False)


@pytest.mark.parametrize(
    ("targets", "free", "cause"),
    [
        ({}, None, "targets must map"),
        ({"dept": 20}, None, "Did you mean 'debt'"),
        ({"debt": np.nan}, None, "target for debt"),
        ({"std_gdp": -1}, None, "target for std_gdp"),
        ({"corr_debt": -50}, None, "name them in `free`"),
        ({"std_inflation": 3}, None, "name them in `free`"),
        ({"debt": 20}, ["money_weight"], "parameter of the baseline variant"),
        ({"debt": 20}, ["debt_cap", "discount_factor"], "as many free parameters"),
    ],
)
def test_targets_that_make_no_sense_are_refused(targets, free, cause):
    with pytest.raises(InputError, match=cause):
        calibrate(targets, free=free)


@pytest.mark.parametrize("name", [field.name for field in dataclasses.fields(Parameters)])
@pytest.mark.parametrize("value", [np.nan, np.inf, None, "0.5", True, [0.5]])
def test_every_parameter_refuses_what_is_not_a_finite_number(name, value):
    with pytest.raises(InputError, match=name):
        solve(**{name: value})


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"discount_factor": 1}, r"discount_factor must lie in \(0, 1\)"),
        ({"coupon_decay": 1}, r"coupon_decay must lie in \[0, 1\)"),
        ({"risk_aversion": 0}, "risk_aversion"),
        ({"risk_aversion": 10**400}, "risk_aversion must be a finite number"),
        ({"inflation_cost": -1}, "inflation_cost"),
        ({"inflation_target": 8.4}, "inflation_target"),
        ({"inflation_target": -0.4}, "no finite price"),
        ({"variant": "money", "inflation_target": -0.05}, "Friedman rule"),
        ({"debt_floor": 2}, "below debt_cap"),
        ({"debt_cap": 30}, "interest exceeds"),
        ({"risk_aversoin": 2}, "Did you mean 'risk_aversion'"),
        ({"variant": "Money"}, "Did you mean 'money'"),
        ({"grid": (21, 7, 7)}, "must be a Grid"),
        ({"parameters": {"risk_aversion": 2}}, "by keyword"),
        ({"tolerance": 0}, "tolerance"),
        ({"max_iterations": 2.5}, "whole number"),
    ],
)
def test_bad_arguments_are_refused_by_name(arguments, cause):
    with pytest.raises(InputError, match=cause):
        solve(**arguments)


@pytest.mark.parametrize("nodes", [{"debt": 3}, {"output": 7.0}, {"debt": 401, "local": 101}])
def test_a_grid_too_small_or_too_large_is_refused(nodes):
    with pytest.raises(InputError, match="grid"):
        Grid(**nodes)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda result: result.policy(1.5, 0), r"Foreign debt must lie in \[-2, 1.04\]"),
        (lambda result: result.bond_price(0, np.nan), "local_debt must lie"),
        (lambda result: result.policy([0, 1], [0, 0.1, 0.2]), "one length"),
        (lambda result: result.policy(0, 0, output_node=7), "output_node"),
        (lambda result: result.policy(0, 0, regime="low"), "Unknown regime"),
        (lambda result: result.impulse_response("regime"), "Unknown shock"),
        (lambda result: result.impulse_response(size=0), "size"),
        (lambda result: result.moments(hp=-1), "hp"),
    ],
)
def test_questions_outside_the_solution_are_refused(ask, cause):
    with pytest.raises(InputError, match=cause):
        ask(solved())


def test_non_convergence_raises_with_the_last_residual():
    with pytest.raises(SolveError, match=r"after 5 iterations: the last residual was \d\.\de-0\d"):
        solve(grid=COARSE, max_iterations=5)
    with pytest.raises(SolveError, match=r"2 rounds: the last residual was \d\.\de-0\d"):
        solve_by_value_iteration(grid=TINY, max_rounds=2, progress=False)


def test_limits_too_wide_for_the_grid_are_an_error_and_not_a_result():
    with pytest.raises(SolveError, match="too far apart"):
        solve(debt_floor=-60, grid=TINY, progress=False).moments()


def test_value_iteration_refuses_the_variants_that_it_does_not_cover():
    with pytest.raises(InputError, match="money variant"):
        solve_by_value_iteration(variant="money")


def test_a_long_solve_shows_progress_unless_told_not_to(monkeypatch, capsys):
    monkeypatch.setattr(_progress, "_SECONDS_BEFORE_PROGRESS", 0)
    solve(grid=TINY, progress=False)
    assert capsys.readouterr() == ("", "")
    solve(grid=TINY)
    assert "Solving" in capsys.readouterr().err
