"""What was read, as an antenna file to keep. Each value says where it came from."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from radhaz.errors import InputError, Notice, Problem, listed, quoted
from radhaz.reading.drafts import Draft, Reading, Stated
from radhaz.spec import checks, keys
from radhaz.spec.coordinates import Coordinate, Unsided
from radhaz.spec.entries import UNREAD
from radhaz.spec.keys import Key
from radhaz.spec.quantities import TO_FILL_IN, Quantity
from radhaz.spec.values import Paragraphs, Text, printable

_PLAIN = re.compile(r"(?!(?i:null|none|n/?a)$)[-+]?\w(?:[\w .,%°/()+'-]*[\w%°).'])?")
_COMMENTS_AT = 32


def antenna_file(reading: Reading, source: str) -> tuple[str, list[Notice]]:
    """The text, and a warning for each value that is left to fill in."""
    antennas, left = list(reading.antennas), list[Notice]()
    if reading.problems:
        raise InputError(*reading.problems)
    lines = [f"# Converted from {quoted(source)}."]
    if reading.filing and reading.filing.fields:
        lines += ["filing:", *(f"  {line}" for line in _lines(reading.filing, keys.FILING, left))]
    if len(antennas) == 1:
        lines += _lines(antennas[0], keys.ANTENNA, left)
    else:
        lines += _entries("antennas", antennas, keys.ANTENNA, left)
    if reading.points:
        lines += _entries("points", reading.points, keys.POINT, left)
    if reading.ignored:
        lines.append(f"# Not used: {printable(', '.join(reading.ignored))}")
    return "\n".join(lines) + "\n", left


def _entries(
    section: str, drafts: Sequence[Draft], table: Sequence[Key], left: list[Notice]
) -> Iterator[str]:
    yield f"{section}:"
    for draft in drafts:
        for number, line in enumerate(_lines(draft, table, left)):
            yield f"  {' ' if number else '-'} {line}"


def _lines(draft: Draft, table: Sequence[Key], left: list[Notice]) -> Iterator[str]:
    fields, origins = draft.fields, draft.origins()
    problems = checks.all_problems(fields) if table is keys.ANTENNA else fields.problems
    unsettled: dict[str, list[Problem]] = {}
    for problem in (*problems, *fields.doubts):
        unsettled.setdefault(problem.key, []).append(problem)
    for key in table:
        origin, value = origins.get(key.name), fields.get(key.field)
        where = (
            f"{origin.cell or origin.place}, {quoted(origin.meaning.label.text)}" if origin else ""
        )
        if key.name in unsettled:
            found = quoted(origin.raw) if origin else ""
            why = " ".join(
                f"{found * bool(p.found or p in problems)} {p.message}".strip()
                for p in unsettled[key.name]
            )
            yield _commented(f"{key.name}: {TO_FILL_IN}", f"{where}: {why}" if where else why)
        elif value is not None and value is not UNREAD:
            yield _commented(f"{key.name}: {_spelled(key, value, origin)}", where)
    if unsettled:
        message = f"{fields.get('name', 'filing')}: fill in {listed(unsettled)}. See the comments."
        left.append(Notice("doubtful_input", message))


def _commented(line: str, comment: str) -> str:
    return f"{line:{_COMMENTS_AT}}  # {printable(comment)}" if comment else line


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return yaml.dump(text, default_style='"', allow_unicode=True, width=2**30).strip()


def _spelled(key: Key, value: Any, origin: Stated | None) -> str:
    """As it was typed, if that alone gives the same value."""
    reader = key.reader
    if isinstance(reader, Paragraphs):
        return _scalar("\n\n".join(value))
    if isinstance(reader, Text):
        return _scalar(value)
    if not isinstance(reader, Quantity | Coordinate):
        return f"[{', '.join(value)}]" if isinstance(value, tuple) else str(value).lower()
    for text in _as_typed(origin) if origin else ():
        try:
            if "," not in text and reader.read(text, None, None, "") == value:
                return _scalar(text)
        except ValueError:
            continue
    ends = dict.fromkeys(value if isinstance(value, tuple) else [value])
    if isinstance(reader, Quantity):
        return f"{' to '.join(map(_number, ends))} {reader.base.symbol}".replace(
            " fraction", ""
        ).strip()
    return " to ".join(_number(e % 360) if isinstance(e, Unsided) else f"{e:+.12f}" for e in ends)


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _as_typed(origin: Stated) -> Iterator[str]:
    raw, unit = origin.raw, origin.meaning.label.unit
    text = _number(raw) if isinstance(raw, float) else " ".join(str(raw).split())
    text = re.sub(r"[\d.]+e[-+]\d+(?=%)", lambda percent: _number(float(percent[0])), text)
    for plain in (text, text.replace(",", ""), text.replace(".", "").replace(",", ".")):
        for symbol in (getattr(raw, "unit", ""), unit.symbol if unit else "", ""):
            if symbol or not unit or not plain[-1:].isdigit():
                yield f"{plain} {symbol}".strip()
