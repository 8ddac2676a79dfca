"""Where a file has two readings: takes the one with the higher exposure, and says so."""

import re
from collections.abc import Iterator, Mapping
from math import isclose
from typing import Any

from radhaz.analysis.antenna.figures import evaluate
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.core.pointing import LOWEST_ELEVATION_DEG
from radhaz.errors import Problem
from radhaz.numbers import given
from radhaz.reading.drafts import Stated
from radhaz.reading.meanings import LESSER, TOTAL
from radhaz.spec import checks, keys
from radhaz.spec.entries import UNREAD, Fields, read_entries
from radhaz.spec.models import Antenna
from radhaz.spec.quantities import AGREEING, Quantity

_SAME_FIGURES = 1.05  # 0.2 dB, which is as much as rounding two values in dB can make
_USUAL_LINE_LOSS = 2  # 3 dB
_AFTER_THE_LINE = {"flange", "feed", "input", "into", "eirp"}
_STRENGTHS = (*keys.POWERS, "gain", "efficiency")  # a lower one of these cannot raise the result
_PER_CARRIER = re.compile(r"(?<!not )(?:per|each|/)[ -]?(?:carrier|cxr)", re.IGNORECASE)
_CARRIERS = re.compile(r"(\d{1,3}) ?x? (?:carriers|cxrs)|carriers ?[:=] ?(\d{1,3})", re.IGNORECASE)


class Weighing:
    """An antenna's fields, as its doubts change them."""

    def __init__(self, fields: Fields, used: dict[str, Stated], mark: str | None) -> None:
        self.fields, self.used, self.mark = fields, used, mark

    def doubt(self, key: str, message: str, other: Fields | None = None) -> None:
        """Takes the other reading if it gives the higher exposure."""
        if other is not None and _exposure(other) > _exposure(self.fields):
            other.doubts, self.fields = self.fields.doubts, other
        self.fields.doubts = (*self.fields.doubts, Problem(message, key))

    def raises(self, other: Fields, margin: float = _SAME_FIGURES) -> bool:
        """Whether the other reading is higher in any figure."""
        ours, theirs = _figures(self.fields), _figures(other)
        return any(figure > margin * ours.get(name, 0) for name, figure in theirs.items())

    def agrees(self, other: Fields) -> bool:
        back = Weighing(other, {}, None)
        return bool(_figures(other)) and not (self.raises(other) or back.raises(self.fields))


def _result(fields: Fields) -> AntennaResult | None:
    sound = UNREAD not in fields.values() and not checks.all_problems(fields)
    return evaluate(Antenna.model_validate(fields)) if sound else None


def _figures(fields: Fields) -> dict[str, float]:
    if not (result := _result(fields)):
        return {}
    densities = {name: region.mw_cm2 for name, region in result.regions.items()}
    densities.pop("far_off_axis", None)  # the envelope differs from band to band
    return densities | {"beam": result.beam.far_at_1m_mw_cm2}


def _exposure(fields: Fields) -> tuple[float, ...]:
    if not (result := _result(fields)):
        return ()
    safe_m = float(f"{result.safe_distance_m['uncontrolled']:.9g}")
    densities = sum(region.mw_cm2 for region in result.regions.values())
    return safe_m, densities, -result.mount.height_m, -result.mount.elevation_deg[0]


def raise_doubts(
    weighing: Weighing,
    others: list[tuple[Stated, Fields]],
    loss: Mapping[str, Any],
    amplifiers: int,
    in_table: bool,
    beside_latitude: bool,
) -> Iterator[Stated]:
    """Yields the other values that turn out to be of no use."""
    if beside_latitude and in_table:
        _altitude(weighing)
    if not _result(weighing.fields):
        yield from (value for value, _ in others)
        return
    for value in list(weighing.used.values()):
        if value.mark:
            _marked(weighing, value)
    if power := next((weighing.used[name] for name in keys.POWERS if name in weighing.used), None):
        totals = [_instead(weighing, one, loss) for v, one in others if v.meaning.words & TOTAL]
        _multiples(weighing, power, amplifiers, in_table, totals)
    for value, one in others:
        if not _compare(weighing, value, one, loss):
            yield value


def _instead(weighing: Weighing, one: Fields, loss: Mapping[str, Any]) -> Fields:
    """The antenna with one value in place of whatever states the same fact."""
    rest = weighing.fields.changed(loss)
    if one.keys() & {"gain_dbi", "efficiency"}:
        rest = rest.changed({"gain_dbi": None, "efficiency": None})
    elif rest.keys().isdisjoint(("gain_dbi", "efficiency")) and (
        result := _result(weighing.fields)
    ):
        rest["gain_dbi"] = result.gain_dbi
    if one.keys() & {"power_per_carrier_w", "eirp_per_carrier_w"}:
        rest.setdefault("carriers", 1)
    return checks.with_defaults(one, rest)


