"""Ways to drive radhaz as its users do."""

import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import yaml
from click.testing import CliRunner

import radhaz
from radhaz.cli.main import main

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
EXAMPLE = EXAMPLES / "antenna.yaml"
ALL_EXAMPLES = sorted(path for path in EXAMPLES.rglob("*") if path.suffix in (".yaml", ".csv"))
TIERS = ("uncontrolled", "controlled")

DISH = {
    "name": "Hub",
    "diameter": "1.2 m",
    "frequency": "14.25 GHz",
    "gain": "43.2 dBi",
    "power": "8 W",
    "feed_diameter": "7 cm",
}
PANEL = {
    "name": "Tile",
    "type": "panel",
    "width": "0.4 m",
    "height": "0.3 m",
    "frequency": "15 GHz",
    "efficiency": 0.5,
    "power": "12 W",
}
YAGI = {"name": "Beam", "type": "yagi", "frequency": "450 MHz", "gain": "20 dBi", "power": "30 W"}


def changed(keys, **changes):
    """None removes a key."""
    return {key: value for key, value in (keys | changes).items() if value is not None}


def analyzed(keys, at=(), **changes):
    return radhaz.analyze(radhaz.Antenna(**changed(keys, **changes)), at=at)


def antenna(keys, at=(), **changes):
    return analyzed(keys, at, **changes).antennas[0]


def codes(result):
    return [notice.code for notice in result.warnings]


def write(name, content, encoding="utf-8"):
    """A mapping is written as YAML."""
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(content, dict):
        content = yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return name


def workbook(name, sheets, formats=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell, number_format in formats:
            sheet[cell].number_format = number_format
    book.save(name)
    return name


def study(**sections):
    return radhaz.analyze(radhaz.load(write("study.yaml", sections)))


def prose(result, format="text"):
    """The exhibit with its line breaks undone."""
    return " ".join(radhaz.render(result, format).split())


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, list(map(str, arguments)), stdin, catch_exceptions=False)


def computed(*arguments, stdin=None):
    done = run("compute", *arguments, "-f", "json", stdin=stdin)
    assert done.exit_code == 0, done.stderr
    return json.loads(done.stdout)


def refused(*arguments):
    done = run("compute", *arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    return done.stderr


def process(*arguments, **options):
    """A real process, for what CliRunner cannot show."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([sys.executable, "-m", "radhaz", *map(str, arguments)], **options)
