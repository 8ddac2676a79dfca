"""Where an antenna stands and points. Heights are above the surface that people stand on."""

from math import atan2, cos, degrees, hypot, radians, sin, tan
from typing import NamedTuple

HEAD_HEIGHT_M = 2.0


class Mount(NamedTuple):
    east_m: float
    north_m: float
    height_m: float
    elevation_deg: tuple[float, float]
    azimuth_deg: tuple[float, float]  # clockwise from the first to the second

    @property
    def azimuth_span_deg(self) -> float:
        start, end = self.azimuth_deg
        return 360 if end - start >= 360 else (end - start) % 360

    def locate(self, east_m: float, north_m: float, height_m: float) -> tuple[float, float]:
        """A point's distance, and its angle from the nearest direction the antenna can take."""
        east_m, north_m = east_m - self.east_m, north_m - self.north_m
        level_m, up_m = hypot(east_m, north_m), height_m - self.height_m

        # Whatever the elevation, the nearest azimuth is best.
        past_start_deg = (degrees(atan2(east_m, north_m)) - self.azimuth_deg[0]) % 360
        past_end_deg = past_start_deg - self.azimuth_span_deg
        aside = radians(max(0, min(past_end_deg, 360 - past_start_deg)))
        ahead_m, across_m = level_m * cos(aside), level_m * sin(aside)

        # Within that vertical plane, the nearest elevation around the circle.
        low_deg, high_deg = self.elevation_deg
        from_middle_deg = degrees(atan2(up_m, ahead_m)) - (low_deg + high_deg) / 2
        tilt = radians(max(0, abs((from_middle_deg + 180) % 360 - 180) - (high_deg - low_deg) / 2))
        in_plane_m = hypot(ahead_m, up_m)
        off_axis_m = hypot(across_m, in_plane_m * sin(tilt))
        return hypot(level_m, up_m), degrees(atan2(off_axis_m, in_plane_m * cos(tilt)))


def clearance_m(largest_m: float, elevation_deg: float, rise_m: float) -> float:
    """Practice: the ground distance beyond which an object is one diameter below the axis.

    `rise_m` is the object's top above the aperture's centre. The elevation must be above 0.
    """
    elevation = radians(elevation_deg)
    return max(0.0, largest_m / sin(elevation) + rise_m / tan(elevation))
