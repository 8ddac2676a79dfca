"""Where an antenna stands and points. Heights are above the surface that people stand on."""

from math import asin, atan2, ceil, cos, degrees, hypot, radians, sin, tan
from typing import NamedTuple

from radhaz.core.pointing import span_deg

HEAD_HEIGHT_M = 2.0

# A place's distance, then its angle and distance from the nearest axis that the antenna can take.
Sighting = tuple[float, float, float]


class Column(NamedTuple):
    """An upright cylinder of space. With no radius, it is a standing body."""

    east_m: float
    north_m: float
    bottom_m: float
    top_m: float
    radius_m: float = 0.0

    def halves(self) -> tuple["Column", "Column"]:
        east_m, north_m, bottom_m, top_m, radius_m = self
        middle_m = (bottom_m + top_m) / 2
        return (
            Column(east_m, north_m, bottom_m, middle_m, radius_m),
            Column(east_m, north_m, middle_m, top_m, radius_m),
        )


def feet_m(head_m: float) -> float:
    """Someone whose head is low over the surface stands on it."""
    return 0.0 if 0 < head_m < HEAD_HEIGHT_M else head_m - HEAD_HEIGHT_M


class Mount(NamedTuple):
    east_m: float
    north_m: float
    height_m: float
    elevation_deg: tuple[float, float]
    azimuth_deg: tuple[float, float]  # clockwise from the first to the second

    def ray_ends(self, length_m: float) -> list[tuple[float, float, float]]:
        """East, north and height, for axes along the edges of the range that it can point in."""
        span = span_deg(self.azimuth_deg)
        steps = ceil(span / 15)
        azimuths = [
            radians(self.azimuth_deg[0] + span * at / (steps or 1)) for at in range(steps + 1)
        ]
        return [
            (
                self.east_m + length_m * cos(up) * sin(turn),
                self.north_m + length_m * cos(up) * cos(turn),
                self.height_m + length_m * sin(up),
            )
            for up in map(radians, dict.fromkeys(self.elevation_deg))
            for turn in azimuths
        ]

    def locate(self, east_m: float, north_m: float, height_m: float) -> Sighting:
        return self._sighting(*self._on_the_level(east_m, north_m), height_m - self.height_m)

    def sight(self, column: Column) -> tuple[tuple[float, float], ...]:
        """The least and the most, in a column, of each of the three figures that `locate` gives."""
        east_m, north_m, bottom_m, top_m, radius_m = column
        ahead_m, across_m = self._on_the_level(east_m, north_m)
        *others, last_m = self._turning_heights_m(ahead_m, across_m, bottom_m, top_m)
        first = self._sighting(ahead_m, across_m, last_m - self.height_m)
        near_m, least_deg, least_off_m = far_m, most_deg, most_off_m = first
        for height_m in others:  # outlines spend most of their time here, hence no min and max
            m, deg, off_m = self._sighting(ahead_m, across_m, height_m - self.height_m)
            near_m, far_m = m if m < near_m else near_m, m if m > far_m else far_m
            least_deg = deg if deg < least_deg else least_deg
            most_deg = deg if deg > most_deg else most_deg
            least_off_m = off_m if off_m < least_off_m else least_off_m
            most_off_m = off_m if off_m > most_off_m else most_off_m
        spread_deg = degrees(asin(radius_m / near_m)) if radius_m < near_m else 180
        most_deg += spread_deg
        if ahead_m < 0:  # behind the antenna, the widest angle may lie between two such heights
            most_deg += degrees((top_m - bottom_m) / near_m)
        return (
            (near_m - radius_m, far_m + radius_m),
            (least_deg - spread_deg, min(180, most_deg)),
            (least_off_m - radius_m, most_off_m + radius_m),
        )

    def telling_heights_m(self, column: Column) -> list[float]:
        """Those at which the column comes nearest to the antenna or to its axis, and its ends."""
        return self._turning_heights_m(*self._on_the_level(*column[:2]), *column[2:4])

    def _turning_heights_m(
        self, ahead_m: float, across_m: float, bottom_m: float, top_m: float
    ) -> list[float]:
        """Between two of these, a vertical line's distance and angle each change one way only."""
        if bottom_m == top_m:
            return [top_m]
        heights_m = [self.height_m]
        if ahead_m > 0:
            for angle_deg in self.elevation_deg:
                slope = tan(radians(angle_deg))
                on_axis_m = self.height_m + ahead_m * slope
                heights_m += on_axis_m, on_axis_m + across_m * across_m / ahead_m * slope
        return [top_m, *{m for m in heights_m if bottom_m < m < top_m}, bottom_m]

    def _on_the_level(self, east_m: float, north_m: float) -> tuple[float, float]:
        """Ahead and across, at the nearest azimuth, which is best whatever the elevation."""
        east_m, north_m = east_m - self.east_m, north_m - self.north_m
        past_start_deg = (degrees(atan2(east_m, north_m)) - self.azimuth_deg[0]) % 360
        past_end_deg = past_start_deg - span_deg(self.azimuth_deg)
        aside = radians(max(0, min(past_end_deg, 360 - past_start_deg)))
        level_m = hypot(east_m, north_m)
        return level_m * cos(aside), level_m * sin(aside)

    def _sighting(self, ahead_m: float, across_m: float, up_m: float) -> Sighting:
        """Within that vertical plane, the nearest elevation around the circle."""
        low_deg, high_deg = self.elevation_deg
        from_middle_deg = degrees(atan2(up_m, ahead_m)) - (low_deg + high_deg) / 2
        tilt = radians(max(0, abs((from_middle_deg + 180) % 360 - 180) - (high_deg - low_deg) / 2))
        in_plane_m = hypot(ahead_m, up_m)
        along_m, off_axis_m = in_plane_m * cos(tilt), hypot(across_m, in_plane_m * sin(tilt))
        distance_m = hypot(in_plane_m, across_m)
        angle_deg = degrees(atan2(off_axis_m, along_m))
        return distance_m, angle_deg, off_axis_m if along_m >= 0 else distance_m


def clearance_m(largest_m: float, elevation_deg: float, rise_m: float) -> float:
    """Practice: the ground distance beyond which an object is one diameter below the axis.

    `rise_m` is the object's top above the aperture's center. The elevation must be above 0.
    """
    elevation = radians(elevation_deg)
    return max(0.0, largest_m / sin(elevation) + rise_m / tan(elevation))
