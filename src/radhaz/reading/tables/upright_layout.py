"""A Parameter / Value / Units sheet: a row for each key, and a column for each antenna."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from radhaz.errors import Problem, quoted
from radhaz.reading.drafts import Reading
from radhaz.reading.meanings import Meaning
from radhaz.reading.tables.grids import Cell, Grid, column_letters, is_blank, is_number
from radhaz.reading.tables.headings import (
    SIDED,
    Heading,
    Record,
    Table,
    match,
    meaning_in,
    scope_of,
    side_of,
    telling_key,
)  # fmt: skip
from radhaz.spec import remarks
from radhaz.spec.labels import is_not_an_input
from radhaz.spec.quantities import Quantity
from radhaz.spec.values import is_none, squash

_CALCULATED = re.compile(r"calculat|comput|derived|result|^\W*output", re.IGNORECASE)
_ASIDES = ("symbol", "formula", "equation", "source", "comment", "comments", "notes", "remarks")
_ANYWHERE = ("value", "values", "unit", "units")  # these may also stand left of the labels
_AS_INPUT = ("input", "given", "entered", "specified", "measured", "datasheet")


class _Columns(NamedTuple):
    labels: int
    values: list[int]
    units: list[int]
    formulas: int | None
    words: list[int]  # the rest, which may hold a side or a comment

    def unit_of(self, column: int) -> int | None:
        """The nearest on the side where this sheet keeps its units."""
        before = [unit for unit in reversed(self.units) if unit < column]
        after = [unit for unit in self.units if unit > column]
        trailing = self.units and self.units[0] > self.values[0]
        return next(iter(after + before if trailing else before + after), None)


def tables(grid: Grid, labels_at: int, stem: str, reading: Reading) -> Iterator[Table]:
    quantities = {
        row: meaning
        for row in range(len(grid.rows))
        if (meaning := meaning_in(grid.cell(row, labels_at))) and meaning.sure
        if isinstance(meaning.label.key.reader, Quantity)
    }
    titles_at = _titles_row(grid, labels_at, quantities)
    titles = _titles(grid, labels_at, titles_at)
    columns = _columns(grid, labels_at, quantities, titles, reading)
    sides = {column: remarks.sides(titles.get(column, "")) for column in columns.values}
    two_way = ["transmit"] in sides.values()
    receive = [
        c for c in columns.values if sides[c] == ["receive"] and (two_way or side_of(titles[c]))
    ]
    reading.ignored |= {f"column {column_letters(c)} ({quoted(titles[c])})": None for c in receive}
    wanted = [column for column in columns.values if column not in receive]
    blocks = _blocks(list(_headings(grid, columns)))
    for number, headings in enumerate(blocks, 1):
        for column in wanted:
            name = (
                _name(grid, column, titles, titles_at) or f"{stem} column {column_letters(column)}"
            )
            name = stem if len(wanted) == 1 else name
            if len(blocks) > 1:
                block = headings[0].title or f"{stem} {number}"
                name = f"{block} {name}" if len(wanted) > 1 else block
            twin = next((c for c in (column - 1, column + 1) if c in receive), None)
            yield _table(
                grid, headings, columns.unit_of(column), Record((), name, column), twin, reading
            )


def _table(
    grid: Grid,
    headings: list[Heading],
    units_at: int | None,
    record: Record,
    twin: int | None,
    reading: Reading,
) -> Table:
    """`twin` is the receive column, which may hold what both sides share."""
    inputs = []
    for heading in headings:
        unit = grid.cell(heading.position, units_at)
        if is_not_an_input(str(unit)):
            reading.ignored[quoted(heading.text)] = None
        elif (
            is_number(unit)
            and (meaning := meaning_in(heading.text))
            and meaning.firm
            and not heading.calculated
        ):
            fault = "stands where the unit belongs. Put quotes around a number with a comma."
            reading.problems.append(Problem(fault, meaning.name, quoted(unit), heading.place))
        else:
            inputs.append(heading._replace(unit=unit))
    columns = match(inputs, reading)

    def cell(row: int, meaning: Meaning) -> Cell:
        own = grid.spanning(row, record.position)
        return grid.cell(row, twin) if is_blank(own) and meaning.name not in SIDED else own

    cells = [cell(heading.position, meaning) for heading, meaning in columns]
    return Table(grid, columns, [record._replace(cells=cells)], upright=True)


def _name(grid: Grid, column: int, titles: dict[int, str], titles_at: int) -> str:
    title = titles.get(column, "")
    if side_of(title) and titles_at:  # the antenna's name stands over both its sides
        over = (grid.cell(titles_at - 1, c) for c in (column, column - 1) if c in titles)
        return next((str(cell) for cell in over if not is_blank(cell)), title)
    return "" if squash(title) == "value" else title


def _titles_row(grid: Grid, labels_at: int, quantities: dict[int, Meaning]) -> int:
    """The nearest row above the figures that has any titles and is not a key's."""
    for row in reversed(range(min(quantities))):
        meaning = meaning_in(grid.cell(row, labels_at))
        titles = _titles(grid, labels_at, row).values()
        if titles and (not (meaning and meaning.firm) or any(map(side_of, titles))):
            return row
    return -1


