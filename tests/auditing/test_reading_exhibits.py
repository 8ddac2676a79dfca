"""A sound exhibit is never accused, and a spoiled one never passes."""

import random

import forging
import pytest
from driving import ALL_EXAMPLES, DISH, study, write
from pytest import approx

import radhaz

PATHS = ["near_field_extent_m", "far_field_start_m"]
PATHS += [f"regions.{r}.{end}" for r in forging.REGIONS for end in ("mw_cm2", *forging.TIERS)]
INPUTS = """Antenna diameter = 1.2 m
Frequency = 14.25 GHz
Antenna gain = 43.2 dBi
Power at the flange = 8 W
Extent of the near field = 17.1 m
Near field density = 1.844 mW/cm2
Reflector to ground = 0.707 mW/cm2
"""


def wrong(audit):
    return {
        (n, c.figure) for n, a in enumerate(audit.antennas) for c in a.checks if c.status == "wrong"
    }


@pytest.mark.parametrize("seed", range(150))
def test_exactly_what_is_spoiled_is_found(seed):
    chance = random.Random(seed)
    antennas = [forging.antenna(chance) for _ in range(chance.choice([1, 1, 2, 3]))]
    for spoiled in (None, (chance.randrange(len(antennas)), chance.choice(PATHS))):
        text = forging.Forger(random.Random(seed), antennas, spoiled).text()
        audit = radhaz.audit(write("a.txt", text))
        assert (audit.status, wrong(audit)) == (
            ("errors", {spoiled}) if spoiled else ("agrees", set())
        ), text
        for found, meant in zip(audit.antennas, antennas, strict=True):
            assert found.inputs == approx({name: meant[name] for name in list(meant)[:5]}, rel=1e-4)
            assert {check.figure for check in found.checks if check.status != "unchecked"} == set(
                PATHS
            )


@pytest.mark.parametrize("format", ["markdown", "text", "html", "pdf", "docx"])
@pytest.mark.parametrize("path", ALL_EXAMPLES, ids=lambda path: path.name)
def test_radhazs_own_exhibits_audit_clean(path, format):
    result = radhaz.analyze(radhaz.load(path))
    for brief in (False, True):
        audit = radhaz.audit(write(f"a.{format}", radhaz.render(result, format, brief=brief)))
        assert audit.status == "agrees"
        assert [a.inputs["power_w"] for a in audit.antennas] == approx(
            [a.power_w for a in result.antennas], rel=1e-3
        )
        for found, antenna in zip(audit.antennas, result.antennas, strict=True):
            checked = {check.figure for check in found.checks if check.status != "unchecked"}
            figures = {f"regions.{region}.mw_cm2" for region in antenna.regions}
            figures |= {f"safe_distance_m.{t}" for t, m in antenna.safe_distance_m.items() if m}
            assert checked >= figures - {"regions.far_off_axis.mw_cm2"}


def last_check(more, inputs=INPUTS):
    (antenna,) = radhaz.audit(write("a.txt", inputs + more)).antennas
    return antenna.checks[-1]


@pytest.mark.parametrize(
    ("line", "cause", "understates"),
    [
        ("Main reflector = 1.415 mW/cm2", "2P/A", True),
        ("Main reflector = 28.29 mW/cm2", "W/m² taken for mW/cm²", False),
        ("Main reflector = 3.194 mW/cm2", "decibels used as watts", False),  # 9.031 dBW
        ("Distance to far field = 82.08 m", "doubled", False),
        ("Distance to far field = 13.06 m", "divided by π", True),
        ("Wavelength = 0.2105 m", "ten times too long", False),
        (
            "Far field = 0.79 mW/cm2   Exceeds uncontrolled limit",
            "contradicts its own figure",
            False,
        ),
        ("Safe distance for the public = 17.1 m", "", True),
    ],
)
def test_slips_are_named(line, cause, understates):
    check = last_check(line)
    assert (check.status, check.understates) == ("wrong", understates)
    assert cause in (check.cause or "")


