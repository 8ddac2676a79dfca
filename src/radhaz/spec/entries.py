"""From labeled raw values to a model's fields, keeping every problem on the way."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from radhaz.errors import InputError, Problem, quoted
from radhaz.spec.labels import Label, Labels
from radhaz.spec.numerals import plain
from radhaz.spec.quantities import Ambiguous, Quantity
from radhaz.spec.remarks import stated_at_mhz, transmit_part
from radhaz.spec.values import Reader

Entry = tuple[Label, object]


class Fields(dict[str, Any]):
    """Values by field. A value that could not be read is UNREAD, and has its problem here."""

    problems: Sequence[Problem] = ()
    doubts: Sequence[Problem] = ()
    gain_at_mhz: float | None = None

    def changed(self, changes: Mapping[str, Any]) -> "Fields":
        """A copy. None removes a field."""
        copy = Fields({name: v for name, v in (self | dict(changes)).items() if v is not None})
        vars(copy).update(vars(self))
        return copy

    def joined(self, other: "Fields") -> "Fields":
        both = Fields(self | other)
        both.problems, both.doubts = (
            (*self.problems, *other.problems),
            (*self.doubts, *other.doubts),
        )
        both.gain_at_mhz = other.gain_at_mhz or self.gain_at_mhz
        return both


UNREAD: Any = object()


def decimal_mark(entries: Iterable[Entry]) -> str | None:
    """The decimal mark of a file's quantities, if they have commas and all agree."""
    texts = [
        (reader, raw, label.unit)
        for label, raw in entries
        if type(raw) is str and isinstance(reader := label.key.reader, Quantity)
    ]
    if not any("," in raw for _, raw, _ in texts):
        return None
    marks = {mark for reader, raw, unit in set(texts) for mark in reader.marks(raw, unit)}
    return marks.pop() if len(marks) == 1 else None


def read_entries(entries: Iterable[Entry], mark: str | None, *, keep_none: bool = False) -> Fields:
    """`keep_none` keeps a stated "none", which must be able to cancel a default."""
    fields = Fields()
    for (_, key, unit, _, fault), raw in entries:
        try:
            value = UNREAD if fault else key.reader.read(raw, unit, mark, key.name)
            if key.name == "gain" and type(raw) is str and "hz" in raw.lower():
                fields.gain_at_mhz = stated_at_mhz(transmit_part(plain(raw)))
        except Ambiguous as doubt:
            fields.doubts = (*fields.doubts, Problem(str(doubt), key.name, quoted(raw)))
            value = doubt.cautious
        except ValueError as error:
            fields.problems = (*fields.problems, Problem(str(error), key.name, quoted(raw)))
            value = UNREAD
        if value is not None or keep_none:
            fields[key.field] = value
    return fields


def read_argument(reader: Reader, raw: object, name: str) -> Any:
    """A value from the command line or a call, which has no key that could carry its unit."""
    try:
        value = reader.read(raw, None, None, "")
    except ValueError as error:
        raise InputError(Problem(str(error), name, quoted(raw))) from None
    if value is None:
        raise InputError(Problem("needs a value.", name, quoted(raw)))
    return value


def unknown_key(text: str, labels: Labels) -> Problem:
    key = labels.nearest(text)
    remedy = f"The nearest is {key.name}." if key else 'For remarks, use notes or a "#" comment.'
    if text[:1].isdigit():
        remedy = "Inside { }, a comma ends a value: put a number that has one in quotes."
    return Problem(f"is not a known key. {remedy}", found=quoted(text))


def read_mapping(mapping: Mapping[Any, object], labels: Labels) -> Fields:
    """Fields from keyword arguments or a dictionary."""
    entries: dict[str, Entry] = {}
    problems = []
    for text, raw in mapping.items():
        label = labels.find(str(text))
        if not label:
            problems.append(unknown_key(str(text), labels))
        elif label.key.name in entries:
            problems.append(Problem("is given twice. Keep one.", label.key.name, quoted(text)))
        else:
            entries[label.key.name] = label, raw
            if label.fault:
                problems.append(Problem(label.fault, label.key.name, quoted(text)))
    fields = read_entries(entries.values(), decimal_mark(entries.values()))
    fields.problems = (*problems, *fields.problems)
    return fields
