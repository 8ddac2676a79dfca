"""What one antenna gives a place on the site, by this project's own rules: see docs/site.md."""

from collections.abc import Iterable
from math import asin, degrees, inf, nextafter
from operator import itemgetter

from radhaz.analysis.antenna.results import AntennaResult
from radhaz.core import fcc, oet65
from radhaz.core.decibels import from_db
from radhaz.core.geometry import Column

_NEAREST_M = 1e-3  # keeps a wire antenna's formula finite at the antenna itself
_FRONT_DEG = 90 + 1e-9  # rounding must not move a point behind the antenna
_LEAST_SHARE = 1 / oet65.OFF_AXIS_REDUCTION

Range = tuple[float, float]


class Emitter:
    """An antenna as the site sees it, with what every place needs worked out once."""

    def __init__(self, result: AntennaResult) -> None:
        self.result, self.mount = result, result.mount
        close = [result.regions.get(name) for name in ("surface", "feed", "subreflector")]
        self._front = max((region.mw_cm2 for region in close if region), default=0.0)
        # Where no formula holds, the density is presumed to be that of category 4.
        self.presumed_mw_cm2 = None
        if result.feed_presumed or not result.aperture:
            least = nextafter(fcc.CATEGORY_4_FACTOR * result.limits["controlled"].mw_cm2, inf)
            if least > self._front:
                self._front = self.presumed_mw_cm2 = least
        if result.aperture:
            self.size_m = result.aperture.largest_m
            self._back = oet65.ground_mw_cm2(result.average_power_w, result.aperture.area_m2)
        else:
            self.size_m = result.reactive_extent_m

    def reach_m(self, mw_cm2: float) -> float:
        """Beyond this distance, the density is nowhere higher."""
        return max(self.size_m, self.result.beam.safe_distance_m(mw_cm2))

    def mw_cm2(self, east_m: float, north_m: float, height_m: float) -> float:
        distance_m, angle_deg, off_axis_m = self.mount.locate(east_m, north_m, height_m)
        beam, pattern = self.result.beam, self.result.pattern
        if not pattern:
            free = beam.mw_cm2(max(distance_m, _NEAREST_M))
            return max(free, self._front) if distance_m < self.size_m else free
        in_front = angle_deg <= _FRONT_DEG
        if distance_m < self.size_m:
            return self._front if in_front or distance_m < _NEAREST_M else self._back
        if in_front and off_axis_m < self.size_m:
            return beam.mw_cm2(distance_m)
        return beam.mw_cm2(distance_m) * self._share(pattern.dbi(angle_deg), distance_m)

    def ranges(self, column: Column) -> list[Range]:
        """For each rule of `mw_cm2` that may apply in the column, its least and its most."""
        (near_m, far_m), (least_deg, most_deg), (least_off_m, most_off_m) = self.mount.sight(column)
        beam, pattern, size_m = self.result.beam, self.result.pattern, self.size_m
        in_front, behind, found = least_deg <= _FRONT_DEG, most_deg > _FRONT_DEG, []
        if near_m < size_m:
            if not pattern:
                free = beam.extremes(max(near_m, _NEAREST_M), max(min(far_m, size_m), _NEAREST_M))
                found.append((max(free[0], self._front), max(free[1], self._front)))
            elif in_front or near_m < _NEAREST_M:
                found.append((self._front, self._front))
            if pattern and behind:
                found.append((self._back, self._back))
            if far_m < size_m:
                return found
            near_m = size_m
        low, high = on_axis = beam.extremes(near_m, far_m)
        if not pattern or (in_front and least_off_m < size_m):
            found.append(on_axis)
        if pattern and (behind or most_off_m >= size_m):
            least_deg = max(least_deg, degrees(asin(size_m / far_m)))
            low *= self._share(pattern.dbi(most_deg), far_m)
            high *= self._share(pattern.highest_dbi(least_deg, most_deg), near_m)
            found.append((low, high))
        return found

    def _share(self, gain_dbi: float, distance_m: float) -> float:
        share = from_db(gain_dbi - self.result.gain_dbi)
        return max(share, _LEAST_SHARE) if distance_m < self.result.beam.far_start_m else share


# What one emitter can give a column, as shares of its limit: the most that counts, the least, the
# most of all, the limit, the emitter. A plain tuple, since a survey makes very many.
Term = tuple[float, float, float, float, Emitter]
_COUNTED = itemgetter(0)


def unbounded(emitters: Iterable[Emitter], tier: str) -> list[Term]:
    return [(1e99, 0.0, inf, each.result.limits[tier].mw_cm2, each) for each in emitters]


def narrowed(
    terms: list[Term], column: Column, floor: float, slack: float, cap: float = inf
) -> list[Term] | None:
    """The terms of a part of their column; None if their sum cannot be above `floor` there.

    Terms that are known to within `slack` together are left as they are. Places where one emitter
    alone gives more than `cap` do not count.
    """
    found, each_slack = [], slack / len(terms)
    rest, done = sum(map(_COUNTED, terms)), 0.0
    for term in terms:
        counted, least, most, limit, emitter = term
        rest = rest - counted if most < inf else inf
        if most - least > each_slack:
            ranges = emitter.ranges(column)
            least, most = min(ranges)[0] / limit, max([high for _, high in ranges]) / limit
            if least > cap:
                return None
            counted = most
            if most > cap:
                counted = min(cap, max([b for a, b in ranges if a <= cap * limit]) / limit)
            term = counted, least, most, limit, emitter
        done += counted
        if done + rest <= floor:
            return None
        found.append(term)
    found.sort(key=_COUNTED, reverse=True)  # the largest is likeliest to end the next search early
    return found if done > floor else None


def shares(terms: list[Term], east_m: float, north_m: float, height_m: float) -> list[float]:
    return [emitter.mw_cm2(east_m, north_m, height_m) / limit for *_, limit, emitter in terms]
