"""Drafts into validated specs, with each problem tied to its place in the file."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeVar

from pydantic import ValidationError

from radhaz.errors import InputError, Problem, listed, quoted
from radhaz.reading.drafts import Draft, Reading
from radhaz.spec.entries import UNREAD
from radhaz.spec.keys import FREQUENCY
from radhaz.spec.models import Antenna, Filing, Point, Spec, Study

S = TypeVar("S", bound=Spec)

# Words in an ignored label that suggest it was meant for a missing key.
_MIGHT_BE = {
    "power": r"power|pwr|watt|erp|eirp|hpa|buc|amp|\((?:k?w|dbw|dbm)\)",
    "gain": r"gain|dbi",
    "diameter": r"diam|size|aperture|dish|reflector|width|height",
    "frequency": r"freq|band|[mg]hz",
}


def study_of(reading: Reading) -> Study:
    """Raises InputError with every problem of the file."""
    antennas = [assemble(Antenna, draft, reading) for draft in reading.antennas]
    points = [assemble(Point, draft, reading) for draft in reading.points]
    filing = reading.filing and assemble(Filing, reading.filing, reading)
    if reading.problems:
        raise InputError(*sorted(reading.problems, key=_line))
    return Study(
        antennas=tuple(filter(None, antennas)),
        points=tuple(filter(None, points)),
        filing=filing or Filing(),
        warnings=tuple(reading.notices),
    )


def _line(problem: Problem) -> int:
    """A table's problems are in order already."""
    line = problem.place.rpartition(":")[2]
    return int(line) if line.isdecimal() else 0


def placed(problems: Iterable[Problem], draft: Draft) -> list[Problem]:
    found, origins = [], draft.origins()
    for problem in problems:
        origin = origins.get(problem.key)
        missing = not origin or origin.raw is None or problem.message.startswith("missing")
        shown = quoted(origin.raw) if origin and not missing else ""
        found.append(problem._replace(place=origin.place if origin else draft.place, found=shown))
    return found


def assemble(model: type[S], draft: Draft, reading: Reading) -> S | None:
    """The spec; or None, with the reasons added to the reading's problems."""
    fields = draft.fields
    if fields.doubts:
        fields.doubts = tuple(
            placed([doubt], draft)[0] if doubt.found else doubt for doubt in fields.doubts
        )
    try:
        spec = model.model_validate(fields)
    except ValidationError as error:
        cause = error.errors()[0].get("ctx", {}).get("error")
        if isinstance(cause, InputError):
            reading.problems += placed((_hinted(p, reading) for p in cause.problems), draft)
        elif not (reading.problems and UNREAD in fields.values()):  # reported where it stands
            raise
        return None
    # pydantic gives each model its own set of the fields given: a tenth of a fleet's memory.
    object.__setattr__(spec, "__pydantic_fields_set__", _shared_set(tuple(fields)))
    if fields.get("type") == "wire" and isinstance(spec, Antenna):
        reading.problems += placed(_vhf_doubt(spec, draft), draft)
    return spec


def _hinted(problem: Problem, reading: Reading) -> Problem:
    if not (problem.message.startswith("missing") and problem.key in _MIGHT_BE):
        return problem
    pattern = re.compile(_MIGHT_BE[problem.key], re.IGNORECASE)
    if not (meant := [label for label in list(reading.ignored)[:200] if pattern.search(label)]):
        return problem
    hint = f" If one of the ignored labels is meant, rename it: {listed(meant[:4], 'or')}."
    return problem._replace(message=problem.message + hint)


@lru_cache(maxsize=256)
def _shared_set(names: tuple[str, ...]) -> set[str]:
    return set(names)


def _vhf_doubt(antenna: Antenna, draft: Draft) -> Iterable[Problem]:
    """`50,125 MHz` is taken as 50 GHz, which is safe to assume only of an aperture."""
    low_mhz = antenna.frequency_mhz[0]
    origin = low_mhz >= 1000 * FREQUENCY.low and draft.origins().get("frequency")
    if origin and f"{low_mhz:,.0f}" in str(origin.raw):
        meanings = f"{low_mhz / 1000:g} MHz or {low_mhz:g} MHz"
        yield Problem(f"could mean {meanings} for a wire antenna. Write one of these.", "frequency")
