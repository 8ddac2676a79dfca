"""Every mention in a document: those of its prose, and those of its tables, lane by lane."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from radhaz.reading.exhibits import terms
from radhaz.reading.exhibits.lines import Cell, Line, unwrapped
from radhaz.reading.exhibits.mentions import Mention, if_plausible
from radhaz.reading.exhibits.row_reader import RowReader
from radhaz.reading.exhibits.rows import Row, is_value, rows
from radhaz.reading.exhibits.tokens import tokens


def mentions(lines: Sequence[Line]) -> list[Mention]:
    found: list[Mention] = []
    for _, table in groupby(rows(unwrapped(lines)), key=lambda row: row.table):
        start, carried = len(found), ""
        for row in table:
            if row.line.is_prose:
                found += _in_prose(row)
                continue
            last = next((m for m in reversed(found[-12:]) if m.kind == "density" and m.names), None)
            reader = RowReader(row, carried, last)
            found += reader.read()
            carried = reader.label
        _number_lanes(found[start:])
    return found


def _in_prose(row: Row) -> Iterator[Mention]:
    cell, done = row.line.cells[0], 0
    for token in tokens(cell.text):
        before = re.split(r"[.;] ", cell.text[done : token.start])[-1]
        near, done = " ".join(before.split()[-7:]), token.end
        kind = token.measure.kind if token.measure else "none"
        names = terms.names_of(" ".join(near.split()[-4:]), kind) or terms.names_of(near, kind)
        if kind == "length" and re.match(
            r"(?i) (?:\S+ ){0,2}(?:diam|dish|antenna|earth)", cell.text[done:]
        ):
            names = ("diameter",)
        if kind == "density" and (terms.A_LIMIT.search(before) or token.number in terms.LIMITS):
            continue
        names = names or (terms.names_of(before, kind) if kind in ("density", "length") else ())
        if (names and (kind != "none" or names == ("efficiency",))) or kind == "density":
            named = terms.tiers(before)
            mention = Mention(
                names, token, near, row, cell, True, named[0] if len(named) == 1 else ""
            )
            yield from if_plausible(mention)


def _number_lanes(table: list[Mention]) -> None:
    """Where a row gives one thing several times over, each column is an antenna."""
    columns: list[tuple[float, float]] = []
    for _, line in groupby((m for m in table if not m.lane), key=lambda m: m.row.number):
        alike: dict[object, dict[Cell, None]] = {}
        for each in line:
            if each.names and not each.weak and not each.verdict and is_value(each.cell.text):
                alike.setdefault((each.names, each.token.measure, each.tier, each.label), {})[
                    each.cell
                ] = None
        for cell in (cell for cells in alike.values() if len(cells) > 1 for cell in cells):
            touching = [c for c in columns if c[0] <= cell.right and cell.left <= c[1]]
            edges = [edge for column in (*touching, cell[1:]) for edge in column]
            columns = sorted([*(c for c in columns if c not in touching), (min(edges), max(edges))])
    for each in table if len(columns) > 1 else ():
        at = (
            n
            for n, (left, right) in enumerate(columns, 1)
            if left <= each.cell.right and each.cell.left <= right
        )
        if not each.lane and (number := next(at, 0)):
            each.lane = f"#{number}"
    for verdict in (each for each in table if each.verdict):
        same_column = (
            m
            for m in reversed(table)
            if m.lane == verdict.lane and m.kind == "density" and m.row.number <= verdict.row.number
        )
        if verdict.about and verdict.lane != verdict.about.lane:
            verdict.about = next(same_column, verdict.about)
            verdict.lane = verdict.about.lane
