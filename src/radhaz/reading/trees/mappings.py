"""A YAML or JSON tree into drafts."""

import difflib
import re
from collections.abc import Iterator
from typing import NamedTuple

from radhaz.errors import InputError, Notice, Problem, quoted
from radhaz.progress import track
from radhaz.reading.assembly import placed
from radhaz.reading.drafts import Draft, Reading, Stated
from radhaz.reading.meanings import Meaning, meaning_of
from radhaz.reading.settling import settle
from radhaz.reading.trees.nodes import Node, Pairs
from radhaz.spec import remarks
from radhaz.spec.entries import decimal_mark, read_entries, unknown_key
from radhaz.spec.labels import Label
from radhaz.spec.models import Antenna, Filing, Point, Spec
from radhaz.spec.schema import FORMAT_VERSION
from radhaz.spec.values import Paragraphs, Text, is_none, squash

_SECTIONS = ("version", "filing", "defaults", "antennas", "points")


class _Block(NamedTuple):
    """One mapping's values."""

    line: int
    stated: list[Stated]


class TreeReader:
    def __init__(self, root: Node, text: str, source: str) -> None:
        self._source, self._lines = source, text.split("\n")
        self._reading = Reading()
        self._problems = self._reading.problems
        self._sections: dict[str, Node] = {}
        self._mark: str | None = None
        self._loose = self._split(root)

    def read_filing(self) -> Reading:
        """The `filing` block alone."""
        if "filing" not in self._sections:
            self._fault(1, 'missing. Write "filing:", then keys such as applicant.', "filing")
        self._reading.filing = self._filing()
        return self._reading

    def read(self, stem: str) -> Reading:
        defaults = self._block(self._sections.get("defaults"), Antenna, "defaults")
        blocks, point_blocks = self._antenna_blocks(), self._blocks("points", Point)
        every = (each for block in (defaults, *blocks, *point_blocks) for each in block.stated)
        self._mark = decimal_mark((each.meaning.label, each.raw) for each in every)
        shared = settle(defaults.stated, self._place(defaults.line), self._mark, {}, whole=False)
        self._problems += placed(shared.fields.problems, shared)
        points = [self._draft(block) for block in point_blocks]
        for number, point in enumerate(points, 1):
            point.fields.setdefault("name", f"Point {number}")
        self._reading.antennas = self._antennas(blocks, shared, stem)
        self._reading.points, self._reading.filing = points, self._filing()
        return self._reading

    def _antennas(self, blocks: list[_Block], shared: Draft, stem: str) -> Iterator[Draft]:
        for number, block in enumerate(track(blocks, "Reading"), 1):
            draft = settle(block.stated, self._place(block.line), self._mark, shared.fields)
            draft.fields.setdefault("name", stem if len(blocks) == 1 else f"{stem} {number}")
            self._reading.ignored |= dict.fromkeys((*shared.unused, *draft.unused))
            yield draft._replace(origins=(shared.origins() | draft.origins()).copy)

    def _draft(self, block: _Block) -> Draft:
        fields = read_entries(((each.meaning.label, each.raw) for each in block.stated), self._mark)
        return Draft(fields, self._place(block.line), {v.name: v for v in block.stated}.copy)

    def _split(self, root: Node) -> Node:
        """Files the top level's sections, and returns the keys that are left."""
        if type(root.value) is list:
            self._sections["antennas"] = root
            return Node(Pairs(), root.line)
        if not isinstance(root.value, Pairs):
            fault = 'holds no antenna. Write one "key: value" to a line; "radhaz init" shows how.'
            raise InputError(Problem(fault, place=f"{self._source}:{root.line}"))
        loose, lines = Pairs(), dict[str, int]()
        for key, node in root.value:
            name = squash(str(key.bare()))
            if name not in _SECTIONS:
                loose.append((key, node))
            elif name in lines:
                self._twice(name, lines[name], key.line)
            else:
                self._sections[name], lines[name] = node, key.line
        self._check_version()
        return Node(loose, root.line)

    def _check_version(self) -> None:
        node = self._sections.get("version", Node(None, 0))
        text = str(node.bare()).strip()
        if is_none(node.value) or re.fullmatch(rf"{FORMAT_VERSION}(\.0)?", text):
            return
        if re.fullmatch(r"\d{1,9}(\.\d+)?", text) and float(text) > FORMAT_VERSION:
            fault = f"is newer than this radhaz reads (version {FORMAT_VERSION}). Upgrade radhaz."
            raise InputError(Problem(fault, "version", quoted(text), f"{self._source}:{node.line}"))
        self._fault(
            node.line, f"is not a version. Write {FORMAT_VERSION}.", "version", quoted(text)
        )

    def _filing(self) -> Draft:
        return self._draft(self._block(self._sections.get("filing"), Filing, "filing"))

    def _antenna_blocks(self) -> list[_Block]:
        own = self._block(self._loose, Antenna, "")
        if "antennas" in self._sections:
            fault = "stands beside antennas. Move it under defaults."
            self._problems += (Problem(fault, each.name, place=each.place) for each in own.stated)
        blocks = self._blocks("antennas", Antenna) or ([own] if own.stated else [])
        if not (blocks or self._problems):
            self._fault(own.line, "holds no antenna. Give one's keys, or a list under antennas.")
        return blocks

    def _blocks(self, section: str, model: type[Spec]) -> list[_Block]:
        node = self._sections.get(section)
        if not node or is_none(node.value):
            return []
        if type(node.value) is not list:
            self._fault(node.line, 'must be a list. Begin each entry with "- ".', section)
            return []
        items = [item for item in node.value if item.value is not None]
        blocks = [self._block(item, model, section) for item in items]
        return [b for b, item in zip(blocks, items, strict=True) if isinstance(item.value, Pairs)]

    def _block(self, node: Node | None, model: type[Spec], section: str) -> _Block:
        block, lines = _Block(node.line if node else 1, []), dict[object, int]()
        for text, value, line in self._labeled(node, section, model is Antenna):
            label = model.labels.find(text)
            meaning = (
                meaning_of(text)
                if model is Antenna
                else label and Meaning(label, frozenset(), True)
            )
            if model is Antenna and remarks.sides(text) == ["receive"]:
                self._reading.ignored[quoted(text)] = None
            elif stray := self._stray(text, meaning, model, top=not section):
                self._problems.append(stray._replace(place=self._place(line)))
            elif (
                meaning
                and (same := meaning.name if label and not meaning.at_mhz else text) in lines
            ):
                self._twice(meaning.name, lines[same], line)
            elif meaning:
                lines[same] = line
                meaning = meaning._replace(firm=meaning.firm or bool(meaning.label.fault))
                block.stated.append(
                    Stated(meaning, value.bare(), self._place(line), remark=self._comment(line))
                )
                self._check_line(meaning.label, value, line)
        for key, value in node.value if node and isinstance(node.value, Pairs) else ():
            if key.value == "<<":  # YAML's merge key: the mapping's own keys win
                for merged in value.value if type(value.value) is list else [value]:
                    own = {each.name for each in block.stated}
                    block.stated.extend(
                        v for v in self._block(merged, model, "<<").stated if v.name not in own
                    )
        return block

    def _labeled(
        self, node: Node | None, section: str, two_way: bool
    ) -> Iterator[tuple[str, Node, int]]:
        """An antenna's keys may stand under a side, or have their sides under them."""
        for key, value in self._pairs(node, section):
            text = str(key.bare())
            inner = value.value if two_way and isinstance(value.value, Pairs) else []
            joined = [(f"{text} {part.bare()}", each, part.line) for part, each in inner]
            if joined and all(remarks.sides(words) for words, _, _ in joined):
                yield from joined
            elif text != "<<":
                yield text, value, key.line

    def _comment(self, line: int) -> str:
        return self._lines[line - 1][:500].partition(" #")[2] if line <= len(self._lines) else ""

    def _pairs(self, node: Node | None, section: str) -> Iterator[tuple[Node, Node]]:
        if node and isinstance(node.value, Pairs):
            yield from node.value
        elif node and not is_none(node.value):
            fault = 'is not a set of keys. Write one "key: value" to a line.'
            self._fault(node.line, fault, section, quoted(node.bare()))

    def _stray(
        self, text: str, meaning: Meaning | None, model: type[Spec], top: bool
    ) -> Problem | None:
        """Why a key does not belong here, if it does not."""
        known = meaning and meaning.sure and meaning.name != "amplifiers"
        if meaning and known and not meaning.label.rank:
            return None
        if model is not Filing and Filing.labels.find(text):
            return Problem('belongs under "filing:". Move it there.', found=quoted(text))
        if top and (close := difflib.get_close_matches(squash(text[:60]), _SECTIONS, cutoff=0.8)):
            return Problem(f"is not a known key. The nearest is {close[0]}.", found=quoted(text))
        if known:
            return None
        # Looking for the nearest key is slow, and nobody reads the thousandth error.
        if len(self._problems) > 1000:
            return Problem("is not a known key.", found=quoted(text))
        return unknown_key(text, model.labels)

    def _check_line(self, label: Label, value: Node, line: int) -> None:
        if label.fault:
            self._fault(line, label.fault, label.key.name, quoted(label.text))
        text = self._lines[line - 1] if line <= len(self._lines) else ""
        cut = isinstance(label.key.reader, Text | Paragraphs) and f"{value.value} #" in text[:500]
        if cut and re.search(r" #[^\s#]", text):
            message = (
                f"{self._source}:{line}: {label.key.name} was read as {quoted(value.value)}, "
                "since # begins a comment. Put the text in quotes to keep all of it."
            )
            self._reading.notices.append(Notice("comment_in_text", message))

    def _place(self, line: int) -> str:
        return f"{self._source}:{line}"

    def _twice(self, key: str, first_line: int, line: int) -> None:
        self._fault(line, f"stands twice, on lines {first_line} and {line}. Keep one.", key)

    def _fault(self, line: int, message: str, key: str = "", found: str = "") -> None:
        self._problems.append(Problem(message, key, found, self._place(line)))
