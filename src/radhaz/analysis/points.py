"""The exposure at a place on the site, by this project's own rules: see docs/site.md."""

from collections.abc import Sequence
from math import radians, sin
from typing import NamedTuple

from radhaz.analysis.results import AntennaResult
from radhaz.core import fcc, oet65
from radhaz.core.decibels import from_db
from radhaz.core.limits import verdict
from radhaz.spec.models import Point

_NEAREST_M = 1e-3  # keeps a wire antenna's formula finite at the antenna itself
_FRONT_DEG = 90 + 1e-9  # rounding must not move a point behind the antenna


class Source(NamedTuple):
    antenna: str
    mw_cm2: float
    percent_of_limit: float

    @property
    def over_share(self) -> bool:
        return self.percent_of_limit > fcc.SHARE_PERCENT


class PointResult(NamedTuple):
    name: str
    tier: str
    percent_of_limit: float
    verdict: str
    sources: tuple[Source, ...]
    spec: Point


class Emitter:
    """An antenna as the site sees it, with what every place needs worked out once."""

    def __init__(self, result: AntennaResult) -> None:
        self.result, self.mount = result, result.mount
        close = [result.regions.get(name) for name in ("surface", "feed", "subreflector")]
        self._front_mw_cm2 = max((region.mw_cm2 for region in close if region), default=0.0)

    def mw_cm2(self, east_m: float, north_m: float, height_m: float) -> float:
        distance_m, angle_deg = self.mount.locate(east_m, north_m, height_m)
        result = self.result
        beam, aperture, pattern = result.beam, result.aperture, result.pattern
        if not (aperture and pattern):
            return beam.mw_cm2(max(distance_m, _NEAREST_M))
        in_front = angle_deg <= _FRONT_DEG
        if distance_m < aperture.largest_m:
            if in_front or distance_m < _NEAREST_M:
                return self._front_mw_cm2
            return oet65.ground_mw_cm2(result.average_power_w, aperture.area_m2)
        on_axis = beam.mw_cm2(distance_m)
        if in_front and distance_m * sin(radians(angle_deg)) < aperture.largest_m:
            return on_axis
        share = from_db(pattern.dbi(angle_deg) - pattern.peak_dbi)
        if distance_m < beam.far_start_m:
            return on_axis * max(share, 1 / oet65.OFF_AXIS_REDUCTION)
        return on_axis * share

    def source(self, point: Point) -> Source:
        mw_cm2 = self.mw_cm2(point.east_m, point.north_m, point.height_m)
        percent = mw_cm2 / self.result.limits[point.tier].mw_cm2 * 100
        return Source(self.result.name, mw_cm2, percent)


def exposure(point: Point, emitters: Sequence[Emitter]) -> PointResult:
    """All antennas at once: each one's share of its own limit is added."""
    sources = tuple([emitter.source(point) for emitter in emitters])
    total = sum([source.percent_of_limit for source in sources])
    return PointResult(point.name, point.tier, total, verdict(total, 100), sources, point)
