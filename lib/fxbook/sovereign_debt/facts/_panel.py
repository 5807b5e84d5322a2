"""Checks on a panel, and the cycles and correlations of one country's series."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd
from scipy.signal import detrend

from fxbook._arguments import number_in
from fxbook._errors import InputError
from fxbook.numerics.filters import hp_cycle

FEWEST_PERIODS = 8
_SMOOTHING = {"Y": 100.0, "Q": 1600.0, "M": 129_600.0}


def _periods(dates: pd.Index) -> pd.PeriodIndex:
    if isinstance(dates, pd.PeriodIndex) and dates.freqstr[0] in _SMOOTHING:
        return dates
    if pd.api.types.is_integer_dtype(dates):
        return pd.PeriodIndex.from_ordinals(dates.to_numpy() - 1970, freq="Y")
    raise InputError(
        "A panel's dates are whole years, or a yearly, quarterly or monthly PeriodIndex; "
        f"these are {dates.dtype}."
    )


def countries(
    panel: pd.DataFrame, columns: Sequence[str], *, positive: Sequence[str] = ()
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Each country's `columns`, on every period from its first date to its last."""
    if not isinstance(panel, pd.DataFrame) or panel.index.nlevels != 2 or panel.empty:
        raise InputError("A panel is a DataFrame with rows, indexed by (country, date).")
    if missing := [name for name in columns if name not in panel.columns]:
        raise InputError(
            f"The panel has no column {', '.join(missing)}; it has {list(panel.columns)}."
        )
    if panel.index.has_duplicates:
        country, date = panel.index[panel.index.duplicated()][0]
        raise InputError(f"The panel has two rows for {country} in {date}.")
    try:
        numbers = panel[list(columns)].astype(float)
    except (TypeError, ValueError) as error:
        raise InputError(f"The panel's columns must hold numbers: {error}") from None
    for name in columns:
        bad = np.isinf(numbers[name]) | ((numbers[name] <= 0) & (name in positive))
        if bad.any():
            country, date = bad.idxmax()
            kind = "positive, in levels" if name in positive else "finite"
            raise InputError(
                f"{name} must be {kind}; it is {numbers[name][bad].iloc[0]:g} for {country} "
                f"in {date}."
            )
    for country, rows in numbers.groupby(level=0, sort=False):
        dates = _periods(rows.index.get_level_values(1))
        yield country, rows.set_axis(dates).reindex(pd.period_range(dates.min(), dates.max()))


def needed_for(hyperinflation: float | None) -> list[str]:
    """The columns that this threshold on inflation needs."""
    if hyperinflation is None:
        return []
    if hyperinflation != np.inf:
        number_in(hyperinflation, "hyperinflation", "(0, inf)")
    return ["inflation"]


def after_hyperinflation(data: pd.DataFrame, threshold: float | None) -> pd.Series:
    """The exchange rate, blank up to the last date with inflation above the threshold."""
    if threshold is None:
        return data.exchange_rate
    return data.exchange_rate.mask((data.inflation > threshold)[::-1].cummax()[::-1])


def longest_run(frame: pd.DataFrame) -> pd.DataFrame:
    """The longest stretch of consecutive rows with nothing missing (the latest, on a tie)."""
    complete = frame.notna().all(axis=1)
    if not complete.any():
        return frame.iloc[:0]
    run = (~complete).cumsum()[complete]
    return frame.loc[run.index[run == run.value_counts().sort_index(ascending=False).idxmax()]]


def correlation(
    first: pd.Series, second: pd.Series, hp: float | None, linear: bool = False
) -> float:
    """The correlation, in percent, of two series' cycles over their longest common run.

    It is NaN for a run shorter than FEWEST_PERIODS, or for a series with no cycle.
    """
    both = longest_run(pd.concat([first, second], axis=1))
    if len(both) < FEWEST_PERIODS:
        return np.nan
    values = both.to_numpy()
    smoothing = _SMOOTHING[both.index.freqstr[0]] if hp is None else hp
    cycles = detrend(values, axis=0) if linear else hp_cycle(values, smoothing)
    if (cycles.std(axis=0) <= 1e-10 * np.abs(values).max(axis=0)).any():
        return np.nan
    return float(100 * np.asarray(np.corrcoef(cycles.T))[0, 1])


def by_country(rows: dict[str, dict[str, float]]) -> pd.DataFrame:
    """The table of these rows, unless no country had enough data for any correlation."""
    table = pd.DataFrame.from_dict(rows, orient="index").rename_axis("country")
    if table.filter(like="corr_").isna().all(axis=None):
        raise InputError(
            f"No country has {FEWEST_PERIODS} consecutive periods of series that vary, so no "
            "correlation can be computed. Are dates missing, or of mixed frequency?"
        )
    return table