def _titles(grid: Grid, labels_at: int, row: int) -> dict[int, str]:
    return {
        column: str(cell).strip()
        for column, cell in enumerate(grid.rows[row] if row >= 0 else ())
        if (column > labels_at and not is_blank(cell))
        or squash(str(cell)) in _ANYWHERE
        or (column != labels_at and side_of(cell))
    }


def _is_value(cell: Cell) -> bool:
    return is_number(cell) or bool(
        re.match(r"(?i)[~≈≥≤<>] ?\d|[rt](x|eceive|ransmit)\W+\d", str(cell))
    )


def _columns(
    grid: Grid,
    labels_at: int,
    quantities: dict[int, Meaning],
    titles: dict[int, str],
    reading: Reading,
) -> _Columns:
    """Columns are known by their titles or, failing that, by what they hold."""
    others = [column for column in titles if column < labels_at]
    others += range(labels_at + 1, max(len(grid.rows[row]) for row in quantities))
    words = {column: squash(titles.get(column, "")) for column in others}

    def units_in(column: int) -> int:
        cells = (
            (meaning.label, str(grid.cell(row, column))) for row, meaning in quantities.items()
        )
        return sum(not label._replace(unit=None).with_unit(cell).fault for label, cell in cells)

    def numbers_in(column: int) -> int:
        return sum(_is_value(grid.cell(row, column)) for row in quantities)

    plain = [column for column in others if words[column] not in _ASIDES]
    units = [column for column in others if words[column] in ("unit", "units")]
    most = max(map(units_in, plain), default=0)
    units = units or [
        c for c in plain if most and 2 * units_in(c) > most and units_in(c) >= numbers_in(c)
    ]
    numbers = [column for column in plain if column not in units and numbers_in(column)]
    values = [column for column in others if words[column].startswith("value")] or numbers
    reading.ignored |= {f"column {column_letters(c)}": None for c in numbers if c not in values}
    formulas = next((column for column in others if words[column] in ("formula", "equation")), None)
    rest = [column for column in others if column not in (*values, *units)]
    return _Columns(labels_at, values, units, formulas, rest)


def _headings(grid: Grid, columns: _Columns) -> Iterator[Heading]:
    """The labeled rows, each with the side, the title and the comments that bear on it."""
    title = parent = notes = ""
    typed = in_results = False
    for row in range(len(grid.rows)):
        text = str(grid.cell(row, columns.labels)).strip()
        cells = [grid.cell(row, column) for column in columns.values]
        beside = [str(grid.cell(row, column)) for column in columns.words]
        meaning, valued = meaning_in(text), any(map(_is_value, cells))
        empty = all(map(is_blank, cells))
        is_title = empty and (scope_of(text) or (meaning and meaning.label.rank))
        if is_title or not (valued or (meaning and meaning.sure)):
            if words := " ".join(map(str, grid.rows[row][: columns.labels + 1])).strip():
                in_results = bool(typed and _CALCULATED.search(words)) or (
                    in_results and "input" not in words.lower()
                )
            if (
                empty
                or not typed
                or not {"value", "values"}.isdisjoint(map(squash, map(str, cells)))
            ):
                title, parent = (
                    (words, "") if empty and (words or scope_of(title)) else (title, parent)
                )
                notes = notes if typed else f"{notes} {words}"
                continue
        side = next(filter(side_of, ("" if meaning else text, *beside)), "")
        if side and (not text or side == text):
            text = parent
        parent = text
        formula = grid.cell(row, columns.formulas)
        calculated = in_results or not (is_none(formula) or squash(str(formula)) in _AS_INPUT)
        typed |= not calculated
        remark = " ".join((notes, title, *beside))
        where, place = f"row {row + 1}", grid.row_place(row)
        yield Heading(row, f"{side} {text}".strip(), "", where, place, title, remark, calculated)


def _blocks(headings: list[Heading]) -> list[list[Heading]]:
    """A sheet may repeat its whole table for each antenna."""
    runs: list[list[Heading]] = []
    for heading in headings:
        if not runs or heading.position > runs[-1][-1].position + 1:
            runs.append([])
        runs[-1].append(heading)

    def is_whole(run: list[Heading]) -> bool:
        found = {
            telling_key(h.text)
            for h in run
            if not (h.calculated or side_of(h.title) or scope_of(h.title))
        }
        return "diameter" in found and len(found - {None}) > 2

    blocks = runs[:1]
    for run in runs[1:]:
        if is_whole(run) and is_whole(blocks[-1]):
            blocks.append(run)
        else:
            blocks[-1] = blocks[-1] + run
    return blocks
