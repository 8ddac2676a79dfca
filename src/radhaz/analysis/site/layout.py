"""From coordinates to sites: which antennas stand together, and where on their site."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import cos, dist, radians, sin
from typing import NamedTuple

from radhaz.analysis.antenna.results import AntennaResult
from radhaz.core.decibels import from_db
from radhaz.core.earth import Place
from radhaz.core.geometry import HEAD_HEIGHT_M
from radhaz.core.oet65 import OFF_AXIS_REDUCTION
from radhaz.errors import InputError, Problem, quoted
from radhaz.spec.coordinates import Unsided
from radhaz.spec.models import Point

_NEGLIGIBLE = 0.01  # of the uncontrolled limit
_LEAST_REACH_M = 100  # so that one compound is one site, however weak its antennas
_UNSIDED = (
    "has no side, and the layout of the site depends on it. East was used. Add E or W, or a sign."
)


class Layout(NamedTuple):
    antennas: dict[int, AntennaResult]  # by their place in the file
    points: list[Point]
    origin: Place | None


def layouts(antennas: Sequence[AntennaResult], points: Sequence[Point]) -> list[Layout]:
    places = {at: a.spec.place for at, a in enumerate(antennas) if a.spec.latitude_deg is not None}
    if not places:
        if placed := next((point for point in points if point.place), None):
            raise InputError(
                f"The point {quoted(placed.name)} has coordinates, but no antenna has."
            )
        return [
            Layout(dict(enumerate(antennas)), [_on_site(point, None) for point in points], None)
        ]
    centers = {at: place.from_center_m for at, place in places.items() if place}
    reach_m = {
        at: _beam_reach_m(antennas[at]) + _ground_reach_m(antennas[at])
        for at in (centers if points else ())
    }
    heard = [_heard_at(point, centers, reach_m) for point in points]
    groups = _groups(antennas, centers, heard)
    unplaced = [at for at in range(len(antennas)) if at not in places]
    if len(groups) == 1:
        groups = [sorted(groups[0] + unplaced)]
    elif lost := next((point for point in points if not point.place), None):
        fault = "needs latitude and longitude, since the file's antennas stand on several sites."
        raise InputError(f"The point {quoted(lost.name)} {fault}")
    elif unplaced:
        groups.append(unplaced)
    has_west = any(place and place.longitude_deg < 0 for place in places.values())
    found = []
    for group in groups:
        origin = next((places[at] for at in group if at in places), None)
        own = [
            _on_site(p, origin)
            for p, near in zip(points, heard, strict=True)
            if not near or near[0] in group
        ]
        spread = bool(own) or len(group) > 1
        mirrored = has_west or (spread and any(antennas[at].spec.azimuth_deg for at in group))
        found.append(
            Layout({at: _shifted(antennas[at], origin, mirrored) for at in group}, own, origin)
        )
    return found


def _beam_reach_m(antenna: AntennaResult) -> float:
    return antenna.beam.safe_distance_m(_NEGLIGIBLE * antenna.limits["uncontrolled"].mw_cm2)


def _ground_reach_m(antenna: AntennaResult) -> float:
    """Beyond this, it gives a standing person a negligible share."""
    mount, reach_m = antenna.mount, _beam_reach_m(antenna)
    if antenna.aperture and antenna.pattern and (half_deg := mount.elevation_deg[0] / 2) > 0:
        # Far enough out, a person is at least half the elevation below the axis.
        clear_m = (antenna.aperture.largest_m + HEAD_HEIGHT_M) / sin(radians(half_deg))
        share = max(
            from_db(antenna.pattern.dbi(half_deg) - antenna.gain_dbi), 1 / OFF_AXIS_REDUCTION
        )
        limit = _NEGLIGIBLE * antenna.limits["uncontrolled"].mw_cm2 / share
        reach_m = min(reach_m, max(clear_m, antenna.beam.safe_distance_m(limit)))
    return max(_LEAST_REACH_M, reach_m) + abs(mount.east_m) + abs(mount.north_m)


Centers = dict[int, tuple[float, float, float]]


def _heard_at(point: Point, centers: Centers, reach_m: dict[int, float]) -> list[int]:
    """The nearest antenna, then any other whose beam could reach a point of any height."""
    if not point.place:
        return []
    center, own_m = (
        point.place.from_center_m,
        abs(point.east_m) + abs(point.north_m) + (point.distance_m or 0),
    )
    apart = sorted((dist(center, other), at) for at, other in centers.items())
    return [at for rank, (m, at) in enumerate(apart) if not rank or m < reach_m[at] + own_m]


def _groups(
    antennas: Sequence[AntennaResult], centers: Centers, joined: list[list[int]]
) -> list[list[int]]:
    leader = {at: at for at in centers}

    def find(at: int) -> int:
        while leader[at] != at:
            leader[at] = leader[leader[at]]
            at = leader[at]
        return at

    for group in (*joined, *_neighbors(antennas, centers)):
        for at in group[1:]:
            leader[find(at)] = find(group[0])
    groups = defaultdict(list)
    for at in centers:
        groups[find(at)].append(at)
    return list(groups.values())


def _neighbors(antennas: Sequence[AntennaResult], centers: Centers) -> Iterator[list[int]]:
    """A sweep along one axis, so that a nationwide table stays quick."""
    together = defaultdict(list)
    for at, center in centers.items():
        together[center].append(at)
    spots = sorted(
        (
            center[0] - (reach_m := max([_ground_reach_m(antennas[at]) for at in group])),
            center,
            reach_m,
            group,
        )
        for center, group in together.items()
    )
    for index, (_, center, reach_m, group) in enumerate(spots):
        yield group
        for later in range(index + 1, len(spots)):
            start_m, other, other_m, others = spots[later]
            if start_m > center[0] + reach_m:
                break
            if dist(center, other) < reach_m + other_m:
                yield [group[0], others[0]]


def _shifted(antenna: AntennaResult, origin: Place | None, mirrored: bool) -> AntennaResult:
    spec = antenna.spec
    if mirrored and isinstance(spec.longitude_deg, Unsided):
        doubt = Problem(_UNSIDED, "longitude", quoted(spec.longitude_deg))
        antenna = antenna._replace(spec=spec.model_copy(update={"doubts": (*spec.doubts, doubt)}))
    place = spec.place
    return (
        antenna._replace(shift_m=origin.offset_m(place))
        if origin and place and place != origin
        else antenna
    )


def _on_site(point: Point, origin: Place | None) -> Point:
    """With its east and north from the site's origin; without a bearing, those of its circle."""
    east_m, north_m = origin.offset_m(point.place) if origin and point.place else (0.0, 0.0)
    if origin and point.place and dist(origin.from_center_m, point.place.from_center_m) > 1e6:
        raise InputError(
            f"The point {quoted(point.name)} is over 1,000 km from any antenna. Check it."
        )
    if point.distance_m and point.bearing_deg is not None:
        east_m += point.distance_m * sin(radians(point.bearing_deg))
        north_m += point.distance_m * cos(radians(point.bearing_deg))
    return point.model_copy(
        update={"east_m": point.east_m + east_m, "north_m": point.north_m + north_m}
    )
