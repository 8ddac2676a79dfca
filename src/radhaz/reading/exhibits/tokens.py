"""The numbers in a cell that are values, each with its unit: not those of a formula."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from radhaz.spec import units
from radhaz.spec.units import Unit

_METERS = r"m(?:et(?:er|re)s?)?"
_SQUARE = r"(?: ?\^? ?2| ?\*\*2| sq\w*\.?)"
# The kinds of unit that no input has. Extraction loses exponents, and scanning garbles "cm2".
_OWN_UNITS = [
    (re.compile(rf"(?:{pattern})(?!\w)", re.IGNORECASE), kind, Unit(symbol, scale))
    for pattern, kind, symbol, scale in (
        (
            r"(?:db[wm]?|w|watts?) ?(?:/|per ) ?[\d.]* ?[km]?hz|db[wm] ?/ ?\S+|db ?/ ?k",
            "other",
            "",
            1,
        ),
        (
            rf"m(?:illi)? ?w(?:atts?)? ?(?:/|per ) ?(?:sq\w*\.? ?)?[^\s,;)]+{_SQUARE}?",
            "density",
            "mW/cm2",
            1,
        ),
        (rf"[uμ]w ?/ ?cm{_SQUARE}?", "density", "uW/cm2", 1e-3),
        (rf"w(?:atts?)? ?/ ?cm{_SQUARE}?", "density", "W/cm2", 1e3),
        (
            rf"w(?:atts?)? ?(?:/|per ) ?(?:sq\w*\.? ?)?{_METERS}[?'\"]?{_SQUARE}?",
            "density",
            "W/m2",
            0.1,
        ),
        (rf"sq\w*\.? ?{_METERS}|{_METERS}{_SQUARE}(?![.\d])", "area", "m2", 1),
        (
            rf"sq\w*\.? ?\w+|(?:[cm]m|in|ft){_SQUARE}(?![.\d])|min(?:ute)?s?|hours?|kg|lbs?",
            "other",
            "",
            1,
        ),
        (r"db", "dB", "dB", 1),
        (r"%|percent", "percent", "%", 0.01),
        (r"ratio|real|numeric|unitless", "ratio", "", 1),
    )
]
_INPUT_UNITS = {
    "length": units.LENGTH,
    "frequency": units.FREQUENCY,
    "power": units.POWER,
    "gain": units.ABSOLUTE_GAIN,
    "other": units.ANGLE,
}
_WORD = re.compile(r"[^\W\d_]+(?![\w/])|°")
_NUMBER = r"(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:,\d+(?![.\d]))?|(?=\.\d))(?:\.\d+)?"
_VALUE = re.compile(
    rf"(?<![^\s=:(<>≤≥~@/])(?P<number>-?{_NUMBER})"
    r"(?:(?:[eE]| ?[×x] ?10\^\(?)(?P<exponent>[-+]?\d\d?)\)?)?"
    rf"(?:(?: ?[GM]Hz)?(?: ?- ?| to )(?P<last>{_NUMBER}))?"
)
_AFTER_OPERATOR = re.compile(
    r"(?:[*^×+√]| x|[\w)] -|(?:^|[^a-z]|\b[a-z])\s?/|\b(?:log|sqrt)\w*)[ (]*$", re.I
)
_AFTER_LENGTH = re.compile(r"\d ?m ?/ ?$")
_BEFORE_OPERATOR = re.compile(r" ?(?:[*^×+]|x |/ ?[^\d\s])")
_ENDS_A_VALUE = re.compile(
    r"[ .,;)]*$|[.,;] [^\d]| \((?:[a-z ]+|[\d.]+ ?\w+)\)$| [^\W\d][^=\d]{0,30}\) ?="
)
_DAMAGED = re.compile(
    r"(?<!\S)(?:[$§]\.?\d[\d.]*|\d\.\d+[-+]\d\d|\d*\.\d*[OIl]\d[\d.]*|\d+\. \d+)(?!\S)"
)


class Measure(NamedTuple):
    kind: str
    unit: Unit


class Token(NamedTuple):
    printed: str
    number: float  # as printed; of a range, its middle; NaN if scanning has damaged it
    half_digit: float
    measure: Measure | None
    start: int
    end: int
    ends: tuple[float, float] | None = None


def unit_at(text: str, start: int = 0) -> tuple[Measure, int] | None:
    """The unit that begins there, and where it ends."""
    for pattern, kind, unit in _OWN_UNITS:
        if match := pattern.match(text, start):
            return Measure(kind, unit), match.end()
    if word := _WORD.match(text, start):
        if word[0].lower() == "in" and re.match(r" [a-z]", text[word.end() :]):
            return None
        for kind, table in _INPUT_UNITS.items():
            if found := table.get(word[0].lower()):
                return Measure(kind, found), word.end()
    return None


@lru_cache(maxsize=4096)
def unit_alone(text: str) -> Measure | None:
    """Of a cell that holds a unit, and at most a remark in brackets."""
    text = text.strip("[]()")
    found = unit_at(text)
    return found[0] if found and re.fullmatch(r"[.!|?]*(?: ?\(.*| /)?", text[found[1] :]) else None


@lru_cache(maxsize=4096)
def unit_within(label: str) -> Measure | None:
    """Of a label or heading such as `Distance (m)`, `Gain, dBi` or `Level mW/cm2`."""
    for start in reversed([match.end() for match in re.finditer(r"^|[(\[ ]", label)]):
        found = unit_at(label, start)
        if found and not re.search(r"[\d≤<] ?\(?$", label[:start]):
            bracketed = label[start - 1 : start] in "([" and label[found[1] : found[1] + 1] in ")]"
            last = found[1] - start > 2 or label[:start].endswith((", ", " in "))
            if (
                bracketed
                or found[0].kind == "density"
                or (last and not label[found[1] :].strip(" =:"))
            ):
                return found[0]
    return None


def _decimal(number: str) -> Decimal:
    grouped = re.fullmatch(r"-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?", number)
    return Decimal(number.replace(",", "" if grouped else "."))


@lru_cache(maxsize=4096)
def tokens(text: str) -> tuple[Token, ...]:
    return () if unit_alone(text) else tuple(_tokens(text))


def _tokens(text: str) -> Iterator[Token]:
    taken = 0
    if len(text) < 30 and (damaged := _DAMAGED.search(text)):
        unit = unit_at(text, damaged.end() + 1)
        yield Token(damaged[0], float("nan"), 0, unit and unit[0], damaged.start(), len(text))
        return
    for match in _VALUE.finditer(text):
        start, end = match.span()
        before = text[max(0, start - 12) : start]
        if start < taken or len(match[0]) > 45:
            continue
        if _AFTER_OPERATOR.search(before) and not _AFTER_LENGTH.search(before):
            continue
        unit = unit_at(text, end + (text[end : end + 1] in (" ", "-")))
        end = unit[1] if unit else end
        if _BEFORE_OPERATOR.match(text, end) or not (unit or _ENDS_A_VALUE.match(text, end)):
            continue
        first = _decimal(match["number"]).scaleb(int(match["exponent"] or 0))
        half = float(Decimal(5).scaleb(int(first.as_tuple().exponent) - 1))
        ends = (float(first), float(_decimal(match["last"]))) if match["last"] else None
        number, taken = sum(ends) / 2 if ends else float(first), end
        yield Token(text[start:end], number, half, unit and unit[0], start, end, ends)
