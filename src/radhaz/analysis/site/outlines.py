"""Polygons around every place where a standing person's summed exposure exceeds a limit.

A square of ground is dropped only when an upper bound clears it. Those that remain are split until
few of them are undecided, and are then enclosed.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import accumulate, product, repeat
from math import dist, floor, log10
from typing import NamedTuple

from radhaz.analysis.site.emitters import Emitter, Term, narrowed, shares, unbounded
from radhaz.analysis.site.sums import half_width_m
from radhaz.core import polygons
from radhaz.core.geometry import HEAD_HEIGHT_M, Column
from radhaz.core.polygons import Ring, Square

_RADIUS = 0.8  # of a side: past a square's corner, by enough to round the outline's corners
_UNDECIDED = 0.48  # squares for each one that is wholly over the limit
_MOST_AREA = 1.42  # times the estimated true area
_SMALLEST_M = 1 / 512
_MOST_SQUARES = 30_000  # in one patch; stopping early only widens its outline

Patch = dict[Square, list[Term] | None]  # None for a square that is wholly over the limit


class _Room(NamedTuple):
    """What the known shares leave of the limit to the others."""

    clear: float  # up to this, the sum is surely within the limit
    over: float  # above this, surely over it
    slack: float


class Outline(NamedTuple):
    name: str  # U1, U2 and so on for the uncontrolled tier, and C1 for the controlled
    tier: str
    corners: Ring  # east and north in meters, counterclockwise
    holes: tuple[Ring, ...]
    area_m2: float
    reach_m: float  # of the farthest corner, from its nearest antenna
    nearest: frozenset[int]  # the antennas, by index, that are nearest to any corner


def outlines(emitters: Sequence[Emitter], tier: str) -> list[Outline]:
    """From west to east."""
    whole: Patch = dict.fromkeys(product((-1, 0), (-1, 0)), unbounded(emitters, tier))
    places = [each.mount[:2] for each in emitters]
    found = []
    for patch, side_m in _refined(whole, half_width_m(emitters, tier)):
        undecided = sum(terms is not None for terms in patch.values())
        true_area = len(patch) - 0.65 * undecided
        digits = -floor(log10(side_m / 8))
        corners, *holes = (
            [(round(x * side_m, digits) + 0.0, round(y * side_m, digits) + 0.0) for x, y in ring]
            for ring in polygons.enclose(patch, max(_MOST_AREA * true_area, 1.1 * len(patch)))
        )
        nearest = [min((dist(c, place), at) for at, place in enumerate(places)) for c in corners]
        outline = Outline(
            name="",
            tier=tier,
            corners=corners,
            holes=tuple(holes),
            area_m2=polygons.area(corners, *holes),
            reach_m=max(nearest)[0],
            nearest=frozenset(at for _, at in nearest),
        )
        found.append(outline)
    found.sort(key=lambda outline: min(outline.corners))
    return [each._replace(name=f"{tier[0].upper()}{at}") for at, each in enumerate(found, 1)]


def _refined(squares: Patch, side_m: float) -> Iterator[tuple[Patch, float]]:
    for group in polygons.patches(squares):
        patch = {square: squares[square] for square in group}
        undecided = sum(terms is not None for terms in patch.values())
        tight = undecided <= _UNDECIDED * (len(patch) - undecided)
        if tight or side_m <= _SMALLEST_M or len(patch) > _MOST_SQUARES:
            yield patch, side_m
        else:
            yield from _refined(dict(_quartered(patch, side_m / 2)), side_m / 2)


def _quartered(patch: Patch, side_m: float) -> Iterator[tuple[Square, list[Term] | None]]:
    for (x, y), inherited in patch.items():
        squares = product((2 * x, 2 * x + 1), (2 * y, 2 * y + 1))
        if inherited is None:
            yield from zip(squares, repeat(None))
            continue
        # Most antennas are far off, and their shares already known well enough.
        slack, others = 0.03 * min(1, 4 * side_m), sorted(inherited[1:], key=_width)
        count = bisect(list(accumulate(map(_width, others))), 0.9 * slack)
        live, known = inherited[:1] + others[count:][::-1], others[:count]
        room = _Room(1 - sum([term[2] for term in known]), 1 - _least(known), 0.1 * slack)
        for square in squares:
            east_m, north_m = (square[0] + 0.5) * side_m, (square[1] + 0.5) * side_m
            body = Column(east_m, north_m, 0, HEAD_HEIGHT_M, _RADIUS * side_m)
            terms = narrowed(live, body, room.clear, room.slack)
            if terms and (over := _is_over(terms, body, room)) is not False:
                yield square, None if over else terms + known


def _width(term: Term) -> float:
    return term[2] - term[1]


def _least(terms: list[Term]) -> float:
    return sum([term[1] for term in terms])


def _is_over(terms: list[Term], column: Column, room: _Room) -> bool | None:
    """Whether all of the column's ground is over the limit, or none of it; None if neither."""
    strongest, verdict = terms[0][-1].mount, False
    for height_m in strongest.telling_heights_m(column):
        if verdict and sum(shares(terms, *column[:2], height_m)) <= room.over:
            continue  # not even its center is over
        level = Column(column.east_m, column.north_m, height_m, height_m, column.radius_m)
        if found := narrowed(terms, level, room.clear, room.slack):
            if _least(found) > room.over:
                return True
            verdict = True
    if verdict or column.top_m - column.bottom_m <= column.radius_m:
        return None
    # The bound adds each antenna's worst height, and those may differ.
    for half in column.halves():
        found = narrowed(terms, half, room.clear, room.slack)
        if found and (over := _is_over(found, half, room)) is not False:
            return over
    return False
