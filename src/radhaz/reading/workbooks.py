"""Workbooks into grids.

The cells are read in a child process. The native reader fills the whole rectangle between a
sheet's farthest cells, which can take all the memory or abort the process.
"""

import io
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

from radhaz.errors import InputError, Problem, quoted
from radhaz.reading import caps
from radhaz.reading.grids import Grid
from radhaz.spec.quantities import UnknownFormat
from radhaz.spec.values import printable

_DAMAGED = "cannot be read as a workbook. If it is damaged or has a password, save it again."
_TOO_LARGE = (
    f"is past the limit of {caps.ROWS:,} rows, {caps.COLUMNS:,} columns, {caps.CELLS:,} cells or "
    f"{caps.UNPACKED_BYTES // caps.MB} MB unpacked. Split it, or delete any stray cell that lies "
    "far from the table."
)


def parse_workbook(data: bytes, source: str) -> list[Grid]:
    child = subprocess.run(
        [sys.executable, "-P", "-m", "radhaz.reading.workbook_child"],
        input=data,
        capture_output=True,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        check=False,
    )
    sheets: list[dict[str, Any]] = [*_records(child.stdout)]
    if child.returncode:
        large = re.search(b"MemoryError|memory allocation|limit exceeded", child.stderr)
        unfinished = sheets and "rows" not in sheets[-1]
        place = f"{source}, sheet {quoted(sheets[-1]['name'])}" if unfinished else source
        raise InputError(Problem(_TOO_LARGE if large else _DAMAGED, place=place))
    return [_grid(sheet, source) for sheet in sheets if "rows" in sheet]


def _records(output: bytes) -> Iterator[dict[str, Any]]:
    return (json.loads(line) for line in io.BytesIO(output) if line.endswith(b"\n"))


def _grid(sheet: dict[str, Any], source: str) -> Grid:
    rows = sheet["rows"]
    if not sheet["formats_known"]:
        rows = [[UnknownFormat(c) if type(c) is float and c <= 1 else c for c in r] for r in rows]
    return Grid(rows, source, printable(sheet["name"]), hides_errors=not sheet["formats_known"])
