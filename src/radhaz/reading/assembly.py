"""Fields into validated specs, with each problem tied to its place in the file."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple, TypeVar

from pydantic import ValidationError

from radhaz.errors import InputError, Problem, quoted
from radhaz.spec.entries import UNREAD, Fields
from radhaz.spec.keys import FREQUENCY
from radhaz.spec.models import Antenna, Spec

S = TypeVar("S", bound=Spec)


class Origin(NamedTuple):
    """Where a key stands and what it holds there; for an absent key, the antenna's own place."""

    place: str
    raw: object = None


Locator = Callable[[str], Origin]


def placed(problems: Iterable[Problem], locate: Locator) -> list[Problem]:
    found = []
    for problem in problems:
        place, raw = locate(problem.key)
        missing = raw is None or problem.message.startswith("missing")
        found.append(problem._replace(place=place, found="" if missing else quoted(raw)))
    return found


def assemble(model: type[S], fields: Fields, locate: Locator, problems: list[Problem]) -> S | None:
    """The spec; or None, with the reasons added to `problems`."""
    try:
        spec = model.model_validate(fields)
    except ValidationError as error:
        cause = error.errors()[0].get("ctx", {}).get("error")
        if isinstance(cause, InputError):
            problems += placed(cause.problems, locate)
        elif not (problems and UNREAD in fields.values()):  # reported at its default or heading
            raise
        return None
    # pydantic gives each model its own set of the fields given: a tenth of a fleet's memory.
    object.__setattr__(spec, "__pydantic_fields_set__", _shared_set(tuple(fields)))
    if fields.get("type") == "wire" and isinstance(spec, Antenna):
        problems += placed(_vhf_doubt(spec, locate("frequency").raw), locate)
    return spec


@lru_cache(maxsize=256)
def _shared_set(names: tuple[str, ...]) -> set[str]:
    return set(names)


def _vhf_doubt(antenna: Antenna, raw: object) -> Iterable[Problem]:
    """`50,125 MHz` is taken as 50 GHz, which is safe to assume only of an aperture."""
    low_mhz = antenna.frequency_mhz[0]
    if low_mhz >= 1000 * FREQUENCY.low and f"{low_mhz:,.0f}" in str(raw):
        meanings = f"{low_mhz / 1000:g} MHz or {low_mhz:g} MHz"
        yield Problem(f"could mean {meanings} for a wire antenna. Write one of these.", "frequency")
