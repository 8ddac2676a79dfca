"""The mentions on one line of a table or a list, named by their labels and headings."""

import re
from math import isnan

from radhaz.reading.exhibits import terms
from radhaz.reading.exhibits.lines import Cell
from radhaz.reading.exhibits.mentions import Mention, if_plausible, is_input
from radhaz.reading.exhibits.rows import Row, is_value
from radhaz.reading.exhibits.tokens import Measure, Token, tokens, unit_alone, unit_within
from radhaz.spec import remarks, units

_A_LEVEL = re.compile(r"level|calculated|computed|^$|(?<!limit )density", re.IGNORECASE)
_FORMULA = re.compile(r"(?!.*[a-z]{3} [a-z]{3}).*[\w)] ?[*/^×] ?[\w(]", re.IGNORECASE)
_A_DISTANCE = re.compile(r"distance|\brange|\bextent", re.IGNORECASE)
_ANOTHER_TABLE = re.compile(r"\d{1,2}[ _.)|{]+[A-Z][a-z]{3}")  # its numbered row, on the same line
_LONGEST_LABEL = 11  # words


class RowReader:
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
            done = 0
            judged = bool(at or cell.left > 20) and self._verdict(cell.text, cell)
            for token in () if judged else tokens(cell.text):
                if not token.measure and any("=" in c.text[:1] for c in cells[at + 1 : at + 2]):
                    continue  # a step of a formula
                self._words.append(cell.text[done : token.start])
                self._value(token, at)
                done = token.end
            rest = cell.text[done:]
            if not judged and not (done and self._verdict(rest, cell)):
                is_unit = at and is_value(cells[at - 1].text) and unit_alone(rest)
                is_formula = at and _FORMULA.match(rest) and not ("=" in rest or unit_alone(rest))
                if not (is_unit or is_formula):
                    self._words.append(rest)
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
        if kind == "percent" and terms.A_LIMIT.search(f"{heading} {label}"):
            self._judge("exceeds" if token.number > 100 else "meets", token.printed, cell)
            return
        if kind == "density" and self._is_limit(label, heading, token):
            return
        self._name(mention, heading, earlier)
        if len(row.line.cells) == 1 and re.match(r"(?: [\w-]{2,}){2}", cell.text[token.end :]):
            mention.weak = True  # within a title or a phrase
        if len(re.findall(r"\b[a-z]{2,} ", label)) > _LONGEST_LABEL:
            mention.weak = True
        elif is_input(mention.names) and re.search(r"=.*[*/^×√+].*=", label):
            mention.weak = True  # a step of the working, such as a panel's diagonal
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
            self._found += if_plausible(mention)
            self._last = mention if kind == "density" else self._last

    def _is_limit(self, label: str, heading: str, token: Token) -> bool:
        is_one, is_region = token.number in terms.LIMITS, terms.regions(f"{heading} {label}")
        header = " ".join(line.text for line in self._row.header)
        if is_one and (terms.A_LIMIT.search(heading) or terms.tiers(heading)):
            return True
        if terms.A_LIMIT.search(heading) and not _A_LEVEL.search(heading):
            return True
        if "freq" in header.lower() and not is_region:  # a table of limits
            return True
        if is_one and label.count(" ") > _LONGEST_LABEL:
            return True
        if is_one and re.search(r"(?i)\bdistance|\bsafe|[(≤]$", label):  # "Distance to 5 mW/cm2"
            self._words = [label, token.printed]
            return True
        if terms.A_LIMIT.search(label) or terms.tiers(label):
            self._words = [label]
            return is_one or not terms.regions(label)
        return False

    def _name(self, mention: Mention, heading: str, earlier: str) -> None:
        row, label, kind = self._row, mention.label, mention.kind
        own = terms.names_of(label, kind) if label else ()
        own = ("max_power_w",) if own == ("power",) and mention.tier else own
        headed = terms.names_of(heading, kind) if heading else ()
        specific = kind not in ("frequency", "gain", "power") or re.search(
            r"(?i)freq|gain|power|eirp|^[fgp]\b", heading
        )
        is_a_name = not own or (is_input(own) and not is_input(headed))  # such as "Dish 2"
        leads = is_a_name or unit_within(heading) or kind in ("frequency", "gain")
        if headed and specific and leads and len(row.line.cells) > 2:
            first = next((c for c in row.line.cells if not c.text.isdigit()), mention.cell)
            mention.names, mention.label, mention.lane = headed, heading, first.text
            return
        if not own and earlier and kind == "density":
            own = terms.names_of(earlier, kind)
        elif re.fullmatch(r"\w{1,3} ?=.*", label) and is_input(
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
                if terms.A_LIMIT.search(row.heading(c)) and is_value(c.text)
            )
            tier = self._tier(printed, heading, label, *(f"{text} mW/cm2" for text in limits))
            names = tuple(f"regions.{region}.mw_cm2" for region in named)
            token = Token(printed, 0, 0, None, 0, 0)
            lane = about.lane if about else row.line.cells[0].text * bool(terms.regions(heading))
            shown = about.label if about else label
            self._found.append(
                Mention(names, token, shown, row, cell, False, tier or row.tier, lane, word, about)
            )
