"""From a patch of grid squares to a polygon with few corners that contains all of it.

Geometry libraries simplify to both sides of a line. A fence may only move outward.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations, product
from math import inf

Square = tuple[int, int]
Corner = tuple[float, float]
Ring = list[Corner]  # counterclockwise around a patch, clockwise around a hole

_FEW_CORNERS = 8
_CHEAP = 0.02  # of the area: what one corner fewer is worth once there are few
_NEIGHBORS = list(product((-1, 0, 1), repeat=2))


def patches(squares: Iterable[Square]) -> Iterator[list[Square]]:
    """The groups of squares that touch, if only at a corner."""
    left = dict.fromkeys(squares)
    while left:
        patch = [left.popitem()[0]]
        for x, y in patch:
            for right, up in _NEIGHBORS:
                if (near := (x + right, y + up)) in left:
                    del left[near]
                    patch.append(near)
        yield patch


def area(*rings: Ring) -> float:
    return sum(_cross((0, 0), a, b) for ring in rings for a, b in _edges(ring)) / 2


def enclose(patch: Iterable[Square], most_area: float) -> list[Ring]:
    """The outer ring, then the holes. It stays within `most_area` if the patch itself does."""
    rings = sorted(_traced(_without_pinches(set(patch))), key=area, reverse=True)
    while len(rings) > 1 and area(*rings) - 2 * area(rings[1]) <= most_area:
        del rings[1]  # the smallest hole
    spare, corners = most_area - area(*rings), sum(map(len, rings))
    for share in (1, 0.5, 0.2, 0.05):  # a bolder cut may cross another edge
        simpler = [_simplified(ring, share * spare * len(ring) / corners) for ring in rings]
        if not _crosses_itself(simpler):
            return simpler
    return rings


def _cross(origin: Corner, a: Corner, b: Corner) -> float:
    """Positive if b lies to the left of the line from the origin to a."""
    return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])


def _edges(ring: Ring) -> Iterator[tuple[Corner, Corner]]:
    return zip(ring, ring[1:] + ring[:1], strict=True)


def _without_pinches(squares: set[Square]) -> set[Square]:
    """Squares that meet only at a corner would make a ring touch itself."""
    unseen = sorted(squares)
    for x, y in unseen:
        for right, up in product((-1, 1), repeat=2):
            beside, above = (x + right, y), (x, y + up)
            if (x + right, y + up) in squares and beside not in squares and above not in squares:
                squares.add(beside)
                unseen.append(beside)
    return squares


def _traced(squares: set[Square]) -> Iterator[Ring]:
    onward: dict[Corner, Corner] = {}
    for x, y in sorted(squares):
        a, b, c, d = (x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)
        for beyond, start, end in ((x, y - 1), a, b), (b, b, c), (d, c, d), ((x - 1, y), d, a):
            if beyond not in squares:
                onward[start] = end
    while onward:
        ring = list(onward.popitem())
        while ring[-1] != ring[0]:
            ring.append(onward.pop(ring[-1]))
        del ring[-1]
        yield [b for at, b in enumerate(ring) if _cross(ring[at - 1], b, ring[at + 1 - len(ring)])]


def _simplified(ring: Ring, spare: float) -> Ring:
    """Drops the corner that adds the least area, again and again."""
    ring, cheap = list(ring), _CHEAP * abs(area(ring))
    moves = [_move(ring, at) for at in range(len(ring))]
    while len(ring) > 4:
        _, added, corner = move = min(moves)
        if added > spare or (len(ring) <= _FEW_CORNERS and added > cheap):
            break
        at, spare = moves.index(move), spare - added
        ring[(at + 1) % len(ring)] = corner
        del ring[at], moves[at]
        for near in range(at - 2, at + 2):
            moves[near % len(ring)] = _move(ring, near % len(ring))
    return ring


def _move(ring: Ring, at: int) -> tuple[float, float, Corner]:
    """The rank of dropping a corner, the area that it adds, and where the next must then stand."""
    a, b, c, d = (ring[(at + step) % len(ring)] for step in (-1, 0, 1, 2))
    if (turn := _cross(a, b, c)) <= 0:  # a notch, which is filled
        return -turn / 2, -turn / 2, c
    inward, outward = (b[0] - a[0], b[1] - a[1]), (d[0] - c[0], d[1] - c[1])
    both = _cross((0, 0), inward, outward)
    if both <= 0 or (reach := _cross(b, c, d) / both) <= 0:
        return inf, inf, c
    met = b[0] + reach * inward[0], b[1] + reach * inward[1]  # the edges on either side, extended
    added = _cross(b, met, c) / 2
    return 3 * added, added, met  # at equal rank, a staircase would only get larger steps


def _crosses_itself(rings: list[Ring]) -> bool:
    edges = [edge for ring in rings for edge in _edges(ring)]
    return any(
        _cross(a, b, c) * _cross(a, b, d) <= 0
        and _cross(c, d, a) * _cross(c, d, b) <= 0
        and max(min(a, b), min(c, d)) <= min(max(a, b), max(c, d))
        for (a, b), (c, d) in combinations(edges, 2)
        if b is not c and d is not a
    )
