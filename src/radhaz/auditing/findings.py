"""One document's audit."""

import os
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from radhaz.auditing.checks import Check, checks, doubt_about, unchecked
from radhaz.auditing.expectations import Model, Setting
from radhaz.auditing.grouping import Group, groups
from radhaz.auditing.inputs import MAIN
from radhaz.core.limits import TIERS
from radhaz.errors import InputError
from radhaz.reading.exhibits import terms
from radhaz.reading.exhibits.documents import lines_of
from radhaz.reading.exhibits.lines import Line
from radhaz.reading.exhibits.scanning import mentions
from radhaz.reading.files import read_bytes
from radhaz.spec.values import printable

_STANDARDS = {
    "fcc": r"1\.1310|FCC",
    "safety-code-6": r"Safety Code 6",
    "icnirp-2020": r"ICNIRP.{0,20}2020",
    "icnirp-1998": r"ICNIRP",
}
_CLASSIC = re.compile(r"(?<![\d.])2 ?[*×x·]? ?\(?D ?(?:\^|\*\*)? ?2\)? ?\)?/")
_UNRELATED = "has none of the inputs or figures of a radiation hazard exhibit."


class AuditedAntenna(NamedTuple):
    name: str
    inputs: dict[str, float]
    sources: dict[str, str]
    checks: tuple[Check, ...]
    unconfirmed: str | None  # why, if it is
    omissions: tuple[str, ...]  # verdicts of "exceeds", by their path, that the exhibit lacks


class Audit(NamedTuple):
    """What `audit` returns. The JSON output mirrors it."""

    file: str
    status: str  # agrees, errors, unconfirmed or unreadable
    antennas: tuple[AuditedAntenna, ...] = ()
    message: str | None = None  # why it is unreadable


def audit(path: str | os.PathLike[str]) -> Audit:
    """Recompute a filed exhibit from its own inputs, and compare every figure and verdict.

    A file that cannot be read is no error: its status is "unreadable".
    """
    try:
        source, data = read_bytes(path)
        antennas = tuple(antenna for antenna, _ in audited(lines_of(data, source)))
    except InputError as error:
        first = error.problems[0]
        return Audit(printable(str(path)), "unreadable", message=str(first._replace(place="")))
    if not antennas:
        return Audit(source, "unreadable", message=_UNRELATED)
    wrong = any(check.status == "wrong" for antenna in antennas for check in antenna.checks)
    doubted = any(antenna.unconfirmed for antenna in antennas)
    return Audit(source, "errors" if wrong else "unconfirmed" if doubted else "agrees", antennas)


def audited(lines: Sequence[Line]) -> Iterator[tuple[AuditedAntenna, Group]]:
    text, printed = "\n".join(line.text for line in lines), mentions(lines)
    kinds = {MAIN.get(m.names[0]) if m.names else None for m in printed} - {None}
    if len(kinds) < 2 and not any(m.kind == "density" for m in printed):
        return
    standard = next((name for name, words in _STANDARDS.items() if re.search(words, text)), "fcc")
    named = {tier for line in lines for tier in terms.tiers(line.text[:1000])}
    found, unplaced = groups(
        printed, Setting(standard, bool(_CLASSIC.search(text)), tuple(sorted(named)))
    )
    for number, group in enumerate(found, 1):
        own = checks(group, found)
        if doubt := doubt_about(own, group.model):  # accuse nobody
            own = [
                c._replace(status="unchecked", understates=False, cause=None, ratio=None)
                if c.status == "wrong"
                else c
                for c in own
            ]
        if number == 1:
            own += [
                unchecked(each, "it is not clear which antenna it belongs to") for each in unplaced
            ]
        model = group.model
        inputs = dict(model.fields)
        sources = {
            field: "; ".join(each.place for each in option.sources)
            for option in model.choice.values()
            for field in option.fields
        }
        omissions = () if doubt else tuple(_omissions(model, own))
        yield (
            AuditedAntenna(
                _name(group, number, len(found)), inputs, sources, tuple(own), doubt, omissions
            ),
            group,
        )


def _name(group: Group, number: int, count: int) -> str:
    size = next(
        iter(group.model.choice["size"].sources or group.model.choice["gain"].sources), None
    )
    if size and size.lane:
        name = size.row.heading(size.cell) if size.lane.startswith("#") else size.lane
        if re.search(r"[^\W\d]", name):
            return name
    diameter_m = group.model.fields.get("diameter_m")
    return f"Antenna{f' {number}' * (count > 1)}" + (f" ({diameter_m:.4g} m)" if diameter_m else "")


def _omissions(model: Model, found: Sequence[Check]) -> Iterator[str]:
    assert model.result
    printed = {check.figure for check in found}
    for name, region in model.result.regions.items():
        is_missing = not any(f and f.startswith(f"regions.{name}.") for f in printed)
        for tier in TIERS:
            if getattr(region, tier) == "exceeds" and (
                is_missing or tier not in model.setting.tiers
            ):
                yield f"regions.{name}.{tier}"
