"""The shapes that an aperture can have."""

from math import hypot, pi
from typing import NamedTuple


class Aperture(NamedTuple):
    shape: str
    area_m2: float
    largest_m: float  # D, which sets the field boundaries
    smallest_m: float  # d, which sets the widest beam


def disc_area_m2(diameter_m: float) -> float:
    return pi * diameter_m * diameter_m / 4


def circle(diameter_m: float) -> Aperture:
    return Aperture("circle", disc_area_m2(diameter_m), diameter_m, diameter_m)


def ellipse(a_m: float, b_m: float) -> Aperture:
    return Aperture("ellipse", pi * a_m * b_m / 4, max(a_m, b_m), min(a_m, b_m))


def rectangle(width_m: float, height_m: float) -> Aperture:
    """D is the diagonal, which gives the longest distances (this project's choice)."""
    diagonal_m = hypot(width_m, height_m)
    return Aperture("rectangle", width_m * height_m, diagonal_m, min(width_m, height_m))
