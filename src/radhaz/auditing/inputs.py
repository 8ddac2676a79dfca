"""An exhibit's candidates for each input, and the antenna that one choice among them makes."""

from collections.abc import Iterable, Iterator, Sequence
from math import isfinite, log10, pi, sqrt
from typing import Any, NamedTuple

from radhaz.analysis.antenna.figures import evaluate
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.core import oet65
from radhaz.core.decibels import from_db, to_db
from radhaz.core.limits import LOWEST_MHZ
from radhaz.reading.exhibits.mentions import Mention
from radhaz.spec.models import Antenna

POWERS = ("power", "amplifier_power", "peak_power", "power_per_carrier")
MAIN = {
    **dict.fromkeys(("diameter", "major_axis", "width"), "size"),
    **dict.fromkeys(("gain", "gain_ratio"), "gain"),
    **dict.fromkeys(POWERS, "power"),
    "frequency": "frequency",
}
_MOST_CANDIDATES = 6


class Option(NamedTuple):
    """One way to fill a slot. An empty one leaves it out."""

    fields: dict[str, float]
    sources: tuple[Mention, ...] = ()
    rounding: float = 0.0  # how far, as a fraction, the printed value may be from the true one


Choice = dict[str, Option]
ABSENT = Option({})


def _values(mentions: Iterable[Mention], *names: str, low: float, high: float) -> list[Mention]:
    found = (m for m in mentions if m.names[:1] and m.names[0] in names and low <= m.value <= high)
    return sorted(found, key=lambda m: (m.weak, names.index(m.names[0])))


def stated_inputs(mentions: Iterable[Mention]) -> set[str]:
    return {MAIN[m.names[0]] for m in mentions if m.names and m.names[0] in MAIN and not m.weak}


def _unless_stated(mentions: Sequence[Mention], slot: str, steps: list[Mention]) -> list[Mention]:
    """A step of the working gives an input only if the exhibit does not."""
    return [] if slot in stated_inputs(mentions) else steps


def _rounding(mention: Mention, most: float) -> float:
    """A round number, such as 5 W, is exact."""
    number, half = mention.token.number, mention.token.half_digit
    if half >= 0.5 and abs(number) < 100:
        return 0.0
    return min(most, abs(mention.converted(number + half) / mention.value - 1))


def _sizes(mentions: Sequence[Mention]) -> Iterator[Option]:
    for one, other in (("major_axis", "minor_axis"), ("width", "height")):
        for a, b in zip(
            *(_values(mentions, n, low=0.01, high=500) for n in (one, other)), strict=False
        ):
            yield Option({f"{one}_m": a.value, f"{other}_m": b.value}, (a, b))
    for each in _values(mentions, "diameter", low=0.01, high=500):
        yield Option({"diameter_m": each.value}, (each,), _rounding(each, 0.003))
    for each in _unless_stated(mentions, "size", _values(mentions, "area_m2", low=1e-4, high=2e5)):
        yield Option({"diameter_m": sqrt(4 * each.value / pi)}, (each,), _rounding(each, 0.01))


def _frequencies(mentions: Sequence[Mention]) -> Iterator[Option]:
    stated = _values(mentions, "frequency", low=LOWEST_MHZ, high=100_000)
    for each in stated:
        for number in (each.token.number, *(each.token.ends or ())):
            yield Option({"frequency_mhz": each.converted(number)}, (each,), _rounding(each, 0.002))
    wavelengths = _values(mentions, "wavelength_m", low=0.003, high=10)
    for each in _unless_stated(mentions, "frequency", wavelengths):
        frequency_mhz = oet65.SPEED_OF_LIGHT_M_US["rounded"] / each.value
        if all(abs(abs(log10(m.value / frequency_mhz)) - 1) > 0.02 for m in stated):  # a known slip
            yield Option({"frequency_mhz": frequency_mhz}, (each,), _rounding(each, 0.03))


def _gains(mentions: Sequence[Mention]) -> Iterator[Option]:
    for each in _values(mentions, "gain", "gain_ratio", low=-20, high=1e10):
        is_ratio = each.value > 100 or each.kind == "ratio"
        if not is_ratio:
            yield Option(
                {"gain_dbi": each.value}, (each,), from_db(min(each.token.half_digit, 0.05)) - 1
            )
        if each.value > 0 and (is_ratio or each.kind == "none"):
            yield Option({"gain_dbi": to_db(each.value)}, (each,), _rounding(each, 0.012))


def _fractions(mentions: Sequence[Mention], name: str) -> Iterator[Option]:
    for each in _values(mentions, name, low=1e-6, high=100):
        fraction = each.value / 100 if each.value > 1.5 else each.value
        if fraction <= 1:
            yield Option({name: fraction}, (each,), _rounding(each, 0.01))


