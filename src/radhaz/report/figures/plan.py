"""The site from above, at head height."""

from itertools import product
from math import floor, log10
from typing import Any

from matplotlib.axes import Axes

from radhaz import numbers
from radhaz.analysis.site.sites import Site
from radhaz.core.limits import TIERS
from radhaz.report.figures.canvas import PLOT_WIDTH_IN, sheet

_HEIGHT_IN = 3.2
_AREAS: dict[str, dict[str, Any]] = {
    "uncontrolled": {"color": "0.88", "hatch": None},
    "controlled": {"color": "0.75", "hatch": "///"},
}
_POINTS: dict[str, dict[str, Any]] = {
    "meets": {"marker": "o", "mfc": "white", "mec": "black"},
    "exceeds": {"marker": "X", "mfc": "black", "mec": "white", "markersize": 9},
}
_OUTWARD = 0.02  # an edge is drawn at the first sample that meets the limit
_LETTER_PT, _LINE_PT, _MARK_PT = 5.5, 10, 5

Place = tuple[float, float]
Box = tuple[float, float, float, float]  # its centre and half its size, in points


def draw(site: Site) -> Axes:
    antennas = [(each.mount.east_m, each.mount.north_m) for each in site.antennas]
    points = [(point.spec.east_m, point.spec.north_m) for point in site.points]
    axes = sheet(_HEIGHT_IN, 3)
    m_per_in = _frame(axes, [*antennas, *points, *(c for o in site.outlines for c in o.corners)])
    _areas(axes, site)
    axes.plot(*zip(*antennas, strict=True), "k^", mec="white", markersize=8, label="Antenna")
    for verdict, style in _POINTS.items():
        if found := [at for at, p in zip(points, site.points, strict=True) if p.verdict == verdict]:
            label = f"Named point that {verdict} its limit"
            axes.plot(*zip(*found, strict=True), linestyle="", label=label, **style)
    _name_marks(axes, {"A": antennas, "P": points}, 72 / m_per_in)
    _north_and_scale(axes, m_per_in)
    return axes


def _frame(axes: Axes, places: list[Place]) -> float:
    """Leaves a strip free on each side for north and the scale. Returns metres to the inch."""
    (west, east), (south, north) = ((min(axis), max(axis)) for axis in zip(*places, strict=True))
    m_per_in = max((east - west) / (PLOT_WIDTH_IN - 1.2), (north - south) / (_HEIGHT_IN - 0.9), 1)
    across_m, up_m = PLOT_WIDTH_IN * m_per_in / 2, _HEIGHT_IN * m_per_in / 2
    east_m, north_m = (west + east) / 2, (south + north) / 2 - 0.12 * m_per_in
    axes.set(xlim=(east_m - across_m, east_m + across_m), ylim=(north_m - up_m, north_m + up_m))
    axes.set(xlabel="East (m)", ylabel="North (m)")
    return m_per_in


def _areas(axes: Axes, site: Site) -> None:
    for tier in TIERS:
        style, label = _AREAS[tier], f"Over the {tier} limit"
        found = [outline for outline in site.outlines if outline.tier == tier]
        look = {"fc": style["color"], "ec": "black", "lw": 0.7, "hatch": style["hatch"]}
        for outline in found:
            axes.fill(*zip(*outline.corners, strict=True), **look)
        axes.fill([], [], label=label if found else f"{label}: nowhere", **look)


def _name_marks(axes: Axes, kinds: dict[str, list[Place]], pt_per_m: float) -> None:
    """Each label takes the nearest free spot. In a crowd with none, it is left out."""
    together: dict[tuple[str, Place], list[int]] = {}
    for letter, places in kinds.items():
        for number, place in enumerate(places, 1):
            together.setdefault((letter, place), []).append(number)
    taken: list[Box] = [(e * pt_per_m, n * pt_per_m, _MARK_PT, _MARK_PT) for _, (e, n) in together]
    for (letter, place), found in together.items():
        text = ", ".join(f"{letter}{number}" for number in found)
        if len(found) > 3:
            text = f"{letter}{found[0]} and {len(found) - 1} more"
        half_x, half_y = len(text) * _LETTER_PT / 2 + 1, _LINE_PT / 2
        for gap, up, right in product((6, 16), (1, -1, 0), (1, -1, 0)):
            offset = right * (half_x + gap), up * (half_y + gap - 3)
            x, y = place[0] * pt_per_m + offset[0], place[1] * pt_per_m + offset[1]
            if all(abs(x - a) >= half_x + w or abs(y - b) >= half_y + h for a, b, w, h in taken):
                taken.append((x, y, half_x, half_y))
                paper = {"fc": "white", "ec": "none", "pad": 0.8}
                axes.annotate(
                    text,
                    place,
                    offset,
                    textcoords="offset points",
                    ha="center",
                    va="center",
                    bbox=paper,
                )
                break


def _north_and_scale(axes: Axes, m_per_in: float) -> None:
    arrow = {"arrowstyle": "-|>", "color": "black"}
    axes.annotate("N", (0.965, 0.97), (0.965, 0.83), "axes fraction", ha="center", arrowprops=arrow)
    decade = 10.0 ** floor(log10(m_per_in))
    length_m = max(step * decade for step in (1, 2, 5) if step * decade <= m_per_in * 1.2)
    west_m, south_m = axes.get_xlim()[0] + 0.15 * m_per_in, axes.get_ylim()[0] + 0.15 * m_per_in
    axes.plot([west_m, west_m + length_m], [south_m] * 2, "k|-", linewidth=1.5)
    label = f"{numbers.given(length_m)} m"
    axes.text(west_m + length_m + 0.08 * m_per_in, south_m, label, va="center")
