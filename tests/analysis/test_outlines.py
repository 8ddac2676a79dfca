import random
from math import cos, pi, radians, sin, tan

import pytest
import shapely
import walking
from driving import DISH, YAGI, analyzed

import radhaz


def shapes(result, tier="uncontrolled"):
    found = [
        shapely.Polygon(o.corners, o.holes) for o in result.sites[0].outlines if o.tier == tier
    ]
    assert all(shape.is_valid and shape.exterior.is_ccw for shape in found)
    return found


@pytest.mark.parametrize("seed", range(12))
def test_an_outline_holds_every_excess_and_little_else(seed):
    chance = random.Random(seed)
    antennas = [walking.random_antenna(chance, 9, (5, 60)) for _ in range(chance.randint(1, 3))]
    found = shapes(radhaz.analyze(radhaz.Study(antennas=antennas)))
    whole = shapely.union_all(found)
    for place in walking.ground(-25, -45, 25, 15, 0.9):
        assert sum(walking.body(antennas, *place)) <= 1 or whole.covers(shapely.Point(place))
    for shape in found:
        step = shape.area**0.5 / 28
        west, south, east, north = shape.buffer(3 * step).bounds
        over = [
            place
            for place in walking.ground(west, south, east, north, step)
            if sum(walking.body(antennas, *place)) > 1
        ]
        assert shapely.intersects_xy(whole, over).all()
        assert shape.area <= 1.5 * step**2 * shapely.intersects_xy(shape, over).sum()
        assert len(shape.exterior.coords) <= 20


def test_a_wire_antennas_outlines_hug_its_circles():
    result = analyzed(YAGI, east="0 m")
    for tier, radius_m in (("uncontrolled", 14.27299), ("controlled", 6.383076)):
        (shape,) = shapes(result, tier)
        assert shape.covers(shapely.Point(0, 0).buffer(radius_m))
        assert shape.area <= 1.5 * pi * radius_m**2


@pytest.mark.parametrize("azimuth", [0, 37.3])
def test_a_long_narrow_beam_is_followed_to_its_end(azimuth):
    result = analyzed(DISH, power="60 W", mount_height="2 m", elevation=0, azimuth=azimuth)
    (shape,), safe_m = shapes(result), result.antennas[0].safe_distance_m["uncontrolled"]
    end = safe_m * sin(radians(azimuth)), safe_m * cos(radians(azimuth))
    assert shape.covers(shapely.LineString([(0, 0), end]))
    assert shape.area <= 1.5 * 2.4 * safe_m  # one diameter to each side


def test_the_ring_where_a_beam_comes_down_keeps_its_hole():
    result = analyzed(DISH, power="30 W", mount_height="20 m", elevation=-30, azimuth="any")
    (shape,) = shapes(result)
    assert shape.covers(shapely.Point(0, 0).buffer(19 / tan(radians(30))).exterior)
    assert not shape.covers(shapely.Point(0, 0))


def test_an_antenna_high_up_has_none():
    assert analyzed(DISH, mount_height="9 m").sites[0].outlines == ()
