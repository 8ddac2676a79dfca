"""Gain away from the beam's axis, as an upper envelope."""

from math import inf, log10, nextafter
from typing import NamedTuple

WIDE_ANGLE_DEG = 48  # where the far off-axis region is evaluated
PANEL_SIDE_LOBE_DB = 13  # below the peak: this project's choice; it does not cover grating lobes
_SMALL_DISH_WAVELENGTHS = 20

# Rows of (up to and including this angle, dBi at 1°, dB lost per decade of angle).
Envelope = tuple[tuple[float, float, float], ...]

# The higher of the two planes in 47 CFR 25.209(a), continued inward by this project.
_KU: Envelope = ((19.1, 32, 25), (inf, 0, 0))
_KA: Envelope = ((7, 32, 25), (9.2, 10.9, 0), (19.1, 35, 25), (inf, 3, 0))
_OTHER: Envelope = ((nextafter(WIDE_ANGLE_DEG, 0), 32, 25), (inf, -10, 0))
_BANDS_MHZ = ((14_000, 14_500, _KU), (24_750, 25_250, _KA), (27_500, 30_000, _KA))


class Pattern(NamedTuple):
    peak_dbi: float
    wavelengths_across: float  # the aperture's smallest dimension
    floor_dbi: float
    envelopes: tuple[Envelope, ...]

    def dbi(self, angle_deg: float) -> float:
        """The greater of the main lobe and the side lobes, never above the peak."""
        if angle_deg <= 0:
            return self.peak_dbi
        # The main lobe is that of the ITU Radio Regulations, Appendix 8.
        highest = self.peak_dbi - 0.0025 * (angle_deg * self.wavelengths_across) ** 2
        for envelope in self.envelopes:
            for up_to_deg, at_one_degree_dbi, slope_db in envelope:
                if angle_deg <= up_to_deg:
                    lobe = at_one_degree_dbi - slope_db * log10(angle_deg)
                    highest = lobe if lobe > highest else highest
                    break
        return min(self.peak_dbi, max(highest, self.floor_dbi))

    def highest_dbi(self, least_deg: float, most_deg: float) -> float:
        """An envelope falls with the angle, but may step up a little where a row ends."""
        highest = self.dbi(least_deg)
        for envelope in self.envelopes:
            for end_deg, _, _ in envelope:
                if least_deg <= end_deg < most_deg:
                    highest = max(highest, self.dbi(nextafter(end_deg, inf)))
        return highest


def dish(
    peak_dbi: float, wavelengths_across: float, frequency_mhz: float, stated_dbi: float | None
) -> Pattern:
    """A stated off-axis gain can raise a dish's envelope, but never lower it."""
    envelopes: tuple[Envelope, ...] = (_OTHER,)
    for low_mhz, high_mhz, envelope in _BANDS_MHZ:
        if low_mhz <= frequency_mhz <= high_mhz:
            envelopes = (envelope,)
    if wavelengths_across < _SMALL_DISH_WAVELENGTHS:  # Appendix 8's envelope for small antennas
        size_db = 10 * log10(wavelengths_across)
        envelopes += (((_OTHER[0][0], 52 - size_db, 25), (inf, 10 - size_db, 0)),)
    floor_dbi = -inf if stated_dbi is None else stated_dbi
    return Pattern(peak_dbi, wavelengths_across, floor_dbi, envelopes)


def panel(peak_dbi: float, wavelengths_across: float, stated_dbi: float | None) -> Pattern:
    floor_dbi = peak_dbi - PANEL_SIDE_LOBE_DB if stated_dbi is None else stated_dbi
    return Pattern(peak_dbi, wavelengths_across, floor_dbi, ())
