"""What coordinates, satellites, distances and bearings must satisfy together."""

from collections.abc import Iterator

from radhaz.core import pointing
from radhaz.core.earth import Place
from radhaz.errors import Problem
from radhaz.spec.coordinates import Unsided
from radhaz.spec.entries import UNREAD, Fields

_NEEDS = (
    ("satellite_deg", "latitude_deg"),
    ("latitude_deg", "longitude_deg"),
    ("longitude_deg", "latitude_deg"),
    ("bearing_deg", "distance_m"),
)
_NO_SIDE = "could be east or west. Add E or W, or a sign."


def _unpaired(fields: Fields) -> Iterator[Problem]:
    for field, needed in _NEEDS:
        if field in fields and needed not in fields:
            yield Problem(f"needs {needed.partition('_')[0]} beside it.", field.partition("_")[0])


def antenna_problems(fields: Fields) -> Iterator[Problem]:
    yield from _unpaired(fields)
    *place, ends = values = [
        fields.get(f"{key}_deg", UNREAD) for key in ("latitude", "longitude", "satellite")
    ]
    if UNREAD in values:
        return
    if isinstance(place[1], Unsided):
        yield Problem(f"cannot be used, since the longitude {_NO_SIDE}", "satellite")
    elif not pointing.arc(Place(*place), ends):
        yield Problem("is below the horizon there. Check each longitude's E or W.", "satellite")


def point_problems(fields: Fields) -> Iterator[Problem]:
    yield from _unpaired(fields)
    if isinstance(fields.get("longitude_deg"), Unsided):
        yield Problem(_NO_SIDE, "longitude")
    if "distance_m" in fields and (fields.get("east_m") or fields.get("north_m")):
        yield Problem("cannot go with east or north. Keep one way to place the point.", "distance")
