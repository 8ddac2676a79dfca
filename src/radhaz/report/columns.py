"""Aligned tables and wrapped paragraphs in plain text."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

WIDTH = 80
_GAP = "  "
_LONGEST_WORD = 20
_UNBREAKABLE = "\x04"
_TIED = re.compile(
    r"(?<=\d) (?=(?:m|ft|W|W/m|mW/cm|dB[iW]?|[GM]Hz|deg|CFR)\b)"
    r"|(?:(?<=eq\.)|(?<=CFR)|(?<=Table)|(?<=Bulletin)) (?=\d)"
)


def wrapped(text: str, width: int = WIDTH, indent: str = "") -> list[str]:
    """A number stays with its unit or citation. `indent` goes before all lines but the first."""
    if len(text) <= width:
        return [text]
    text = _TIED.sub(_UNBREAKABLE, text)
    lines = textwrap.wrap(text, width, subsequent_indent=indent, break_on_hyphens=False)
    return [line.replace(_UNBREAKABLE, " ") for line in lines]


def table(rows: Sequence[Sequence[str]], align: str, width: int | None = WIDTH) -> list[str]:
    """The first row is the header. `align` has l or r for each column."""
    widths = _widths(rows, align, width)
    if width and sum(widths) + len(_GAP) * (len(widths) - 1) > width:
        return _as_records(rows)
    lines = []
    for index, row in enumerate(rows):
        cells = [wrapped(cell, room) for cell, room in zip(row, widths, strict=True)]
        for parts in zip_longest(*cells, fillvalue=""):
            placed = zip(parts, widths, align, strict=True)
            line = _GAP.join(p.rjust(w) if side == "r" else p.ljust(w) for p, w, side in placed)
            lines.append(line.rstrip())
        if not index:
            lines.append(_GAP.join("-" * room for room in widths))
    return lines


def _as_records(rows: Sequence[Sequence[str]]) -> list[str]:
    """For a table that cannot fit without breaking a number: a line for each cell."""
    lines = []
    for row in rows[1:]:
        cells = (f"{title}: {cell}" for title, cell in zip(rows[0], row, strict=True) if cell)
        lines += ["", *(line for cell in cells for line in wrapped(cell, indent=_GAP))]
    return lines[1:]


def _widths(rows: Sequence[Sequence[str]], align: str, width: int | None) -> list[int]:
    """Headers wrap first, then cells. Only a very long word breaks, and never a number."""
    columns = list(zip(*rows, strict=True))
    widths = [max(1, *map(len, column)) for column in columns]
    if width is None:
        return widths
    tied = (_TIED.sub(_UNBREAKABLE, "\n".join(column)) for column in columns)
    words = [max(map(len, column.split()), default=1) for column in tied]
    bodies = [max([word, *map(len, c[1:])]) for word, c in zip(words, columns, strict=True)]
    room = width - len(_GAP) * (len(widths) - 1)
    least = [
        min(w, _LONGEST_WORD) if side == "l" else w for w, side in zip(words, align, strict=True)
    ]
    for floors in (bodies, words, least):
        while sum(widths) > room and (spare := [i for i, w in enumerate(widths) if w > floors[i]]):
            widths[max(spare, key=widths.__getitem__)] -= 1
    return widths
