"""What a printed figure may be: the right value, a convention's, or that of a known slip."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from math import pi, sqrt
from typing import Any, NamedTuple

from radhaz.analysis.antenna.results import AntennaResult
from radhaz.auditing.inputs import Choice, computed, fields_of
from radhaz.core import oet65, patterns
from radhaz.core.decibels import from_db, to_db
from radhaz.reading.exhibits.mentions import Mention

CONSTANTS = 0.0025  # c as 300 or 299.79, and π as 3.14, squared
_EXTENT, _DENSITY = r"_(extent|start)_m$", r"mw_cm2$"
_TOO_LONG, _TOO_SHORT = (f"a wavelength ten times too {word}" for word in ("long", "short"))
# The figures that a slip touches, what it multiplies them by, and its name.
_SLIPS = [
    (re.compile(figures), factor, cause)
    for figures, factor, cause in (
        (r"(surface|feed|subreflector)\.mw", 0.5, "2P/A, where eq. 11 has 4P/A"),
        (r"^wavelength", 10, _TOO_LONG),
        (r"^wavelength", 0.1, _TOO_SHORT),
        (_EXTENT, 0.1, _TOO_LONG),
        (_EXTENT, 10, _TOO_SHORT),
        (r"far_field\.mw", 100, _TOO_LONG),
        (r"far_field\.mw", 0.01, _TOO_SHORT),
        (_EXTENT, 2, "the distance doubled"),
        (_EXTENT, 1 / pi, "the distance divided by π"),
        (_DENSITY, 10, "W/m² taken for mW/cm²"),
        (_DENSITY, 0.1, "mW/cm² taken for W/m²"),
    )
]
_CLASSIC_START = 2 / 0.6


class Setting(NamedTuple):
    """What the document as a whole says."""

    standard: str = "fcc"
    classic_far_field: bool = False  # it starts at 2D²/λ
    tiers: tuple[str, ...] = ()  # those that it names


class Expected(NamedTuple):
    value: float
    status: str
    cause: str = ""


def figure_of(result: AntennaResult | None, path: str) -> float | None:
    value: Any = result
    for step in path.split("."):
        value = value.get(step) if isinstance(value, dict) else getattr(value, step, None)
    return from_db(value) if path == "eirp_dbw" and value is not None else value


class Model:
    """One antenna, recomputed from one choice of inputs. An EIRP is in watts here."""

    def __init__(self, choice: Choice, setting: Setting) -> None:
        self.choice, self.setting, self.fields = choice, setting, fields_of(choice)
        self._own = {name: v for name, v in self.fields.items() if name != "off_axis_gain_dbi"}
        if "gain_dbi" in self._own:
            self._own.pop("efficiency", None)
        self.result = computed(self._own, setting.standard)

    def _with(self, **changes: float | bool) -> AntennaResult | None:
        return computed(self._own | changes, self.setting.standard)

    @cached_property
    def _stated_efficiency(self) -> AntennaResult | None:
        stated = self.fields.get("efficiency")
        return self._with(efficiency=stated) if stated and "efficiency" not in self._own else None

    @cached_property
    def _nudged(self) -> list[AntennaResult | None]:
        found = []
        for option in self.choice.values():
            for field, value in option.fields.items() if option.rounding else ():
                higher = (
                    value + to_db(1 + option.rounding)
                    if "_db" in field
                    else value * (1 + option.rounding)
                )
                found += [self._with(**{field: higher})] * (field in self._own)
        return found

    def rounding(self, path: str, printed: Sequence[Mention]) -> float:
        """How far, as a fraction, rounded inputs and rounded steps can move a figure."""
        value = figure_of(self.result, path)
        if not value:
            return CONSTANTS
        moved = [figure_of(each, path) for each in self._nudged]
        steps = {m.names[0]: m for m in printed if len(m.names) == 1 and m.names[0] != path}
        slack = self.choice["efficiency"].rounding * bool(
            re.search("near_|transition|safe|max", path) and "extent" not in path
        )
        for name, uses in (("wavelength_m", 1), ("area_m2", 1), ("far_field_start_m", 2)):
            step, true = steps.get(name), figure_of(self.result, name)
            if (
                step
                and true
                and step.value > 0
                and abs(step.value - true) <= step.converted(step.token.half_digit)
            ):
                if name == "wavelength_m":
                    moved.append(
                        figure_of(
                            self._with(
                                frequency_mhz=self.fields["frequency_mhz"] * true / step.value
                            ),
                            path,
                        )
                    )
                elif path.endswith("mw_cm2") and (uses == 1) != ("far_" in path):
                    slack += uses * abs(step.value / true - 1)
        return CONSTANTS + slack + sum(abs(each / value - 1) for each in moved if each)

    def expected(self, path: str, distances_m: Sequence[float] = ()) -> Iterator[Expected]:
        """In order of preference. `distances_m` are those that are printed near the figure."""
        value = figure_of(self.result, path)
        if value is None or not self.result:
            return
        yield Expected(value, "agrees")
        values = [value]
        stated = figure_of(self._stated_efficiency, path)
        if stated is not None and stated != value:
            values.append(stated)
            yield Expected(
                stated, "convention", "the stated efficiency, which differs from the gain's"
            )
        for result in filter(None, (self.result, self._stated_efficiency)):
            for other, cause in self._conventions(path, result, distances_m):
                yield Expected(other, "convention", cause)
        for each in values:
            for figures, factor, cause in _SLIPS:
                if figures.search(path):
                    yield Expected(each * factor, "wrong", cause)
            if path.endswith("mw_cm2") and (watts := self.fields.get("power_w")):
                yield Expected(each * to_db(watts) / watts, "wrong", "decibels used as watts")
            if path == "regions.far_field.mw_cm2":
                gain = self.result.gain_dbi / self.result.gain
                yield Expected(each * gain, "wrong", "the gain in decibels used as a ratio")

    def _conventions(
        self, path: str, result: AntennaResult, distances_m: Sequence[float]
    ) -> Iterator[tuple[float, str]]:
        beam, region = result.beam, path.split(".")[1] if path.startswith("regions") else ""
        near, far_m = beam.near_mw_cm2, beam.far_start_m
        if self.setting.classic_far_field and (
            path == "far_field_start_m" or region == "far_field"
        ):
            far_m *= _CLASSIC_START
            yield beam.mw_cm2(far_m) if region else far_m, "the far field starts at 2D²/λ"
        if region == "transition":
            for at_m in (far_m, (far_m + beam.near_extent_m) / 2, *distances_m):
                yield (
                    oet65.transition_mw_cm2(near, beam.near_extent_m, at_m),
                    f"evaluated at {at_m:.4g} m",
                )
        elif region == "far_field":
            yield from (
                (beam.far_at_1m_mw_cm2 / m**2, f"evaluated at {m:.4g} m") for m in distances_m
            )
        elif region == "ground":
            yield result.regions["surface"].mw_cm2 / 100, "a hundredth of the surface's density"
        elif region == "near_off_axis":
            yield near / 10, "a tenth of the density on the axis"
        elif region == "far_off_axis":
            below_db = [
                10,
                20,
                patterns.PANEL_SIDE_LOBE_DB,
                *(result.gain_dbi - dbi for dbi in (-10, 32)),
            ]
            if (stated_dbi := self.fields.get("off_axis_gain_dbi")) is not None:
                below_db.append(result.gain_dbi - stated_dbi)
            for each in below_db:
                yield beam.mw_cm2(far_m) / from_db(each), f"{each:.3g} dB below the axis"
        elif path.startswith("safe_distance_m"):
            yield from self._safe_distances(result, path.partition(".")[2])

    def _safe_distances(self, result: AntennaResult, tier: str) -> Iterator[tuple[float, str]]:
        beam, limit = result.beam, result.limits[tier].mw_cm2
        if not result.aperture:
            yield result.keep_out_m[tier], "no nearer than λ/2π"
            if free := self._with(ground_reflection=False):
                yield free.safe_distance_m[tier], "without ground reflection"
            return
        # Each region's formula, carried outside it. Across the step at Rff that can be 3% short.
        for distance_m, name in (
            (sqrt(beam.far_at_1m_mw_cm2 / limit), "far-field"),
            (beam.near_mw_cm2 * beam.near_extent_m / limit, "transition"),
        ):
            if distance_m >= 0.97 * result.safe_distance_m[tier]:
                yield distance_m, f"by the {name} formula alone"
