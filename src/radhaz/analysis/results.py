"""One antenna's results. The JSON output mirrors them."""

from collections.abc import Mapping
from typing import NamedTuple

from radhaz.core import fcc
from radhaz.core.apertures import Aperture
from radhaz.core.beam import Beam
from radhaz.core.decibels import from_db
from radhaz.core.geometry import HEAD_HEIGHT_M, Mount, clearance_m
from radhaz.core.limits import TIERS, Limit, verdict
from radhaz.core.measures import AT_THE_ANTENNA, COVERS, REGIONS, SURROUNDINGS
from radhaz.core.patterns import WIDE_ANGLE_DEG, Pattern
from radhaz.errors import Notice
from radhaz.spec.models import Antenna

LOWEST_ELEVATION_DEG = 5.0  # in shared bands, by 47 CFR 25.205
_CLEARANCE_ELEVATIONS_DEG = (5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 45.0)
_OFF_AXIS_ANGLES_DEG = (1, 2, 5, 10, 20, WIDE_ANGLE_DEG, 90)


class Region(NamedTuple):
    mw_cm2: float
    uncontrolled: str
    controlled: str
    category: int | None


class OnAxis(NamedTuple):
    distance_m: float
    mw_cm2: float
    uncontrolled: str
    controlled: str


class Clearance(NamedTuple):
    elevation_deg: float
    distance_m: float


class OffAxis(NamedTuple):
    """The density at the start of the far field, at an angle from the axis."""

    angle_deg: float
    gain_dbi: float
    mw_cm2: float
    uncontrolled: str
    controlled: str


class Sign(NamedTuple):
    """The sign for a boundary; without a distance, for the antenna's own surfaces."""

    category: int
    word: str
    color: str
    distance_m: float | None


class AntennaResult(NamedTuple):
    """What only an exhibit needs is a property, so that a fleet's CSV does not pay for it."""

    name: str
    type: str
    standard: str
    frequency_mhz: float
    wavelength_m: float
    area_m2: float | None
    gain_dbi: float
    efficiency: float | None
    power_w: float
    eirp_dbw: float
    near_field_extent_m: float | None
    far_field_start_m: float | None
    limits: Mapping[str, Limit]
    regions: Mapping[str, Region]
    safe_distance_m: Mapping[str, float]
    max_power_w: Mapping[str, float] | None
    exempt_beyond_m: float | None
    on_axis: tuple[OnAxis, ...]
    spec: Antenna
    beam: Beam
    aperture: Aperture | None
    pattern: Pattern | None
    warnings: tuple[Notice, ...] = ()
    doubts: tuple[str, ...] = ()  # codes of the disagreements on which a verdict hangs

    @property
    def average_power_w(self) -> float:
        return self.power_w * self.spec.duty_cycle

    @property
    def mount(self) -> Mount:
        """As stated, or else the cautious defaults."""
        spec = self.spec
        usual_m = self.aperture.largest_m / 2 + 1 if self.aperture else HEAD_HEIGHT_M
        return Mount(
            spec.east_m or 0.0,
            spec.north_m or 0.0,
            usual_m if spec.mount_height_m is None else spec.mount_height_m,
            spec.elevation_deg or (LOWEST_ELEVATION_DEG, 90.0),
            spec.azimuth_deg or (0.0, 360.0),
        )

    @property
    def clearance_height_m(self) -> float:
        stated_m = self.spec.clearance_height_m
        return HEAD_HEIGHT_M if stated_m is None else stated_m

    @property
    def clearance(self) -> tuple[Clearance, ...] | None:
        """Empty if the beam can lie level or point down, since it then never rises clear."""
        if not self.aperture:
            return None
        mount = self.mount
        (low, high), rise_m = mount.elevation_deg, self.clearance_height_m - mount.height_m
        return tuple(
            Clearance(angle, clearance_m(self.aperture.largest_m, angle, rise_m))
            for angle in (low, *(a for a in _CLEARANCE_ELEVATIONS_DEG if low < a <= high))
            if low > 0
        )

    @property
    def off_axis(self) -> tuple[OffAxis, ...]:
        if not self.pattern:
            return ()
        rows = []
        for angle_deg in _OFF_AXIS_ANGLES_DEG:
            gain_dbi = self.pattern.dbi(angle_deg)
            mw_cm2 = self.regions["far_field"].mw_cm2 * from_db(gain_dbi - self.gain_dbi)
            verdicts = (verdict(mw_cm2, limit.mw_cm2) for limit in self.limits.values())
            rows.append(OffAxis(angle_deg, gain_dbi, mw_cm2, *verdicts))
        return tuple(rows)

    @property
    def feed_presumed(self) -> bool:
        """Whether the feed is presumed to exceed both limits, for want of a size."""
        return self.type == "dish" and self.regions.keys().isdisjoint(("feed", "subreflector"))

    def exceeding(self, tier: str = TIERS[0]) -> tuple[str, ...]:
        """The regions over a tier's limit, computed or presumed."""
        if not self.aperture:
            return (SURROUNDINGS,)
        over = {name for name, each in self.regions.items() if getattr(each, tier) == "exceeds"}
        return tuple(r for r in REGIONS if r in over or (r == "feed" and self.feed_presumed))

    @property
    def uncovered(self) -> tuple[str, ...]:
        """The regions over a limit that no stated measure covers."""
        covered = {region for measure in self.spec.mitigation for region in COVERS[measure]}
        return tuple(region for region in self.exceeding() if region not in covered)

    @property
    def thresholds_mw_cm2(self) -> tuple[float, ...]:
        """The densities at which a verdict or a category changes."""
        limits = tuple(limit.mw_cm2 for limit in self.limits.values())
        return fcc.category_floors(*limits) if self.standard == "fcc" else limits

    @property
    def signs(self) -> tuple[Sign, ...]:
        """From the outermost boundary inward. Boundaries that coincide take the sterner sign."""
        if self.standard != "fcc":
            return ()
        floors = enumerate(self.thresholds_mw_cm2, 2)
        found: dict[float | None, int] = {
            distance_m: category
            for category, floor in floors
            if (distance_m := self.beam.safe_distance_m(floor))
        }
        close = [self.regions[r].category or 1 for r in AT_THE_ANTENNA if r in self.regions]
        highest = max(fcc.SIGNS) if self.feed_presumed else max(close, default=1)
        if highest > max(found.values(), default=1):
            found[None] = highest
        return tuple(Sign(category, *fcc.SIGNS[category], at) for at, category in found.items())
