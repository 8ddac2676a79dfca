"""The equations of OET Bulletin 65, edition 97-01, section 2.

Powers are time averages in watts and gains are ratios. The equations give W/m²; every function
returns mW/cm², the unit of the limits. Those marked "practice" are not in the bulletin.
"""

from math import pi

W_M2_PER_MW_CM2 = 10
SPEED_OF_LIGHT_M_US = {"rounded": 300.0, "exact": 299.792458}
GROUND_REFLECTION = 2.56  # eq. 7: the field 1.6 times as strong
OFF_AXIS_REDUCTION = 100  # one diameter or more from the axis, short of the far field


def wavelength_m(frequency_mhz: float, speed_of_light: str) -> float:
    return SPEED_OF_LIGHT_M_US[speed_of_light] / frequency_mhz


def surface_mw_cm2(power_w: float, area_m2: float) -> float:
    """Eq. 11. By practice also the feed and the subreflector, each with its own area."""
    return 4 * power_w / area_m2 / W_M2_PER_MW_CM2


def ground_mw_cm2(power_w: float, area_m2: float) -> float:
    """Practice: between the reflector and the ground, as if evenly illuminated."""
    return power_w / area_m2 / W_M2_PER_MW_CM2


def near_field_extent_m(largest_m: float, wavelength_m: float) -> float:
    """Eq. 12."""
    return largest_m * largest_m / (4 * wavelength_m)


def near_field_mw_cm2(efficiency: float, power_w: float, area_m2: float) -> float:
    """Eq. 13, 16ηP/πD², written with the area so that it serves any shape."""
    return 4 * efficiency * power_w / area_m2 / W_M2_PER_MW_CM2


def efficiency(gain: float, area_m2: float, wavelength_m: float) -> float:
    """Eq. 14."""
    return gain * wavelength_m * wavelength_m / (4 * pi * area_m2)


def gain(efficiency: float, area_m2: float, wavelength_m: float) -> float:
    """Eq. 15."""
    return 4 * pi * efficiency * area_m2 / (wavelength_m * wavelength_m)


def far_field_start_m(largest_m: float, wavelength_m: float) -> float:
    """Eq. 16."""
    return 0.6 * largest_m * largest_m / wavelength_m


def transition_mw_cm2(near_mw_cm2: float, near_extent_m: float, distance_m: float) -> float:
    """Eq. 17, between the end of the near field and the start of the far field."""
    return near_mw_cm2 * near_extent_m / distance_m


def far_field_mw_cm2(gain: float, power_w: float, distance_m: float) -> float:
    """Eq. 18, which is eq. 3 for an antenna without an aperture."""
    return gain * power_w / (4 * pi * distance_m * distance_m) / W_M2_PER_MW_CM2


def reactive_extent_m(wavelength_m: float) -> float:
    """λ/2π, inside which a power density does not describe the field."""
    return wavelength_m / (2 * pi)
