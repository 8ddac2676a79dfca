"""Numbers as people type them: with decimal commas, thousands marks and long dashes."""

import re
import unicodedata

NUMBER = r"[+-]?(?:\d+(?:[.,]\d+)*\.?|[.,]\d+)(?:[eE][+-]?\d+)?"

_PLAIN = str.maketrans(
    dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("‘’′", "'")
    | dict.fromkeys("“”″", '"')
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad", "")
)
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,])\d{1,3}(?:[ ']\d{3})+(?!\d)")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}


def plain(text: str) -> str:
    """Typographic dashes, quotes and spaces as their keyboard forms."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN))
    return " ".join(text.split())


def unspaced(text: str) -> str:
    """`14 250` and `14'250` as `14250`."""
    return _SPACED_THOUSANDS.sub(lambda match: re.sub("[ ']", "", match[0]), text)


def readings(number: str) -> dict[str, float]:
    """What a match of NUMBER can mean, by the decimal mark that this takes; "" needs none.

    `1,200` has two readings, the smaller first. `1,2,3` has none.
    """
    marks = [char for char in number if char in ".,"]
    if not marks:
        return {"": float(number)}
    found = {}
    if len(marks) == 1:
        found[marks[0]] = float(number.replace(",", "."))
        if not _EITHER.fullmatch(number):
            return found
    for mark, thousands in (".,", ",."):
        if _GROUPED[mark].fullmatch(number):
            found[mark] = float(number.replace(thousands, "").replace(",", "."))
    return found
