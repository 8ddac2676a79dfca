"""The signs that 47 CFR 1.1307(b)(4) asks of one fixed antenna."""

from typing import NamedTuple

from radhaz.analysis.antenna.results import AntennaResult
from radhaz.core import fcc
from radhaz.core.measures import AT_THE_ANTENNA


class Sign(NamedTuple):
    """The sign for a boundary; without a distance, for the antenna's own surfaces."""

    category: int
    word: str
    color: str
    distance_m: float | None


def signs(antenna: AntennaResult) -> tuple[Sign, ...]:
    """From the outermost boundary inward. Boundaries that coincide take the sterner sign."""
    if antenna.standard != "fcc" or antenna.spec.in_motion:
        return ()
    found: dict[float | None, int] = {
        distance_m: category
        for category, floor in enumerate(antenna.thresholds_mw_cm2, 2)
        if (distance_m := antenna.boundary_m(floor))
    }
    close = [antenna.regions[r].category or 1 for r in AT_THE_ANTENNA if r in antenna.regions]
    highest = max(fcc.SIGNS) if antenna.feed_presumed else max(close, default=1)
    if highest > max(found.values(), default=1):
        found[None] = highest
    return tuple(Sign(category, *fcc.SIGNS[category], at) for at, category in found.items())


def highest_category(antenna: AntennaResult) -> int:
    return max((sign.category for sign in signs(antenna)), default=1)
