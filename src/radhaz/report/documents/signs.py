"""Signs and labels, ready to print. Their words and layout are in the template signs.typ."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from radhaz import extra, numbers
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.analysis.site.postings import postings
from radhaz.analysis.site.sites import Site
from radhaz.analysis.site.sums import MOST_ANTENNAS
from radhaz.analysis.study import Result
from radhaz.core.limits import TIERS
from radhaz.errors import InputError, Notice, quoted
from radhaz.progress import track
from radhaz.report.data import records
from radhaz.report.documents.writing import workshop
from radhaz.report.figures import plan

_NO_CONTACT = (
    'A sign must say whom to contact. Under "filing:", give contact, such as a name and a phone '
    "number. For a spreadsheet, add --filing FILE."
)


def write_signs(result: Result, folder: Path | None, warn: Callable[[Notice], object]) -> bytes:
    if not result.filing.contact:
        raise InputError(_NO_CONTACT)
    if other := next((each for each in result.antennas if each.standard != "fcc"), None):
        raise InputError(
            f"These are the FCC's signs, but {quoted(other.name)} is under {other.standard}."
        )
    extra.require("radhaz signs", "typst")
    from radhaz.report.documents.pdf import typeset

    for reason in result.reasons:
        if reason.code == "doubtful_input":  # the distances may be too short
            warn(reason)
    with workshop("PDF", folder) as work:
        facts = {
            "filing": dict(result.filing),
            "sites": [
                _site(site, n, work)
                for n, site in enumerate(track(list(_fixed(result)), "Drawing"))
            ],
            "labels": [_label(each) for each in result.antennas if each.spec.in_motion],
        }
        source = '#import "signs.typ": signs\n#signs(json(bytes(sys.inputs.facts)))'
        inputs = {"facts": json.dumps(facts, ensure_ascii=False)}
        return typeset(source, "signs.typ", inputs, work, folder, warn)


def _fixed(result: Result) -> Iterator[Site]:
    """Antennas that the input does not put together are each a site."""
    for site in result.sites:
        if site.described and not site.has_plan:
            raise InputError(
                f"A site of over {MOST_ANTENNAS} antennas gets no signs. Try --separate."
            )
        own = [site] if site.described else [Site((each,)) for each in site.antennas]
        yield from (each for each in own if not all(a.spec.in_motion for a in each.antennas))


def _site(site: Site, number: int, work: Path) -> dict[str, Any]:
    picture, whole = f"plan-{number}.svg", site.excerpt(site.antennas)
    (work / picture).write_bytes(plan.draw(site, whole).svg())
    return {
        "plan": picture,
        "assumed": any(a.spec.mount_height_m is None for a in site.antennas),
        "antennas": [
            {"mark": mark, "name": a.name, "safe_m": _distance(a.keep_out_m[TIERS[0]])}
            for mark, a in whole.antennas.items()
        ],
        "postings": records(postings(whole)),
        "outlines": [
            {
                "name": each.name,
                "corners": [numbers.corners(r) for r in (each.corners, *each.holes)],
            }
            for each in site.outlines
        ],
    }


def _distance(meters: float) -> dict[str, str] | None:
    """Rounded up to what can be paced out."""
    lengths = {"m": meters, "ft": meters / numbers.FOOT_M}
    rounded = {
        unit: numbers.up(value, max(2, len(str(int(value))))) for unit, value in lengths.items()
    }
    return rounded if meters else None


def _label(antenna: AntennaResult) -> dict[str, Any]:
    return {
        "name": antenna.name,
        "has_beam": bool(antenna.aperture),
        "exceeding": {tier: antenna.exceeding(tier) for tier in TIERS},
        "reach": {tier: _distance(meters) for tier, meters in antenna.keep_out_m.items()},
        "off_axis": _distance(antenna.off_axis_reach_m),
    }
