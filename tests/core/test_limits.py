"""Expected values are worked from the published tables, not from radhaz's."""

import json

import pytest
from driving import YAGI, analyzed, antenna, prose, run

from radhaz.core import limits

ICNIRP = [(30, 0.2, 1), (200, 0.2, 1), (400, 0.2, 1), (1000, 0.5, 2.5), (2000, 1, 5), (9000, 1, 5)]
ROWS_AND_EDGES = [
    ("fcc", 30, 0.2, 1, 30, 6),
    ("fcc", 145, 0.2, 1, 30, 6),
    ("fcc", 300, 0.2, 1, 30, 6),
    ("fcc", 900, 0.6, 3, 30, 6),
    ("fcc", 1500, 1, 5, 30, 6),
    ("fcc", 14_250, 1, 5, 30, 6),
    ("fcc", 100_000, 1, 5, 30, 6),
    ("safety-code-6", 30, 0.163294, 0.816472, 6, 6),
    ("safety-code-6", 36, 0.149067, 0.745333, 6, 6),
    ("safety-code-6", 48, 0.1290955, 0.645478, 6, 6),
    ("safety-code-6", 70, 0.1291, 0.6455, 6, 6),
    ("safety-code-6", 100, 0.1291, 0.6455, 6, 6),
    ("safety-code-6", 225, 0.1291, 0.96825, 6, 6),
    ("safety-code-6", 300, 0.1291, 1.118039, 6, 6),
    ("safety-code-6", 1000, 0.293992, 2.041250, 6, 6),
    ("safety-code-6", 6000, 1, 5, 6, 6),
    ("safety-code-6", 10_000, 1, 5, 6, 6),
    ("safety-code-6", 15_000, 1, 5, 6, 6),
    ("safety-code-6", 100_000, 1, 5, 0.616, 0.616),
    ("safety-code-6", 150_000, 1, 4.995, 0.378679, 0.378679),
    ("safety-code-6", 200_000, 1.334, 6.66, 0.268130, 0.268130),
    ("safety-code-6", 300_000, 2.001, 9.99, 0.164830, 0.164830),
    *(("icnirp-1998", *row, 6, 6) for row in ICNIRP),
    ("icnirp-1998", 10_000, 1, 5, 6, 6),
    ("icnirp-1998", 100_000, 1, 5, 0.540143, 0.540143),
    ("icnirp-1998", 300_000, 1, 5, 0.170424, 0.170424),
    *(("icnirp-2020", *row, 30, 30) for row in [*ICNIRP, (300_000, 1, 5)]),
]


def looked_up(frequency, standard):
    found = json.loads(run("limits", frequency, "--standard", standard, "-f", "json").stdout)
    return [found[tier][field] for field in ("mw_cm2", "minutes") for tier in found]


@pytest.mark.parametrize("row", ROWS_AND_EDGES, ids=lambda row: f"{row[0]}-{row[1]}")
def test_each_row_and_edge_has_its_limit_and_an_exhibit(row):
    standard, mhz, *expected = row
    assert looked_up(f"{mhz} MHz", standard) == pytest.approx(expected, rel=1e-5)
    exhibit = prose(analyzed(YAGI, frequency=f"{mhz} MHz", standard=standard))
    printed = exhibit.partition(" Limit ")[2].split()[0]
    assert float(printed) == pytest.approx(expected[0], rel=5e-4)


@pytest.mark.parametrize(
    ("standard", "band", "expected"),
    [
        ("fcc", "450-900 MHz", [0.3, 1.5, 30, 6]),
        ("safety-code-6", "30-400 MHz", [0.1290955, 0.645478, 6, 6]),  # lowest inside the band
        ("safety-code-6", "10-100 GHz", [1, 5, 0.616, 0.616]),
    ],
)
def test_a_band_takes_its_strictest_values(standard, band, expected):
    assert looked_up(band, standard) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("standard", "frequency", "says"),
    [
        ("fcc", "29.99 MHz", "electric and magnetic"),
        ("fcc", "100.001 GHz", "30 MHz to 100 GHz"),
        ("fcc", "90-101 GHz", "30 MHz to 100 GHz"),
        *(
            (name, "300.001 GHz", "300 GHz")
            for name in ("safety-code-6", "icnirp-1998", "icnirp-2020")
        ),
        ("fcc", "14.25", "needs a unit"),
        ("icnirp", "14 GHz", "is not one of"),
    ],
)
def test_outside_a_table_is_refused(standard, frequency, says):
    done = run("limits", frequency, "--standard", standard)
    assert done.exit_code == 2
    assert says in done.stderr


def test_equal_to_the_limit_meets_it():
    assert [limits.verdict(value, 1.0) for value in (1.0, 1.0000000000000002)] == [
        "meets",
        "exceeds",
    ]


@pytest.mark.parametrize("standard", ["safety-code-6", "icnirp-1998", "icnirp-2020"])
def test_another_standard_has_nothing_of_the_fcc(standard):
    keys = {"diameter": "1 m", "frequency": "14 GHz", "gain": 41, "power": "9 W"}
    result = antenna(keys, standard=standard)
    assert result.exempt_beyond_m is None
    assert {region.category for region in result.regions.values()} == {None}
    exhibit = prose(analyzed(keys, standard=standard, mitigation="signs", elevation=20))
    assert ("Safety Code 6" if "code" in standard else standard[-4:]) in exhibit
    assert [
        w for w in ("FCC", "312", "CFR", "ategory", "xempt", "Schedule B") if w in exhibit
    ] == []
