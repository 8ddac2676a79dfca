"""Which of a table's headings give which keys, and what is passed over."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from radhaz.errors import Problem, quoted
from radhaz.reading.grids import Cell
from radhaz.spec.entries import Entry
from radhaz.spec.labels import Label
from radhaz.spec.models import Antenna
from radhaz.spec.values import is_none, squash

_NO_UNIT = ("unitless", "dimensionless", "unit", "units")


class Heading(NamedTuple):
    """A column's heading, or a row's label in an upright sheet."""

    position: int
    text: str
    unit: Cell
    where: str  # such as "column B" or "row 4"
    place: str


class Record(NamedTuple):
    """One antenna's cells. `rows` has each entry's row, unless all are in `row`."""

    entries: Sequence[Entry]
    name: str
    row: int
    rows: tuple[int, ...] = ()


class Findings(NamedTuple):
    """What reading a file's tables has turned up so far."""

    problems: list[Problem]
    passed_over: list[str]


def label_of(cell: Cell) -> Label | None:
    if isinstance(cell, str) and (text := cell.strip()) and not text[0].isdigit():
        return Antenna.labels.find(text)
    return None


def match(headings: Iterable[Heading], findings: Findings) -> dict[int, Label]:
    """The label of each heading that gives a key, by index."""
    found = [(heading, label_of(heading.text)) for heading in headings]
    has_width = any(label and label.key.name == "width" for _, label in found)
    chosen: dict[str, tuple[Heading, Label]] = {}
    for heading, label in sorted(found, key=lambda pair: pair[1].rank if pair[1] else 0):
        if label and label.key.name == "height" and not has_width:
            label = None  # an inventory's "Antenna height": of the mast, not of the aperture
        if not label:
            _unknown(heading, findings)
        elif label.key.name not in chosen:
            chosen[label.key.name] = heading, _with_unit(heading, label, findings)
        elif label.rank:
            findings.passed_over.append(quoted(heading.text))
        else:
            first = chosen[label.key.name][0]
            fault = (
                f"stands twice: {quoted(first.text)} in {first.where} and {quoted(heading.text)} "
                f"in {heading.where}. Keep one."
            )
            findings.problems.append(Problem(fault, label.key.name, place=heading.place))
    return {heading.position: label for heading, label in chosen.values()}


def _unknown(heading: Heading, findings: Findings) -> None:
    # Looking for a near miss is slow; a sheet with this many other labels has been named enough.
    if len(findings.passed_over) < 2000 and (key := Antenna.labels.near_miss(heading.text)):
        fault = f"is not a known heading, but is close to {key.name}. Correct it, or rename it."
        findings.problems.append(Problem(fault, found=quoted(heading.text), place=heading.place))
    else:
        findings.passed_over.append(quoted(heading.text) if heading.text else heading.where)


def _with_unit(heading: Heading, label: Label, findings: Findings) -> Label:
    unit = str(heading.unit).strip(" ()[]")
    shown = heading.text
    if not (label.fault or is_none(unit) or squash(unit) in _NO_UNIT):
        label, shown = label.with_unit(unit), f"{heading.text} ({unit})"
    if label.fault:
        findings.problems.append(Problem(label.fault, label.key.name, quoted(shown), heading.place))
    return label
