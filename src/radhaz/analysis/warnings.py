"""Inputs that are possible but suspect."""

from radhaz.analysis.antenna import reactive_extent_m
from radhaz.analysis.results import LOWEST_ELEVATION_DEG, AntennaResult
from radhaz.core import oet65
from radhaz.core.decibels import from_db
from radhaz.errors import Notice

_LOW_EFFICIENCY = 0.40
_SMALL_WAVELENGTHS = 5


def suspect_inputs(result: AntennaResult) -> list[Notice]:
    spec, aperture, found = result.spec, result.aperture, []
    if aperture and spec.type == "dish":
        implied = oet65.efficiency(from_db(result.gain_dbi), aperture.area_m2, result.wavelength_m)
        lowest = min(implied, spec.efficiency or 1)
        if lowest < _LOW_EFFICIENCY - 1e-12:
            message = (
                f"the aperture efficiency is {lowest:.1%}, which is low for a dish. Check that the "
                "gain is the transmit gain: the receive gain understates every density in the beam."
            )
            found.append(Notice("low_efficiency", message))
    if aperture and aperture.smallest_m < _SMALL_WAVELENGTHS * result.wavelength_m:
        message = (
            f"the aperture is {aperture.smallest_m / result.wavelength_m:.2f} wavelengths across. "
            f"Below {_SMALL_WAVELENGTHS}, the aperture formulas are rough; compare the result "
            'with that of "type: wire".'
        )
        found.append(Notice("small_aperture", message))
    if not aperture and min(result.safe_distance_m.values()) < reactive_extent_m(spec):
        message = (
            "a safe distance lies in the reactive near field, which reaches "
            f"{reactive_extent_m(spec):.4g} m. The formula does not hold there: keep people at "
            "least that far away, or measure."
        )
        found.append(Notice("reactive_near_field", message))
    if spec.elevation_deg and spec.elevation_deg[0] < LOWEST_ELEVATION_DEG:
        message = (
            f"the elevation goes down to {spec.elevation_deg[0]:g} deg. Below "
            f"{LOWEST_ELEVATION_DEG:g} deg the beam stays near the ground for a long way"
        )
        if spec.standard == "fcc":
            message += ", and 47 CFR 25.205 allows no less in shared bands (3 deg elsewhere)"
        found.append(Notice("low_elevation", f"{message}."))
    return found
