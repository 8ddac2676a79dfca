"""Worked examples. Each expected value is calculated in its comment."""

import pytest
from driving import DISH, PANEL, YAGI, antenna, codes
from pytest import approx

from radhaz.analysis.antenna.signs import signs

CHEETAH = {"diameter": "0.85 m", "frequency": "30 GHz", "gain": 46.8, "power": "5 W"}


def densities(result):
    return {name: region.mw_cm2 for name, region in result.regions.items()}


def test_the_safe_distance_is_the_outer_crossing():
    result = antenna(CHEETAH, at=["42.8 m", "43.35 m"])
    assert result.safe_distance_m == {"uncontrolled": approx(43.64, abs=0.005), "controlled": 0}
    assert [at.uncontrolled for at in result.on_axis] == ["meets", "exceeds"]


def test_a_rectangular_panel():
    # A = 0.12, D = 0.5, λ = 0.02, G = 4π x 0.5 x 0.12 / 0.0004 = 600π; Rff = 7.5
    result = antenna(PANEL)
    assert (result.near_field_extent_m, result.far_field_start_m) == approx((3.125, 7.5))
    assert densities(result) == approx(
        {
            "near_field": 20,  # 4 x 0.5 x 12 / 0.12 / 10
            "transition": 20,
            "far_field": 3.2,  # 600π x 12 / (4π x 56.25) / 10
            "surface": 40,
            "near_off_axis": 0.2,
            "far_off_axis": 3.2 / 10**1.3,
        }
    )
    # The curve steps down from 8.33 to 3.2 at Rff, past the controlled limit.
    assert result.safe_distance_m == approx({"uncontrolled": 7.5 * 3.2**0.5, "controlled": 7.5})
    assert result.max_power_w == approx({"uncontrolled": 0.6, "controlled": 3})


def test_an_ellipse_takes_its_longer_axis_whichever_is_named_major():
    result = antenna(DISH, diameter=None, major_axis="1 m", minor_axis="2 m", frequency="15 GHz")
    assert (result.area_m2, result.near_field_extent_m) == approx((1.570796, 50))


def test_a_subreflector():
    # 4 x 8 / (π x 0.1²) / 10
    assert densities(antenna(DISH, subreflector_diameter="20 cm"))["subreflector"] == approx(
        101.8592
    )


@pytest.mark.parametrize(
    ("watts", "category"), [(0.25, 1), (0.35, 2), (1.45, 2), (1.55, 3), (14.9, 3), (15.1, 4)]
)
def test_categories(watts, category):
    # The panel's surface is 10/3 mW/cm² for each watt.
    assert antenna(PANEL, power=f"{watts} W").regions["surface"].category == category


def test_a_radome_lowers_only_what_lies_outside_it():
    bare, covered = antenna(DISH), antenna(DISH, radome_loss="10 dB")
    inside = ("feed", "surface", "ground")
    assert densities(covered) == approx(
        {name: value * (1 if name in inside else 0.1) for name, value in densities(bare).items()}
    )
    assert covered.eirp_dbw == approx(bare.eirp_dbw - 10)


def test_a_duty_cycle_lowers_every_density_but_not_the_power_or_eirp():
    steady, pulsed = antenna(DISH), antenna(DISH, duty_cycle="25%")
    assert densities(pulsed) == approx({name: v / 4 for name, v in densities(steady).items()})
    assert (pulsed.power_w, pulsed.eirp_dbw) == approx((8, 52.2309), abs=1e-4)
    assert pulsed.max_power_w["controlled"] == approx(4 * steady.max_power_w["controlled"])


def test_a_wire_antenna():
    # 2.56 x 100 x 30 / (4π R²) = 3 W/m² at R = 14.273; 6.111550 W/m² at 10 m
    result = antenna(YAGI, at=["10 m"])
    assert result.safe_distance_m == approx({"uncontrolled": 14.27299, "controlled": 6.383076})
    assert result.on_axis[0][1:] == (approx(0.6111550), "exceeds", "meets")
    assert (result.regions, result.max_power_w, result.clearance, result.area_m2) == (
        {},
        *[None] * 3,
    )
    free = antenna(YAGI, ground_reflection=False, gain="17.85 dBd")
    assert free.safe_distance_m["uncontrolled"] == approx(14.27299 / 1.6)


@pytest.mark.parametrize(
    ("changes", "distance_m"),
    [
        ({"frequency": "150 MHz"}, 21.85440),  # √(3000 / 1.64 / 3.83)
        ({}, 17.82082),  # √(3000 / 1.64 / (0.0128 x 450))
        ({"frequency": "450-900 MHz"}, 17.82082),
        ({"frequency": "2 GHz"}, 9.760860),  # √(3000 / 1.64 / 19.2)
        ({"frequency": "2 GHz", "duty_cycle": 0.25}, 4.880430),
        ({"frequency": "30 MHz", "power": "1 mW"}, 1.591549),  # λ/2π
    ],
)
def test_the_exemption_distance(changes, distance_m):
    assert antenna(YAGI, **changes).exempt_beyond_m == approx(distance_m, rel=1e-5)


def test_a_band_is_computed_at_its_middle():
    assert densities(antenna(DISH, frequency="14.0-14.5 GHz")) == densities(antenna(DISH))


@pytest.mark.parametrize(
    ("keys", "changes", "expected"),
    [
        (DISH, {}, []),
        (DISH, {"efficiency": "65%"}, []),
        (DISH, {"efficiency": "57%"}, ["gain_efficiency_mismatch"]),  # 0.58 dB
        (DISH, {"efficiency": "59%"}, []),  # 0.43 dB
        (DISH, {"eirp": "52.4 dBW"}, []),
        (DISH, {"eirp": "52.5 dBW"}, ["eirp_mismatch"]),
        (DISH, {"eirp": "52.0 dBW"}, ["eirp_mismatch"]),
        (DISH, {"gain": 41}, ["low_efficiency"]),  # 39%
        (PANEL, {"efficiency": 0.2}, []),
        (PANEL, {"frequency": "4.9 GHz"}, ["small_aperture"]),
        (YAGI, {"power": "1 mW"}, ["reactive_near_field"]),
        (DISH, {"elevation": "4.9-30"}, ["low_elevation"]),
        (DISH, {"elevation": 5}, []),
    ],
)
def test_warnings(keys, changes, expected):
    assert codes(antenna(keys, **changes)) == expected


@pytest.mark.parametrize(("efficiency", "low"), [("50%", "near-field"), ("80%", "far-field")])
def test_a_mismatch_says_which_figure_may_be_too_low(efficiency, low):
    assert f"The {low} figure" in antenna(DISH, efficiency=efficiency).warnings[0].message


def test_signs_run_from_the_outermost_boundary_inward():
    # The panel at 36 W: 60 mW/cm² to 3.125 m, 9.6 at Rff = 7.5 m.
    found = [(sign.word, sign.distance_m) for sign in signs(antenna(PANEL, power="36 W"))]
    assert found == [
        ("NOTICE", approx(23.2379)),
        ("CAUTION", approx(10.3923)),
        ("WARNING", approx(3.75)),
    ]
    assert [(s.word, s.distance_m) for s in signs(antenna(DISH, power="1 W"))] == [
        ("WARNING", None)
    ]
