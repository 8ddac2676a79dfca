"""Each line with what stands around it: its table's headings, its wrapped label, its section."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from radhaz.reading.exhibits import terms
from radhaz.reading.exhibits.lines import Cell, Line
from radhaz.reading.exhibits.tokens import tokens, unit_alone, unit_within

_HEADING_WORDS = re.compile(
    r"\b(?:parameters?|regions?|values?|units?|symbol|item|level|assessment|antenna|model|name|rx|tx"
    r"|receive|transmit|(?:un)?controlled|occupational|population|limit|distance|density|inputs?)\b",
    re.IGNORECASE,
)
_NOTHING = re.compile(r"n/?a|none|unknown|presumed|-+", re.IGNORECASE)
_DITTO = re.compile(r"""(?:["'〃]+ ?)+|ditto|same""", re.IGNORECASE)
_LEAD = re.compile(r"(?:[<>≤≥~=]|to|from|up to|max\.?|no more than)? ?", re.IGNORECASE)
_TIER_LINES = 8


class Row(NamedTuple):
    line: Line
    number: int
    table: int  # changes at every header and every paragraph
    header: Sequence[Line]
    above: str  # the words just above it and just below it, where its label may have wrapped
    below: str
    section: tuple[str, ...]  # the regions that were last named
    tier: str  # the one that was last named, if that was close by
    question: str

    def heading(self, cell: Cell) -> str:
        found = (_over(cell, line) for line in self.header if line.ruled == self.line.ruled)
        return " ".join(filter(None, found))


def _over(cell: Cell, line: Line) -> str:
    def gap(other: Cell) -> float:
        return max(other.left, cell.left) - min(other.right, cell.right)

    nearest = min(line.cells, key=gap)
    if line.ruled:  # a heading may be merged across
        return next((each.text for each in reversed(line.cells) if each.left <= cell.left), "")
    return nearest.text if gap(nearest) < 2 else ""


def is_value(text: str) -> bool:
    """Whether a cell holds numbers and nothing else."""
    found = tokens(text)
    return bool(
        found
        and _LEAD.fullmatch(text[: found[0].start])
        and re.fullmatch(r"[ .!|/*)]*(?:\(.*)?", text[found[-1].end :])
    )


def _has_data(line: Line) -> bool:
    return any(
        is_value(text)
        or (at and unit_alone(text) and tokens(line.cells[at - 1].text))
        or _NOTHING.fullmatch(text)
        or (at and terms.verdict(text) and not terms.tiers(text) and text != "Safe")
        or any(text[: token.start].rstrip().endswith(("=", ":")) for token in tokens(text))
        for at, (text, _, _) in enumerate(line.cells)
    )


def _only_limits(line: Line) -> bool:
    """As in the last line of a header: `≤ 5 mW/cm2`."""
    values = [cell.text for cell in line.cells if is_value(cell.text)]
    return bool(values) and all(map(terms.tiers, values)) and not terms.regions(line.text)


def _last_word(after: Sequence[Line]) -> str:
    """Words below a row that may end its label, as a converter leaves them."""
    if not (after and after[0].cells) or after[0].is_prose or _has_data(after[0]):
        return ""
    words = after[0].cells[0].text
    return words if words[0].islower() or " " not in words else ""


def rows(lines: Sequence[Line]) -> Iterator[Row]:
    header: list[Line] = []
    table, tier, tier_left, question, above = 0, "", 0, "", ""
    section: tuple[str, ...] = ()
    last: Line | None = None
    in_header = False
    for number, line in enumerate(lines):
        if not line.cells:
            in_header = False
            continue
        text, has_data = line.text, not line.is_prose and _has_data(line)
        if (not has_data or (in_header and _only_limits(line))) and _heads(line, header, in_header):
            table, header = (table, [*header, line]) if in_header else (table + 1, [line])
            in_header, above = True, ""
        elif has_data or any(token.measure for cell in line.cells for token in tokens(cell.text)):
            if line.is_prose or (header and len(line.cells) == 1 and not lines[number - 1].cells):
                table, header = table + 1, []
            line = last = _without_dittos(line, last)
            below = _last_word(lines[number + 1 : number + 2])
            yield Row(
                line, number, table, header, above, below, section, tier * (tier_left > 0), question
            )
            in_header, above = False, "" if has_data else text
            section = terms.regions(text) or section
            if has_data and not (terms.tiers(text) and _only_limits(line)):
                continue
        else:
            stands_apart = line.is_prose or not (number and lines[number - 1].cells)
            if stands_apart and not (len(line.cells) > 1 and header):
                table, header = table + 1, []
            in_header, above = (
                False,
                above if unit_alone(text) or len(text) < 3 else line.cells[0].text,
            )
            section = terms.regions(text) or section
        question = text if "?" in text else question
        named = terms.tiers(text[-200:])
        tier, tier_left = (
            (named[0], _TIER_LINES)
            if len(named) == 1
            else (tier * (not named), tier_left - (in_header or not header))
        )


def _heads(line: Line, header: list[Line], in_header: bool) -> bool:
    if "=" in re.sub(r"\([^()]*\)|[<>]=", "", line.text):
        return False
    if in_header:
        return not line.is_prose and (
            line.cells[0].left > header[0].cells[0].right or len(line.cells) > 1
        )
    if len(line.cells) < 2:
        return not line.is_prose and line.ruled and line.cells[0].left > 0
    telling = sum(bool(_HEADING_WORDS.search(c.text) or unit_within(c.text)) for c in line.cells)
    return not header or telling > bool(terms.regions(line.cells[0].text))


def _without_dittos(line: Line, last: Line | None) -> Line:
    if not (last and any(_DITTO.fullmatch(cell.text) for cell in line.cells)):
        return line
    repeated = (
        next((a for a in last.cells if a.left <= cell.right and cell.left <= a.right), cell)
        if _DITTO.fullmatch(cell.text)
        else cell
        for cell in line.cells
    )
    return line._replace(cells=list(dict.fromkeys(repeated)))