def _powers(mentions: Sequence[Mention]) -> Iterator[Option]:
    """An amplifier's power counts after its losses first; any other as it stands first."""
    losses = _values(mentions, "loss", "radome_loss", low=-30, high=30)[:3]
    lines = [each for each in losses if each.names == ("loss",)]
    counts = _values(mentions, "carriers", low=2, high=1000)[:1]
    for each in _values(mentions, *POWERS, low=-100, high=1e8):
        watts = each.value if each.value > 0 else from_db(each.value)  # decibels, printed as watts
        chains = [(), *([loss] for loss in losses), lines, losses]
        for chain in [lines, *chains] if each.names == ("amplifier_power",) else chains:
            for count in (counts, []) if each.names == ("power_per_carrier",) else ([], counts):
                total = (
                    watts
                    / from_db(sum(abs(m.value) for m in chain))
                    * (count[0].value if count else 1)
                )
                yield Option(
                    {"power_w": total},
                    (each, *chain, *count),
                    _rounding(each, 0.012) if each.value else 0,
                )
    for each in _unless_stated(
        mentions, "power", _values(mentions, "eirp_dbw", low=1e-6, high=1e15)
    ):
        yield Option({"eirp_w": each.value}, (each,), _rounding(each, 0.012))


def _plain(
    mentions: Sequence[Mention], name: str, field: str, low: float, high: float
) -> Iterator[Option]:
    for each in _values(mentions, name, low=low, high=high):
        yield Option({field: each.value}, (each,), _rounding(each, 0.005) if each.value else 0)


def _slots(mentions: Sequence[Mention]) -> dict[str, list[Option]]:
    found = {
        "size": _sizes(mentions),
        "frequency": _frequencies(mentions),
        "gain": _gains(mentions),
        "power": _powers(mentions),
        "efficiency": _fractions(mentions, "efficiency"),
        "duty": _fractions(mentions, "duty_cycle"),
        "radome": _plain(mentions, "radome_loss", "radome_loss_db", 1e-6, 30),
        "feed": _plain(mentions, "feed_diameter", "feed_diameter_m", 1e-4, 10),
        "subreflector": _plain(
            mentions, "subreflector_diameter", "subreflector_diameter_m", 1e-4, 20
        ),
        "off_axis": _plain(mentions, "off_axis_gain", "off_axis_gain_dbi", -50, 80),
    }
    return {slot: list(options) for slot, options in found.items()}


def candidates(own: Sequence[Mention], others: Sequence[Mention]) -> dict[str, list[Option]]:
    """The likeliest first. What stands elsewhere counts only for what is not given here."""
    found, elsewhere = _slots(own), _slots(others)
    for slot, options in found.items():
        stated = any(
            not each.sources[0].weak and each.sources[0].names[0] in {*MAIN, slot}
            for each in options
        )
        if not (stated or (options and slot not in MAIN.values())):
            options += (
                elsewhere[slot]
                if slot in MAIN.values() and slot != "size"
                else [ABSENT, *elsewhere[slot]]
            )
        if (
            slot not in (*MAIN.values(), "efficiency")
            and options[:1] != [ABSENT]
            and all(o.sources[0].weak for o in options)
        ):
            options.insert(0, ABSENT)  # what is only in a sentence counts if the figures need it
        if slot == "size" and options and options[0].sources and options[0].sources[0].weak:
            options.append(ABSENT)
        distinct = {
            tuple(f"{v:.6g}" for v in each.fields.values()): each for each in reversed(options)
        }
        kept = [
            each
            for each in options
            if distinct[tuple(f"{v:.6g}" for v in each.fields.values())] is each
        ]
        found[slot] = kept[: _MOST_CANDIDATES * (3 if slot == "power" else 1)] or [ABSENT]
    for slot in ("duty", "radome"):
        found[slot] += [ABSENT] * (found[slot][0] is not ABSENT)
    return found


def fields_of(choice: Choice) -> dict[str, float]:
    return {field: value for option in choice.values() for field, value in option.fields.items()}


def computed(fields: dict[str, Any], standard: str) -> AntennaResult | None:
    """Unvalidated, since an exhibit's inputs need not be possible. None if too few are known."""
    has_size = not fields.keys().isdisjoint(("diameter_m", "major_axis_m", "width_m"))
    has_gain = "gain_dbi" in fields or (has_size and "efficiency" in fields)
    frequency_mhz = fields.get("frequency_mhz", 0)
    if not (
        LOWEST_MHZ <= frequency_mhz <= 100_000
        and has_gain
        and fields.keys() & {"power_w", "eirp_w"}
    ):
        return None
    kind = {"type": "dish" if has_size else "wire", "standard": standard}
    spec = _BLANK.model_copy(update=kind | fields | {"frequency_mhz": (frequency_mhz,) * 2})
    result = evaluate(spec)
    return result if isfinite(result.beam.far_at_1m_mw_cm2) else None


_BLANK = Antenna.model_construct(frequency_mhz=(0.0, 0.0))
