"""Public FCC filings: what they print is reproduced, and their misprints come out right."""

import json
from functools import cache, reduce
from operator import getitem

import pytest
import yaml
from driving import EXAMPLES, ROOT

import radhaz

FILINGS = yaml.safe_load((ROOT / "tests/data/filings.yaml").read_text(encoding="utf-8"))
ANTENNAS = {each["name"]: (filing, each) for filing in FILINGS for each in filing["antennas"]}


@cache
def output(name):
    filing, filed = ANTENNAS[name]
    if "example" in filing:
        spec = radhaz.load(EXAMPLES / "filings" / filing["example"])
    else:
        spec = radhaz.Antenna(name=name, **filed["input"])
    antennas = json.loads(radhaz.render(radhaz.analyze(spec), "json"))["antennas"]
    return next(antenna for antenna in antennas if antenna["name"] == name)


def value(name, path):
    return reduce(getitem, path.split("."), output(name))


def agrees(name, path, printed):
    found = value(name, path)
    if isinstance(found, str):
        return found == printed
    half_a_digit = 0.5 * 10 ** -len(printed.partition(".")[2])
    return found == pytest.approx(float(printed), ANTENNAS[name][0]["tolerance"], half_a_digit)


@pytest.mark.parametrize("name", ANTENNAS)
def test_printed_figures_are_reproduced(name):
    filed = ANTENNAS[name][1]
    assert [path for path, text in filed["printed"].items() if not agrees(name, path, text)] == []
    assert set(filed.get("warnings", ())) <= {each["code"] for each in output(name)["warnings"]}


@pytest.mark.parametrize("name", [n for n, (_, filed) in ANTENNAS.items() if "misprints" in filed])
def test_misprints_come_out_right(name):
    for path, misprint in ANTENNAS[name][1]["misprints"].items():
        assert agrees(name, path, misprint["right"])
        assert not agrees(name, path, misprint["printed"])


def test_the_five_example_filings_are_all_checked():
    dishes = [filed for filing, filed in ANTENNAS.values() if "example" in filing]
    assert len(dishes) == 19
    assert sum(len(filed["printed"]) for filed in dishes) == 360
    assert sum(len(filed.get("misprints", ())) for filed in dishes) == 6


def shown(name, path):
    found = value(name, path)
    return found if isinstance(found, str) else f"{found:.6g}"


def validation_page():
    filed = [each for _, each in ANTENNAS.values()]
    misprints = [(f["name"], *item) for f in filed for item in f.get("misprints", {}).items()]
    lines = [
        "# Validation",
        "",
        f"radhaz reproduces {sum(len(each['printed']) for each in filed)} figures and verdicts "
        f"printed for {len(filed)} antennas in {len(FILINGS)} public FCC filings, and corrects "
        f"{len(misprints)} misprints in them. A number agrees when it is within half a unit of its "
        "last printed digit, or within its filing's tolerance if that is more, since filers "
        "round π and the wavelength. All are circular dishes under the FCC's limits: other shapes, "
        "wire antennas, other standards and the site rules are tested against worked examples.",
        "",
        "`pytest --update` writes this page from `tests/data/filings.yaml`.",
        "",
        "## Misprints in the filings",
        "",
        "| Antenna | Figure | Printed | Computed | Cause |",
        "|---|---|--:|--:|---|",
        *(
            f"| {name} | `{path}` | {each['printed']} | {shown(name, path)} | {each['why']} |"
            for name, path, each in misprints
        ),
    ]
    for filing in FILINGS:
        lines += ["", f"## {filing['source']}", "", f"Tolerance: {100 * filing['tolerance']:g}%."]
        for each in filing["antennas"]:
            name, printed = each["name"], each["printed"]
            numbers = {path: text for path, text in printed.items() if text[0].isdigit()}
            lines += ["", f"### {name}", "", "| Figure | Printed | Computed | Difference |"]
            lines.append("|---|--:|--:|--:|")
            for path, text in numbers.items():
                difference = value(name, path) / float(text) - 1
                lines.append(f"| `{path}` | {text} | {shown(name, path)} | {difference:+z.3%} |")
            if verdicts := printed.keys() - numbers.keys():
                agreeing = sum(agrees(name, path, printed[path]) for path in verdicts)
                lines += ["", f"Verdicts that agree: {agreeing} of {len(verdicts)}."]
    return "\n".join(lines) + "\n"


def test_the_validation_page_is_current(check_generated):
    check_generated(ROOT / "docs/validation.md", validation_page())
