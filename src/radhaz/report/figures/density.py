"""Density on the axis against distance."""

from itertools import pairwise
from math import nextafter, sqrt

from radhaz import numbers
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.report.figures.canvas import LINES, Canvas

_MARKERS = {"uncontrolled": "circle", "controlled": "square"}


def draw(antenna: AntennaResult) -> Canvas:
    beam, safe_m = antenna.beam, antenna.safe_distance_m
    edges_m = [beam.near_extent_m, beam.far_start_m] if antenna.aperture else []
    marks_m = [*edges_m, *filter(None, safe_m.values())]
    first_m, last_m = min(marks_m) / 6, max(marks_m) * 4
    # Each region is a straight line on these axes, so its ends are enough.
    distances_m = [first_m, *(end for m in edges_m for end in (nextafter(m, 0), m)), last_m]
    curve = [(distance_m, beam.mw_cm2(distance_m)) for distance_m in distances_m]
    heights = [*(mw_cm2 for _, mw_cm2 in curve), *(each.mw_cm2 for each in antenna.limits.values())]
    bottom, top = min(heights) / 1.5, max(heights) * 2

    canvas = Canvas(112, (first_m, last_m), (bottom, top), logarithmic=True)
    canvas.axes("Distance from the antenna (m)", "Power density (mW/cm²)")
    if edges_m:
        near_m, far_m = edges_m
        canvas.area(
            [(near_m, bottom), (far_m, bottom), (far_m, top), (near_m, top)],
            fill="#ebebeb",
            stroke="none",
        )
        spans = pairwise([first_m, *edges_m, last_m])
        for name, (start, end) in zip(
            ("Near field", "Transition", "Far field"), spans, strict=True
        ):
            canvas.text(name, (sqrt(start * end), top), (0, 6))
    canvas.line(*curve, stroke_width=1.8)
    for tier, (limit, _) in antenna.limits.items():
        label = f"{tier.capitalize()} limit, {numbers.short(limit)} mW/cm²"
        canvas.line((first_m, limit), (last_m, limit), label=label, stroke_dasharray=LINES[tier])
    for tier, (limit, _) in antenna.limits.items():
        if distance_m := safe_m[tier]:
            canvas.line((distance_m, bottom), (distance_m, limit), stroke_dasharray="1 1.5")
            label = f"Safe distance, {tier}, {numbers.up(distance_m)} m"
            canvas.marks(_MARKERS[tier], [(distance_m, limit)], label, fill="white")
        else:
            canvas.line(label=f"The beam meets the {tier} limit", stroke="none")
    return canvas
