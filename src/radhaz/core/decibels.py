"""Power ratios to and from decibels."""

import math

DIPOLE_GAIN_DBI = 2.15  # 0 dBd


def from_db(decibels: float) -> float:
    return math.pow(10.0, decibels / 10)


def to_db(ratio: float) -> float:
    return 10 * math.log10(ratio)
