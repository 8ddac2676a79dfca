"""The signs that a site needs on the ground, by 47 CFR 1.1307(b)(4)."""

from collections.abc import Iterator
from typing import NamedTuple

from radhaz.analysis.antenna.signs import highest_category
from radhaz.analysis.site.sites import Excerpt
from radhaz.core import fcc

_CATEGORY_WITHIN = {"uncontrolled": 2, "controlled": 3}


class Posting(NamedTuple):
    """One design of sign: along some outlines, and at some antennas."""

    category: int
    word: str
    color: str
    outlines: tuple[str, ...]
    antennas: tuple[str, ...]  # their marks on the plan


def postings(site: Excerpt) -> Iterator[Posting]:
    """Each antenna bears the sign of its highest category, for whoever climbs up to it."""
    fixed = {
        mark: highest_category(each)
        for mark, each in site.antennas.items()
        if each.standard == "fcc" and not each.spec.in_motion
    }
    for category, look in fcc.SIGNS.items() if fixed else ():
        along = tuple(o.name for o in site.outlines if _CATEGORY_WITHIN[o.tier] == category)
        at = tuple(mark for mark, own in fixed.items() if own == category)
        if along or at:
            yield Posting(category, *look, along, at)
