"""Bodies and sums, against a brute-force walk over random sites."""

import random

import pytest
import walking
from driving import DISH, changed, computed, prose, refused, run, study, write

import radhaz

ALONE_COVERED = {"mitigation": "off_for_maintenance, clear_beam, blockage_shutoff"}
BEAM = changed(DISH, diameter="2.4 m", gain=49.2, power="11 W", feed_diameter="13 cm") | {
    "mount_height": "2 m",
    "elevation": 5,
    "azimuth": 180,
    "mitigation": "off_for_maintenance",
}  # 63% of the limit in its beam


def reasons(antennas, **sections):
    result = radhaz.analyze(radhaz.Study(antennas=antennas, **sections))
    assert (result.compliance == "withheld") == bool(result.reasons)
    return {reason.code for reason in result.reasons}


def random_site(seed):
    chance = random.Random(seed)
    antennas = [walking.random_antenna(chance, watts=(2, 20)) for _ in range(chance.randint(2, 4))]
    fenced = {"mitigation": "restricted_access"}
    return [keys | (fenced if chance.random() < 0.4 else ALONE_COVERED) for keys in antennas]


def walk_finds_an_uncovered_sum(antennas):
    for place in walking.ground(-14, -22, 14, 10, 0.55):
        shares = walking.body(antennas, *place, heights=(0, 0.5, 1, 1.5, 2))
        large = [keys for keys, share in zip(antennas, shares, strict=True) if share > 0.05]
        unfenced = any(keys["mitigation"] != "restricted_access" for keys in large)
        if max(shares) <= 1 < sum(shares) and len(large) > 1 and unfenced:
            return True
    return False


def test_whatever_a_walk_finds_is_withheld_and_whatever_is_withheld_is_real():
    walked = flagged = 0
    for antennas in map(random_site, range(40)):
        excess = radhaz.analyze(radhaz.Study(antennas=antennas)).sites[0].summed_excess
        if walk_finds_an_uncovered_sum(antennas):
            walked += 1
            assert "summed_exposure" in reasons(antennas)
        if excess:
            flagged += 1
            heights = [step / 256 for step in range(513)]
            assert sum(walking.body(antennas, *excess.place, heights)) > 0.99
    assert 8 <= walked <= flagged <= 32  # both outcomes are well tried


@pytest.mark.parametrize("seed", range(40))
def test_a_far_antenna_or_a_measure_fewer_never_brings_a_statement(seed):
    antennas = random_site(seed)
    before = reasons(antennas)
    far = walking.random_antenna(random.Random(seed)) | {"east_m": 900.0}
    assert reasons([*antennas, far | {"mitigation": "restricted_access"}]) >= before
    assert bool(reasons([changed(antennas[0], mitigation=None), *antennas[1:]])) >= bool(before)


@pytest.mark.parametrize("seed", range(40))
def test_a_point_gets_the_worst_height_of_a_body(seed):
    chance = random.Random(seed)
    antennas, (east, north) = random_site(seed), (chance.uniform(-7, 7), chance.uniform(-12, 6))
    site = radhaz.Study(antennas=antennas, points=[{"east_m": east, "north_m": north}])
    worst = 100 * sum(walking.body(antennas, east, north, [step / 1000 for step in range(2001)]))
    assert radhaz.analyze(site).points[0].percent_of_limit == pytest.approx(worst, rel=0.003)


@pytest.mark.parametrize(("head", "verdict"), [(2, "exceeds"), (2.9, "exceeds"), (3.2, "meets")])
def test_a_narrow_beam_does_not_slip_between_feet_and_head(head, verdict):
    # 2 cm across at 1.03 m high: 4 x 0.6 x 0.01 / (π x 0.01²) / 10 = 7.64 mW/cm², to 3.3 cm out.
    horn = {"diameter": "2 cm", "frequency": "100 GHz", "efficiency": 0.6, "power": "10 mW"}
    horn |= {"type": "panel", "mount_height": "1.03 m", "elevation": 0, "azimuth": 0}
    (point,) = study(**horn, points=[{"north": "3 cm", "height_m": head}]).points
    assert point.verdict == verdict
    assert verdict == "meets" or point.percent_of_limit == pytest.approx(763.9, rel=1e-3)


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ({"east": "3 m"}, {"summed_exposure"}),
        ({"east": "3 m", "mitigation": "restricted_access"}, {"summed_exposure"}),
        ({"east": "4.9 m"}, set()),  # the margins of one diameter no longer overlap
        ({"east": "3 m", "mount_height": "9 m"}, set()),
    ],
)
def test_two_beams(second, expected):
    assert reasons([BEAM, BEAM | second]) == expected


def test_a_fence_around_each_covers_a_sum():
    assert (
        reasons([BEAM | {"east_m": m, "mitigation": "restricted_access"} for m in (0, 3)]) == set()
    )


def test_many_small_sources_count_together():
    assert reasons([BEAM | {"power": "0.7 W"}] * 30) == {"summed_exposure"}  # 4% each


def test_a_sum_that_depends_on_a_disagreement_is_withheld():
    pair = [BEAM | {"power": "8.6 W", "east_m": m} for m in (0, 4.2)]  # 98.6%
    assert reasons(pair) == set()
    assert reasons([keys | {"efficiency": "64.5%", "gain": 49.45} for keys in pair]) == {
        "summed_exposure"
    }


def test_the_reason_is_shown_everywhere_with_its_remedies():
    path = write("a.yaml", {"defaults": BEAM, "antennas": [{"name": "A"}, {"name": "B"}]})
    (reason,) = computed(path)["reasons"]
    assert [
        w
        for w in ("126", "restricted_access", "east, north", "--separate")
        if w not in reason["message"]
    ] == []
    assert "could not state compliance:\n- [summed_exposure]" in run("compute", path).stdout
    assert "together give 126" in prose(radhaz.analyze(radhaz.load(path)))
    assert run("compute", path, "--strict").exit_code == 0
    assert run("compute", path, "--strict", "-f", "text").exit_code == 1
    assert computed(path, "--separate")["compliance"] == "mitigated"
    assert run("compute", path, "-f", "csv").stdout.count(",mitigated\n") == 2  # each one's own


def test_separate_refuses_points():
    assert "points" in refused(write("a.yaml", BEAM | {"points": [{"east": "9 m"}]}), "--separate")


def test_a_site_too_large_to_check_gets_no_statement():
    assert reasons([BEAM | {"east_m": 500 * n} for n in range(301)]) == {"summed_exposure"}


def test_no_distance_is_called_exempt_on_a_shared_site_without_the_caveat():
    result = study(antennas=[BEAM, BEAM | {"east": "40 m"}])
    for format in ("summary", "text"):
        assert prose(result, format).count("sum to at most 1") >= 1
        assert "sum to at most 1" not in prose(study(**BEAM), format)
    assert "Exempt from" not in prose(result, "summary")
