"""Tables with a row for each antenna."""

import re
from collections.abc import Iterator
from itertools import pairwise

from radhaz.errors import Problem, quoted
from radhaz.reading.drafts import Reading
from radhaz.reading.meanings import Meaning
from radhaz.reading.tables.grids import Cell, Grid, Row, column_letters, is_blank, is_number
from radhaz.reading.tables.headings import (
    SIDED,
    TELLING,
    Heading,
    Record,
    Table,
    match,
    meaning_in,
    scope_of,
    side_of,
    telling_key,
)  # fmt: skip
from radhaz.spec.quantities import Quantity

_TOTAL = re.compile(r"\W*(?:grand |sub ?-?)?totals?\b|.*\b(?:sub ?-?)?totals?\W*$", re.IGNORECASE)
_ENDS = re.compile(r"(?:min|max|minimum|maximum|from|to|start|stop|low|high)\b", re.IGNORECASE)

Numbered = list[tuple[int, Row]]


def tables(grid: Grid, first: int, stem: str, reading: Reading) -> Iterator[Table]:
    """`first` is the row of the first header. Each later header begins a table of its own."""
    watched = [column for column, cell in enumerate(grid.rows[first]) if telling_key(cell)]
    starts = [first]
    for index, row in enumerate(grid.rows[first + 1 :], first + 1):
        if len(row) > watched[-1] and is_number(row[watched[-1]]):
            continue  # nearly every row, so kept quick
        if len({*map(telling_key, row)} - {None}) > 1 and not any(map(is_number, row)):
            merged_down = index == starts[-1] + 1 and _parts_columns(grid, starts[-1], row)
            starts += [index] * (not merged_down and not _gives_units(grid.rows[starts[-1]], row))
    common = list(_above(grid, first, reading))
    for start, end in pairwise([*starts, len(grid.rows)]):
        yield _table(grid, start, end, stem, reading)._replace(common=common)


def _above(grid: Grid, header_at: int, reading: Reading) -> Iterator[tuple[Meaning, int, int]]:
    """A label with one value may hold for the whole sheet. Other numbers there are named."""
    for index, row in enumerate(grid.rows[:header_at]):
        filled = [column for column, cell in enumerate(row) if not is_blank(cell)]
        if not any(is_number(row[column]) for column in filled[1:]):
            continue
        meaning = meaning_in(row[filled[0]])
        if meaning and meaning.name in (*TELLING, "carriers", "amplifiers") and len(filled) <= 3:
            label = meaning.label.with_unit(str(row[filled[2]])) if filled[2:] else meaning.label
            yield meaning._replace(label=label, firm=False), index, filled[1]
        else:
            _ignore_row(index, row, reading)


def _ignore_row(index: int, row: Row, reading: Reading) -> None:
    text = next(cell for cell in row if not is_blank(cell))
    reading.ignored[f"row {index + 1} ({quoted(text)})"] = None


def _table(grid: Grid, header_at: int, end: int, stem: str, reading: Reading) -> Table:
    header = grid.rows[header_at]
    below = [
        (i, grid.rows[i]) for i in range(header_at + 1, end) if not all(map(is_blank, grid.rows[i]))
    ]
    parts: Row = below.pop(0)[1] if below and _parts_columns(grid, header_at, below[0][1]) else []
    units: Row = below.pop(0)[1] if below and _gives_units(header, below[0][1]) else []
    width = max(len(header), len(parts))
    columns = match(_headings(grid, header_at, parts, units, below), reading)
    at = [heading.position for heading, _ in columns]
    figures = [heading.position for heading, meaning in columns if meaning.name != "name"]
    telling = [
        heading.position for heading, meaning in columns if meaning.name in TELLING and meaning.firm
    ]
    longest = max((len(row) for _, row in below), default=0)
    ragged = any(len(row) < longest for _, row in below)

    records, foreign = list[Record](), False
    for index, row in _transmit_rows(below, columns, width, reading):
        if row == units:
            continue
        if not (telling and is_number(row[telling[0]]) and is_number(row[telling[-1]])):
            after_gap = all(map(is_blank, grid.rows[index - 1]))
            foreign |= after_gap and bool(records) and _heads_other_matter(row, figures)
            if (
                foreign
                or all(is_blank(row[c]) for c in figures)
                or _is_remark(row)
                or _is_total(row, telling)
            ):
                _ignore_row(index, row, reading)
                continue
        elif index == below[-1][0] and re.fullmatch(r"(?i)(grand )?totals?:?", str(row[0]).strip()):
            _ignore_row(index, row, reading)
            continue
        foreign = False
        if len(row) > width and not grid.sheet and (ragged or not all(map(is_blank, row[width:]))):
            fault = (  # an extra separator is harmless only when every row ends with it
                f"has {len(row)} cells, but the header has {width}. "
                "Put quotes around a value that holds the separator."
            )
            reading.problems.append(Problem(fault, place=grid.row_place(index)))
        else:
            cells = (
                [grid.spanning(index, c) or row[c] for c in at] if parts else [row[c] for c in at]
            )
            records.append(Record(cells, f"{stem} row {index + 1}", index))
    return Table(grid, columns, records)


