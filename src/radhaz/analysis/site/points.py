"""The exposure of a whole body at a named point."""

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from radhaz.analysis.site.emitters import Emitter, narrowed, shares, unbounded
from radhaz.core import fcc
from radhaz.core.geometry import Column, feet_m
from radhaz.core.limits import verdict
from radhaz.spec.models import Point

_THINNEST_M = 1e-6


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
        spec=point,
        worst_height_m=place[2],
        presumed=presumed,
    )


def _worst_place(point: Point, emitters: Sequence[Emitter]) -> tuple[float, float, float]:
    """Halves every part of the body whose upper bound is above the worst total so far."""
    body = Column(point.east_m, point.north_m, feet_m(point.height_m), point.height_m)
    terms = unbounded(emitters, point.tier)
    levels_m = {each.mount.height_m for each in emitters if not each.result.aperture}
    heights_m = [
        body.top_m,
        body.bottom_m,
        *(m for m in levels_m if body.bottom_m < m < body.top_m),
    ]
    worst, height_m = max((sum(shares(terms, *body[:2], m)), m) for m in heights_m)
    parts = [(0.0, body, terms)]
    while parts:
        _, part, terms = heappop(parts)
        floor = _worth_finding(worst)
        found = narrowed(terms, part, floor, (floor - worst) / 2)
        if found and part.top_m - part.bottom_m > _THINNEST_M:
            lower, upper = part.halves()
            worst, height_m = max(
                (worst, height_m), (sum(shares(found, *body[:2], lower.top_m)), lower.top_m)
            )
            for half in (lower, upper):
                heappush(parts, (-sum([term[0] for term in found]), half, found))
    return body.east_m, body.north_m, height_m


def _worth_finding(worst: float) -> float:
    """A total that would change the printed figure, or else the verdict."""
    higher = worst * (1.00001 if worst > 0.5 else 1.002)
    return higher if worst > 1 else min(higher, 1)
