"""A Parameter / Value / Units sheet: a row for each key, and a column for each antenna."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from radhaz.errors import Problem, quoted
from radhaz.reading.grids import Cell, Grid, column_letters, is_blank
from radhaz.reading.headings import Findings, Heading, Record, label_of, match
from radhaz.spec.labels import Label, is_not_an_input
from radhaz.spec.quantities import Quantity
from radhaz.spec.values import is_none, squash

_CALCULATED = re.compile(r"calculat|comput|derived|result|^\W*output", re.IGNORECASE)
_NUMBER_START = re.compile(r"\s*[-+−–]?[.,]?\d")
_ASIDES = ("symbol", "formula", "equation", "source", "comment", "comments", "notes", "remarks")
_ANYWHERE = ("value", "values", "unit", "units")  # these may also stand left of the labels
_AS_INPUT = ("input", "given", "entered", "specified", "measured", "datasheet")
_ONE_FACT = ({"gain", "efficiency"}, {"power", "amplifier_power", "eirp"})


class _Columns(NamedTuple):
    labels: int
    values: list[int]
    units: int | None
    formulas: int | None


def records(grid: Grid, labels_at: int, stem: str, findings: Findings) -> Iterator[Record]:
    quantities = {
        row: label
        for row in range(len(grid.rows))
        if (label := label_of(grid.cell(row, labels_at))) and isinstance(label.key.reader, Quantity)
    }
    first = min(quantities)
    titles = _titles(grid, labels_at, first)
    columns = _columns(grid, labels_at, quantities, titles, findings)
    labels = match(_inputs(grid, columns, findings), findings)
    for row, label in labels.items():
        if _is_number(stray := grid.cell(row, columns.units)):
            fault = "stands where the unit belongs. Put quotes around a number with a comma."
            findings.problems.append(
                Problem(fault, label.key.name, quoted(stray), grid.row_place(row))
            )
    for column in columns.values:
        name = titles.get(column, "")
        if len(columns.values) == 1:
            name = stem
        elif not name or squash(name) == "value":
            name = f"{stem} column {column_letters(column)}"
        entries = [(label, grid.cell(row, column)) for row, label in labels.items()]
        yield Record(entries, name, first, tuple(labels))


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMBER_START.match(cell))


def _titles(grid: Grid, labels_at: int, first_row: int) -> dict[int, str]:
    """The headings of the columns: the nearest row above that has any and is not a key's."""
    for row in reversed(range(first_row)):
        titles = {
            column: str(cell).strip()
            for column, cell in enumerate(grid.rows[row])
            if (column > labels_at and not is_blank(cell)) or squash(str(cell)) in _ANYWHERE
        }
        if titles and not label_of(grid.cell(row, labels_at)):
            return titles
    return {}


def _columns(
    grid: Grid,
    labels_at: int,
    quantities: dict[int, Label],
    titles: dict[int, str],
    findings: Findings,
) -> _Columns:
    """Columns are known by their titles or, failing that, by what they hold."""
    others = [column for column in titles if column < labels_at]
    others += range(labels_at + 1, max(len(grid.rows[row]) for row in quantities))
    words = {column: squash(titles.get(column, "")) for column in others}

    def titled(*titles: str) -> int | None:
        return next((column for column in others if words[column] in titles), None)

    def units_in(column: int) -> int:
        cells = ((label, str(grid.cell(row, column))) for row, label in quantities.items())
        return sum(not label._replace(unit=None).with_unit(cell).fault for label, cell in cells)

    plain = [column for column in others if words[column] not in _ASIDES]
    units_at = titled("unit", "units") or max(filter(units_in, plain), key=units_in, default=None)
    numbers = [
        column
        for column in plain
        if column != units_at and any(_is_number(grid.cell(row, column)) for row in quantities)
    ]
    values = [column for column in others if words[column].startswith("value")] or numbers
    findings.passed_over.extend(f"column {column_letters(c)}" for c in numbers if c not in values)
    return _Columns(labels_at, values, units_at, titled("formula", "equation"))


def _inputs(grid: Grid, columns: _Columns, findings: Findings) -> list[Heading]:
    """The labelled rows, less those that the sheet works out from its other rows."""
    typed: list[Heading] = []
    calculated: list[Heading] = []
    in_results = False
    for row in range(len(grid.rows)):
        text = str(grid.cell(row, columns.labels)).strip()
        cells = [grid.cell(row, column) for column in columns.values]
        label = label_of(text)
        if not (label or any(map(_is_number, cells))):
            if title := " ".join(map(str, grid.rows[row][: columns.labels + 1])).strip():
                in_results = bool(typed and _CALCULATED.search(title)) or (
                    in_results and "input" not in title.lower()
                )
            if all(map(is_blank, cells)) or not typed:
                continue  # a title
        unit = grid.cell(row, columns.units)
        heading = Heading(row, text, unit, f"row {row + 1}", grid.row_place(row))
        formula = grid.cell(row, columns.formulas)
        if label and is_not_an_input(f"{text} {unit}"):
            findings.passed_over.append(quoted(text))
        elif in_results or not (is_none(formula) or squash(str(formula)) in _AS_INPUT):
            calculated.append(heading)
        else:
            typed.append(heading)
    return typed + _still_needed(typed, calculated, columns, grid, findings)


def _still_needed(
    typed: list[Heading], calculated: list[Heading], columns: _Columns, grid: Grid, found: Findings
) -> list[Heading]:
    """The calculated rows that give something which the typed ones leave open."""
    settled = {
        label.key.name
        for each in typed
        if (label := label_of(each.text))
        and not all(is_none(grid.cell(each.position, column)) for column in columns.values)
    }
    needed = []
    for heading in calculated:
        label = label_of(heading.text)
        fact = label and next((f for f in _ONE_FACT if label.key.name in f), {label.key.name})
        if label and fact and settled.isdisjoint(fact):
            settled.add(label.key.name)
            needed.append(heading)
        else:
            found.passed_over.append(quoted(heading.text) if heading.text else heading.where)
    return needed
