"""One antenna from the side, to scale."""

from math import cos, radians, sin, tan

from matplotlib.axes import Axes
from matplotlib.patches import Circle

from radhaz import numbers
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.core.geometry import HEAD_HEIGHT_M
from radhaz.report.figures.canvas import LINES, PLOT_WIDTH_IN, sheet

_FLATTEST, _TALLEST = 0.2, 0.36  # the plot's height over its width
_GROUND_IN = 0.3  # room below the ground for the dimension


def draw(antenna: AntennaResult) -> Axes:
    return _beam(antenna, antenna.aperture.largest_m) if antenna.aperture else _circles(antenna)


def _ground(left_m: float, right_m: float, top_m: float, mount_m: float, legend_rows: int) -> Axes:
    width_m = max(right_m - left_m, top_m / _TALLEST)
    top_m = max(top_m, width_m * _FLATTEST)
    left_m -= (width_m - (right_m - left_m)) / 3
    depth_m = _GROUND_IN * width_m / PLOT_WIDTH_IN
    axes = sheet(PLOT_WIDTH_IN * (top_m + depth_m) / width_m, legend_rows)
    axes.set(xlim=(left_m, left_m + width_m), ylim=(-depth_m, top_m))
    axes.set(xlabel="Distance along the ground (m)", ylabel="Height (m)")
    axes.set_yticks([tick for tick in axes.get_yticks() if 0 <= tick <= top_m])
    axes.axhspan(-depth_m, 0, facecolor="0.96", edgecolor="black", zorder=2.2)
    axes.plot([0, 0], [0, mount_m], color="black", linewidth=1.5)
    return axes


def _person(axes: Axes, at_m: float) -> None:
    tall = HEAD_HEIGHT_M
    limbs = [(-0.1, 0), (0, 0.45), (0.1, 0), (0, 0.45), (0, 0.78), (-0.13, 0.5), (0, 0.78)]
    limbs += [(0.13, 0.5), (0, 0.78), (0, 0.87)]
    axes.plot([at_m + x * tall for x, _ in limbs], [y * tall for _, y in limbs], color="black")
    axes.add_patch(Circle((at_m, 0.93 * tall), 0.07 * tall, color="black", linewidth=0, zorder=3))


def _beam(antenna: AntennaResult, size_m: float) -> Axes:
    mount, tall_m = antenna.mount, antenna.clearance_height_m
    angle_deg = mount.elevation_deg[0]
    ahead, rise = cos(radians(angle_deg)), sin(radians(angle_deg))
    clear_m = antenna.clearance[0].distance_m if antenna.clearance else None
    stand_m = clear_m or (1 if antenna.clearance else 8) * size_m + 1
    right_m = 1.2 * stand_m + 2
    climb_m = min(max(0, right_m * tan(radians(angle_deg))), 2 * size_m)
    top_m = 1.1 * max(mount.height_m + 1.1 * size_m + climb_m, tall_m, HEAD_HEIGHT_M)
    axes = _ground(-size_m - right_m / 40, right_m, top_m, mount.height_m, 2)
    length_m = 5 * (right_m + top_m)

    def line(*ends: tuple[float, float]) -> tuple[list[float], list[float]]:
        """From distances along the axis, and diameters above it."""
        return (
            [along * ahead - above * size_m * rise for along, above in ends],
            [mount.height_m + along * rise + above * size_m * ahead for along, above in ends],
        )

    outline = line((0, -0.5), (length_m, -0.5), (length_m, 0.5), (0, 0.5))
    axes.fill(*outline, color="0.8", label=f"Beam at {numbers.given(angle_deg)}° elevation")
    axes.plot(*line((0, 0), (length_m, 0)), "k-.", linewidth=0.6, label="Axis")
    margin = line((length_m, -1), (0, -1), (0, 1), (length_m, 1))
    axes.plot(*margin, "k--", label="One diameter from the axis")
    axes.plot(*line((0, -0.5), (0, 0.5)), "k", linewidth=3, solid_capstyle="butt", label="Antenna")
    if tall_m == HEAD_HEIGHT_M:
        _person(axes, stand_m)
    else:
        axes.bar(stand_m, tall_m, right_m / 40, align="edge", fill=False, hatch="////")
        _person(axes, stand_m + right_m / 40 + 1)
    words = "No clearance distance: the beam does not rise"
    if clear_m is not None:
        what = "a person" if tall_m == HEAD_HEIGHT_M else "an object"
        words = f"Clearance {numbers.up(clear_m)} m, for {what} {numbers.given(tall_m)} m tall"
    depth_m = axes.get_ylim()[0]
    if clear_m:
        axes.plot([0, clear_m], [0.25 * depth_m] * 2, "k|-", linewidth=0.8, zorder=3)
    axes.text(0, 0.7 * depth_m, words, va="center")
    return axes


def _circles(antenna: AntennaResult) -> Axes:
    height_m, reach_m = antenna.mount.height_m, antenna.safe_distance_m["uncontrolled"]
    top_m = 1.08 * max(height_m + reach_m, HEAD_HEIGHT_M)
    axes = _ground(-1.1 * reach_m, 1.1 * reach_m + 2, top_m, height_m, 2)
    for (tier, distance_m), shade in zip(
        antenna.safe_distance_m.items(), ("0.9", "0.7"), strict=True
    ):
        label = f"Over the {tier} limit, {numbers.up(distance_m)} m"
        axes.add_patch(
            Circle((0, height_m), distance_m, fc=shade, ec="black", ls=LINES[tier], label=label)
        )
    axes.plot(0, height_m, "k^", label="Antenna")
    _person(axes, reach_m + 0.7)
    return axes
