"""The one figure style."""

from typing import Any

import matplotlib as mpl
import numpy as np
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

# Okabe and Ito's colour-blind-safe set: blue, vermilion, green, orange, purple, sky, black.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#222222")
GREY = "#7f7f7f"

_WIDTH_INCHES = 7.6
_LABEL_SPACING_POINTS = 11.0
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

mpl.rcParams.update(
    {
        "axes.prop_cycle": cycler(color=COLOURS),
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.edgecolor": "#555555",
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.titlelocation": "left",
        "axes.titlesize": 10,
        "axes.titleweight": "bold",
        "font.size": 9.5,
        "grid.color": "#e9e9e9",
        "image.cmap": "cividis",
        "legend.frameon": False,
        "lines.linewidth": 1.9,
        # A dollar sign in a label is a dollar sign.
        "text.parse_math": False,
    }
)


def subplots(
    rows: int = 1, columns: int = 1, *, height: float | None = None, **options: Any
) -> tuple[Figure, Any]:
    """Like ``plt.subplots``, at the page's width; `height` is in inches."""
    size = (_WIDTH_INCHES, height or 1.3 + 2.2 * rows)
    figure = Figure(figsize=size, layout="constrained")
    return figure, figure.subplots(rows, columns, **options)


def label_lines(axes: Axes) -> None:
    """Write each labelled line's name at its right end, moved apart where they would collide."""
    ends = []
    for line in axes.get_lines():
        points = np.asarray(line.get_xydata(), dtype=float)
        points = points[np.isfinite(points).all(axis=1)]
        if len(points) and not str(line.get_label()).startswith("_"):
            ends.append((line, points[np.argmax(points[:, 0])]))
    if not ends:
        return
    figure: Any = axes.figure
    plain_log_ticks(figure)
    figure.draw_without_rendering()
    ends.sort(key=lambda end: axes.transData.transform(end[1])[1])
    heights = axes.transData.transform([point for _, point in ends])[:, 1] * 72 / figure.dpi
    for (line, point), shift in zip(ends, _spread(heights) - heights, strict=True):
        axes.annotate(
            str(line.get_label()),
            tuple(point),
            xytext=(5, shift),
            textcoords="offset points",
            va="center",
            color=line.get_color(),
            annotation_clip=False,
        )


def plain_log_ticks(figure: Figure) -> None:
    """Matplotlib labels logarithmic axes with mathematics, which this style does not parse."""
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if isinstance(axis.get_major_formatter(), mpl.ticker.LogFormatter):
                low, high = sorted(axis.get_view_interval())
                axis.set_major_formatter(FuncFormatter(_power_of_ten))
                if 0 < high < 30 * low:
                    axis.set_major_locator(mpl.ticker.LogLocator(subs=(1, 2, 5)))
                axis.set_minor_formatter(mpl.ticker.NullFormatter())


def _power_of_ten(value: float, _position: int) -> str:
    if value == 0 or 1e-3 <= abs(value) <= 1e4:
        return f"{value:g}"
    mantissa, exponent = f"{value:.0e}".split("e")
    return (
        ("" if mantissa == "1" else f"{mantissa}×")
        + "10"
        + str(int(exponent)).translate(_SUPERSCRIPTS)
    )


def _spread(heights: np.ndarray) -> np.ndarray:
    """The least movement that leaves sorted heights a line apart, by isotonic regression."""
    from scipy.optimize import isotonic_regression

    steps = _LABEL_SPACING_POINTS * np.arange(len(heights))
    return np.asarray(isotonic_regression(heights - steps).x + steps)
