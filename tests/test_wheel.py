import os
import subprocess
import sys
import zipfile
from pathlib import Path

from driving import EXAMPLE, ROOT, process
from hatchling.builders.wheel import WheelBuilder


def test_the_built_wheel_works_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall("site")
    installed = {"env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}}
    where = "from radhaz.report.templates import BUILT_IN; print(BUILT_IN)"
    found = subprocess.check_output([sys.executable, "-c", where], text=True, **installed)
    assert Path(found.strip()) == tmp_path / "site/radhaz/templates"
    golden = (ROOT / "tests/golden/exhibit.md").read_bytes()
    assert process("compute", EXAMPLE, "-f", "markdown", **installed).stdout == golden
    assert process("compute", EXAMPLE, "-f", "pdf", **installed).stdout.startswith(b"%PDF")
    assert process("init", **installed).returncode == 0
