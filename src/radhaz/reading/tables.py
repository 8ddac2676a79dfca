"""A file's sheets into a study, whichever way each is laid out."""

from collections import defaultdict
from functools import partial

from radhaz.errors import InputError, Notice, Problem, listed
from radhaz.progress import track
from radhaz.reading import row_layout, upright_layout
from radhaz.reading.assembly import Origin, assemble
from radhaz.reading.grids import Grid, is_blank
from radhaz.reading.headings import Findings, Record, label_of
from radhaz.spec.entries import decimal_mark, read_entries
from radhaz.spec.models import Antenna, Study
from radhaz.spec.values import is_none

# A sheet holds antennas if two of these head one row or one column.
_TELLING = {"diameter", "major_axis", "width", "frequency", "gain", "efficiency"}
_TELLING |= {"power", "amplifier_power", "eirp"}
_ROWS_SEARCHED = 200
_MOST_NAMED = 100


def read_tables(grids: list[Grid], source: str, stem: str) -> Study:
    findings = Findings([], [])
    found: list[tuple[Grid, Record]] = []
    for grid in grids:
        records = _records(grid, stem if len(grids) == 1 else grid.sheet, findings)
        found += ((grid, record) for record in records)
    if not found and not findings.problems:
        fault = (
            "holds no antenna. Put rows below a header such as name, diameter (m), frequency "
            "(GHz), gain (dBi), power (W); or use the columns Parameter, Value and Units."
        )
        raise InputError(Problem(fault, place=source))

    mark = decimal_mark(entry for _, record in found for entry in record.entries)
    antennas = []
    for grid, record in track(found, "Reading"):
        fields = read_entries(record.entries, mark)
        fields.setdefault("name", record.name)
        antennas.append(
            assemble(Antenna, fields, partial(_origin, grid, record), findings.problems)
        )
    if findings.problems:
        raise InputError(*findings.problems)
    notices = _notices(source, findings.passed_over, found)
    return Study(antennas=tuple(filter(None, antennas)), warnings=tuple(notices))


def _records(grid: Grid, stem: str, findings: Findings) -> list[Record]:
    by_row, by_column = defaultdict[int, set[str]](set), defaultdict[int, set[str]](set)
    filled = ((index, row) for index, row in enumerate(grid.rows) if not all(map(is_blank, row)))
    for _, (index, row) in zip(range(_ROWS_SEARCHED), filled, strict=False):
        for column, cell in enumerate(row):
            if (label := label_of(cell)) and label.key.name in _TELLING:
                by_row[index].add(label.key.name)
                by_column[column].add(label.key.name)
    across, down = (max(map(len, lines.values()), default=0) for lines in (by_row, by_column))
    if max(across, down) < 2:
        if any(not is_blank(cell) for row in grid.rows for cell in row):
            findings.passed_over.append(f'sheet "{grid.sheet}"')
        return []
    if down > across:
        labels_at = min(column for column, keys in by_column.items() if len(keys) == down)
        return list(upright_layout.records(grid, labels_at, grid.sheet or stem, findings))
    header_at = min(index for index, keys in by_row.items() if len(keys) >= min(across, 3))
    return list(row_layout.records(grid, header_at, stem, findings))


def _origin(grid: Grid, record: Record, key: str) -> Origin:
    for position, (label, raw) in enumerate(record.entries):
        if label.key.name == key:
            row = record.rows[position] if record.rows else record.row
            return Origin(grid.row_place(row), None if is_none(raw) else raw)
    return Origin(grid.row_place(record.row))


def _notices(source: str, passed_over: list[str], found: list[tuple[Grid, Record]]) -> list[Notice]:
    notices = []
    if names := list(dict.fromkeys(passed_over)):
        rest = [f"{len(names) - _MOST_NAMED} more"] if len(names) > _MOST_NAMED else []
        message = f"{source}: passed over {listed(names[:_MOST_NAMED] + rest)}."
        notices.append(Notice("ignored_columns", message))
    empty = {
        label.key.name: None
        for grid, record in found
        if grid.hides_errors
        for label, raw in record.entries
        if raw == ""
    }
    if empty:
        message = (
            f"{source}: empty cells for {listed(empty)} were read as none, but this kind of "
            "workbook also gives an error such as #REF! as empty. Write N/A, or save it as .xlsx."
        )
        notices.append(Notice("unchecked_cells", message))
    return notices
