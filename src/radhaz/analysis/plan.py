"""Where, at head height, the summed exposure passes each tier's limit.

A grid of samples could miss a narrow beam. So each beam is also followed along its own track, and
an excess found there marks the nearest sample.
"""

from collections.abc import Iterator, Sequence
from math import ceil, cos, degrees, hypot, isqrt, radians, sin, tan
from typing import NamedTuple

from radhaz.analysis.points import Emitter
from radhaz.core.geometry import HEAD_HEIGHT_M
from radhaz.core.limits import TIERS

MOST_ANTENNAS = 300
_EVALUATIONS = 500_000  # with many antennas the grid coarsens, which only widens the areas
_MOST_SAMPLES_ACROSS = 150
_SCOUTING_STEP = 1.15

Place = tuple[float, float]


class Plan(NamedTuple):
    """`levels[row][column]`, from the south-west, is how many tiers' limits are passed there."""

    west_m: float
    south_m: float
    step_m: float
    levels: list[list[int]]

    @property
    def highest(self) -> int:
        return max(map(max, self.levels))


class Survey:
    def __init__(self, emitters: Sequence[Emitter]) -> None:
        self._emitters = emitters
        self._limits = [[e.result.limits[tier].mw_cm2 for tier in TIERS] for e in emitters]
        self._across = min(_MOST_SAMPLES_ACROSS, isqrt(_EVALUATIONS // len(emitters)))
        # Antennas that stand and point alike share a track.
        self._tracks: dict[object, tuple[Emitter, float]] = {}
        for emitter, (limit, _) in zip(emitters, self._limits, strict=True):
            aperture = emitter.result.aperture
            # Beyond its reach an antenna gives less than an equal share of the limit.
            reach_m = emitter.result.beam.safe_distance_m(limit / len(emitters))
            reach_m = max(reach_m, aperture.largest_m if aperture else 0)
            if reach_m > self._tracks.get(emitter.mount, (emitter, 0))[1]:
                self._tracks[emitter.mount] = emitter, reach_m

    def level(self, east_m: float, north_m: float) -> int:
        uncontrolled = controlled = 0.0
        for emitter, (low, high) in zip(self._emitters, self._limits, strict=True):
            mw_cm2 = emitter.mw_cm2(east_m, north_m, HEAD_HEIGHT_M)
            uncontrolled += mw_cm2 / low
            controlled += mw_cm2 / high
        return (uncontrolled > 1) + (controlled > 1)

    def plan(self) -> Plan:
        places = [(each.mount.east_m, each.mount.north_m) for each in self._emitters]
        places += [place for place in self._scouted() if self.level(*place)]
        (west, east), (south, north) = (
            (min(axis), max(axis)) for axis in zip(*places, strict=True)
        )
        sizes = [each.result.aperture.largest_m for each in self._emitters if each.result.aperture]
        half_m = 0.6 * max(east - west, north - south) + 1.5 * max(sizes, default=0.5)
        while True:
            plan = self._sample(
                (west + east) / 2 - half_m, (south + north) / 2 - half_m, 2 * half_m
            )
            rows = plan.levels
            if not any((*rows[0], *rows[-1], *(row[0] or row[-1] for row in rows))):
                return plan
            half_m *= 1.5

    def _scouted(self) -> Iterator[Place]:
        """Enough places around each antenna to tell how far the areas reach."""
        for emitter, reach_m in self._tracks.values():
            radii = [reach_m / _SCOUTING_STEP**step for step in range(self._across // 3)]
            start_deg, span_deg = emitter.mount.azimuth_deg[0], emitter.mount.azimuth_span_deg
            for azimuth_deg in {start_deg, start_deg + span_deg, 0, 90, 180, 270}:
                for radius_m in (*radii, *_crossings_m(emitter, reach_m)):
                    yield _place(emitter, radius_m, azimuth_deg)

    def _sample(self, west_m: float, south_m: float, side_m: float) -> Plan:
        step_m, indexes = side_m / (self._across - 1), range(self._across)
        levels = [
            [self.level(west_m + column * step_m, south_m + row * step_m) for column in indexes]
            for row in indexes
        ]
        for east_m, north_m in self._followed(step_m / 2, hypot(side_m, side_m)):
            column, row = round((east_m - west_m) / step_m), round((north_m - south_m) / step_m)
            if row in indexes and column in indexes and levels[row][column] < len(TIERS):
                levels[row][column] = max(levels[row][column], self.level(east_m, north_m))
        return Plan(west_m, south_m, step_m, levels)

    def _followed(self, step_m: float, farthest_m: float) -> Iterator[Place]:
        """Along the edges of each azimuth range, and around it where the axis is at head height."""
        for emitter, reach_m in self._tracks.values():
            reach_m = min(reach_m, farthest_m)
            start_deg, span_deg = emitter.mount.azimuth_deg[0], emitter.mount.azimuth_span_deg
            for azimuth_deg in {start_deg, start_deg + span_deg}:
                for step in range(ceil(reach_m / step_m) + 1):
                    yield _place(emitter, step * step_m, azimuth_deg)
            for radius_m in _crossings_m(emitter, reach_m):
                steps = ceil(span_deg / degrees(step_m / radius_m)) or 1
                for step in range(steps + 1):
                    yield _place(emitter, radius_m, start_deg + span_deg * step / steps)


def _crossings_m(emitter: Emitter, reach_m: float) -> list[float]:
    rise_m = HEAD_HEIGHT_M - emitter.mount.height_m
    slopes = {tan(radians(angle)) for angle in emitter.mount.elevation_deg}
    return [rise_m / slope for slope in slopes if slope and 0 < rise_m / slope <= reach_m]


def _place(emitter: Emitter, radius_m: float, azimuth_deg: float) -> Place:
    mount, azimuth = emitter.mount, radians(azimuth_deg)
    return mount.east_m + radius_m * sin(azimuth), mount.north_m + radius_m * cos(azimuth)
