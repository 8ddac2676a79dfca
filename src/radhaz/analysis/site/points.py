"""The exposure of a whole body at a named point."""

from collections.abc import Sequence
from heapq import heappop, heappush
from math import cos, pi, sin
from typing import NamedTuple

from radhaz.analysis.site.emitters import Emitter, narrowed, shares, unbounded
from radhaz.core import fcc
from radhaz.core.geometry import Column, feet_m
from radhaz.core.limits import verdict
from radhaz.spec.models import Point

_THINNEST_M = 1e-6
_MOST_PARTS = 5000  # the likeliest come first, so only a circle of equal places has so many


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
    spec: Point  # with the east and north of its worst place, from the site's origin
    worst_height_m: float
    presumed: bool  # whether a source's density is presumed, for want of a formula


def exposure(point: Point, emitters: Sequence[Emitter]) -> PointResult:
    """All antennas at once: each one's share of its own limit is added."""
    place = _worst_place(point, emitters)
    sources, presumed = [], False
    for emitter in emitters:
        mw_cm2, result = emitter.mw_cm2(*place), emitter.result
        sources.append(Source(result.name, mw_cm2, mw_cm2 / result.limits[point.tier].mw_cm2 * 100))
        presumed |= mw_cm2 == emitter.presumed_mw_cm2
    total = sum([source.percent_of_limit for source in sources])
    return PointResult(
        name=point.name,
        tier=point.tier,
        percent_of_limit=total,
        verdict=verdict(total, 100),
        sources=tuple(sources),
        spec=point.model_copy(update={"east_m": place[0], "north_m": place[1]}),
        worst_height_m=place[2],
        presumed=presumed,
    )


def _worst_place(point: Point, emitters: Sequence[Emitter]) -> tuple[float, float, float]:
    """Halves every part of the body whose upper bound is above the worst total so far.

    A point without a bearing is a whole circle of bodies, which is halved as well.
    """
    circle_m = (point.distance_m or 0.0) if point.bearing_deg is None else 0.0
    everything, bottom_m = unbounded(emitters, point.tier), feet_m(point.height_m)

    def at(bearing: float) -> tuple[float, float]:
        return point.east_m + circle_m * sin(bearing), point.north_m + circle_m * cos(bearing)

    def total(bearing: float, height_m: float) -> tuple[float, float, float]:
        return sum(shares(everything, *at(bearing), height_m)), height_m, bearing

    levels_m = (
        m
        for e in emitters
        if bottom_m < (m := e.mount.height_m) < point.height_m and not e.result.aperture
    )
    worst = max(total(0, height_m) for height_m in {point.height_m, bottom_m, *levels_m})
    parts = [(0.0, Column(*at(pi), bottom_m, point.height_m, pi * circle_m), pi, 0, everything)]
    for count in range(1, _MOST_PARTS):
        if not parts:
            break
        _, part, bearing, _, terms = heappop(parts)
        floor = _worth_finding(worst[0], bool(circle_m))
        found = narrowed(terms, part, floor, (floor - worst[0]) / 2)
        tall_m = part.top_m - part.bottom_m
        if not found or max(tall_m, part.radius_m) < _THINNEST_M:
            continue
        halves = [(half, bearing) for half in part.halves()]
        if 8 * part.radius_m > tall_m:
            turn, half_m = part.radius_m / circle_m / 2, part.radius_m / 2
            halves = [
                (Column(*at(b), *part[2:4], half_m), b) for b in (bearing - turn, bearing + turn)
            ]
        for half, bearing in halves:
            if half.radius_m or half.top_m < part.top_m:
                worst = max(worst, total(bearing, half.top_m))
            heappush(parts, (-sum([term[0] for term in found]), half, bearing, count, found))
    return *at(worst[2]), worst[1]


def _worth_finding(worst: float, roughly: bool) -> float:
    """A total that would change the printed figure, or else the verdict."""
    higher = worst * (1.00001 if worst > 0.5 and not roughly else 1.002)
    return higher if worst > 1 else min(higher, 1)
