import contextlib
import csv
import io
import json
from math import log10

import pytest
from drawn import ANTENNAS
from driving import EXAMPLES, antenna, workbook, write
from hypothesis import given, settings
from hypothesis import strategies as st

import radhaz

SCALES = {
    "m": {"mm": 1000, "cm": 100, "m": 1, "km": 0.001, "in": 1 / 0.0254, "ft": 1 / 0.3048},
    "mhz": {"Hz": 1e6, "kHz": 1000, "MHz": 1, "GHz": 0.001},
    "w": {"mW": 1000, "W": 1, "kW": 0.001},
    "dbi": {"dBi": 1},
    "db": {"dB": 1},
}


def in_every_unit(field, value):
    """Each (key, number, unit) that states a field's value."""
    key, _, suffix = field.rpartition("_")
    if suffix not in SCALES:
        return [(field, value, "")]
    ways = [(key, value * scale, unit) for unit, scale in SCALES[suffix].items()]
    if suffix == "w":
        ways += [(key, 10 * log10(value), "dBW"), (key, 10 * log10(value) + 30, "dBm")]
    return [*ways, (key, value - 2.15, "dBd")] if suffix == "dbi" else ways


def delimited(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def assert_same(path, keys):
    (found,), expected = radhaz.analyze(radhaz.load(path)).antennas, antenna(keys)
    assert (found.type, found.standard) == (expected.type, expected.standard)
    assert found.beam == pytest.approx(expected.beam, rel=1e-9, abs=0), path
    for name, region in expected.regions.items():
        assert found.regions[name].mw_cm2 == pytest.approx(region.mw_cm2, rel=1e-9), path


@given(ANTENNAS, st.data())
def test_every_layout_and_unit_gives_the_same_result(keys, data):
    rows = [data.draw(st.sampled_from(in_every_unit(*item))) for item in keys.items()]
    names, numbers, units = zip(*rows, strict=True)
    in_values = [f"{number} {unit}".strip() for _, number, unit in rows]
    in_keys = [f"{key}_{unit}".strip("_").lower() for key, _, unit in rows]
    files = {
        "values.yaml": dict(zip(names, in_values, strict=True)),
        "keys.json": json.dumps(dict(zip(in_keys, numbers, strict=True))),
        "header.csv": delimited([in_keys, numbers]),
        "cells.tsv": delimited([names, in_values], "\t"),
        "units-row.csv": delimited([names, units, numbers]),
        "upright.csv": delimited([("Parameter", "Value", "Units"), *rows]),
    }
    for name, content in files.items():
        assert_same(write(name, content), keys)


@settings(max_examples=8)
@given(ANTENNAS, st.data())
def test_workbooks_give_the_same_result(keys, data):
    rows = [data.draw(st.sampled_from(in_every_unit(*item))) for item in keys.items()]
    names, numbers, units = zip(*rows, strict=True)
    assert_same(workbook("rows.xlsx", {"Sheet": [names, units, numbers]}), keys)
    assert_same(workbook("upright.xlsx", {"Sheet": [("Parameter", "Value", "Units"), *rows]}), keys)


PIECES = st.binary(max_size=4) | st.sampled_from(
    [
        piece.encode()
        for piece in (*',;:\n\t"-[]{}&*#%e09', "e300", "e-300", "nan", " dBW", "٣", "²")
    ]
)


@st.composite
def damaged(draw):
    path = draw(
        st.sampled_from([EXAMPLES / n for n in ("rooftop.yaml", "maritime.yaml", "fleet.csv")])
    )
    data = path.read_bytes()
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(data)))
        data = data[:at] + draw(PIECES) + data[at + draw(st.integers(0, 6)) :]
    return f"a{path.suffix}", data


@settings(max_examples=500)
@given(st.tuples(st.sampled_from(["a.yaml", "a.json", "a.csv", "a.xlsx"]), st.binary()) | damaged())
def test_any_bytes_give_a_result_or_an_input_error(file):
    with contextlib.suppress(radhaz.InputError):
        output = json.loads(radhaz.render(radhaz.analyze(radhaz.load(write(*file))), "json"))
        assert all(each["power_w"] > 0 for each in output["antennas"])
