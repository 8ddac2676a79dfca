"""A table's headings, whichever way it is laid out, and what stands around them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from radhaz.errors import Problem, quoted
from radhaz.reading.drafts import Reading
from radhaz.reading.meanings import Meaning, meaning_of, words_of
from radhaz.reading.tables.grids import Cell, Grid
from radhaz.spec import keys, remarks
from radhaz.spec.models import Antenna
from radhaz.spec.values import is_none, squash

# A sheet holds antennas if two of these head one row or one column.
TELLING = {"diameter", "major_axis", "width", "frequency", "gain", "efficiency", *keys.POWERS}
SIDED = ("frequency", "gain", "efficiency")  # the keys that a receive side has too
_NO_UNIT = ("unitless", "dimensionless", "unit", "units")
_SECTION = {
    "side", "band", "parameters", "path", "chain", "characteristics", "specifications", "specs",
    "section", "performance", "data", "only", "antenna", "antennas", "rf", "electrical",
    "dimensions", "assembly", "system", "c", "x", "ku", "ka", "s", "l",
}  # fmt: skip
_OWN = {"antenna", "dish", "reflector", "transmit", "tx", "flange"}
# A title, and the keys that are not the antenna's own under it unless their label says so.
_SIZES = ("diameter", "width", "height")
_SCOPES = (
    (r"radome|mast|pedestal|mount|tower|shipping|packing|foundation|transport case", _SIZES),
    (r"feed|feed ?horn|sub ?reflector", ("diameter",)),
    (r"hpa|buc|sspa|twta|(?:power )?amplifier", ("gain", "efficiency", *_SIZES)),
    (r"ln[ab]|receiver|modem|beacon", (*SIDED, "power", *_SIZES)),
    (r"(?:ac|prime) power|mains.*|power (?:supply|require\w+|consumption)", ("power", "frequency")),
)  # fmt: skip


class Heading(NamedTuple):
    """A column's heading, or a row's label in an upright sheet."""

    position: int
    text: str
    unit: Cell
    where: str  # such as "column B" or "row 4"
    place: str
    title: str = ""  # of its group or section
    remark: str = ""
    calculated: bool = False


class Record(NamedTuple):
    """One antenna: a row, or in an upright sheet a column."""

    cells: Sequence[Cell]  # one for each of the table's columns
    name: str
    position: int


class Table(NamedTuple):
    grid: Grid
    columns: Sequence[tuple[Heading, Meaning]]
    records: Sequence[Record]
    upright: bool = False
    common: Sequence[tuple[Meaning, int, int]] = ()  # values above the table, by row and column


def meaning_in(cell: Cell) -> Meaning | None:
    if (
        isinstance(cell, str)
        and (text := cell.strip())
        and not re.match(r"[-+.\d]*\d(?![.)] )", text)
    ):
        return meaning_of(text)
    return None


def telling_key(cell: Cell) -> str | None:
    meaning = meaning_in(cell)
    return meaning.name if meaning and meaning.sure and meaning.name in TELLING else None


def side_of(title: Cell) -> str | None:
    """The side that a title names, if it names nothing else."""
    others = [word for word in words_of(str(title)) if word not in _SECTION]
    named = remarks.sides(" ".join(others))
    return named[0] if len(named) == 1 and len(others) == 1 else None


def scope_of(title: str) -> tuple[str, Sequence[str]] | None:
    thing = " ".join(word for word in words_of(title) if word not in _SECTION)
    return next(((thing, names) for words, names in _SCOPES if re.fullmatch(words, thing)), None)


def match(headings: Iterable[Heading], reading: Reading) -> list[tuple[Heading, Meaning]]:
    """The headings that bear on a key. The others are named as ignored."""
    found = [(heading, _meaning(heading)) for heading in headings]
    names = [meaning.name for _, meaning in found if meaning]
    columns = []
    for heading, meaning in found:
        has_sides = meaning and (meaning.name in SIDED or names.count(meaning.name) > 1)
        if has_sides and side_of(heading.title) == "receive":
            reading.ignored[quoted(f"{heading.title} {heading.text}")] = None
            continue
        if meaning and meaning.name == "height" and "width" not in names:
            meaning = None  # an inventory's "Antenna height": of the mast, not of the aperture
        if not (meaning and meaning.sure):
            _look_for_a_slip(heading, reading)
        if meaning and (meaning := _with_unit(heading, meaning, names, reading)):
            columns.append((heading, meaning))
        else:
            reading.ignored[quoted(heading.text) if heading.text else heading.where] = None
    named = sorted((c for c in columns if c[1].name == "name"), key=lambda c: c[1].label.rank)
    reading.ignored |= {quoted(heading.text): None for heading, _ in named[1:]}
    return [column for column in columns if column not in named[1:]]


def _meaning(heading: Heading) -> Meaning | None:
    meaning, scope = meaning_in(heading.text), scope_of(heading.title)
    if not (meaning and scope and meaning.name in scope[1] and meaning.words.isdisjoint(_OWN)):
        return meaning
    part = meaning_of(f"{scope[0]} {heading.text}")
    return part if part and part.name.endswith("_diameter") else None


def _look_for_a_slip(heading: Heading, reading: Reading) -> None:
    # Looking for a near miss is slow; a sheet with this many other labels has been named enough.
    if len(reading.ignored) < 2000 and (key := Antenna.labels.near_miss(heading.text)):
        fault = f"is not a known heading, but is close to {key.name}. Correct it, or rename it."
        if not heading.calculated:
            reading.problems.append(Problem(fault, found=quoted(heading.text), place=heading.place))


def _with_unit(
    heading: Heading, meaning: Meaning, names: list[str], reading: Reading
) -> Meaning | None:
    unit, label, shown = str(heading.unit).strip(" ()[]"), meaning.label, heading.text
    if not (label.fault or is_none(unit) or squash(unit) in _NO_UNIT):
        label, shown = label.with_unit(unit), f"{heading.text} ({unit})"
    if not label.fault or "density" in label.fault:
        return meaning._replace(label=label, firm=meaning.firm and not label.fault)
    if meaning.firm and not (heading.calculated or label.rank) and names.count(meaning.name) == 1:
        reading.problems.append(Problem(label.fault, label.key.name, quoted(shown), heading.place))
        return meaning._replace(label=label)
    return None