@pytest.mark.parametrize(
    ("lines", "status"),
    [
        ("Distance to far field = 41.07 m", "agrees"),  # c as 299.79
        ("Main reflector = 2.831 mW/cm2", "agrees"),  # π as 3.14
        ("Wavelength = 0.021 m\nDistance to far field = 41.14 m", "agrees"),
        ("Efficiency = 0.55\nTransition region = 1.556 mW/cm2", "convention"),
        ("Transition region = 0.768 mW/cm2", "convention"),
        ("Transition region at 30 m = 1.051 mW/cm2", "convention"),
        ("Between antenna and ground = 0.0283 mW/cm2", "convention"),
        ("Near field, off axis = 0.184 mW/cm2", "convention"),
        ("Distance to far field = 2D^2/L = 136.8 m", "convention"),
        ("Distance to far field = 136.8 m", "wrong"),
        ("Main reflector     2.196+04 mW/cm2", "unchecked"),
        ("Feed = 831.5 mW/cm2", "unchecked"),  # no size is given
        ("Region  Level (mW/cm2)  % of uncontrolled limit\nSurface  2.83   283%", "agrees"),
        ('Region   mW/cm2   Public\nFar field   0.79   < FCC MPE\nSurface     2.83   "', "wrong"),
        (
            "Surface = 2.83 mW/cm2\nIs the limit exceeded?\nOccupational (5 mW/cm2) =    NO",
            "agrees",
        ),
    ],
)
def test_conventions_are_let_be(lines, status):
    assert last_check(lines).status == status


def test_a_verdict_from_a_rounded_figure():
    inputs = (
        "Diameter: 0.85 m\nFrequency: 30 GHz\nGain: 46.8 dBi\nPower: 5 W\nNear field: 2.37 mW/cm2\n"
    )
    check = last_check("Region\tmW/cm2\tUncontrolled\nFar field\t1.0\tMeets", inputs)
    assert (check.status, check.understates, check.cause) == (
        "wrong",
        True,
        "rounded before it was compared",
    )


def test_a_figure_left_over_from_another_antenna():
    second = INPUTS.replace("8 W", "16 W").replace("1.844", "3.687").replace("0.707", "1.415")
    audit = radhaz.audit(write("a.txt", f"{INPUTS}\n{second}Far field = 0.7897 mW/cm2"))
    assert (wrong(audit), audit.antennas[1].checks[-1].cause) == (
        {(1, "regions.far_field.mw_cm2")},
        "a figure left over from another antenna",
    )


def test_the_figures_choose_among_competing_inputs():
    more = "HPA rating = 25 W\nFrequency = 6.175 GHz\n"
    (antenna,) = radhaz.audit(write("a.txt", more + INPUTS)).antennas
    assert (antenna.inputs["power_w"], antenna.inputs["frequency_mhz"]) == (8, 14_250)
    assert antenna.sources["power_w"] == 'line 6, "Power at the flange"'
    assert "regions.surface.uncontrolled" in antenna.omissions


@pytest.mark.parametrize(
    "text",
    [
        INPUTS.replace("8 W", "13 W"),
        INPUTS.replace("1.2 m", "3.7 m"),
        INPUTS.partition("Extent")[0],
    ],
)
def test_inputs_that_the_figures_do_not_bear_out_accuse_nobody(text):
    audit = radhaz.audit(write("a.txt", text))
    assert (audit.status, wrong(audit)) == ("unconfirmed", set())
    assert audit.antennas[0].inputs["gain_dbi"] == 43.2


def test_a_second_table_on_the_same_lines_lends_no_label():
    more = "Antenna surface area     1.131 m2\n"
    more += "Feed size    7 cm     1 |Far Field   Rf = 41.04 m    S#    0.790 mW/cnt!"
    assert last_check(more)[:4:3] == ("regions.far_field.mw_cm2", "agrees")


@pytest.mark.parametrize("format", ["text", "markdown"])
def test_an_antennas_name_is_not_taken_for_a_label(format):
    result = study(antennas=[DISH | {"name": f"Dish {n}", "power": f"{n} W"} for n in (7, 20)])
    audit = radhaz.audit(write("a.txt", radhaz.render(result, format)))
    assert audit.status == "agrees"
    assert [each.inputs["diameter_m"] for each in audit.antennas] == [1.2, 1.2]
