"""The Fresnel integral on the axis of a circular dish whose field is a parabola on a pedestal.

Eq. 13 is the peak of an evenly lit aperture, and a tapered one peaks higher. See docs/method.md.
"""

from functools import lru_cache
from math import asin, cos, pi, sin, sqrt
from typing import NamedTuple

WORST_TAPER = 9 / 11  # 20 dB at the edge, which peaks highest of all from 0 to 20 dB


def taper(efficiency: float) -> float:
    """The steepest taper that the efficiency allows."""
    return min(WORST_TAPER, sqrt(3 * max(0.0, 1 / efficiency - 1)))


def gain_over_eq_13(phase: float, taper: float) -> float:
    """`phase` is (π/2)·Rnf/R."""
    even = sin(phase)
    tapered = taper * (even / phase - cos(phase))
    return even * even + tapered * tapered


@lru_cache(maxsize=256)
def _outermost_peak(taper: float) -> tuple[float, float]:
    """Its phase and its height, by ternary search."""
    low, high = pi / 2, 2.0
    while high - low > 1e-9:
        third = (high - low) / 3
        if gain_over_eq_13(low + third, taper) < gain_over_eq_13(high - third, taper):
            low += third
        else:
            high -= third
    return low, gain_over_eq_13(low, taper)


class TaperedBeam(NamedTuple):
    """The outermost peak is held all the way in to the dish. Beyond it the density only falls."""

    near_mw_cm2: float
    near_extent_m: float
    taper: float

    @property
    def peak_mw_cm2(self) -> float:
        return self.near_mw_cm2 * _outermost_peak(self.taper)[1]

    @property
    def peak_at_m(self) -> float:
        return pi / 2 * self.near_extent_m / _outermost_peak(self.taper)[0]

    def mw_cm2(self, distance_m: float) -> float:
        phase, peak = _outermost_peak(self.taper)
        if distance_m * phase <= pi / 2 * self.near_extent_m:
            return self.near_mw_cm2 * peak
        phase = pi / 2 * self.near_extent_m / distance_m
        return self.near_mw_cm2 * gain_over_eq_13(phase, self.taper)

    def safe_distance_m(self, limit_mw_cm2: float) -> float:
        """The curve is close to a squared sine, so each step through asin gains a digit."""
        phase, peak = _outermost_peak(self.taper)
        share = limit_mw_cm2 / (self.near_mw_cm2 * peak)
        if share >= 1:
            return 0.0
        wanted = asin(sqrt(share))
        for _ in range(8):
            phase *= wanted / asin(sqrt(min(1.0, gain_over_eq_13(phase, self.taper) / peak)))
        return pi / 2 * self.near_extent_m / phase
