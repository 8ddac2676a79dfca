"""What an antenna's keys must satisfy together, and how `defaults` join them."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import floor
from typing import Any

from radhaz.core import apertures, oet65
from radhaz.core.decibels import from_db, to_db
from radhaz.errors import Problem
from radhaz.spec import keys, places, totals
from radhaz.spec.entries import UNREAD, Fields
from radhaz.spec.kinds import outside_table

_NAME = keys.NAME_OF
_SHAPES = (("diameter_m",), ("major_axis_m", "minor_axis_m"), ("width_m", "height_m"))
_SIZES = tuple(field for shape in _SHAPES for field in shape)
_PARTS = ("feed_diameter_m", "subreflector_diameter_m")
_POWERS = tuple(field for field, name in _NAME.items() if name in keys.POWERS)
_PULSES = ("pulse_width_s", "prf_hz")
_MISFITS = {
    "dish": ("ground_reflection",),
    "panel": ("ground_reflection", *_PARTS),
    "wire": (*_SIZES, *_PARTS, "efficiency", "off_axis_gain_dbi", "clearance_height_m"),
}
_PLACES = {"latitude_deg", "longitude_deg", "satellite_deg"}
_PATCH_WAVELENGTHS = 2


def aperture_of(fields: Mapping[str, Any]) -> apertures.Aperture | None:
    """The aperture, if all of one shape's sizes are known."""
    if (diameter_m := fields.get("diameter_m")) and diameter_m is not UNREAD:
        return apertures.circle(diameter_m)
    for shape, make in zip(_SHAPES[1:], (apertures.ellipse, apertures.rectangle), strict=True):
        sizes: list[Any] = [fields.get(field) for field in shape]
        if all(sizes) and UNREAD not in sizes:
            return make(*sizes)
    return None


def with_defaults(own: Fields, defaults: Mapping[str, Any]) -> Fields:
    """An antenna's own fields over the defaults that fit it. Its own None cancels a default."""
    stated = {field for field, value in own.items() if value is not None}
    unfit = set(_MISFITS.get((dict(defaults) | own).get("type") or "dish", ()))
    if stated.intersection(_POWERS):
        unfit.update(_POWERS)
    if stated.intersection(_SIZES):
        unfit.update(field for shape in _SHAPES if stated.isdisjoint(shape) for field in shape)
    merged = {field: value for field, value in defaults.items() if field not in unfit} | own
    if merged.get("amplifier_power_w") is None and "line_loss_db" not in stated:
        merged.pop("line_loss_db", None)
    if merged.get("peak_power_w") is None and stated.isdisjoint(_PULSES):
        merged |= dict.fromkeys(_PULSES)
    fields = own.changed(merged)
    if isinstance(defaults, Fields):
        inherited = {_NAME.get(field) for field in fields if field not in own}
        fields.doubts = (*own.doubts, *(each for each in defaults.doubts if each.key in inherited))
        if "gain" in inherited:
            fields.gain_at_mhz = defaults.gain_at_mhz
    return fields


def all_problems(fields: Fields) -> list[Problem]:
    fields = totals.completed(fields)
    return [*fields.problems, *antenna_problems(fields)]


def off_band(fields: Fields, band: Any) -> list[Problem]:
    """A gain that is stated at a frequency must be stated in the transmit band."""
    if not (fields.gain_at_mhz and isinstance(band, tuple)):
        return []
    margin = 1.04 if band[0] == band[1] else 1.01
    if band[0] / margin <= fields.gain_at_mhz <= band[1] * margin:
        return []
    fault = (
        f"is stated at {fields.gain_at_mhz / 1000:g} GHz, outside the transmit band, so it may be "
        "the receive gain. Give the transmit gain."
    )
    return [Problem(fault, "gain")]


