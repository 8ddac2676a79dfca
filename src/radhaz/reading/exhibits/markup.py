"""HTML into lines. Nothing in it is run or fetched."""

from html.parser import HTMLParser

from radhaz.reading import caps
from radhaz.reading.exhibits.lines import Line, from_tex, from_text, ruled_line

_UNSEEN = {"script", "style", "title", "template", "svg", "noscript"}
_BLOCKS = {"p", "div", "br", "li", "caption", "figcaption", "pre", "table", "dt", "hr", "body"}
_BLOCKS |= {f"h{level}" for level in range(1, 7)}


def from_html(text: str) -> list[Line]:
    parser = _Parser()
    parser.feed(text)
    parser.close()
    parser.end_block()
    return parser.lines


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._text: list[str] = []
        self._row: list[str] | None = None
        self._spans: dict[int, int] = {}  # by column, the rows that a merged cell still covers
        self._width = 1
        self._unseen = self._tables = self._rows = self._paragraphs = 0
        self._math_at: int | None = None
        self._is_tex = self._is_pre = self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen += tag in _UNSEEN
        if tag == "math":
            self._math_at = len(self._text)
        elif tag == "annotation" and self._math_at is not None:  # the same formula, in TeX
            del self._text[self._math_at :]
            self._is_tex = True
        elif tag == "sup" and self._text and self._text[-1].endswith("10"):
            self._text.append("^")
        elif tag in ("td", "th"):
            self._begin_cell({name: value or "" for name, value in attrs})
        elif tag in ("tr", "table"):
            self._end_row()
            self._tables, self._rows = (
                (self._tables + 1, 0) if tag == "table" else (self._tables, self._rows)
            )
        elif tag in _BLOCKS:
            self.end_block()
            self._is_pre |= tag == "pre"

    def handle_endtag(self, tag: str) -> None:
        self._unseen = max(0, self._unseen - (tag in _UNSEEN))
        if tag in ("annotation", "math"):
            self._is_tex, self._math_at = False, None
        elif tag in ("tr", "table"):
            self._end_row()
            self.lines += [Line([], "")] * (tag == "table")
        elif tag in _BLOCKS:
            self.end_block()
            self._is_pre &= tag != "pre"

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(from_tex(data[:2000]) if self._is_tex else data)

    def end_block(self) -> None:
        if self._in_cell:
            self._text.append(" ")
            return
        text, self._text = "".join(self._text), []
        if text.strip():
            self._paragraphs += 1
            lines = from_text(text if self._is_pre else text.strip("\n").replace("\n", " "))
            self.lines += (line._replace(place=f"paragraph {self._paragraphs}") for line in lines)
            self.lines.append(Line([], ""))

    def _begin_cell(self, attributes: dict[str, str]) -> None:
        self._end_cell()
        row = self._row = self._row or []
        while self._spans.get(len(row)):
            self._spans[len(row)] -= 1
            row.append("")
        down, self._width = (
            min(int(span), caps.COLUMNS)
            if (span := attributes.get(name, "")[:9]).isdecimal()
            else 1
            for name in ("rowspan", "colspan")
        )
        self._spans[len(row)] = max(0, down - 1)
        self._in_cell = True

    def _end_cell(self) -> None:
        if self._in_cell and self._row is not None and len(self._row) < caps.COLUMNS:
            self._row += ["".join(self._text), *[""] * (self._width - 1)]
            self._text = []
        self._in_cell = False

    def _end_row(self) -> None:
        self._end_cell()
        self.end_block()
        if self._row:
            self._rows += 1
            self.lines.append(ruled_line(self._row, f"table {self._tables}, row {self._rows}"))
        self._row = None
