"""A file's sheets into drafts of antennas, whichever way each is laid out."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import islice

from radhaz.errors import InputError, Notice, Problem, abridged, listed, quoted
from radhaz.progress import track
from radhaz.reading.drafts import Draft, Reading, Stated
from radhaz.reading.meanings import LESSER
from radhaz.reading.settling import settle
from radhaz.reading.tables import row_layout, upright_layout
from radhaz.reading.tables.grids import Grid, is_blank
from radhaz.reading.tables.headings import Record, Table, telling_key
from radhaz.spec import keys
from radhaz.spec.entries import Fields, decimal_mark, read_entries
from radhaz.spec.values import is_none

_ROWS_SEARCHED = 200


def read_tables(grids: list[Grid], source: str, stem: str) -> Reading:
    reading, tables = Reading(), list[Table]()
    for grid in sorted(grids, key=lambda grid: grid.hidden):
        if grid.hidden and any(table.records and not table.grid.hidden for table in tables):
            reading.ignored[f"the hidden sheet {quoted(grid.sheet)}"] = None
        else:
            tables += _tables(grid, stem if len(grids) == 1 else grid.sheet, reading)
    if not (reading.problems or any(table.records for table in tables)):
        fault = (
            "holds no antenna. Put rows below a header such as name, diameter (m), frequency "
            "(GHz), gain (dBi), power (W); or use the columns Parameter, Value and Units."
        )
        raise InputError(Problem(fault, place=source))
    reading.notices += _notices(source, tables)
    reading.antennas = _drafts(tables, reading)
    return reading


def layout_of(grid: Grid) -> tuple[bool, int] | None:
    """Whether the sheet is upright, and the column of its labels or the row of its header."""
    by_row, by_column = defaultdict[int, set[str]](set), defaultdict[int, set[str]](set)
    filled = ((index, row) for index, row in enumerate(grid.rows) if not all(map(is_blank, row)))
    for index, row in islice(filled, _ROWS_SEARCHED):
        for column, cell in enumerate(row):
            if key := telling_key(cell):
                by_row[index].add(key)
                by_column[column].add(key)
    across, down = (max(map(len, lines.values()), default=0) for lines in (by_row, by_column))
    if max(across, down) < 2:
        return None
    if down > across:
        return True, min(column for column, found in by_column.items() if len(found) == down)
    return False, min(index for index, found in by_row.items() if len(found) >= min(across, 3))


def _tables(grid: Grid, stem: str, reading: Reading) -> Iterator[Table]:
    if not (layout := layout_of(grid)):
        if any(not is_blank(cell) for row in grid.rows for cell in row):
            reading.ignored[f"sheet {quoted(grid.sheet)}"] = None
    elif layout[0]:
        yield from upright_layout.tables(grid, layout[1], grid.sheet or stem, reading)
    else:
        yield from row_layout.tables(grid, layout[1], stem, reading)


def _drafts(tables: list[Table], reading: Reading) -> Iterator[Draft]:
    mark = decimal_mark(
        (meaning.label, cell)
        for table in tables
        for at, (_, meaning) in enumerate(table.columns)
        if meaning.firm
        or not any(other.firm and other.name == meaning.name for _, other in table.columns)
        if meaning.sure
        for cell in {record.cells[at] for record in table.records}
    )
    for table in tables:
        labels, plain = [meaning.label for _, meaning in table.columns], _is_plain(table)
        for record in track(table.records, "Reading"):
            place = (
                table.columns[0][0].place
                if table.upright and labels
                else table.grid.row_place(record.position)
            )
            fields = read_entries(zip(labels, record.cells, strict=True), mark) if plain else None
            if fields and not (
                fields.problems or _is_half_placed(fields) or _comments(table, record)
            ):
                draft = Draft(fields, place, partial(_origins, table, record))
            else:
                draft = settle(_stated(table, record), place, mark)
                reading.ignored |= dict.fromkeys(draft.unused)
            draft.fields.setdefault("name", record.name)
            yield draft


def _is_plain(table: Table) -> bool:
    """Whether each column simply gives a key of its own, as in most fleets."""
    names, grid = [meaning.name for _, meaning in table.columns], table.grid
    powers = {*names} & {*keys.POWERS, "line_loss"}
    return (
        all(
            (m.firm or m.name in ("latitude", "longitude"))
            and not (m.at_mhz or m.words & LESSER or h.calculated)
            for h, m in table.columns
        )
        and not any("carrier" in heading.remark.lower() for heading, _ in table.columns)
        and len(names) == len({*names})
        and not {"latitude", "elevation"} <= {*names}
        and powers in ({"power"}, {"eirp"}, {"amplifier_power"}, {"amplifier_power", "line_loss"})
        and not (
            table.common or grid.merged or grid.struck or grid.hidden_rows or grid.hidden_columns
        )
    )


def _is_half_placed(fields: Fields) -> bool:
    return ("latitude_deg" in fields) != ("longitude_deg" in fields)


def _origins(table: Table, record: Record) -> dict[str, Stated]:
    return {value.name: value for value in _stated(table, record) if not is_none(value.raw)}


def _stated(table: Table, record: Record) -> list[Stated]:
    grid, found = table.grid, []
    merged = _merged_rows(table, record)
    whole_row_struck = grid.struck and not table.upright and all(
        (record.position, heading.position) in grid.struck or is_blank(cell)
        for (heading, _), cell in zip(table.columns, record.cells, strict=True)
    )  # fmt: skip
    for (heading, meaning), cell in zip(table.columns, record.cells, strict=True):
        row, column = (
            (heading.position, record.position)
            if table.upright
            else (record.position, heading.position)
        )
        hidden = row in grid.hidden_rows if table.upright else column in grid.hidden_columns
        struck = (row, column) in grid.struck and not whole_row_struck
        apart = merged and meaning.name in keys.POWERS and (row, column) not in grid.merged
        value = Stated(
            meaning=meaning,
            raw=cell,
            place=grid.row_place(row),
            cell=grid.reference(row, column),
            remark=heading.remark + _comments(table, record),
            calculated=heading.calculated,
            mark="struck out" if struck else "hidden" * hidden,
            merged_with=[grid.cell(index, column) for index in merged or ()] if apart else (),
        )
        found.append(value)
    for meaning, row, column in table.common:
        found.append(
            Stated(
                meaning, grid.cell(row, column), grid.row_place(row), grid.reference(row, column)
            )
        )
    return found


def _comments(table: Table, record: Record) -> str:
    """What the rest of an antenna's row says of carriers."""
    row = table.grid.rows[record.position] if not table.upright else ()
    if len(row) <= len(record.cells):
        return ""
    return " ".join([cell for cell in row if isinstance(cell, str) and "carrier" in cell.lower()])


