"""A PDF page's words into lines of cells. Distances here are in ems.

Word processors write a table cell by cell, so the order of the words tells which lines wrap within
one cell. Text in any other order is arranged by its place alone.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from statistics import median
from typing import Any, NamedTuple

from radhaz.reading.exhibits.lines import Cell, Line, cleaned

_SAME_LINE = 0.45  # takes in a subscript or an exponent
_SAME_ROW = 0.8  # takes in a cell that is centered beside one with two lines
_NEXT_LINE, _NEW_BLOCK = 1.55, 2.3
_NO_SPACE, _NEW_CELL = 0.13, 0.75
_MOST_LINES = 8  # in a cell


class _Run(NamedTuple):
    """Words that belong together. `top` and `bottom` are its first and last baselines."""

    text: str
    left: float
    right: float
    top: float
    size: float
    bottom: float


Stack = list[_Run]  # the lines of one cell


def from_page(words: Sequence[Sequence[Any]], number: int) -> Iterator[Line]:
    runs = _joined(_Run(text, left, right, y, size, y) for text, left, right, y, size in words)
    cells = sorted((cell for row in _rows(runs) for cell in _cells(row)), key=lambda run: run.top)
    em, place = median([run.size for run in runs] or [1]), f"page {number}"
    line: list[_Run] = []
    for cell in cells:
        if line and cell.top - line[-1].top > _SAME_ROW * min(cell.size, em):
            yield _line(line, em, place)
            apart = cell.top - max(run.bottom for run in line) > _NEW_BLOCK * cell.size
            yield from [Line([], place)] * apart
            line = []
        line.append(cell)
    yield _line(line, em, place)


def _joined(words: Iterable[_Run]) -> list[_Run]:
    runs: list[_Run] = []
    for word in words:
        last = runs[-1] if runs else word
        size = max(word.size, last.size)
        gap = (word.left - last.right) / size
        if runs and -1.2 < gap < _NEW_CELL and abs(word.top - last.top) <= _SAME_LINE * size:
            text = f"{last.text}{' ' * (gap > _NO_SPACE)}{word.text}"
            main = word if word.size > last.size else last
            runs[-1] = main._replace(text=text, left=last.left, right=max(word.right, last.right))
        else:
            runs.append(word)
    return runs


def _rows(runs: list[_Run]) -> Iterator[list[Stack]]:
    row: list[Stack] = []
    for run in runs:
        if not row:
            row = [[run]]
        elif _goes_on_below(run, row):
            row[-1].append(run)
        elif len(row) == 1 and (beside := _lines_beside(row[0], run)):
            yield from ([[line]] for line in row[0][: -len(beside)])
            row = [beside, [run]]
        elif len(row) > 1 and _is_beside(run, row):
            row.append([run])
        else:
            yield row
            row = [[run]]
    yield from [row] * bool(row)


def _goes_on_below(run: _Run, row: list[Stack]) -> bool:
    last, clear = row[-1][-1], max(line.right for line in row[-2]) if row[1:] else -1e9
    overlaps = any(run.left < line.right and line.left < run.right for line in row[-1])
    return (
        overlaps and run.left > clear and _SAME_LINE < (run.top - last.top) / last.size < _NEXT_LINE
    )


def _is_beside(run: _Run, row: list[Stack]) -> bool:
    top, bottom = min(stack[0].top for stack in row), max(stack[-1].top for stack in row)
    level = top - 2 * _NEXT_LINE * run.size <= run.top <= bottom + _SAME_ROW * run.size
    return level and run.left > max(line.right for line in row[-1])


def _lines_beside(stack: Stack, run: _Run) -> Stack:
    """Those at the end of a stack that make the first cell of the run's row."""
    beside = [line for line in stack if line.top >= run.top - _SAME_ROW * run.size]
    return (
        beside
        if beside and all(line.right < run.left for line in beside) and _is_beside(run, [beside])
        else []
    )


def _cells(row: list[Stack]) -> Iterator[_Run]:
    """A lone stack is a paragraph, and a stack of numbers is a column: their lines stay apart."""
    numbers = max(sum(bool(re.match(r"[\d.]+\b", line.text)) for line in stack) for stack in row)
    if len(row) == 1 or numbers > 2 or max(map(len, row)) > _MOST_LINES:
        yield from (line for stack in row for line in stack)
        return
    top = min(stack[0].top for stack in row)
    for stack in row:
        text = re.sub(r"(?<=[-(])\n", "", "\n".join(line.text for line in stack))
        left, right = min(line.left for line in stack), max(line.right for line in stack)
        yield _Run(text, left, right, top, stack[0].size, stack[-1].bottom)


def _line(runs: list[_Run], em: float, place: str) -> Line:
    cells: list[_Run] = []
    for run in _joined(sorted(runs, key=lambda run: run.left)) if runs[1:] else runs:
        if cells and run.left < cells[-1].right:  # one above the other
            upper, lower = sorted((cells[-1], run), key=lambda each: each.top)
            right = max(upper.right, lower.right)
            cells[-1] = cells[-1]._replace(text=f"{upper.text} {lower.text}", right=right)
        else:
            cells.append(run)
    texts = ((cleaned(run.text), run) for run in cells)
    return Line([Cell(t, 2 * run.left / em, 2 * run.right / em) for t, run in texts if t], place)
