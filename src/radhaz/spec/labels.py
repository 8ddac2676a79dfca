"""Matching a YAML key or a table's heading to an input key and a unit."""

import difflib
import re
from collections.abc import Sequence
from typing import NamedTuple

from radhaz.spec import units
from radhaz.spec.keys import Key
from radhaz.spec.numerals import plain
from radhaz.spec.quantities import Quantity
from radhaz.spec.units import Unit
from radhaz.spec.values import nearest, squash

_FILLER = re.compile(r"antenna|transmit(?!ter)|uplink|total|tx|the(?!ight)")
_ASIDE = re.compile(r"\((?:[a-kn-vx-zα-ω]|optional|required)\)|(?:@| at) ?\d[^()\[\]]*", re.I)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_NOT_AN_INPUT = re.compile(
    r"rece?i?ve|\brx|rx\b|down.?link|(?<!duty.)factor|\bnumeric|linear|calculated|computed"
    r"|gain.*ratio"
)
_LONGEST = 100


class Label(NamedTuple):
    """What a heading means. `fault` is set if it names a key with a unit that cannot be used."""

    text: str
    key: Key
    unit: Unit | None = None
    rank: int = 0  # above 0 for a fallback; the lowest rank wins
    fault: str = ""

    def with_unit(self, text: str) -> "Label":
        """The same label, with a unit that is stated apart from the key's own words."""
        if not isinstance(self.key.reader, Quantity) or self.key.reader.symbols == [""]:
            return self
        try:
            unit = self.key.reader.unit(plain(text))
        except ValueError as error:
            return self._replace(fault=str(error))
        if self.unit and unit != self.unit:
            fault = f"is in {self.unit.symbol}, but its unit is given as {unit.symbol}. Remove one."
            return self._replace(fault=fault)
        return self._replace(unit=unit)


def _essence(text: str) -> str:
    word = squash(text)
    return _FILLER.sub("", word) or word


class Labels:
    """The labels of one kind of thing: an antenna, a filing or a point."""

    def __init__(self, keys: Sequence[Key]) -> None:
        self.keys = keys
        self._known: dict[str, tuple[Key, int]] = {}
        self._found: dict[str, Label | None] = {}
        for key in keys:
            for rank, spelling in enumerate(filter(None, key.fallbacks.split(",")), 1):
                self._known[_essence(spelling)] = key, rank
            for spelling in filter(None, (key.name, *key.spellings.split(","))):
                self._known[_essence(spelling)] = key, 0

    def find(self, text: str) -> Label | None:
        if text not in self._found:
            if len(self._found) > 10_000:
                self._found.clear()
            self._found[text] = self._find(text) if len(text) <= _LONGEST else None
        return self._found[text]

    def nearest(self, text: str) -> Key | None:
        spellings = [word for word, (_, rank) in self._known.items() if not rank]
        word = nearest(_essence(text), spellings)
        return self._known[word][0] if word else self.near_miss(text)

    def near_miss(self, text: str) -> Key | None:
        """The key that an unknown heading was probably meant to be.

        Short words must share their first letter, or Weight would be a slip for Height.
        """
        if len(text) > _LONGEST or is_not_an_input(text):
            return None
        bare = _BRACKETS.sub("", text).strip()
        for word in (_essence(bare), _essence(re.sub(r"[ _-][^ _-]{1,4}$", "", bare))):
            for known, (key, rank) in self._known.items():
                if rank or key.lenient or len(known) < 4 or word == known:
                    continue
                alike = difflib.SequenceMatcher(None, word, known).ratio()
                same_start = word[:1] == known[0]
                if alike >= 0.9 or (same_start and (alike >= 0.84 or _one_slip(word, known))):
                    return key
        return None

    def _find(self, text: str) -> Label | None:
        words = _ASIDE.sub("", plain(text))
        if is_not_an_input(words):
            return None
        if label := self._whole(text, words):
            return label
        if label := self._whole(text, _BRACKETS.sub("", words)):
            aside = " ".join(_BRACKETS.findall(words))
            if label.key.name == "elevation" and squash(aside) in units.LENGTH:
                return None  # the site's altitude
            return label.with_unit(aside)
        return None

    def _whole(self, text: str, words: str) -> Label | None:
        """A spelling, then perhaps "in", then perhaps a unit."""
        word = _essence(words)
        for cut in range(len(word), 0, -1):
            key, rank = self._known.get(word[:cut], (None, 0))
            if key and cut == len(word):
                return Label(text, key, rank=rank)
            if (
                key
                and key.field.endswith("_deg")
                and word[cut:] in ("deg", "degrees", "dd", "dms")
                and not isinstance(key.reader, Quantity)
            ):
                return Label(text, key)
            if key and isinstance(key.reader, Quantity):
                for unit in (word[cut:], word[cut:].removeprefix("in")):
                    if unit in key.reader.units or (unit == "db" and "dbi" in key.reader.units):
                        typed = "MW" if unit == "mw" and re.search("M[Ww]", words) else unit
                        return Label(text, key, rank=rank).with_unit(typed)
        return None


def is_not_an_input(text: str) -> bool:
    """Whether a label is the receive side's, or a figure worked out from the inputs."""
    return bool(_NOT_AN_INPUT.search(text.lower().replace("_", " ")))


def _one_slip(word: str, known: str) -> bool:
    """Two letters swapped or, in a longer word, one letter wrong."""
    if len(word) != len(known):
        return False
    wrong = sum(a != b for a, b in zip(word, known, strict=True))
    return (wrong == 2 and sorted(word) == sorted(known)) or (wrong == 1 and len(known) > 4)