def _headings(
    grid: Grid, header_at: int, parts: Row, units: Row, below: Numbered
) -> Iterator[Heading]:
    header, above = grid.rows[header_at], grid.rows[header_at - 1] if header_at else []
    notes = [
        *grid.rows[max(0, header_at - 4) : header_at],
        *(row for _, row in below[-4:] if _is_remark(row)),
    ]
    remark = " ".join(
        cell for row in notes for cell in row if isinstance(cell, str) and not meaning_in(cell)
    )
    text = title = ""
    for column in range(max(len(header), len(parts))):
        own, part, unit, over = (_text(row, column) for row in (header, parts, units, above))
        text = own or (text if part else "")
        if over or (grid.merged and not grid.spanning(header_at - 1, column)):
            title = over if side_of(over) or scope_of(over) else ""
        if text or not all(is_blank(grid.cell(index, column)) for index, _ in below):
            whole = text if part in ("", text) else f"{text} {part}"
            place = grid.row_place(header_at)
            unit = "" if unit == own else unit
            yield Heading(
                column, whole, unit, f"column {column_letters(column)}", place, title, remark
            )


def _text(row: Row, column: int) -> str:
    return str(row[column]).strip() if column < len(row) else ""


def _transmit_rows(
    below: Numbered, columns: list[tuple[Heading, Meaning]], width: int, reading: Reading
) -> Iterator[tuple[int, Row]]:
    """Each row at full width. Where a column gives its side, an antenna's two rows become one."""
    rows = [
        (i, row if len(row) >= width else [*row, *[""] * (width - len(row))]) for i, row in below
    ]
    sided = (
        c
        for c in range(width)
        if {side_of(row[c]) for _, row in rows[:2]} == {"receive", "transmit"}
    )
    if (side_at := next(sided, None)) is None:
        yield from rows
        return
    shared = {h.position for h, m in columns if m.name not in SIDED}
    for at, (index, row) in enumerate(rows):
        if side_of(row[side_at]) == "receive":
            _ignore_row(index, row, reading)
        elif (
            at
            and side_of((before := rows[at - 1][1])[side_at])
            == side_of(rows[0][1][side_at])
            == "receive"
        ):
            yield (
                index,
                [
                    before[c] if c in shared and is_blank(cell) else cell
                    for c, cell in enumerate(row)
                ],
            )
        else:
            yield index, row


def _parts_columns(grid: Grid, header_at: int, row: Row) -> bool:
    """Whether a row divides the headings above it, as into Rx and Tx."""

    def is_part(cell: Cell) -> bool:
        return isinstance(cell, str) and bool(
            side_of(re.sub(r"\(.*", "", cell)) or _ENDS.match(cell)
        )

    return sum(map(is_part, row)) > 1 and not any(map(is_number, row))


def _is_remark(row: Row) -> bool:
    """A subtitle or a footnote: words in the first cell, and nothing else."""
    return isinstance(row[0], str) and not is_number(row[0]) and all(map(is_blank, row[1:]))


def _heads_other_matter(row: Row, figures: list[int]) -> bool:
    return not any(map(is_number, row)) and any(not is_blank(row[column]) for column in figures)


def _is_total(row: Row, telling: list[int]) -> bool:
    first = next(cell for cell in row if not is_blank(cell))
    return bool(_TOTAL.match(str(first))) and sum(is_number(row[column]) for column in telling) < 3


def _gives_units(header: Row, row: Row) -> bool:
    """Whether a row has units, and no number, under the quantities' headings."""
    pairs = [
        (meaning.label, cell)
        for text, cell in zip(header, row, strict=False)
        if (meaning := meaning_in(text)) and isinstance(meaning.label.key.reader, Quantity)
        if not meaning.label.rank and cell != text and not is_blank(cell)
    ]
    return not any(is_number(cell) for _, cell in pairs) and any(
        not label._replace(unit=None).with_unit(str(cell)).fault for label, cell in pairs
    )
