"""The sheet that every figure is drawn on, and saving it with the same bytes every time."""

import io
from collections.abc import Callable
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

WIDTH_IN = 6.4
PLOT_WIDTH_IN = 5.6
LINES: dict[str, Any] = {"uncontrolled": (0, (5, 2)), "controlled": (0, (6, 1.5, 1, 1.5))}
_LEFT_IN, _TOP_IN, _AXIS_IN, _LEGEND_ROW_IN = 0.7, 0.22, 0.45, 0.17
_PNG_DPI = 200
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "hatch.linewidth": 0.5,
    "lines.linewidth": 1,
    "svg.hashsalt": "radhaz",
}


def sheet(plot_height_in: float, legend_rows: int) -> Axes:
    """Margins are fixed: matplotlib's own layout would draw everything twice."""
    below_in = _AXIS_IN + _LEGEND_ROW_IN * legend_rows + 0.05
    height_in = _TOP_IN + plot_height_in + below_in
    box = _LEFT_IN / WIDTH_IN, below_in / height_in
    size = PLOT_WIDTH_IN / WIDTH_IN, plot_height_in / height_in
    return Figure(figsize=(WIDTH_IN, height_in)).add_axes((*box, *size))


def picture(draw: Callable[[], Axes], format: str) -> bytes:
    """The legend goes below the plot, where it can cover nothing."""
    with matplotlib.rc_context():
        matplotlib.rcdefaults()  # not the user's own matplotlibrc
        matplotlib.rcParams.update(_STYLE)
        figure = draw().get_figure(root=True)
        assert figure
        figure.legend(loc="lower center", ncols=2, frameon=False, handlelength=3, borderaxespad=0)
        unstamped = ("Software",) if format == "png" else ("Date", "Creator", "Format", "Type")
        saved = io.BytesIO()
        figure.savefig(saved, format=format, dpi=_PNG_DPI, metadata=dict.fromkeys(unstamped))
    return saved.getvalue()
