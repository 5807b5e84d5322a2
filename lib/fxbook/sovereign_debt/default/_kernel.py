"""One sweep over all states of the government's discrete choice, compiled with numba.

Portfolios are listed row by row, a row being one level of total debt f + ℓ. Arrays over states
or choices are shaped (income, portfolio).
"""

from typing import NamedTuple

import numba
import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.int64]

INFEASIBLE = -1e30
# Logit weights are lowered by _FLOOR and cut at zero: few choices are ever made, and their
# probabilities are still continuous in the values.
_NEGLIGIBLE = 10.0
_FLOOR = float(np.exp(-_NEGLIGIBLE))


class Problem(NamedTuple):
    """What stays fixed from one sweep to the next.

    ``first[m]`` is the first portfolio of row m, and ``sheet[j]`` the sheet of `table` for
    portfolio j's ℓ. The table is shaped (sheet, price, resources); `outcomes` adds a last axis for
    consumption, 1/π and the coupon κg(c)/π.
    """

    income: Array
    foreign: Array
    local: Array
    first: Indices
    sheet: Indices
    table: Array
    outcomes: Array
    lowest_resources: float
    resources_step: float
    price_step: float
    coupon: float
    decay: float
    inflation_target: float
    debt_shock: float
    currency_shock: float


@numba.njit(cache=True, error_model="numpy")
def _logit(values: Array, start: int, stop: int, scale: float, weights: Array) -> float:
    """The expected maximum of ``values[start:stop]``; fills in the choice probabilities."""
    best, highest = start, values[start]
    for index in range(start, stop):
        weights[index] = 0.0
        if values[index] > highest:
            best, highest = index, values[index]
    if scale == 0.0:
        weights[best] = 1.0
        return highest
    total, cutoff = 0.0, highest - _NEGLIGIBLE * scale
    for index in range(start, stop):
        if values[index] > cutoff:
            weights[index] = np.exp((values[index] - highest) / scale) - _FLOOR
            total += weights[index]
    for index in range(start, stop):
        weights[index] /= total
    return highest + scale * np.log(total / (1 - _FLOOR))


@numba.njit(cache=True, error_model="numpy")
def sweep(
    problem: Problem,
    continuation: Array,
    foreign_price: Array,
    local_price: Array,
    window: Indices,
    record: Array,
) -> tuple[Array, Array, Array, int]:
    """The value of repaying, and what a unit of each bond then pays its holder.

    ``window[y, j]`` holds the range of rows to search (empty: skip the state), and is overwritten
    with the range worth searching next. The first ``len(record)`` choices made are written to
    `record` as (state, choice, probability, c, π); the number of choices made is returned last.
    """
    foreign, local, first, decay = problem.foreign, problem.local, problem.first, problem.decay
    size, rows = len(foreign), len(first) - 1
    _, prices, nodes = problem.table.shape
    table, outcomes = problem.table.ravel(), problem.outcomes.ravel()
    per_step, negligible = 1 / problem.resources_step, _NEGLIGIBLE * problem.debt_shock
    value = np.full(continuation.shape, INFEASIBLE)
    foreign_payoff, local_payoff = np.zeros(value.shape), np.zeros(value.shape)
    position, values, weights = np.empty(size), np.empty(size), np.empty(size)
    row_values, row_weights, outcome = np.empty(rows), np.empty(rows), np.empty(3)
    column, up, revenue = np.empty(size, np.int64), np.empty(size), np.empty(size)
    count = 0
    for y in range(len(problem.income)):
        q_f, q, later = foreign_price[y], local_price[y], continuation[y]
        for j in range(size):
            column[j] = min(int(q[j] / problem.price_step), prices - 2)
            up[j] = q[j] / problem.price_step - column[j]
            revenue[j] = q_f[j] * foreign[j] + q[j] * local[j]
        for owed in range(size):
            start, stop = window[y, owed, 0], window[y, owed, 1]
            cash = problem.income[y] - problem.coupon * foreign[owed] - problem.lowest_resources
            old_foreign = decay * foreign[owed]
            old_local = decay * local[owed] / problem.inflation_target
            sheet, best = problem.sheet[owed] * prices, INFEASIBLE
            for m in range(start, stop):
                highest = INFEASIBLE
                for j in range(first[m], first[m + 1]):
                    at = (cash + revenue[j] - q_f[j] * old_foreign - q[j] * old_local) * per_step
                    position[j], worth = at, INFEASIBLE
                    if at >= 0:
                        node = min(int(at), nodes - 2)
                        i, right = (sheet + column[j]) * nodes + node, at - node
                        low = table[i] + right * (table[i + 1] - table[i])
                        high = table[i + nodes] + right * (table[i + nodes + 1] - table[i + nodes])
                        worth = low + up[j] * (high - low) + later[j]
                    values[j], highest = worth, max(highest, worth)
                row_values[m], best = highest, max(best, highest)
            if best < 1e-15 * INFEASIBLE:
                continue
            for m in range(start, stop):
                if row_values[m] >= best - negligible - _NEGLIGIBLE * problem.currency_shock:
                    row_values[m] = _logit(
                        values, first[m], first[m + 1], problem.currency_shock, weights
                    )
            value[y, owed] = _logit(row_values, start, stop, problem.debt_shock, row_weights)
            lowest, last = rows, 0
            for m in range(start, stop):
                if row_weights[m] == 0.0:
                    continue
                lowest, last = min(lowest, m), m
                for j in range(first[m], first[m + 1]):
                    chance = row_weights[m] * weights[j]
                    if chance == 0.0:
                        continue
                    node = min(int(position[j]), nodes - 2)
                    right = position[j] - node
                    for k in range(3):
                        i = 3 * ((sheet + column[j]) * nodes + node) + k
                        above = i + 3 * nodes
                        low = outcomes[i] + right * (outcomes[i + 3] - outcomes[i])
                        high = outcomes[above] + right * (outcomes[above + 3] - outcomes[above])
                        outcome[k] = low + up[j] * (high - low)
                    foreign_payoff[y, owed] += chance * (problem.coupon + decay * q_f[j])
                    local_payoff[y, owed] += chance * (outcome[2] + decay * q[j] * outcome[1])
                    if count < len(record):
                        record[count, 0], record[count, 1] = y * size + owed, y * size + j
                        record[count, 2], record[count, 3] = chance, outcome[0]
                        record[count, 4] = 1 / outcome[1]
                    count += 1
            window[y, owed, 0], window[y, owed, 1] = max(lowest - 1, 0), min(last + 2, rows)
    return value, foreign_payoff, local_payoff, count