def antenna_problems(fields: Fields) -> list[Problem]:
    """Every fault that can be seen, even when some of the values could not be read."""
    problems = [*_key_problems(fields.get("type", "dish"), tuple(fields))]
    band, standard = fields.get("frequency_mhz", UNREAD), fields.get("standard", "fcc")
    known = band is not UNREAD and standard is not UNREAD
    if known and (fault := outside_table(standard, *band)):
        problems.append(Problem(fault, "frequency"))
        known = False
    if not _PLACES.isdisjoint(fields):
        problems += places.antenna_problems(fields)
    if fields.gain_at_mhz:
        problems += off_band(fields, band)
    if fields.get("type") == "wire" or not (aperture := aperture_of(fields)):
        return problems
    for part in _PARTS:
        if (size_m := fields.get(part, UNREAD)) is not UNREAD and size_m >= aperture.smallest_m:
            fault = (
                f"is {'larger than' if size_m > aperture.smallest_m else 'as large as'} the dish "
                f"({aperture.smallest_m:g} m). Check the unit: cm may have been meant."
            )
            problems.append(Problem(fault, _NAME[part]))
    gain_dbi, light = fields.get("gain_dbi", UNREAD), fields.get("speed_of_light", "rounded")
    if known and gain_dbi is not UNREAD and light is not UNREAD:
        wavelength_m = oet65.wavelength_m((band[0] + band[1]) / 2, light)
        efficiency = oet65.efficiency(from_db(gain_dbi), aperture.area_m2, wavelength_m)
        if efficiency > 1 + 1e-12:  # a gain worked out from 100% must pass
            problems.append(_impossible_gain(efficiency, aperture, wavelength_m))
    return problems


def _impossible_gain(
    efficiency: float, aperture: apertures.Aperture, wavelength_m: float
) -> Problem:
    largest_dbi = floor(100 * to_db(oet65.gain(1, aperture.area_m2, wavelength_m))) / 100
    fault = (
        f"needs an aperture efficiency above 100% ({efficiency:.1%}). The largest possible gain at "
        f"this size and frequency is {largest_dbi:.2f} dBi. Likely slips: the radius for the "
        "diameter, the receive frequency for the transmit frequency, or a wrong unit."
    )
    if aperture.smallest_m < _PATCH_WAVELENGTHS * wavelength_m:
        fault += ' An antenna this small, such as a patch, wants "type: wire" and no size.'
    return Problem(fault, "gain")


@lru_cache(maxsize=1024)  # a fleet's rows mostly give the same keys
def _key_problems(kind: str, given: tuple[str, ...]) -> tuple[Problem, ...]:
    """What is missing, contradictory or out of place, whatever the values are."""
    problems = [
        Problem(f"does not apply to a {kind} antenna. Remove it, or correct type.", _NAME[field])
        for field in _MISFITS.get(kind, ())
        if field in given
    ]
    if kind in ("dish", "panel"):
        problems += _shape_problems(given)
    if "frequency_mhz" not in given:
        problems.append(Problem("missing. Give the transmit frequency: 14.25 GHz.", "frequency"))
    if "gain_dbi" not in given and (kind == "wire" or "efficiency" not in given):
        instead = "" if kind == "wire" else ", or an efficiency"
        problems.append(Problem(f"missing. Give the transmit gain in dBi{instead}.", "gain"))
    return (*problems, *_power_problems(given))


def _shape_problems(given: tuple[str, ...]) -> Iterator[Problem]:
    shapes = [stated for shape in _SHAPES if (stated := [f for f in shape if f in given])]
    if not shapes:
        yield Problem(
            "missing. Give diameter, or major_axis and minor_axis, or width and height. "
            'A Yagi, helix or omni has no size and needs "type: wire".',
            "diameter",
        )
    for first, *_ in shapes[1:]:
        hint = " The height of the mount is mount_height." if first == "height_m" else ""
        fault = f"gives a second shape beside {_NAME[shapes[0][0]]}. Keep one.{hint}"
        yield Problem(fault, _NAME[first])
    if len(shapes) == 1:
        (present, *_), whole = shapes[0], next(s for s in _SHAPES if shapes[0][0] in s)
        for field in whole:
            if field not in given:
                yield Problem(f"missing. Give it beside {_NAME[present]}.", _NAME[field])


def _power_problems(given: tuple[str, ...]) -> Iterator[Problem]:
    if not any(field in given for field in _POWERS):
        yield Problem(
            "missing. Give power (the total at the flange), or amplifier_power, or eirp.", "power"
        )
    elif "line_loss_db" in given and "amplifier_power_w" not in given:
        stated = "power" if "power_w" in given else "eirp"
        yield Problem(
            f"cannot go with {stated}, which is measured after the line: the loss would count "
            "twice. Remove line_loss, or give the amplifier's output as amplifier_power.",
            "line_loss",
        )
    if "power_w" in given and "amplifier_power_w" in given:
        yield Problem(
            "cannot go with power: both set the power at the flange. Keep power, or keep "
            "amplifier_power with its line_loss.",
            "amplifier_power",
        )
