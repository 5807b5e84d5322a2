"""The VAR (15) in tradable output and the inverse exchange rate, estimated as in Appendix B.2."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.signal import detrend

from fxbook._errors import InputError
from fxbook.sovereign_debt.facts._panel import FEWEST_PERIODS, countries, longest_run

_COLUMNS = ("tradable_output", "exchange_rate", "lagged_prices")


@dataclass(frozen=True, eq=False)
class PanelVar:
    """Estimates of ``phi_11``, ``phi_21``, ``phi_22``, ``omega_11``, ``omega_12``, ``omega_22``.

    `pooled` has country fixed effects, and `by_country` holds the separate regressions of Figure
    B.2. `cycles` are the two detrended series, in logs, by (country, date).
    """

    pooled: pd.Series
    by_country: pd.DataFrame
    cycles: pd.DataFrame


def _estimate(samples: list[NDArray[np.float64]]) -> dict[str, float]:
    """Least squares on the samples' deviations from their own means, with Φ₁₂ = 0."""
    now = np.vstack([sample[1:] - sample[1:].mean(axis=0) for sample in samples])
    before = np.vstack([sample[:-1] - sample[:-1].mean(axis=0) for sample in samples])
    phi = np.zeros((2, 2))
    phi[0, :1] = np.linalg.lstsq(before[:, :1], now[:, 0])[0]
    phi[1] = np.linalg.lstsq(before, now[:, 1])[0]
    errors = now - before @ phi.T
    omega = errors.T @ errors / len(errors)
    return {
        "phi_11": phi[0, 0],
        "phi_21": phi[1, 0],
        "phi_22": phi[1, 1],
        "omega_11": omega[0, 0],
        "omega_12": omega[0, 1],
        "omega_22": omega[1, 1],
    }


def panel_var(panel: pd.DataFrame) -> PanelVar:
    """Estimate x_t = a_i + Φ x_{t−1} + ε_t, with Var(ε) = Ω and Φ₁₂ = 0.

    x holds log y_T and log(P_{t−1}/e_t), each less the country's own linear trend. Ω is the mean
    of the residuals' products, with no correction for degrees of freedom.

    Parameters
    ----------
    panel
        Indexed by (country, date), with columns ``tradable_output``, ``exchange_rate`` (local
        units per dollar) and ``lagged_prices`` (the previous period's CPI). Each country
        contributes its longest complete run, if that is at least eight periods.
    """
    cycles = {}
    for country, data in countries(panel, _COLUMNS, positive=_COLUMNS):
        series = {
            "tradable_output": data.tradable_output,
            "inverse_exchange_rate": data.lagged_prices / data.exchange_rate,
        }
        logs = longest_run(np.log(pd.DataFrame(series)))
        if len(logs) >= FEWEST_PERIODS:
            cycles[country] = pd.DataFrame(detrend(logs, axis=0), logs.index, logs.columns)
    if not cycles:
        raise InputError(f"No country has {FEWEST_PERIODS} consecutive complete periods.")
    samples = {country: frame.to_numpy() for country, frame in cycles.items()}
    separate = {country: _estimate([sample]) for country, sample in samples.items()}
    return PanelVar(
        pd.Series(_estimate(list(samples.values()))).rename_axis("coefficient"),
        pd.DataFrame.from_dict(separate, orient="index").rename_axis("country"),
        pd.concat(cycles, names=["country", "date"]),
    )
