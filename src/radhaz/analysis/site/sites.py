"""The antennas and points that share a site."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from heapq import nsmallest
from math import dist
from typing import NamedTuple

from radhaz.analysis.antenna import disagreements
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.analysis.antenna.warnings import with_warnings
from radhaz.analysis.site.emitters import Emitter
from radhaz.analysis.site.outlines import Outline, outlines
from radhaz.analysis.site.points import PointResult, exposure
from radhaz.analysis.site.sums import MOST_ANTENNAS, Excess, uncovered_sum
from radhaz.core.earth import Place
from radhaz.core.limits import TIERS
from radhaz.spec.models import Point

_POSITION = ("east_m", "north_m")
_MOST_IN_AN_EXCERPT = 12
_MOUNTING = ("mount_height_m", "elevation_deg", "azimuth_deg", "clearance_height_m")


class Excerpt(NamedTuple):
    antennas: dict[str, AntennaResult]  # by their marks on the plan
    outlines: tuple[Outline, ...]


@dataclass(frozen=True, eq=False)
class Site:
    antennas: tuple[AntennaResult, ...]
    points: tuple[PointResult, ...] = ()
    origin: Place | None = None

    @cached_property
    def laid_out(self) -> bool:
        """Whether the input puts anything in a place."""
        return bool(self.origin or self.points) or self._states(_POSITION)

    @cached_property
    def described(self) -> bool:
        return self.laid_out or self._states(_MOUNTING)

    @property
    def shared(self) -> bool:
        return len(self.antennas) > 1 and self.described

    @property
    def has_plan(self) -> bool:
        return len(self.antennas) <= MOST_ANTENNAS

    @cached_property
    def outlines(self) -> tuple[Outline, ...]:
        if not self.has_plan:
            return ()
        emitters = [Emitter(antenna) for antenna in self.antennas]
        return tuple(outline for tier in TIERS for outline in outlines(emitters, tier))

    @cached_property
    def summed_excess(self) -> Excess | None:
        """Where inputs disagree, the higher of them is tried as well."""
        if not self.shared:
            return None
        excess = uncovered_sum(self.antennas)
        if not excess and self.has_plan:
            for higher in _alternatives(self.antennas):
                if excess := uncovered_sum(higher):
                    return excess._replace(percent_of_limit=None)
        return excess

    @cached_property
    def in_doubt(self) -> tuple[AntennaResult, ...]:
        return tuple(antenna for antenna in self.antennas if antenna.open_questions)

    @cached_property
    def _places(self) -> dict[int, tuple[float, float]]:
        return {id(each): each.mount[:2] for each in self.antennas}

    def excerpt(self, subjects: Sequence[AntennaResult]) -> Excerpt:
        """All of it; but for one antenna's exhibit, only the nearest part of a large site."""
        places = self._places
        shown: Sequence[int] = range(len(self.antennas))
        if len(subjects) == 1:
            apart = [
                dist(places[id(subjects[0])], places[id(a)]) + (a is not subjects[0])
                for a in self.antennas
            ]
            shown = sorted(nsmallest(_MOST_IN_AN_EXCERPT, shown, key=apart.__getitem__))
        near = tuple(each for each in self.outlines if not each.nearest.isdisjoint(shown))
        return Excerpt({f"A{at + 1}": self.antennas[at] for at in shown}, near)

    def _states(self, fields: tuple[str, ...]) -> bool:
        return any(getattr(a.spec, field) is not None for field in fields for a in self.antennas)


def site_of(
    antennas: Sequence[AntennaResult], named: Sequence[Point], origin: Place | None
) -> Site:
    points: list[PointResult] = []
    deciding: set[str] = set()
    if named:
        emitters = [Emitter(antenna) for antenna in antennas]
        points = [exposure(point, emitters) for point in named]
        for higher in _alternatives(antennas):
            emitters = [Emitter(antenna) for antenna in higher]
            met = (
                spec for spec, point in zip(named, points, strict=True) if point.verdict == "meets"
            )
            if any(exposure(spec, emitters).verdict == "exceeds" for spec in met):
                deciding = {disagreements.GAIN, disagreements.EIRP}
    return Site(tuple([with_warnings(each, deciding) for each in antennas]), tuple(points), origin)


def _alternatives(antennas: Sequence[AntennaResult]) -> list[list[AntennaResult]]:
    """The antennas as they would be if the higher of their disagreeing inputs were right."""
    others = [[each.result for each in disagreements.alternatives(a)] for a in antennas]
    return [
        [
            found[min(at, len(found) - 1)] if found else a
            for a, found in zip(antennas, others, strict=True)
        ]
        for at in range(max(map(len, others)))
    ]
