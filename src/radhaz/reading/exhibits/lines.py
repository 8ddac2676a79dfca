"""A document as lines of cells, and text or Markdown into those."""

import html
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from radhaz.spec.numerals import plain
from radhaz.spec.values import printable

_LONGEST_CELL = 4000
_SENTENCE_WORDS = 9
_RULE = re.compile(r"[-=_+|: \t]*")
_UNFINISHED = re.compile(r"(?:[,;]|\b(?:and|to|the|of|in|at|between))$", re.IGNORECASE)
_RUN = re.compile(r"\S+(?: \S+)*")
_TAG = re.compile(
    r"(?: (?=<su))?</?(?:su[pb]|[biu]|em|strong|span|font|p|div|center)\b[^<>]{0,200}>", re.I
)
_MATH = re.compile(r"(?<!\\)\$\$?((?=[^$]*[\\_^=])[^$]{1,1000}|[A-Za-z]{1,4})\$\$?")
_TEX = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\(?:text|mathrm|mathit|operatorname|rm) ?\{([^{}]*)\}", r"\1"),
        (r"_\{([^{}]*)\}", r"\1"),
        (r"\\(?:left|right|[dt]?frac)|_", ""),
        (r"\}\{", ")/("),
        (r"\\times|\\cdot", "×"),
        (r"\\leq?\b", "≤"),
        (r"\\geq?\b", "≥"),
        (r"\\[ ,;!]|~", " "),
        (r"\^\{(-?\d+)\}", r"^\1"),
        (r"\{", "("),
        (r"\}", ")"),
        (r"\\", ""),
    )
]


class Cell(NamedTuple):
    """Its edges count characters across the line or, in a ruled table, columns."""

    text: str
    left: float
    right: float


class Line(NamedTuple):
    cells: list[Cell]  # none for an empty line
    place: str
    ruled: bool = False

    @property
    def text(self) -> str:
        return " ".join(cell.text for cell in self.cells)

    @property
    def is_prose(self) -> bool:
        if len(self.cells) != 1 or self.cells[0].text.count(" ") < _SENTENCE_WORDS - 1:
            return False
        words = re.findall(r"\b[a-z]{2,}\b", self.cells[0].text.partition("=")[0])
        return len(words) > 4 and len({*words} & _SMALL_WORDS) > 1 and ": " not in self.text[-22:]


_SMALL_WORDS = {"the", "is", "are", "of", "and", "to", "a", "in", "with", "be", "for", "at", "as"}


def from_tex(formula: str) -> str:
    for pattern, replacement in _TEX:
        formula = pattern.sub(replacement, formula)
    return formula


def cleaned(text: str) -> str:
    """Without the Markdown, HTML and TeX that converters leave."""
    text = text[:_LONGEST_CELL]
    if re.search(r"[$<&*#\\]", text):
        text = _MATH.sub(lambda math: from_tex(math[1]), text)
        text = _TAG.sub("", re.sub(r"<br ?/?>", " ", re.sub(r"(?<=10) ?<sup>", "^", text)))
        text = html.unescape(re.sub(r"^#+ |\*\*(?!\d)|(?<![\w)])\*\*|\\(?=\W|$)", "", text))
    return printable(plain(re.sub(r"(?<=10)([⁻]?[⁰¹²³⁴-⁹]+)", r"^\1", text)))


def ruled_line(texts: Iterable[str], place: str) -> Line:
    cells = [Cell(clean, at, at + 0.9) for at, text in enumerate(texts) if (clean := cleaned(text))]
    return Line(cells, place, ruled=True)


def from_text(text: str) -> Iterator[Line]:
    for number, raw in enumerate(text.replace("\f", "").split("\n"), 1):
        place = f"line {number}"
        if _RULE.fullmatch(raw):
            yield from () if raw.strip() else (Line([], place),)
        elif "\t" in raw:
            yield ruled_line(raw.split("\t"), place)
        elif raw.lstrip().startswith("|") or " | " in raw:
            yield ruled_line(re.split(r"(?<!\\)\|", raw.strip().removeprefix("|")), place)
        else:
            runs = ((cleaned(run[0]), run) for run in _RUN.finditer(raw))
            yield Line([Cell(clean, *run.span()) for clean, run in runs if clean], place)


def unwrapped(lines: Iterable[Line]) -> list[Line]:
    """A sentence that runs over several lines becomes one line, and so does a table's row."""
    joined: list[Line] = []
    for line in lines:
        if not (joined and line.cells and (homes := _homes(joined[-1], line))):
            joined.append(line)
            continue
        cells = list(joined[-1].cells)
        for at, cell in zip(homes, line.cells, strict=True):
            cells[at] = cells[at]._replace(text=f"{cells[at].text} {cell.text}")
        joined[-1] = joined[-1]._replace(cells=cells)
    return joined


def _homes(last: Line, line: Line) -> list[int] | None:
    """The cell above that each cell goes on, if the line only continues the last one."""
    if last.ruled or line.ruled or not last.cells or "=" in line.text[:30]:
        return None
    if last.is_prose:
        unfinished = last.text[-1] not in ".:" and len(last.text) < _LONGEST_CELL
        return [0] if unfinished and len(line.cells) == 1 else None
    if len(line.cells) >= len(last.cells) or len(last.text) > _LONGEST_CELL:
        return None
    homes = []
    for cell in line.cells:
        over = [
            at for at, c in enumerate(last.cells) if c.left < cell.right and cell.left < c.right
        ]
        if len(over) != 1:
            return None
        homes += over
    above, words = last.cells[homes[0]].text, line.cells[0].text
    in_brackets = above.count("(") > above.count(")")
    in_label = not homes[0] and (_UNFINISHED.search(above) or re.match(r"[a-z(]", words))
    has_value = any(re.match(r"[<>≤]?\d", cell.text) for cell in line.cells[1:])
    in_name = homes == [1] and last.cells[0].text.isdigit() and len(last.cells) > 4  # numbered rows
    return homes if (in_brackets or in_label or in_name) and not has_value else None
