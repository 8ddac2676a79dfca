"""The two promises. Each folder here holds what a release shipped and wrote: never edit one."""

import csv
import inspect
import io
import json
import shutil
from pathlib import Path

import pytest
from driving import computed, run, write

import radhaz
from radhaz.cli.main import main

RELEASE = Path(__file__).parent / "1.0"
EXAMPLES = sorted(path for path in (RELEASE / "examples").rglob("*") if path.is_file())
TEMPLATES = sorted((RELEASE / "templates").iterdir())
NAMES = json.loads((RELEASE / "names.json").read_text(encoding="utf-8"))
# Release 1.0 took a point at the head alone, so a body's figures may only be higher.
CORRECTED = ("points",)


def assert_holds(old, new, path=()):
    """Everything that `old` has, `new` has too: with the same value, and in the same order."""
    if isinstance(old, dict):
        assert [name for name in new if name in old] == list(old), path
        for name, value in old.items():
            assert_holds(value, new[name], (*path, name))
    elif isinstance(old, list):
        assert len(new) == len(old), path
        for pair in zip(old, new, strict=True):
            assert_holds(*pair, path)
    elif path[0] in CORRECTED and path[-1] == "percent_of_limit" and len(path) == 2:
        assert new >= old * (1 - 1e-12), path
    elif (path[0] in CORRECTED and isinstance(old, float)) or path[-1] == "message":
        assert type(new) is type(old), path
    else:
        assert new == (pytest.approx(old, rel=1e-12) if isinstance(old, float) else old), path


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_an_example_gives_the_same_json(path):
    old = json.loads((RELEASE / "results" / f"{path.stem}.json").read_text(encoding="utf-8"))
    assert_holds(old, computed(path, "--at", "30m"))


def test_every_csv_column_keeps_its_place_and_value():
    old = csv.reader(io.StringIO((RELEASE / "results/mixed.csv").read_text(encoding="utf-8")))
    done = run("compute", RELEASE / "examples/mixed.yaml", "--at", "30m", "-f", "csv")
    for old_row, new_row in zip(old, csv.reader(io.StringIO(done.stdout)), strict=True):
        for was, now in zip(old_row, new_row[: len(old_row)], strict=True):
            assert was == now or float(now) == pytest.approx(float(was), rel=1e-12)


@pytest.mark.parametrize("path", [p for p in EXAMPLES if p.parent.name == "examples"], ids=str)
def test_an_example_still_passes_strict_and_states_compliance(path):
    done = run("compute", path, "-f", "text", "--strict")
    assert done.exit_code == 0, done.stderr
    assert "Statement of compliance" in done.stdout


def test_the_python_names():
    assert [getattr(radhaz, name).__name__ for name in NAMES["python"]] == NAMES["python"]
    assert set(NAMES["python"]) <= set(radhaz.__all__)
    assert list(radhaz.Result._fields) == NAMES["result"]
    assert set(NAMES["antenna_spec"]) <= set(radhaz.Antenna.model_fields)
    for name, old in NAMES["signatures"].items():
        assert list(inspect.signature(getattr(radhaz, name)).parameters)[: len(old)] == old


def test_a_result_has_the_json_fields_as_attributes():
    result = radhaz.analyze(radhaz.load(RELEASE / "examples/rooftop.yaml"))
    old = json.loads((RELEASE / "results/rooftop.json").read_text(encoding="utf-8"))
    for kind in ("antennas", "points"):
        assert [name for name in old[kind][0] if not hasattr(getattr(result, kind)[0], name)] == []
    assert [each.compliance for each in result.each()] == ["mitigated"] * 3


def test_the_commands_and_options():
    for name, options in NAMES["commands"].items():
        assert set(options) <= {each for p in main.commands[name].params for each in p.opts}


def test_every_template_variable_macro_and_filter():
    checks = [f"{name} is defined" for name in NAMES["variables"] + NAMES["macros"]]
    checks += [f"'{name}' is filter" for name in NAMES["filters"]]
    write("firm/exhibit.j2", "".join(f'{{{{ "" if {c} else "{c}" }}}}' for c in checks) + "all")
    done = run("compute", RELEASE / "examples/rooftop.yaml", "--templates", "firm", "-f", "text")
    assert done.stdout == "all\n"


@pytest.fixture(scope="module")
def results():
    """Every example, and exhibits that withhold the statement for each kind of reason."""
    dish = {"diameter": "2.4 m", "frequency": "14.25 GHz", "gain": 49.2, "power": "11 W"}
    level = dish | {"mount_height": "2 m", "elevation": 5, "mitigation": "off_for_maintenance"}
    withheld = [
        radhaz.Antenna(**dish, eirp="70 dBW", mitigation="restricted_access"),
        radhaz.Antenna(**dish, mount_height="2 m", mitigation="elevated"),
        radhaz.Study(antennas=[level, level | {"east": "3 m"}], points=[{"north": "1 m"}]),
    ]
    return [radhaz.analyze(spec, at="30 m") for spec in (*map(radhaz.load, EXAMPLES), *withheld)]


@pytest.mark.parametrize(
    "kept", [TEMPLATES, *([path] for path in TEMPLATES)], ids=lambda kept: kept[len(kept) // 2].name
)
def test_old_templates_work_together_and_each_beside_the_new_ones(kept, results):
    Path("firm").mkdir()
    for path in kept:
        shutil.copy(path, "firm")
    suffixes = {path.suffix for path in kept}
    for result in results if ".j2" in suffixes else ():
        words = " ".join(radhaz.render(result, "text", templates="firm").split())
        stated = "no person will be exposed" in words or "complies with the limits" in words
        assert stated == (result.compliance != "withheld")
        assert all(antenna.name in words for antenna in result.antennas)
    rooftop = next(result for result in results if result.points)
    starts = {".typ": ("pdf", b"%PDF"), ".docx": ("docx", b"PK"), ".css": ("html", "<!DOCTYPE")}
    for suffix in suffixes & set(starts):
        format, start = starts[suffix]
        assert radhaz.render(rooftop, format, templates="firm").startswith(start)
