"""Reads a workbook on standard input, and writes two JSON lines for each sheet.

The first names the sheet, so that a failure has a place; the second holds its cells. A workbook
past a cap ends in MemoryError.
"""

import contextlib
import io
import json
import sys
import zipfile
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from radhaz.reading import caps
from radhaz.reading.xlsx_marks import XlsxMarks


def _cap_memory() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):  # a lower cap is already in force
            resource.setrlimit(resource.RLIMIT_AS, (caps.WORKBOOK_MEMORY_BYTES,) * 2)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def _marks(data: bytes) -> XlsxMarks | None:
    if not data.startswith(b"PK"):
        return None
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > caps.UNPACKED_BYTES:
        raise MemoryError
    return XlsxMarks(archive) if "xl/workbook.xml" in archive.namelist() else None


def _cell(value: object) -> str | float:
    return float(value) if type(value) is float or type(value) is int else str(value)


def _rows(sheet: CalamineSheet, marks: XlsxMarks | None) -> list[list[Any]]:
    rows = [[_cell(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    if sum(len(cell) for row in rows for cell in row if type(cell) is str) > caps.UNPACKED_BYTES:
        raise MemoryError
    for row, column, text in marks.cells(sheet.name) if marks else ():
        if row >= caps.ROWS or column >= caps.COLUMNS:
            raise MemoryError
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for cells in rows[top + 1 : bottom + 1]:  # a cell merged downward speaks for each row
            if left < min(len(cells), len(rows[top])):
                cells[left] = rows[top][left]
    return rows


def main() -> None:
    _cap_memory()
    data = sys.stdin.buffer.read()
    marks, book = _marks(data), CalamineWorkbook.from_filelike(io.BytesIO(data))
    rows = cells = 0
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            print(json.dumps({"name": about.name}), flush=True)
            sheet = book.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            rows, cells = rows + last_row + 1, cells + (last_row + 1) * (last_column + 1)
            if rows > caps.ROWS or last_column >= caps.COLUMNS or cells > caps.CELLS:
                raise MemoryError
            found = {"name": about.name, "rows": _rows(sheet, marks), "formats_known": bool(marks)}
            print(json.dumps(found), flush=True)


if __name__ == "__main__":
    main()
