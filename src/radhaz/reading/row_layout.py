"""A table with a row for each antenna."""

from collections.abc import Iterator

from radhaz.errors import Problem, quoted
from radhaz.reading.grids import Grid, Row, column_letters, is_blank
from radhaz.reading.headings import Findings, Heading, Record, label_of, match
from radhaz.spec.quantities import Quantity
from radhaz.spec.values import squash


def records(grid: Grid, header_at: int, stem: str, findings: Findings) -> Iterator[Record]:
    header = grid.rows[header_at]
    below = [
        (index, row)
        for index, row in enumerate(grid.rows[header_at + 1 :], header_at + 1)
        if row != header and not all(map(is_blank, row))  # a long table may repeat its header
    ]
    units: Row = below.pop(0)[1] if below and _gives_units(header, below[0][1]) else []
    width = max((len(row) for _, row in below), default=0)
    headings = [
        Heading(
            column,
            str(text).strip(),
            units[column] if column < len(units) and units[column] != text else "",
            f"column {column_letters(column)}",
            grid.row_place(header_at),
        )
        for column, text in enumerate(header)
        if not (is_blank(text) and all(is_blank(grid.cell(index, column)) for index, _ in below))
    ]
    columns = list(match(headings, findings).items())
    labels = [label for _, label in columns]
    figures = [column for column, label in columns if label.key.name != "name"]
    ragged = any(len(row) < width for _, row in below)

    for index, row in below:
        if len(row) < len(header):
            row = [*row, *[""] * (len(header) - len(row))]
        if row == units:
            continue
        if (
            all(is_blank(row[column]) for column in figures)
            or _is_remark(row)
            or (index == below[-1][0] and _is_total(row))
        ):
            text = next(cell for cell in row if not is_blank(cell))
            findings.passed_over.append(f"row {index + 1} ({quoted(text)})")
        elif len(row) > len(header) and not grid.sheet and _spills(row[len(header) :], ragged):
            fault = (
                f"has {len(row)} cells, but the header has {len(header)}. "
                "Put quotes around a value that holds the separator."
            )
            findings.problems.append(Problem(fault, place=grid.row_place(index)))
        else:
            entries = list(zip(labels, [row[column] for column, _ in columns], strict=True))
            yield Record(entries, f"{stem} row {index + 1}", index)


def _spills(extra: Row, ragged: bool) -> bool:
    """An extra separator is harmless only when every row ends with it."""
    return ragged or not all(map(is_blank, extra))


def _is_remark(row: Row) -> bool:
    """A subtitle or a footnote: words in the first cell, and nothing else."""
    first = row[0]
    return isinstance(first, str) and not first[:1].isdigit() and all(map(is_blank, row[1:]))


def _is_total(row: Row) -> bool:
    first = next(cell for cell in row if not is_blank(cell))
    return squash(str(first)) in ("total", "totals", "grandtotal")


def _gives_units(header: Row, row: Row) -> bool:
    """Whether a row has words, and no number, under the quantities' headings."""
    cells = [
        cell
        for text, cell in zip(header, row, strict=False)
        if (label := label_of(text)) and isinstance(label.key.reader, Quantity)
        if not label.rank and cell != text and not is_blank(cell)
    ]
    if any(isinstance(cell, float) or cell.strip(" +-.")[:1].isdigit() for cell in cells):
        return False
    return any(
        (label := label_of(text)) and isinstance(label.key.reader, Quantity)
        and not label._replace(unit=None).with_unit(str(cell)).fault
        for text, cell in zip(header, row, strict=False)
    )  # fmt: skip