def _merged_rows(table: Table, record: Record) -> range | None:
    """The rows over which this antenna's size is merged, unless they bear different names."""
    grid = table.grid
    if table.upright or not grid.merged:
        return None
    at = {meaning.name: heading.position for heading, meaning in table.columns}
    size_at = next(
        (at[key] for key in ("diameter", "major_axis", "width", "gain") if key in at), -1
    )
    if not (area := grid.merged.get((record.position, size_at))):
        return None
    rows = range(area[0], area[2] + 1)
    return rows if len({grid.cell(row, at.get("name")) for row in rows} - {""}) < 2 else None


def _notices(source: str, tables: list[Table]) -> Iterator[Notice]:
    empty = {
        meaning.name: None
        for table in tables
        if table.grid.hides_errors
        for record in table.records
        for (_, meaning), cell in zip(table.columns, record.cells, strict=True)
        if cell == "" and meaning.firm
    }
    if empty:
        message = (
            f"{source}: empty cells for {listed(empty)} were read as none, but this kind of "
            "workbook also gives an error such as #REF! as empty. Write N/A, or save it as .xlsx."
        )
        yield Notice("unchecked_cells", message)
    unseen = [
        quoted(record.name if table.upright else f"row {record.position + 1}")
        for table in tables
        for record in table.records
        if table.grid.hidden
        or record.position
        in (table.grid.hidden_columns if table.upright else table.grid.hidden_rows)
        or (
            not table.upright
            and all(
                (record.position, h.position) in table.grid.struck for h, _ in table.columns[:2]
            )
        )
    ]
    if unseen:
        shown = abridged(unseen, 20)
        message = f"{source}: antennas that are hidden or struck out were read too: {shown}."
        yield Notice("hidden_rows", message)
