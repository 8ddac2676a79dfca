import cmath
from math import pi

import pytest
from driving import DISH, PANEL, analyzed, antenna, prose, run, write
from pytest import approx

from radhaz.core.diffraction import TaperedBeam, gain_over_eq_13


def integrated(distance_in_rnf, taper):
    """The Fresnel integral over u = (r/a)² of the field 1 + q(1 - 2u), whose mean is 1."""
    edge_phase, steps = pi / distance_in_rnf, 4000
    middles = ((step + 0.5) / steps for step in range(steps))
    field = (
        sum((1 + taper * (1 - 2 * u)) * cmath.exp(-1j * edge_phase * u) for u in middles) / steps
    )
    return abs(edge_phase * field) ** 2 / 4


@pytest.mark.parametrize("taper", [0, 0.3, 0.52, 9 / 11])
def test_the_formula_its_peak_and_its_safe_distance_against_an_integration(taper):
    for distance in (0.2, 0.5, 0.84, 1, 2.4, 30):
        expected = approx(integrated(distance, taper), rel=1e-5, abs=1e-9)
        assert gain_over_eq_13(pi / 2 / distance, taper) == expected
    beam = TaperedBeam(1, 1, taper)
    highest = max(integrated(step / 100, taper) for step in range(75, 110))
    assert beam.peak_mw_cm2 == approx(highest, rel=2e-4)
    for limit in (0.001, 0.4, 0.9, 0.999 * highest):
        assert integrated(beam.safe_distance_m(limit), taper) == approx(limit, rel=1e-5)


@pytest.mark.parametrize(
    ("size_m", "ghz", "dbi", "watts", "expected"),
    [
        (0.6, 14.25, 37, 4, (4.768, 3.59, 12.14, 0)),
        (1.2, 14.25, 43.2, 4, (1.242, 14.35, 20.55, 0)),
        (2.4, 6.18, 41.7, 92, (6.722, 24.90, 101.24, 38.22)),
        (1, 14.25, 43.02, 10, (5.282, 10.92, 38.57, 12.88)),
    ],
)
def test_worked_examples(size_m, ghz, dbi, watts, expected):
    keys = {"diameter_m": size_m, "frequency_ghz": ghz, "gain": dbi, "power_w": watts}
    peak, at_m, safe_m = antenna(keys).diffraction
    assert (peak, at_m, *safe_m.values()) == approx(expected, abs=0.006)


def test_it_is_advice_alone_and_only_for_a_circular_dish():
    keys = DISH | {"power": "4 W", "mitigation": "elevated"}
    done = run("compute", write("a.yaml", keys), "--strict")
    assert (done.exit_code, done.stderr[:20]) == (0, "advice [near_limit]:")
    assert "peak 1.242" in done.stdout
    assert "iffraction" not in prose(analyzed(keys))
    assert analyzed(keys, power="3 W").advice == ()
    assert antenna(PANEL).diffraction is None
    assert antenna(DISH, diameter=None, major_axis="2 m", minor_axis="1 m").diffraction is None
