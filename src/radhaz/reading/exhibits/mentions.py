"""Every number and verdict of a document that means something, with its label and its place."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import isnan

from radhaz.errors import quoted
from radhaz.reading.exhibits import terms
from radhaz.reading.exhibits.lines import Cell, Line, with_paragraphs
from radhaz.reading.exhibits.rows import Row, is_value, rows
from radhaz.reading.exhibits.tokens import Measure, Token, tokens, unit_alone, unit_within
from radhaz.spec import remarks, units

_A_LIMIT = re.compile(
    r"\b(?:limits?|mpes?|ansi|permissible|allow\w+|threshold|guidelines?)\b", re.I
)
_A_LEVEL = re.compile(r"level|calculated|computed|^$|(?<!limit )density", re.IGNORECASE)
_FORMULA = re.compile(r"(?!.*[a-z]{3} [a-z]{3}).*[\w)] ?[*/^×] ?[\w(]", re.IGNORECASE)
_A_DISTANCE = re.compile(r"distance|\brange|\bextent", re.IGNORECASE)
_ANOTHER_TABLE = re.compile(r"\d{1,2}[ _.)|{]+[A-Z][a-z]{3}")  # its numbered row, on the same line
_WIDEST_BAND = 1.3


@dataclass(eq=False)
class Mention:
    names: tuple[str, ...]  # what it may be; none if it is a density or distance with no place
    token: Token
    label: str
    row: Row
    cell: Cell
    weak: bool = False  # known only from a sentence or a section's title
    tier: str = ""
    lane: str = ""  # the row's name or the column's number, in a table of several antennas
    verdict: str = ""
    about: "Mention | None" = None  # the figure that a verdict follows

    @property
    def kind(self) -> str:
        return self.token.measure.kind if self.token.measure else "none"

    @property
    def place(self) -> str:
        label = self.label.strip(" =:,(")
        return f"{self.row.line.place}, {quoted(label)}" if label else self.row.line.place

    @property
    def is_figure(self) -> bool:
        return not (self.verdict or _is_input(self.names))

    def converted(self, number: float) -> float:
        return self.token.measure.unit.convert(number) if self.token.measure else number

    @property
    def value(self) -> float:
        return self.converted(self.token.number)


def mentions(lines: Sequence[Line]) -> list[Mention]:
    found: list[Mention] = []
    for _, table in groupby(rows(with_paragraphs(lines)), key=lambda row: row.table):
        start, carried = len(found), ""
        for row in table:
            if row.line.is_prose:
                found += _in_prose(row)
                continue
            last = next((m for m in reversed(found[-12:]) if m.kind == "density" and m.names), None)
            reader = _RowReader(row, carried, last)
            found += reader.read()
            carried = reader.label
        _number_columns(found[start:])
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
        if kind == "density" and (_A_LIMIT.search(before) or terms.tiers(token.printed)):
            continue
        names = names or (terms.names_of(before, kind) if kind in ("density", "length") else ())
        if (names and (kind != "none" or names == ("efficiency",))) or kind == "density":
            named = terms.tiers(before)
            mention = Mention(
                names, token, near, row, cell, True, named[0] if len(named) == 1 else ""
            )
            yield from _if_plausible(mention)


def _is_input(names: tuple[str, ...]) -> bool:
    return bool(names) and not names[0].endswith(("_m", "_m2", "_cm2", "_w", "_dbw"))


def _if_plausible(mention: Mention) -> Iterator[Mention]:
    """A table of limits or of bands is full of frequencies that are no input."""
    ends = mention.token.ends
    if (
        mention.names == ("frequency",)
        and ends
        and not 0 < ends[0] < ends[1] < _WIDEST_BAND * ends[0]
    ):
        return
    if mention.kind == "dB" and mention.names[:1] in (("power",), ("amplifier_power",)):
        mention.token = mention.token._replace(measure=Measure("power", units.POWER["dbw"]))
    yield mention


class _RowReader:
    """Goes along one line. A value without words of its own has those of the value before it."""

    def __init__(self, row: Row, carried: str, last_density: Mention | None) -> None:
        self._row, self._carried, self._last = row, carried, last_density
        self._words: list[str] = []
        self._found: list[Mention] = []
        self.label = ""

    def read(self) -> list[Mention]:
        cells = self._row.line.cells
        for at, cell in enumerate(cells):
            if at and _ANOTHER_TABLE.match(cell.text):
                self._words = []
            done, judged = (
                0,
                bool(at or self._row.line.cells[0].left > 20) and self._verdict(cell.text, cell),
            )
            for token in () if judged else tokens(cell.text):
                if not token.measure and any("=" in c.text[:1] for c in cells[at + 1 : at + 2]):
                    continue  # a step of a formula
                self._words.append(cell.text[done : token.start])
                self._value(token, at)
                done = token.end
            rest = cell.text[done:]
            if not judged and not (done and self._verdict(rest, cell)):
                is_unit = at and is_value(cells[at - 1].text) and unit_alone(rest)
                self._words += [rest] * (
                    not is_unit
                    and not (
                        at and _FORMULA.match(rest) and "=" not in rest and not unit_alone(rest)
                    )
                )
        return self._found

    def _take_words(self) -> tuple[str, str]:
        """The label, and the one before it on the line."""
        words, earlier = " ".join(self._words).strip(), self.label
        self._words = []
        if re.search(
            r"[^\W\d_]", re.sub(r"\((?:eq|see)[^)]*\)|\b(?:to|from|or|at antenna)\b|^\)", "", words)
        ):
            self.label = words
        return self.label, earlier

    def _measure(self, token: Token, at: int, label: str, heading: str) -> Measure | None:
        cells = self._row.line.cells
        if token.measure:
            return token.measure
        if len(cells) > at + 1 and (beside := unit_alone(cells[at + 1].text)):
            return beside
        own = (unit_alone(c.text) for c in cells if len(c.text) > 1 or c.text in "mW%")
        under_units = (unit_alone(c.text) for c in cells if "unit" in self._row.heading(c).lower())
        found = unit_within(heading) or unit_within(label) or next(filter(None, under_units), None)
        found = found or next(filter(None, own), None) or unit_within(self._row.above)
        out_of_line = _A_LEVEL.search(heading) or not token.printed.isdigit()
        if (
            not found
            and terms.regions(f"{label} {self._row.below}")
            and is_value(cells[at].text)
            and out_of_line
        ):
            within = (unit_within(c.text) for line in self._row.header for c in line.cells)
            kinds = {measure for measure in within if measure}
            found = kinds.pop() if len(kinds) == 1 else None
        return found

    def _value(self, token: Token, at: int) -> None:
        row, cell = self._row, self._row.line.cells[at]
        label, earlier = self._take_words()
        heading = row.heading(cell) if is_value(cell.text) else ""
        if sum(is_value(c.text) for c in row.line.cells) == 1 and not label:  # it stands first
            label = " ".join(c.text for c in row.line.cells[at + 1 :] if not unit_alone(c.text))
        token = token._replace(measure=self._measure(token, at, label, heading))
        kind = token.measure.kind if token.measure else "none"
        if remarks.sides(heading) == ["receive"] or kind == "other":
            return
        mention = Mention((), token, label, row, cell, tier=self._tier(label, heading))
        if kind == "percent" and _A_LIMIT.search(f"{heading} {label}"):
            self._judge("exceeds" if token.number > 100 else "meets", token.printed, cell)
            return
        if kind == "density" and self._is_limit(label, heading, token):
            return
        self._name(mention, heading, earlier)
        if len(row.line.cells) == 1 and re.match(r"(?: [\w-]{2,}){2}", cell.text[token.end :]):
            mention.weak = True  # within a title or a phrase
        if kind == "frequency" and mention.names:  # as in "Gain at 14.25 GHz"
            mention.weak = "freq" not in f"{label} {heading}".lower() and len(label) > 3
            self._words = [label] * bool(re.search(r"(?:\bat|@|\() ?$", label))
        elif kind in ("density", "length") and not mention.names and re.search(r"\bat ?$", label):
            self._words = [label]
        if (
            mention.names
            or kind == "density"
            or (kind == "length" and _A_DISTANCE.search(label + heading))
        ):
            self._found += _if_plausible(mention)
            self._last = mention if kind == "density" else self._last

    def _is_limit(self, label: str, heading: str, token: Token) -> bool:
        is_one, is_region = token.number in (1, 5, 10, 50), terms.regions(f"{heading} {label}")
        header = " ".join(line.text for line in self._row.header)
        if is_one and (_A_LIMIT.search(heading) or terms.tiers(heading)):
            return True
        if _A_LIMIT.search(heading) and not _A_LEVEL.search(heading):
            return True
        if "freq" in header.lower() and not is_region:  # a table of limits
            return True
        if is_one and re.search(r"(?i)\bdistance|\bsafe|[(≤]$", label):  # "Distance to 5 mW/cm2"
            self._words = [label, token.printed]
            return True
        if _A_LIMIT.search(label) or terms.tiers(label):
            self._words = [label]
            return is_one or not terms.regions(label)
        return False

    def _name(self, mention: Mention, heading: str, earlier: str) -> None:
        row, label, kind = self._row, mention.label, mention.kind
        own = terms.names_of(label, kind) if label else ()
        headed = terms.names_of(heading, kind) if heading else ()
        specific = kind not in ("frequency", "gain", "power") or re.search(
            r"(?i)freq|gain|power|eirp|^[fgp]\b", heading
        )
        if (
            headed
            and specific
            and (unit_within(heading) or not own or kind in ("frequency", "gain"))
            and len(row.line.cells) > 2
        ):
            first = next((c for c in row.line.cells if not c.text.isdigit()), mention.cell)
            mention.names, mention.label, mention.lane = headed, heading, first.text
            return
        if not own and earlier and kind == "density":
            own = terms.names_of(earlier, kind)
        elif re.fullmatch(r"\w{1,3} ?=.*", label) and _is_input(
            above := terms.names_of(row.above, kind)
        ):
            own, mention.label = above, f"{row.above} {label}"  # a symbol below its words
        elif not re.search(r"[^\W\d_]{2}", label) and not own:  # the value stands below its label
            label = mention.label = (
                row.above if row.above and terms.names_of(row.above, kind) else self._carried
            )
            self.label = label
            own = terms.names_of(label, kind) if mention.token.measure and label else ()
            mention.weak = label.count(" ") > 9
        if kind in ("density", "length") and not (
            own and own[0].endswith(("diameter", "wavelength_m"))
        ):
            wraps = (f"{row.above} {label}", f"{label} {row.below}")
            vague = not own or "surface" in own[0]
            others = [
                n
                for text in wraps
                for n in terms.names_of(text, kind)
                if vague or "off_axis" in n or "safe" in n
            ]
            mention.weak |= not own and (kind == "length" or row.above.count(" ") > 9)
            own = (*own, *(n for n in others if kind == "density" or n.endswith("_m")))
        if (
            re.search(r"(?i)\b[dr]?safe\b", label)
            and kind == "density"
            and not terms.regions(label)
        ):
            own, mention.token = (
                ("safe_distance_m",),
                mention.token._replace(measure=Measure("length", units.LENGTH["m"])),
            )
        if not own and kind == "density" and not mention.lane and not row.header:
            own, mention.weak = tuple(f"regions.{each}.mw_cm2" for each in row.section), True
        if not own and remarks.sides(label) == ["transmit"]:
            own = terms.names_of(self._carried.replace("Receive", "") or row.above, kind)
        mention.names = tuple(dict.fromkeys(own))
        mention.weak |= isnan(mention.token.number)

    def _tier(self, *texts: str) -> str:
        return next((named[0] for text in texts if len(named := terms.tiers(text)) == 1), "")

    def _verdict(self, text: str, cell: Cell) -> bool:
        word = terms.verdict(text)
        if word in ("yes", "no"):
            asked = (
                self._row.heading(cell),
                " ".join(self._words),
                self._row.question,
                self._row.above,
            )
            word = terms.answered(word, *asked)
        if word:
            self._judge(word, text.strip(), cell)
        return bool(word)

    def _judge(self, word: str, printed: str, cell: Cell) -> None:
        row, heading = self._row, self._row.heading(cell)
        label = " ".join(self._words).strip() or self.label
        beside = [m for m in self._found if m.kind == "density"]
        about = next((m for m in reversed(beside) if m.cell.left <= cell.left), None)
        named = terms.regions(heading) or (() if about else terms.regions(label))
        follows = self._last and row.number - self._last.row.number < 9 and terms.tiers(label)
        about = None if named else about or (self._last if follows and not self._found else None)
        if named or (about and about.names):
            limits = (
                c.text
                for c in row.line.cells
                if _A_LIMIT.search(row.heading(c)) and is_value(c.text)
            )
            tier = self._tier(printed, heading, label, *(f"{text} mW/cm2" for text in limits))
            names = tuple(f"regions.{region}.mw_cm2" for region in named)
            token = Token(printed, 0, 0, None, 0, 0)
            lane = about.lane if about else row.line.cells[0].text * bool(terms.regions(heading))
            shown = about.label if about else label
            self._found.append(
                Mention(names, token, shown, row, cell, False, tier or row.tier, lane, word, about)
            )


def _number_columns(table: list[Mention]) -> None:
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
