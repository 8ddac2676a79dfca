"""Density on the axis against distance."""

from itertools import pairwise
from math import nextafter, sqrt

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from radhaz import numbers
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.report.figures.canvas import LINES, sheet

_MARKERS = {"uncontrolled": "o", "controlled": "s"}


def draw(antenna: AntennaResult) -> Axes:
    beam, safe_m = antenna.beam, antenna.safe_distance_m
    edges_m = [beam.near_extent_m, beam.far_start_m] if antenna.aperture else []
    marks_m = [*edges_m, *filter(None, safe_m.values())]
    first_m, last_m = min(marks_m) / 6, max(marks_m) * 4
    # Each region is a straight line on these axes, so its ends are enough.
    distances_m = [first_m, *(end for m in edges_m for end in (nextafter(m, 0), m)), last_m]
    densities = [beam.mw_cm2(distance_m) for distance_m in distances_m]
    heights = [*densities, *(limit.mw_cm2 for limit in antenna.limits.values())]
    bottom = min(heights) / 1.5

    axes = sheet(1.55, 2)
    axes.set(xscale="log", yscale="log", xlim=(first_m, last_m), ylim=(bottom, max(heights) * 2))
    axes.set(xlabel="Distance from the antenna (m)", ylabel="Power density (mW/cm²)")
    for axis in (axes.xaxis, axes.yaxis):
        _label_decades(axis)
    axes.grid(color="0.88", linewidth=0.5)
    axes.plot(distances_m, densities, color="black", linewidth=1.8, zorder=3)
    if edges_m:
        axes.axvspan(edges_m[0], edges_m[1], color="0.92", zorder=0)
        spans = pairwise([first_m, *edges_m, last_m])
        for name, (start, end) in zip(
            ("Near field", "Transition", "Far field"), spans, strict=True
        ):
            axes.text(
                sqrt(start * end), 1.03, name, ha="center", transform=axes.get_xaxis_transform()
            )
    for tier, (limit, _) in antenna.limits.items():
        label = f"{tier.capitalize()} limit, {numbers.short(limit)} mW/cm²"
        axes.axhline(limit, color="black", linestyle=LINES[tier], label=label)
    for tier, (limit, _) in antenna.limits.items():
        if distance_m := safe_m[tier]:
            axes.plot([distance_m] * 2, [bottom, limit], color="black", linestyle=":")
            label = f"Safe distance, {numbers.up(distance_m)} m"
            axes.plot(
                distance_m, limit, _MARKERS[tier], mfc="white", mec="black", zorder=4, label=label
            )
        else:
            axes.plot([], [], " ", label="Safe distance, 0 m: never exceeded")
    return axes


def _label_decades(axis: Axis) -> None:
    low, high = axis.get_view_interval()
    steps = (1, 2, 5) if high / low < 1500 else (1,)
    axis.set_major_locator(LogLocator(subs=steps, numticks=12))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_locator(NullLocator())
