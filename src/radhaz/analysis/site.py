"""The antennas and points of one file, which share a site."""

from dataclasses import dataclass
from functools import cached_property

from radhaz.analysis import disagreements
from radhaz.analysis.antenna import evaluate
from radhaz.analysis.plan import MOST_ANTENNAS, Plan, Survey
from radhaz.analysis.points import Emitter, PointResult, exposure
from radhaz.analysis.results import AntennaResult
from radhaz.analysis.warnings import suspect_inputs
from radhaz.progress import track
from radhaz.spec.models import Study

_POSITION = ("east_m", "north_m")
_MOUNTING = ("mount_height_m", "elevation_deg", "azimuth_deg", "clearance_height_m")


@dataclass(frozen=True)
class Site:
    antennas: tuple[AntennaResult, ...]
    points: tuple[PointResult, ...] = ()

    @cached_property
    def laid_out(self) -> bool:
        """Whether the input puts anything in a place."""
        return bool(self.points) or self._states(_POSITION)

    @cached_property
    def described(self) -> bool:
        return self.laid_out or self._states(_MOUNTING)

    @cached_property
    def plan(self) -> Plan | None:
        if len(self.antennas) > MOST_ANTENNAS:
            return None
        return Survey([Emitter(antenna) for antenna in self.antennas]).plan()

    @cached_property
    def exceeds_only_together(self) -> bool:
        """Whether antennas that each meet every limit may pass one together, at head height."""
        if not self.described or any(antenna.exceeding() for antenna in self.antennas):
            return False
        shares = (
            max(region.mw_cm2 for region in each.regions.values())
            / each.limits["uncontrolled"].mw_cm2
            for each in self.antennas
        )
        return sum(shares) > 1 and (not self.plan or self.plan.highest > 0)

    def _states(self, fields: tuple[str, ...]) -> bool:
        return any(getattr(a.spec, field) is not None for a in self.antennas for field in fields)


def analyze_site(study: Study, at_m: tuple[float, ...]) -> Site:
    antennas = [evaluate(spec, at_m) for spec in track(study.antennas, "Computing")]
    rivals = {i: found for i, each in enumerate(antennas) if (found := disagreements.rivals(each))}
    doubts = {i: disagreements.doubts(antennas[i], found) for i, found in rivals.items()}
    emitters = [Emitter(antenna) for antenna in antennas] if study.points else []
    points = tuple(exposure(point, emitters) for point in study.points)
    if points and rivals:
        _add_doubts_at(points, rivals, doubts)
    for index, antenna in enumerate(antennas):
        hanging = doubts.get(index) or set()
        if warnings := disagreements.notices(antenna, hanging) + suspect_inputs(antenna):
            antennas[index] = antenna._replace(
                warnings=tuple(warnings), doubts=tuple(sorted(hanging))
            )
    return Site(tuple(antennas), points)


def _add_doubts_at(
    points: tuple[PointResult, ...],
    rivals: dict[int, list[disagreements.Rival]],
    doubts: dict[int, set[str]],
) -> None:
    """A point's verdict hangs on every disagreement that helps to put it over its limit."""
    others = {i: [(r.codes, Emitter(r.result)) for r in found] for i, found in rivals.items()}
    for point in points:
        rises = {
            index: max(
                (other.source(point.spec).percent_of_limit - own.percent_of_limit, codes)
                for codes, other in others[index]
            )
            for index, own in enumerate(point.sources)
            if index in others
        }
        raising = {index: rise for index, rise in rises.items() if rise[0] > 0}
        highest = point.percent_of_limit + sum(percent for percent, _ in raising.values())
        if point.percent_of_limit <= 100 < highest:
            for index, (_, codes) in raising.items():
                doubts[index].update(codes)
