"""When the exhibit states compliance, and when it must not."""

import pytest
from driving import DISH, PANEL, YAGI, analyzed, changed, codes, prose, study

import radhaz

QUIET = changed(DISH, power="5 mW")
FEED_ONLY = changed(DISH, power="1 W")
STRONG = changed(DISH, power="20 W")  # all but the off-axis regions exceed
FENCED = changed(DISH, mitigation="restricted_access")


def states(result):
    exhibit = prose(result)
    stated = "Statement of compliance." in exhibit
    assert stated != ("makes no statement of compliance" in exhibit)
    assert stated == ("complies" in exhibit or "comply" in exhibit or "no person will" in exhibit)
    return stated


def warnings(result, format):
    found = []
    radhaz.render(result, format, on_warning=found.append)
    return found


@pytest.mark.parametrize(
    ("keys", "measures", "case"),
    [
        (QUIET, "", "within_limits"),
        (QUIET, "signs", "within_limits"),
        (changed(QUIET, feed_diameter=None), "", "withheld"),
        (changed(QUIET, feed_diameter=None), "off_for_maintenance", "mitigated"),
        (changed(PANEL, power="0.1 W"), "", "within_limits"),
        (FEED_ONLY, "", "withheld"),
        (FEED_ONLY, "signs, labels, trained_operators, clear_beam, pointing_procedure", "withheld"),
        (FEED_ONLY, "off_for_maintenance", "mitigated"),
        (FEED_ONLY, "elevated", "mitigated"),
        (DISH, "blockage_shutoff", "mitigated"),
        (DISH, "clear_beam, off_for_maintenance", "withheld"),  # the surface is left
        (STRONG, "restricted_access", "mitigated"),
        (STRONG, "blockage_shutoff", "withheld"),  # reflector to ground is left
        (STRONG, "elevated", "withheld"),
        (STRONG, "elevated, clear_beam", "mitigated"),
        (STRONG, "elevated, pointing_procedure", "mitigated"),
        (changed(PANEL, power="100 W"), "blockage_shutoff", "withheld"),  # off axis is left
        (YAGI, "", "withheld"),
        (YAGI, "clear_beam, blockage_shutoff, pointing_procedure, off_for_maintenance", "withheld"),
        (YAGI, "restricted_access", "mitigated"),
        (YAGI, "elevated", "mitigated"),
    ],
)
def test_a_statement_needs_every_excess_covered(keys, measures, case):
    result = analyzed(keys, mitigation=measures)
    assert result.compliance == case
    assert states(result) == (case != "withheld")
    assert [w.code for w in warnings(result, "markdown")] == ["no_mitigation"] * (
        case == "withheld"
    )


def test_nothing_is_promised_that_the_input_does_not_state():
    exhibit = prose(analyzed(STRONG))
    assert " will " not in exhibit
    assert "commits" not in exhibit
    assert "environmental assessment" in exhibit


def test_uncovered_regions_are_named_and_the_warning_offers_measures():
    result = analyzed(STRONG, mitigation="blockage_shutoff")
    assert "No stated measure covers this region: reflector to ground." in prose(result)
    assert "ground: restricted_access or elevated" in warnings(result, "text")[0].message
    assert warnings(result, "json") == warnings(result, "summary") == []


def test_one_antennas_measures_do_not_cover_another():
    result = study(antennas=[FENCED, FEED_ONLY])
    assert not states(result)
    assert "No stated measure covers these regions: feed (antenna 2)." in prose(result)
    assert "For antenna 1. A fence" in prose(result)


@pytest.mark.parametrize(("north", "stated"), [("10 m", False), ("30 m", True)])
def test_a_point_over_its_limit_withholds(north, stated):
    result = study(**FENCED, points=[{"north": north}])
    assert states(result) == stated
    assert codes(result) == ["point_exceeds"] * (not stated)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        # The near field is 0.984 by the efficiency, and 1.014 by the gain: 0.13 dB apart.
        ({"power": "4.4 W", "efficiency": 0.632}, "gain_efficiency_mismatch"),
        # The far field is 0.987 by the gain, and 1.015 by the efficiency.
        ({"power": "10 W", "efficiency": 0.67}, "gain_efficiency_mismatch"),
        ({"power": "10 W", "eirp": "53.3 dBW"}, "eirp_mismatch"),
    ],
)
def test_a_verdict_that_hangs_on_a_small_disagreement_withholds(changes, code):
    result = analyzed(FENCED, **changes)
    assert codes(result.antennas[0]) == [code]
    assert not states(result)
    assert "A verdict hangs on" in prose(result)


def test_a_disagreement_that_changes_no_verdict_only_warns():
    result = analyzed(FENCED, eirp="51 dBW")
    assert codes(result.antennas[0]) == ["eirp_mismatch"]
    assert states(result)


def test_a_points_verdict_can_hang_too():
    # 96.6% at 14.52 m by the power; 0.18 dB more is 100.8%.
    keys = changed(YAGI, mitigation="elevated", eirp="34.95 dBW")
    assert states(study(**keys))
    result = study(**keys, points=[{"north": "14.52 m"}])
    assert (result.points[0].verdict, states(result)) == ("meets", False)


@pytest.mark.parametrize(("apart", "stated"), [("0 m", False), ("20 m", True)])
def test_antennas_that_meet_alone_can_exceed_together(apart, stated):
    panel = changed(PANEL, power="0.25 W", mount_height="2 m")  # 83% at its surface
    assert states(study(antennas=[panel, changed(panel, east=apart)])) == stated


def test_one_antennas_exhibit_still_counts_its_neighbours():
    result = study(
        antennas=[FENCED, YAGI],
        points=[{"name": "Gate", "north": "-12 m"}],
        defaults={"azimuth": 0},
    )
    first = next(result.each())
    assert [source.antenna for source in first.points[0].sources] == ["Hub", "Beam"]
    assert not states(first)
