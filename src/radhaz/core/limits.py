"""Exposure limits. A standard is one entry in STANDARDS and needs nothing else."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

TIERS = ("uncontrolled", "controlled")
LOWEST_MHZ = 30


class Law(NamedTuple):
    """scale · f^exponent / divisor, with f in MHz."""

    scale: float
    exponent: float = 0
    divisor: float = 1

    def at(self, frequency_mhz: float) -> float:
        return float(self.scale * frequency_mhz**self.exponent / self.divisor)


@dataclass(frozen=True, eq=False)
class Row:
    """A range of frequencies; each pair of laws is (uncontrolled, controlled)."""

    low_mhz: float
    high_mhz: float
    mw_cm2: tuple[Law, Law]
    minutes: tuple[Law, Law]

    @cached_property
    def varies(self) -> bool:
        return any(law.exponent for law in (*self.mw_cm2, *self.minutes))


class Standard(NamedTuple):
    citation: str
    tier_names: tuple[str, str]
    rows: tuple[Row, ...]

    def rows_in(self, low_mhz: float, high_mhz: float) -> list[Row]:
        return [row for row in self.rows if row.low_mhz <= high_mhz and low_mhz <= row.high_mhz]


class Limit(NamedTuple):
    mw_cm2: float
    minutes: float


def _both(law: Law) -> tuple[Law, Law]:
    return law, law


_VHF = Law(0.2), Law(1)
_MICROWAVE = Law(1), Law(5)
_FCC_MINUTES = Law(30), Law(6)
_SC6_MINUTES = _both(Law(616_000, -1.2))
_ICNIRP_UHF = Law(1, 1, 2000), Law(1, 1, 400)
_SIX, _THIRTY = _both(Law(6)), _both(Law(30))

# The FCC's table was read in the rule. The others are confirmed only from secondary sources.
STANDARDS = {
    "fcc": Standard(
        "47 CFR 1.1310(e)(1), Table 1",
        ("general population", "occupational"),
        (
            Row(30, 300, _VHF, _FCC_MINUTES),
            Row(300, 1500, (Law(1, 1, 1500), Law(1, 1, 300)), _FCC_MINUTES),
            Row(1500, 100_000, _MICROWAVE, _FCC_MINUTES),
        ),
    ),
    "safety-code-6": Standard(
        "Health Canada Safety Code 6 (2015)",
        ("uncontrolled environment", "controlled environment"),
        (
            Row(30, 48, (Law(0.8944, -0.5), Law(4.472, -0.5)), _SIX),
            Row(48, 100, (Law(0.1291), Law(0.6455)), _SIX),
            Row(100, 300, (Law(0.1291), Law(0.06455, 0.5)), _SIX),
            Row(300, 6000, (Law(0.002619, 0.6834), Law(0.06455, 0.5)), _SIX),
            Row(6000, 15_000, _MICROWAVE, _SIX),
            Row(15_000, 150_000, _MICROWAVE, _SC6_MINUTES),
            Row(150_000, 300_000, (Law(6.67e-6, 1), Law(3.33e-5, 1)), _SC6_MINUTES),
        ),
    ),
    "icnirp-1998": Standard(
        "the ICNIRP Guidelines (1998)",
        ("general public", "occupational"),
        (
            Row(30, 400, _VHF, _SIX),
            Row(400, 2000, _ICNIRP_UHF, _SIX),
            Row(2000, 10_000, _MICROWAVE, _SIX),
            Row(10_000, 300_000, _MICROWAVE, _both(Law(68 * 1000**1.05, -1.05))),  # 68/GHz^1.05
        ),
    ),
    "icnirp-2020": Standard(
        "the ICNIRP Guidelines (2020) for whole-body exposure",
        ("general public", "occupational"),
        (
            Row(30, 400, _VHF, _THIRTY),
            Row(400, 2000, _ICNIRP_UHF, _THIRTY),
            Row(2000, 300_000, _MICROWAVE, _THIRTY),
        ),
    ),
}


def strictest(standard: str, low_mhz: float, high_mhz: float) -> dict[str, Limit]:
    """Each tier's lowest limit and shortest averaging time in a band that the table covers.

    Every law is monotonic, so the ends of each row's share of the band suffice. Where two rows
    meet, both are tried.
    """
    ends = [
        (row, frequency_mhz if row.varies else row.low_mhz)
        for row in STANDARDS[standard].rows_in(low_mhz, high_mhz)
        for frequency_mhz in (max(low_mhz, row.low_mhz), min(high_mhz, row.high_mhz))
    ]
    return _lowest(tuple(ends))


@lru_cache(maxsize=256)  # most of a fleet lies in one row
def _lowest(ends: tuple[tuple[Row, float], ...]) -> dict[str, Limit]:
    return {
        tier: Limit(
            min([row.mw_cm2[at].at(frequency_mhz) for row, frequency_mhz in ends]),
            min([row.minutes[at].at(frequency_mhz) for row, frequency_mhz in ends]),
        )
        for at, tier in enumerate(TIERS)
    }


def verdict(value: float, limit: float) -> str:
    """A value equal to the limit meets it. Never pass a rounded value."""
    return "meets" if value <= limit else "exceeds"
