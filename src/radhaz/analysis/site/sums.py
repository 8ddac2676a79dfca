"""Looking for a place where antennas exceed the limit together, and none does alone.

The ground is split into ever smaller columns. One is dropped only when an upper bound clears it, so
no beam is too narrow to be found.
"""

from collections import deque
from collections.abc import Sequence
from itertools import product
from math import ceil, log2, sqrt
from typing import NamedTuple

from radhaz.analysis.antenna.results import AntennaResult
from radhaz.analysis.site.emitters import Emitter, Term, narrowed, shares, unbounded
from radhaz.core.fcc import SHARE_PERCENT
from radhaz.core.geometry import HEAD_HEIGHT_M, Column
from radhaz.core.measures import COVERS_A_SUM

MOST_ANTENNAS = 300
_MOST_COLUMNS = 60_000
_NARROWEST_M = 0.004
_SHARE = SHARE_PERCENT / 100


class Excess(NamedTuple):
    """Without a percentage, it could be neither shown nor ruled out."""

    unfenced: tuple[AntennaResult, ...]
    place: tuple[float, float] | None = None
    percent_of_limit: float | None = None


def half_width_m(emitters: Sequence[Emitter], tier: str) -> float:
    """Of a square about the origin that holds every excess. A power of two, so that the same
    place always falls in the same columns."""
    farthest_m = max(
        max(abs(each.mount.east_m), abs(each.mount.north_m))
        + each.reach_m(each.result.limits[tier].mw_cm2 / len(emitters))
        for each in emitters
    )
    return 2.0 ** ceil(log2(farthest_m))


def uncovered_sum(antennas: Sequence[AntennaResult]) -> Excess | None:
    unfenced = tuple(each for each in antennas if _is_unfenced(each))
    if len(antennas) < 2 or not unfenced:
        return None
    if len(antennas) > MOST_ANTENNAS:
        return Excess(unfenced)
    emitters = [Emitter(each) for each in antennas]
    whole = Column(0, 0, 0, HEAD_HEIGHT_M)
    parts = deque(
        [(whole, half_width_m(emitters, "uncontrolled"), unbounded(emitters, "uncontrolled"))]
    )
    for _ in range(_MOST_COLUMNS):
        if not parts:
            return None
        column, half_m, inherited = parts.popleft()
        column = column._replace(radius_m=half_m * sqrt(2))
        terms = narrowed(inherited, column, floor=1, slack=0.01 * min(1, half_m), cap=1)
        if not (terms and _is_uncovered(terms, [term[0] for term in terms])):
            continue
        found = shares(terms, column.east_m, column.north_m, column.top_m)
        if max(found) <= 1 < sum(found) and _is_uncovered(terms, found):
            return Excess(_to_fence(terms, found), column[:2], 100 * sum(found))
        if 2 * half_m < _NARROWEST_M:
            break
        layers = column.halves() if column.top_m - column.bottom_m > 2 * half_m else (column,)
        for layer, right, up in product(
            layers, (-half_m / 2, half_m / 2), (-half_m / 2, half_m / 2)
        ):
            parts.append((Column(layer[0] + right, layer[1] + up, *layer[2:]), half_m / 2, terms))
    return Excess(unfenced, column[:2])


def _is_unfenced(antenna: AntennaResult) -> bool:
    return COVERS_A_SUM not in antenna.spec.mitigation


def _is_uncovered(terms: list[Term], found: list[float]) -> bool:
    """Whether more than one antenna matters there, and one of them has no barrier.

    Small sources count together, or thirty at 4% each would pass.
    """
    unfenced = [s for s, term in zip(found, terms, strict=True) if _is_unfenced(term[-1].result)]
    return sum(found) - max(found) > _SHARE and sum(unfenced) > _SHARE


def _to_fence(terms: list[Term], found: list[float]) -> tuple[AntennaResult, ...]:
    unfenced = [
        (share, term[-1].result)
        for share, term in zip(found, terms, strict=True)
        if _is_unfenced(term[-1].result)
    ]
    least = min(_SHARE, max(share for share, _ in unfenced) / 2)
    return tuple(antenna for share, antenna in unfenced if share > least)
