"""One antenna's results. The JSON output mirrors them."""

from collections.abc import Mapping
from math import sqrt
from typing import NamedTuple

from radhaz.core import fcc
from radhaz.core.apertures import Aperture
from radhaz.core.beam import Beam
from radhaz.core.decibels import from_db
from radhaz.core.diffraction import TaperedBeam, taper
from radhaz.core.geometry import HEAD_HEIGHT_M, Mount, clearance_m
from radhaz.core.limits import TIERS, Limit, verdict
from radhaz.core.measures import REGIONS, SURROUNDINGS
from radhaz.core.oet65 import OFF_AXIS_REDUCTION
from radhaz.core.patterns import WIDE_ANGLE_DEG, Pattern
from radhaz.core.pointing import LOWEST_ELEVATION_DEG, Arc, Pointing, widened
from radhaz.errors import Notice
from radhaz.spec.models import Antenna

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


class Diffraction(NamedTuple):
    peak_mw_cm2: float
    peak_at_m: float
    safe_distance_m: Mapping[str, float]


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
    average_power_w: float  # after the duty cycle
    radiated_power_w: float  # and then after the radome
    gain_efficiency: float | None  # the efficiency that the gain implies, even if one is stated
    arc: Arc | None
    shift_m: tuple[float, float] = (0.0, 0.0)  # of its coordinates, from the site's origin
    warnings: tuple[Notice, ...] = ()
    open_questions: tuple[Notice, ...] = ()  # the warnings that could hide a higher figure

    @property
    def gain(self) -> float:
        return from_db(self.gain_dbi)

    @property
    def erp_w(self) -> float:
        return fcc.erp_w(self.radiated_power_w, self.gain)

    @property
    def exempt_erp_w_m2(self) -> float | None:
        return fcc.exempt_erp_w_m2(*self.spec.frequency_mhz) if self.standard == "fcc" else None

    @property
    def reactive_extent_m(self) -> float:
        return self.spec.reactive_extent_m

    @property
    def wide_angle_gain_dbi(self) -> float | None:
        return self.pattern.dbi(WIDE_ANGLE_DEG) if self.pattern else None

    @property
    def tapered_beam(self) -> TaperedBeam | None:
        """Of a circular dish, by the higher of its two efficiencies."""
        if not (self.type == "dish" and self.spec.diameter_m and self.efficiency):
            return None
        efficiency = max(self.efficiency, self.gain_efficiency or 0)
        near_mw_cm2 = self.beam.near_mw_cm2 * efficiency / self.efficiency
        return TaperedBeam(near_mw_cm2, self.beam.near_extent_m, taper(efficiency))

    @property
    def diffraction(self) -> Diffraction | None:
        if not (beam := self.tapered_beam):
            return None
        safe_m = {tier: beam.safe_distance_m(limit.mw_cm2) for tier, limit in self.limits.items()}
        return Diffraction(beam.peak_mw_cm2, beam.peak_at_m, safe_m)

    def boundary_m(self, mw_cm2: float) -> float:
        """Where a density is no longer exceeded. A wire antenna's formula fails inside λ/2π."""
        safe_m = self.beam.safe_distance_m(mw_cm2)
        return safe_m if self.aperture else max(safe_m, self.reactive_extent_m)

    @property
    def keep_out_m(self) -> dict[str, float]:
        """By tier, the distance that an applicant can commit to."""
        return {tier: self.boundary_m(limit.mw_cm2) for tier, limit in self.limits.items()}

    @property
    def off_axis_reach_m(self) -> float:
        """How far, in any direction, the off-axis regions exceed the uncontrolled limit."""
        if not self.aperture:
            return 0.0
        limit, far_m = self.limits["uncontrolled"].mw_cm2, self.beam.far_start_m
        if (far_mw_cm2 := self.regions["far_off_axis"].mw_cm2) > limit:
            return far_m * sqrt(far_mw_cm2 / limit)
        return min(far_m, self.beam.safe_distance_m(limit * OFF_AXIS_REDUCTION))

    @property
    def pointing(self) -> Pointing:
        """As used: the satellite's and the stated one together, or else the cautious default."""
        azimuths, elevations = self.spec.azimuth_deg, self.spec.elevation_deg
        if not self.arc:
            return Pointing(azimuths or (0.0, 360.0), elevations or (LOWEST_ELEVATION_DEG, 90.0))
        own = self.arc.pointing
        both = (*own.elevation_deg, *(elevations or ()))
        return Pointing(
            widened(own.azimuth_deg, azimuths) if azimuths else own.azimuth_deg,
            (min(both), max(both)),
        )

    @property
    def mount(self) -> Mount:
        """As stated, or else the cautious defaults."""
        spec, (azimuths, elevations) = self.spec, self.pointing
        usual_m = self.aperture.largest_m / 2 + 1 if self.aperture else HEAD_HEIGHT_M
        return Mount(
            self.shift_m[0] + (spec.east_m or 0.0),
            self.shift_m[1] + (spec.north_m or 0.0),
            usual_m if spec.mount_height_m is None else spec.mount_height_m,
            elevations,
            azimuths,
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
        return self.type == "dish" and "feed" not in self.regions

    def exceeding(self, tier: str = TIERS[0]) -> tuple[str, ...]:
        """The regions over a tier's limit, computed or presumed."""
        if not self.aperture:
            return (SURROUNDINGS,)
        limit = self.limits[tier].mw_cm2
        over = [name for name, region in self.regions.items() if region.mw_cm2 > limit]
        return tuple(sorted([*over, "feed"], key=REGIONS.index) if self.feed_presumed else over)

    @property
    def thresholds_mw_cm2(self) -> tuple[float, ...]:
        """The densities at which a verdict or a category changes."""
        limits = tuple(limit.mw_cm2 for limit in self.limits.values())
        return fcc.category_floors(*limits) if self.standard == "fcc" else limits
