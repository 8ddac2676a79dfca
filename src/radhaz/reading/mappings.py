"""A YAML or JSON tree into a study."""

import difflib
import re
from collections.abc import Iterator
from typing import NamedTuple, TypeVar

from radhaz.errors import InputError, Notice, Problem, quoted
from radhaz.progress import track
from radhaz.reading.assembly import Origin, assemble, placed
from radhaz.reading.trees import Node, Pairs
from radhaz.spec.checks import with_defaults
from radhaz.spec.entries import Entry, Fields, decimal_mark, read_entries, unknown_key
from radhaz.spec.labels import Label
from radhaz.spec.models import Antenna, Filing, Point, Spec, Study
from radhaz.spec.schema import FORMAT_VERSION
from radhaz.spec.values import Paragraphs, Text, is_none, squash

S = TypeVar("S", bound=Spec)

_SECTIONS = ("version", "filing", "defaults", "antennas", "points")


class _Stated(NamedTuple):
    label: Label
    raw: object
    line: int


class _Block(NamedTuple):
    """One mapping's values, by key."""

    line: int
    stated: dict[str, _Stated]

    def entries(self) -> list[Entry]:
        return [(each.label, each.raw) for each in self.stated.values()]


class TreeReader:
    def __init__(self, root: Node, text: str, source: str) -> None:
        self._source, self._lines = source, text.split("\n")
        self._problems: list[Problem] = []
        self._notices: list[Notice] = []
        self._sections: dict[str, Node] = {}
        self._mark: str | None = None
        self._loose = self._split(root)

    def filing(self) -> Filing:
        """The `filing` block alone."""
        if "filing" not in self._sections:
            self._fault(1, 'missing. Write "filing:", then keys such as applicant.', "filing")
        filing = self._filing()
        if self._problems:
            raise InputError(*self._problems)
        return filing

    def study(self, stem: str) -> Study:
        defaults = self._block(self._sections.get("defaults"), Antenna, "defaults")
        blocks, point_blocks = self._antenna_blocks(), self._blocks("points", Point)
        every = [defaults, *blocks, *point_blocks]
        self._mark = decimal_mark(entry for block in every for entry in block.entries())

        shared = read_entries(defaults.entries(), self._mark)
        self._problems += placed(shared.problems, lambda key: self._origin(key, defaults))
        antennas = []
        for number, block in enumerate(track(blocks, "Reading"), 1):
            fields = with_defaults(
                read_entries(block.entries(), self._mark, keep_none=True), shared
            )
            fields.setdefault("name", stem if len(blocks) == 1 else f"{stem} {number}")
            antennas.append(self._spec(Antenna, fields, block, defaults))
        points = []
        for number, block in enumerate(point_blocks, 1):
            fields = read_entries(block.entries(), self._mark)
            fields.setdefault("name", f"Point {number}")
            points.append(self._spec(Point, fields, block))
        filing = self._filing()
        if self._problems:
            raise InputError(*sorted(self._problems, key=lambda p: int(p.place.rpartition(":")[2])))
        return Study(
            antennas=tuple(filter(None, antennas)),
            points=tuple(filter(None, points)),
            filing=filing,
            warnings=tuple(self._notices),
        )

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

    def _filing(self) -> Filing:
        block = self._block(self._sections.get("filing"), Filing, "filing")
        return self._spec(Filing, read_entries(block.entries(), None), block) or Filing()

    def _antenna_blocks(self) -> list[_Block]:
        own = self._block(self._loose, Antenna, "")
        if "antennas" in self._sections:
            for name, each in own.stated.items():
                self._fault(each.line, "stands beside antennas. Move it under defaults.", name)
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
        block = _Block(node.line if node else 1, {})
        for key, value in self._pairs(node, section):
            text = str(key.bare())
            label = model.labels.find(text)
            if text == "<<":
                continue
            if stray := self._stray(text, label, model, top=not section):
                self._problems.append(stray._replace(place=f"{self._source}:{key.line}"))
            elif label and label.key.name in block.stated:
                self._twice(label.key.name, block.stated[label.key.name].line, key.line)
            elif label:
                block.stated[label.key.name] = _Stated(label, value.bare(), key.line)
                self._check_line(label, value, key.line)
        for key, value in self._pairs(node, section):
            if key.value == "<<":  # YAML's merge key: the mapping's own keys win
                for merged in value.value if type(value.value) is list else [value]:
                    for name, each in self._block(merged, model, "<<").stated.items():
                        block.stated.setdefault(name, each)
        return block

    def _pairs(self, node: Node | None, section: str) -> Iterator[tuple[Node, Node]]:
        if node and isinstance(node.value, Pairs):
            yield from node.value
        elif node and not is_none(node.value):
            fault = 'is not a set of keys. Write one "key: value" to a line.'
            self._fault(node.line, fault, section, quoted(node.bare()))

    def _stray(
        self, text: str, label: Label | None, model: type[Spec], top: bool
    ) -> Problem | None:
        """Why a key does not belong here, if it does not."""
        if label and not label.rank:
            return None
        if model is not Filing and Filing.labels.find(text):
            return Problem('belongs under "filing:". Move it there.', found=quoted(text))
        if top and (close := difflib.get_close_matches(squash(text[:60]), _SECTIONS, cutoff=0.8)):
            return Problem(f"is not a known key. The nearest is {close[0]}.", found=quoted(text))
        if label:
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
            self._notices.append(Notice("comment_in_text", message))

    def _spec(self, model: type[S], fields: Fields, *blocks: _Block) -> S | None:
        return assemble(model, fields, lambda key: self._origin(key, *blocks), self._problems)

    def _origin(self, key: str, *blocks: _Block) -> Origin:
        for block in blocks:
            if each := block.stated.get(key):
                return Origin(f"{self._source}:{each.line}", each.raw)
        return Origin(f"{self._source}:{blocks[0].line}")

    def _twice(self, key: str, first_line: int, line: int) -> None:
        self._fault(line, f"stands twice, on lines {first_line} and {line}. Keep one.", key)

    def _fault(self, line: int, message: str, key: str = "", found: str = "") -> None:
        self._problems.append(Problem(message, key, found, f"{self._source}:{line}"))
