from math import log10

from drawn import ANTENNAS, APERTURES, number
from driving import TIERS, antenna
from hypothesis import given
from pytest import approx


def figures(result):
    return [result.power_w, *result.beam, *(region.mw_cm2 for region in result.regions.values())]


@given(APERTURES, number(0.01, 100))
def test_density_is_proportional_to_power(keys, factor):
    scaled = antenna(keys, power_w=keys["power_w"] * factor)
    for name, region in antenna(keys).regions.items():
        assert scaled.regions[name].mw_cm2 == approx(factor * region.mw_cm2, rel=1e-9, abs=0)


@given(APERTURES)
def test_gain_and_efficiency_round_trip(keys):
    back = antenna(keys, efficiency=None, gain=antenna(keys).gain_dbi)
    assert back.efficiency == approx(keys["efficiency"])


@given(ANTENNAS)
def test_the_safe_distance_is_the_least_beyond_which_nothing_exceeds(keys):
    plain = antenna(keys)
    for tier in TIERS:
        safe_m = plain.safe_distance_m[tier]
        edges = [plain.near_field_extent_m or 0, plain.far_field_start_m or 0]
        beyond = [
            m for m in (*edges, *(max(safe_m, 0.01) * 1.1**n for n in range(99))) if m >= safe_m
        ]
        found = antenna(keys, at=[f"{m!r} m" for m in beyond if m]).on_axis
        assert {getattr(at, tier) for at in found} == {"meets"}
        if safe_m > 0.01:
            inside = antenna(keys, at=[f"{safe_m * (1 - 1e-9)!r} m"]).on_axis[0]
            assert getattr(inside, tier) == "exceeds"


@given(APERTURES)
def test_the_maximum_power_just_meets_the_limit(keys):
    for tier, watts in antenna(keys).max_power_w.items():
        if watts < 1e7:
            assert antenna(keys, power_w=watts).safe_distance_m[tier] == 0
            assert antenna(keys, power_w=watts * (1 + 1e-9)).safe_distance_m[tier] > 0


@given(APERTURES.filter(lambda keys: "diameter_m" in keys))
def test_an_ellipse_with_equal_axes_is_the_circle(keys):
    size_m = keys["diameter_m"]
    ellipse = antenna(keys, diameter_m=None, major_axis_m=size_m, minor_axis_m=size_m)
    assert figures(ellipse) == approx(figures(antenna(keys)))


@given(ANTENNAS, number(0, 6))
def test_the_three_ways_to_state_a_power_agree(keys, loss_db):
    flange, dbw = antenna(keys), 10 * log10(keys["power_w"])
    eirp_dbw = dbw + flange.gain_dbi - keys.get("radome_loss_db", 0)
    for other in (
        {"amplifier_power_dbw": dbw + loss_db, "line_loss": loss_db},
        {"eirp_dbw": eirp_dbw},
    ):
        assert figures(antenna(keys, power_w=None, **other)) == approx(figures(flange))
