"""Backward induction on values and both price schedules together, to the finite-horizon limit."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit

from fxbook._errors import SolveError
from fxbook.sovereign_debt._anderson import Anderson
from fxbook.sovereign_debt._progress import Report
from fxbook.sovereign_debt.default._kernel import Array, Problem, sweep
from fxbook.sovereign_debt.default._parameters import Parameters, TasteShocks

_UNDAMPED_SWEEPS = 15
_FULL_SEARCH_EVERY = 15
# Anderson's extrapolation shortens the tail. It starts once the iteration has settled on an
# equilibrium, and is given up if that has not finished the job by _EXTRAPOLATE_UNTIL.
_EXTRAPOLATE_BELOW = 2e-2
_EXTRAPOLATE_UNTIL = 200


@dataclass(frozen=True, eq=False)
class FixedPoint:
    """Arrays shaped (income, portfolio), and the kernel's record of the choices made."""

    repayment_value: Array
    default_value: Array
    repayment: Array
    foreign_price: Array
    local_price: Array
    record: Array
    iterations: int
    residual: float


def _default_or_repay(
    repaying: Array, defaulting: Array, scale: float, owes: NDArray[np.bool_]
) -> tuple[Array, Array]:
    """The value of the option, and the probability of repaying. Only a debtor can default."""
    gain = repaying - defaulting[:, None]
    if scale == 0:
        option, repayment = np.maximum(gain, 0), (gain >= 0).astype(float)
    else:
        option, repayment = scale * np.logaddexp(0, gain / scale), expit(gain / scale)
    return np.where(owes, defaulting[:, None] + option, repaying), np.where(owes, repayment, 1.0)


def iterate(
    problem: Problem,
    parameters: Parameters,
    shocks: TasteShocks,
    transition: Array,
    default_utility: Array,
    *,
    tolerance: float,
    max_iterations: int,
    report: Report,
) -> FixedPoint:
    """Iterate until a search of every portfolio moves no price or relative value by `tolerance`."""
    beta, theta = parameters.discount_factor, parameters.reentry_probability
    discounting = transition / (1 + parameters.interest_rate)
    shape = (problem.income.size, problem.foreign.size)
    no_debt = int(np.flatnonzero((problem.foreign == 0) & (problem.local == 0))[0])
    owes = problem.foreign + problem.local > 0
    value, default_value, prices = np.zeros(shape), np.zeros(shape[0]), np.zeros((2, *shape))
    window, no_record = np.zeros((*shape, 2), dtype=np.int64), np.empty((0, 5))
    every_row = (0, problem.first.size - 1)
    smooth = shocks.default > 0 and shocks.debt > 0
    mixer, residual = Anderson(), np.inf
    for iteration in range(1, max_iterations + 1):
        full = iteration < 4 or iteration % _FULL_SEARCH_EVERY == 0 or residual < tolerance
        if full:
            window[:] = every_row
        continuation = beta * transition @ value
        repaying, *payoffs, count = sweep(
            problem, continuation, prices[0], prices[1], window, no_record
        )
        later = theta * value[:, no_debt] + (1 - theta) * default_value
        defaulting = default_utility + beta * transition @ later
        new_value, repayment = _default_or_repay(repaying, defaulting, shocks.default, owes)
        new_prices = discounting @ (repayment * np.array(payoffs))
        growth = np.append(new_value - value, defaulting - default_value)
        residual = float(np.max([np.ptp(growth), np.abs(new_prices - prices).max()]))
        report(residual)
        if not np.isfinite(residual):
            break
        if full and residual < tolerance:
            record = np.empty((count, 5))
            window[:] = every_row
            sweep(problem, continuation, prices[0], prices[1], window, record)
            # Values are iterated relative to one state; their common level is a geometric sum.
            level = beta * growth.mean() / (1 - beta)
            return FixedPoint(
                repaying + level,
                defaulting + level,
                repayment,
                prices[0],
                prices[1],
                record,
                iteration,
                residual,
            )
        if smooth and iteration >= 2 * _FULL_SEARCH_EVERY:
            window[repayment < 1e-15] = 0
        if iteration > _UNDAMPED_SWEEPS and problem.decay > 0:
            new_prices = (prices + new_prices) / 2
        anchor = defaulting[shape[0] // 2]
        following = np.concatenate([new_value - anchor, defaulting - anchor, new_prices], axis=None)
        if smooth and residual < _EXTRAPOLATE_BELOW and iteration < _EXTRAPOLATE_UNTIL:
            current = np.concatenate([value, default_value, prices], axis=None)
            following = mixer.step(following, following - current)
        else:
            mixer = Anderson()
        flat_value, default_value, flat_prices = np.split(
            following, [value.size, value.size + shape[0]]
        )
        value, prices = flat_value.reshape(shape), np.maximum(flat_prices, 0).reshape(2, *shape)
    raise SolveError(
        f"The model with default did not converge in {iteration} iterations: the last residual "
        f"was {residual:.2e}, against a tolerance of {tolerance:g}. Allow more iterations, or use "
        "larger taste shocks or more debt nodes."
    )
