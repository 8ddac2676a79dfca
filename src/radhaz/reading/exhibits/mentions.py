"""A number or a verdict of a document that means something, with its label and its place."""

from collections.abc import Iterator
from dataclasses import dataclass

from radhaz.errors import quoted
from radhaz.reading.exhibits.lines import Cell
from radhaz.reading.exhibits.rows import Row
from radhaz.reading.exhibits.tokens import Measure, Token
from radhaz.spec import units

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
        return not (self.verdict or is_input(self.names))

    def converted(self, number: float) -> float:
        return self.token.measure.unit.convert(number) if self.token.measure else number

    @property
    def value(self) -> float:
        return self.converted(self.token.number)


def is_input(names: tuple[str, ...]) -> bool:
    return bool(names) and not names[0].endswith(("_m", "_m2", "_cm2", "_w", "_dbw"))


def if_plausible(mention: Mention) -> Iterator[Mention]:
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
