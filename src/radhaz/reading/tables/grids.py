"""A sheet of cells, and delimited text into one."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from types import MappingProxyType
from typing import NamedTuple

from radhaz.errors import InputError, Problem
from radhaz.reading import caps
from radhaz.reading.meanings import meaning_of

Cell = str | float
Row = Sequence[Cell]

_DELIMITERS = ",;\t|"
_NUMBER_START = re.compile(r"\s*[-+−–]?[.,]?\d")
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)


class Grid(NamedTuple):
    rows: list[Row]  # from the sheet's first row and column
    source: str
    sheet: str = ""  # empty for delimited text
    hides_errors: bool = False  # whether a cell such as #REF! arrives here as an empty one
    places: Sequence[str] = ()  # of each row, if the grid was made from a page
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    struck: frozenset[tuple[int, int]] = frozenset()
    # By row and column: the top, left, bottom and right of the merged area that holds the cell.
    merged: Mapping[tuple[int, int], tuple[int, int, int, int]] = MappingProxyType({})

    @property
    def place(self) -> str:
        return f'{self.source}, sheet "{self.sheet}"' if self.sheet else self.source

    def row_place(self, index: int) -> str:
        return f"{self.place}, {self.places[index] if self.places else f'row {index + 1}'}"

    def cell(self, row: int, column: int | None) -> Cell:
        cells = self.rows[row]
        return cells[column] if column is not None and column < len(cells) else ""

    def spanning(self, row: int, column: int) -> Cell:
        """The cell as it is seen, even if it is merged with one on its left."""
        return self.cell(*self.merged.get((row, column), (row, column))[:2])

    def reference(self, row: int, column: int) -> str:
        if self.places:
            return self.places[row]
        return f"{self.sheet}{'!' * bool(self.sheet)}{column_letters(column)}{row + 1}"


def is_number(cell: Cell) -> bool:
    """Whether it begins as one."""
    return isinstance(cell, float) or cell[:1].isdigit() or bool(_NUMBER_START.match(cell))


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def parse_delimited(text: str, source: str) -> Grid:
    if stated := _SEP_LINE.match(text):
        delimiter, text = stated[1], text[stated.end() - 1 :]  # the line stays, as an empty row
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _fit(text[:20_000], each))
    if text.count(delimiter) > caps.CELLS:  # before a single row can take all the memory
        raise _too_large(source)
    rows: list[Row] = []
    try:
        for row in _rows(text, delimiter, strict=True):
            rows.append(row)
            if len(rows) > caps.ROWS or len(row) > caps.COLUMNS:
                raise _too_large(source)
    except (csv.Error, ValueError) as error:
        if isinstance(error, InputError):
            raise
        fault = f"cannot be read as a table ({error}). Look for a quote that is not closed."
        raise InputError(Problem(fault, place=f"{source}, row {len(rows) + 1}")) from None
    return Grid(rows, source)


def _rows(text: str, delimiter: str, *, strict: bool) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _fit(head: str, delimiter: str) -> tuple[int, int]:
    """How many keys a delimiter brings to light; then how common it is."""
    if delimiter not in head:
        return 0, 0
    cells = {cell for row in islice(_rows(head, delimiter, strict=False), 60) for cell in row}
    found = map(meaning_of, (cell for cell in cells if cell.strip()[:1].isalpha()))
    return len({each.name for each in found if each and each.sure}), head.count(delimiter)


def _too_large(source: str) -> InputError:
    fault = (
        f"is past the limit of {caps.ROWS:,} rows, {caps.COLUMNS:,} columns or {caps.CELLS:,} "
        "cells. Split it."
    )
    return InputError(Problem(fault, place=source))