def _compare(weighing: Weighing, value: Stated, one: Fields, loss: Mapping[str, Any]) -> bool:
    """Whether a second statement of a fact counts: it agrees, or it raises a doubt."""
    key, used = value.meaning.label.key, weighing.used
    if not isinstance(key.reader, Quantity) or key.field == "amplifiers":
        return False
    if _same(key.name, one[key.field], weighing.fields.get(key.field)):
        return True
    first = used.get(key.name)
    if (
        not first
        and key.name in ("gain", "efficiency")
        and value.meaning.sure
        and not value.calculated
    ):
        both = weighing.fields.joined(one)  # the analysis compares these two
        if counts := weighing.raises(both, 1):
            weighing.fields, used[key.name] = both, value
        return counts
    other = _instead(weighing, one, loss)
    fact = keys.POWERS if key.name in keys.POWERS else ("gain", "efficiency", "diameter")
    first = first or next((used[name] for name in fact if name in used), None)
    if not first:
        return False
    if "average" in value.meaning.words or "avg" in value.meaning.words:
        other = other.changed({"duty_cycle": None, "pulse_width_s": None, "prf_hz": None})
        if "peak_power" in used and not weighing.raises(other):
            return weighing.agrees(other)
    if (
        key.name == "gain"
        and one.gain_at_mhz
        and (weighing.fields.gain_at_mhz or first.meaning.words & {"mid", "midband"})
    ):
        if weighing.raises(other, 1):  # the gain across the band
            weighing.fields, used["gain"] = weighing.fields.joined(one), value
        return True
    if weighing.agrees(other) and key.name in _STRENGTHS:
        return True
    after_line = (
        key.name == "amplifier_power" and not loss and first.meaning.words & _AFTER_THE_LINE
    )
    twice = value.meaning.sure and not value.calculated and (
        first.meaning.words == value.meaning.words or key.name not in _STRENGTHS
    )  # fmt: skip
    if not (twice or weighing.raises(other, _USUAL_LINE_LOSS if after_line else _SAME_FIGURES)):
        return False
    message = (
        f"{first} disagrees with {value}. The more cautious was used. Remove one, or say in its "
        "label what it is, such as Receive."
    )
    weighing.doubt(first.name, message, other)
    return True


def _same(name: str, one: Any, other: Any) -> bool:
    if other is None:
        return False
    if name == "frequency":
        return bool(one[0] <= 1.04 * other[1] and other[0] <= 1.04 * one[1])
    if isinstance(one, tuple):
        return bool(other[0] - 0.5 <= one[0] and one[1] <= other[1] + 0.5)
    return bool(
        abs(one - other) <= 0.1 if name == "gain" else isclose(one, other, rel_tol=AGREEING)
    )


def _multiples(
    weighing: Weighing, power: Stated, amplifiers: int, in_table: bool, totals: list[Fields]
) -> None:
    """A power that may be only one of several, or less than the most."""
    field, words = power.meaning.label.key.field, power.meaning.words
    watts = weighing.fields.get(field)
    if not watts:
        return
    if len(power.merged_with) > 1:
        cells = (
            read_entries([(power.meaning.label, raw)], weighing.mark) for raw in power.merged_with
        )
        total = sum(each[field] for each in cells if each.get(field, UNREAD) is not UNREAD)
        message = (
            f"one antenna is merged over {len(power.merged_with)} powers, such as {power}. Their "
            f"sum, {given(total)} W, was used. Give one row with the total, or unmerge the rows."
        )
        weighing.doubt(power.name, message, weighing.fields.changed({field: total}))
    if words & LESSER:
        message = f"{power} may be less than the most that is transmitted. Give that instead."
        weighing.doubt(power.name, message, weighing.fields.changed({"duty_cycle": None}))
    if words & TOTAL:
        return
    carriers, said = weighing.fields.get("carriers", 1), _PER_CARRIER.search(power.remark)
    if count := said and carriers == 1 and _CARRIERS.search(power.remark):
        carriers = int(count[1] or count[2])
    bare = in_table and power.name in ("power", "eirp", "erp") and carriers > 1
    single = weighing.fields.get("carriers") == 1
    questions = [(amplifiers, "amplifiers", "")] * (amplifiers > 1)
    if "carrier" not in power.name and (bare or (said and not single)):
        questions.append((carriers, "carriers", ', and is marked "per carrier"' * bool(said)))
    for count, things, marked in questions:
        more = weighing.fields.changed({field: weighing.fields[field] * count})
        if count > 1 and any(Weighing(more, {}, None).agrees(total) for total in totals):
            weighing.fields = more
        elif not any(map(weighing.agrees, totals)):
            each = (
                f"each of {count} {things}, {given(more[field])} W in all"
                if count > 1
                else f"one of several {things}"
            )
            message = (
                f"{power} may be the total or be for {each}{marked}. The higher was used. Label it "
                "as the total, or give power_per_carrier with carriers."
            )
            weighing.doubt(power.name, message, more)


def _marked(weighing: Weighing, value: Stated) -> None:
    """A value that someone looking at the sheet would not take to be in force."""
    without = weighing.fields.changed({value.meaning.label.key.field: None})
    if value.name in ("mitigation", "notes", "feed_diameter") or weighing.raises(without, 1):
        weighing.fields = without
        weighing.doubt(
            value.name, f"{value} is {value.mark}, so it was not used. Show it, or delete it."
        )
    elif value.mark != "hidden" and value.name != "name":
        weighing.doubt(value.name, f"{value} is {value.mark}, but was used. Correct it.")


def _altitude(weighing: Weighing) -> None:
    value = weighing.used.get("elevation")
    if not value or value.meaning.words != {"elevation"} or value.meaning.label.unit:
        return
    if isinstance(value.raw, str) and re.search(r"°|deg|\d ?(?:-|to)", value.raw):
        return
    fields, angles = weighing.fields, weighing.fields["elevation_deg"]
    if angles is UNREAD:  # no angle at all
        fields.problems = tuple(each for each in fields.problems if each.key != "elevation")
    if angles is UNREAD or angles[0] >= LOWEST_ELEVATION_DEG:
        del fields["elevation_deg"]
    if angles is not UNREAD:
        message = (
            f"{value} stands beside a latitude, so it may be the altitude rather than an angle. "
            'The lower beam was used. Label it "Elevation angle", or "Altitude".'
        )
        weighing.doubt("elevation", message)
