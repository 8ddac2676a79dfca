"""What a file states, before it is validated: each value with its label and its place."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from radhaz.errors import Notice, Problem, quoted
from radhaz.reading.meanings import Meaning
from radhaz.spec.entries import Fields


class Stated(NamedTuple):
    meaning: Meaning
    raw: object
    place: str  # the file, with its line or row
    cell: str = ""  # such as Antennas!B2
    remark: str = ""  # the title above it, and any comment beside it
    calculated: bool = False
    mark: str = ""  # "hidden" or "struck out"
    merged_with: Sequence[object] = ()  # its column's values in all rows of a merged antenna

    @property
    def name(self) -> str:
        return self.meaning.name

    def __str__(self) -> str:
        label = quoted(self.meaning.label.text)
        return f"{quoted(self.raw)} under {label} ({self.cell or self.place})"


class Draft(NamedTuple):
    """One antenna, point or filing."""

    fields: Fields
    place: str
    origins: Callable[[], dict[str, Stated]]  # by key; made only for an error, or for `convert`
    unused: Sequence[str] = ()  # labels


@dataclass
class Reading:
    """One file. Its problems and notices are whole once its antennas have been gone through."""

    antennas: Iterable[Draft] = ()
    points: Sequence[Draft] = ()
    filing: Draft | None = None
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    ignored: dict[str, None] = field(default_factory=dict)  # in order, and each once
