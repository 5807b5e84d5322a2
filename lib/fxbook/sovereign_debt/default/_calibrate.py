"""Fit β and ξ to average debt and the frequency of default, as Appendix D.4 does."""

import numpy as np

from fxbook._arguments import number_in, whole_number
from fxbook._errors import InputError, SolveError
from fxbook.sovereign_debt._progress import progress_counter
from fxbook.sovereign_debt.default._equilibrium import Equilibrium
from fxbook.sovereign_debt.default._kernel import Array
from fxbook.sovereign_debt.default._parameters import Grid, Parameters, TasteShocks
from fxbook.sovereign_debt.default._solve import checked, solve

# In (β, ξ). Differences are wide, to see past the ripples that a finite grid leaves.
_DIFFERENCES = np.array([-0.02, -0.005])
_LONGEST_STEP = np.array([0.08, 0.03])


def calibrate(
    parameters: Parameters | None = None,
    *,
    debt: float = 22.0,
    default_frequency: float = 3.5,
    start: tuple[float, float] = (0.75, 0.86),
    grid: Grid | None = None,
    shocks: TasteShocks | None = None,
    tolerance: float = 0.05,
    max_solves: int = 25,
    progress: bool = True,
) -> Equilibrium:
    """The equilibrium whose β and ξ give the two targets, found by Broyden's method.

    Parameters
    ----------
    parameters
        The rest of the economy; its own β and ξ are ignored.
    debt, default_frequency
        Market value of debt in percent of GDP, and defaults per 100 years.
    start
        The first (discount_factor, default_output) tried.
    tolerance
        The largest miss on either target, in its own units.

    Raises
    ------
    SolveError
        If `max_solves` solutions do not reach the targets; the message gives the nearest.
    """
    economy = checked("parameters", parameters, Parameters)
    targets = np.array(
        [
            number_in(debt, "debt", "(0, 500]"),
            number_in(default_frequency, "default_frequency", "(0, 50]"),
        ]
    )
    tolerance = number_in(tolerance, "tolerance", "(0, 10]")
    max_solves = whole_number(max_solves, "max_solves", 1, 1000)
    if not (isinstance(start, tuple | list) and len(start) == 2):
        raise InputError(f"start must be (discount_factor, default_output); got {start!r}.")
    first = economy.replace(discount_factor=start[0], default_output=start[1])
    point = np.array([first.discount_factor, first.default_output])
    bounds = ([0.1, 0.3], [0.995 / (1 + economy.interest_rate), 1.0])
    tried: list[tuple[Array, Array]] = []
    jacobian = np.zeros((2, 2))
    with progress_counter("Calibrating", progress) as report:
        for attempt in range(max_solves):
            trial = economy.replace(discount_factor=point[0], default_output=point[1])
            found = solve(trial, grid=grid, shocks=shocks, progress=False)
            miss = found.means()[["debt", "default_frequency"]].to_numpy() - targets
            report(float(np.abs(miss).max()))
            if np.abs(miss).max() < tolerance:
                return found
            tried.append((point, miss))
            if attempt in (1, 2):
                jacobian[:, attempt - 1] = (miss - tried[0][1]) / _DIFFERENCES[attempt - 1]
            elif attempt > 2:
                step, change = point - tried[-2][0], miss - tried[-2][1]
                if not step.any():
                    break
                scaled = step / _LONGEST_STEP**2
                jacobian += np.outer(change - jacobian @ step, scaled) / (scaled @ step)
            if attempt < 2:
                point = tried[0][0] + _DIFFERENCES * np.eye(2)[attempt]
            else:
                step = np.linalg.lstsq(jacobian, -miss)[0]
                point = np.clip(point + step / max(1, np.abs(step / _LONGEST_STEP).max()), *bounds)
    point, miss = min(tried, key=lambda pair: np.abs(pair[1] / targets).max())
    raise SolveError(
        f"No calibration reached the targets in {len(tried)} solves. The nearest, "
        f"discount_factor {point[0]:.4f} and default_output {point[1]:.4f}, left a residual of "
        f"{miss[0]:+.2f} in debt and {miss[1]:+.2f} in the default frequency."
    )
