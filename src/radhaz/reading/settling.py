"""Gives every value of one antenna its fate: used, agreeing, ignored or in doubt."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from radhaz.core.pointing import LOWEST_ELEVATION_DEG
from radhaz.errors import Problem, quoted
from radhaz.reading.doubts import Weighing, raise_doubts
from radhaz.reading.drafts import Draft, Stated
from radhaz.reading.meanings import LESSER, TOTAL
from radhaz.spec import checks, keys
from radhaz.spec.entries import UNREAD, Fields, read_entries
from radhaz.spec.values import is_none

_EIRPS = {"eirp", "erp", "eirp_per_carrier"}
_SHAPES = ({"diameter"}, {"major_axis", "minor_axis"}, {"width", "height"})
_BEAM = {"gain", "efficiency"}
_COULD_RAISE = {*keys.POWERS, *_BEAM, "diameter", "frequency", "carriers", "amplifiers"}
_ONLY_LOWER = {"line_loss", "radome_loss", "duty_cycle", "pulse_width", "prf"}
_WHOLE_RANGE = {"elevation_deg": (LOWEST_ELEVATION_DEG, 90.0), "azimuth_deg": (0.0, 360.0)}
_PER_CARRIER = re.compile(r"[ ,(]*(?:per|each|/) ?(?:carrier|cxr)\)?", re.IGNORECASE)


def settle(
    values: Iterable[Stated],
    place: str,
    mark: str | None,
    defaults: Mapping[str, Any] | None = None,
    *,
    whole: bool = True,
) -> Draft:
    """`defaults` is None for a table, whose columns were not written for radhaz.

    Values that are not `whole` are themselves defaults, and keep what does not fit together.
    """
    return _Settling(mark, defaults).draft(list(map(_cleaned, values)), place, whole)


def _cleaned(value: Stated) -> Stated:
    if not isinstance(value.raw, str):
        return value
    if value.name in keys.POWERS and _PER_CARRIER.search(value.raw):
        remark = "" if "carrier" in value.name else "per carrier"
        return value._replace(
            raw=_PER_CARRIER.sub("", value.raw), remark=f"{value.remark} {remark}"
        )
    if (at := value.meaning.transmit_at) is not None and value.raw.count("/") == 1:
        pair = value.raw.split("/")
        unit = "" if re.search(r"[^\W\d]", pair[at]) else re.sub(r".*\d", "", pair[1])
        return value._replace(raw=pair[at] + unit) if not is_none(value.raw) else value
    return value


def _precedence(value: Stated) -> tuple[object, ...]:
    meaning, is_power = value.meaning, value.name in keys.POWERS
    return (
        value.name in _BEAM and value.meaning.at_mhz is not None,  # these need the band
        not meaning.sure,
        value.calculated,
        is_power and not meaning.words.isdisjoint(LESSER),
        not meaning.firm,
        meaning.label.rank,
        bool(value.mark),
        is_power and meaning.words.isdisjoint(TOTAL),
        keys.POWERS.index(value.name) if is_power else 0,
    )


class _Settling:
    def __init__(self, mark: str | None, defaults: Mapping[str, Any] | None) -> None:
        self._mark, self._defaults, self._in_table = mark, defaults, defaults is None
        self._fields = Fields()
        self._used: dict[str, Stated] = {}
        self._others: list[tuple[Stated, Fields]] = []
        self._unread: list[tuple[Stated, Problem]] = []
        self._unused: list[str] = []

    def draft(self, values: list[Stated], place: str, whole: bool) -> Draft:
        given = [value for value in values if not (self._in_table and _is_empty(value))]
        names = {value.name for value in given if value.meaning.sure}
        for value in sorted(given, key=_precedence):
            self._take(value, names)
        if not whole:
            return self._as_defaults(place)
        if self._defaults is not None:
            self._fields = checks.with_defaults(self._fields, self._defaults)
        loss = {}
        if (
            self._in_table
            and "line_loss_db" in self._fields
            and "amplifier_power" not in self._used
        ):
            loss["line_loss_db"] = self._fields.pop("line_loss_db")
            self._ignore(self._used.pop("line_loss"), "the power used lies after that loss")
        amplifiers = self._fields.pop("amplifiers", 1)
        self._drop_misfits()
        weighing = Weighing(self._fields, self._used, self._mark)
        beside_latitude = any(value.name == "latitude" for value in values)
        for value in raise_doubts(
            weighing, self._others, loss, amplifiers, self._in_table, beside_latitude
        ):
            self._ignore(value)
        for value, problem in self._unread:
            self._report(value, problem, weighing)
        return Draft(weighing.fields, place, self._used.copy, self._unused)

    def _as_defaults(self, place: str) -> Draft:
        fields = self._fields.changed({})
        for value, one in self._others:
            fields = one.joined(fields)
            if self._used.setdefault(value.name, value) is not value:
                fields.problems = (
                    *fields.problems,
                    Problem("is given twice. Keep one.", value.name),
                )
        for value in self._used.values():
            if (
                value.name in keys.POWERS
                and "carrier" not in value.name
                and "per carrier" in value.remark
            ):
                fault = 'is marked "per carrier". Give power_per_carrier with carriers.'
                fields.doubts = (*fields.doubts, Problem(fault, value.name, quoted(value.raw)))
        return Draft(fields, place, self._used.copy, self._unused)

    def _take(self, value: Stated, names: set[str]) -> None:
        meaning, field = value.meaning, value.meaning.label.key.field
        one = read_entries([(meaning.label, value.raw)], self._mark, keep_none=not self._in_table)
        one.gain_at_mhz = one.gain_at_mhz or (meaning.at_mhz if value.name == "gain" else None)
        spare = self._is_spare(value, names)
        if meaning.label.fault and not meaning.firm:  # a firm label's is reported at the label
            one.problems = (Problem(meaning.label.fault, value.name),)
        elif one.gain_at_mhz and (spare or "efficiency" in names or self._has_other_gain(value)):
            one.problems = (*one.problems, *checks.off_band(one, self._fields.get("frequency_mhz")))
        if one.problems and (spare or self._is_soft(value) or one.gain_at_mhz) and self._in_table:
            self._unread.append((value, one.problems[0]))
        elif (
            self._in_table
            and not meaning.firm
            and value.name in _ONLY_LOWER
            and "peak_power" not in names
        ):
            self._ignore(value)
        elif (
            meaning.end is not None
            and meaning.sure
            and not one.problems
            and self._extends(value, one)
        ):
            self._used.setdefault(value.name, value)
        elif spare and not one.problems and one.get(field) is not None:
            self._others.append((value, one))
        else:
            self._fields = self._fields.joined(one)
            self._used[value.name] = value

    def _has_other_gain(self, value: Stated) -> bool:
        return self._in_table and value.meaning.at_mhz is not None

    def _is_soft(self, value: Stated) -> bool:
        return self._in_table and (not value.meaning.firm or value.calculated)

    def _is_spare(self, value: Stated, names: set[str]) -> bool:
        """Whether something that takes precedence states the same fact."""
        name, used = value.name, self._used.keys()
        if name in used or not value.meaning.sure:
            return True
        deliberate = value.meaning.firm and not value.calculated
        if name in keys.POWERS:
            stated = used & {*keys.POWERS}
            if any((other in _EIRPS) == (name in _EIRPS) for other in stated):
                return self._in_table or not (
                    deliberate and all(self._used[n].meaning.firm for n in stated)
                )
            return bool(stated) and not deliberate and not names.isdisjoint(_BEAM)
        if name in _BEAM:
            return not (deliberate or used.isdisjoint(_BEAM))
        shape = next((shape for shape in _SHAPES if name in shape), None)
        return bool(shape) and not deliberate and any(used & s for s in _SHAPES if s is not shape)

    def _extends(self, value: Stated, one: Fields) -> bool:
        """Takes one end of a range, unless another value gives the whole of it."""
        field, end = value.meaning.label.key.field, value.meaning.end
        earlier = self._used.get(value.name)
        if end is None or not one.get(field) or (earlier and earlier.meaning.end in (None, end)):
            return False
        ends = list(self._fields.get(field) or _WHOLE_RANGE.get(field, one[field]))
        ends[end] = one[field][end]
        if field == "azimuth_deg" and not earlier:
            self._first_azimuth, ends = ends[end], [0.0, 360.0]  # one end alone bounds nothing
        elif field == "azimuth_deg":
            ends[1 - end] = self._first_azimuth
        self._fields[field] = tuple(ends if field == "azimuth_deg" else sorted(ends))
        return True

    def _drop_misfits(self) -> None:
        """A column that radhaz need not read must not get a sound row refused."""
        soft = {name: value for name, value in self._used.items() if self._is_soft(value)}
        fields, faults = self._fields, []
        while soft and (problems := checks.all_problems(fields)):
            unfit = [p for p in problems if p.key in soft] or [
                problems[0]._replace(key=name) for name in soft if name in problems[0].message
            ]
            if not unfit:
                return
            value = soft.pop(unfit[0].key)
            fields = fields.changed({value.meaning.label.key.field: None})
            faults.append((value, unfit[0]))
        if faults and not checks.all_problems(fields):
            self._fields = fields
            self._unread += faults
            for value, _ in faults:
                del self._used[value.name]

    def _report(self, value: Stated, problem: Problem, weighing: Weighing) -> None:
        fields = weighing.fields
        fact = {"power"} if value.name in keys.POWERS else {value.name}
        lacking = any(
            p.key in fact and p.message.startswith("missing") for p in checks.all_problems(fields)
        )
        if lacking and value.meaning.sure and not value.calculated:
            fields[value.meaning.label.key.field] = UNREAD
            fields.problems = (*fields.problems, problem)
            self._used[value.name] = value
        elif (
            value.meaning.sure
            and value.name in _COULD_RAISE
            and not (value.calculated or re.search("density|receive", problem.message))
            and re.search(r"\d", str(value.raw))
        ):
            weighing.doubt(value.name, f"{value} could raise the result, but {problem.message}")
        else:
            why = problem.message.partition(". ")[0] if value.meaning.sure else ""
            if why and value.name == "satellite":  # the column's other rows may be sound
                why = f"{value.cell or value.place}: {why}"
            self._ignore(value, why)

    def _ignore(self, value: Stated, why: str = "") -> None:
        self._unused.append(
            quoted(value.meaning.label.text) + (f" ({why.rstrip('.')})" if why else "")
        )


def _is_empty(value: Stated) -> bool:
    return value.raw == "" or (value.name != "name" and is_none(value.raw))
