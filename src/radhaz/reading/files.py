"""One file, or standard input, into a study."""

import os
import sys
from pathlib import Path

from radhaz.errors import InputError, Problem
from radhaz.reading import caps
from radhaz.reading.decoding import decode
from radhaz.reading.mappings import TreeReader
from radhaz.reading.trees import parse_json, parse_yaml
from radhaz.spec.models import Filing, Study
from radhaz.spec.values import printable

STANDARD_INPUT = "-"
TREES = (".yaml", ".yml", ".json")
DELIMITED = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def load(path: str | os.PathLike[str]) -> Study:
    """Read a YAML, JSON, CSV, TSV or workbook file; "-" is standard input.

    Raises InputError with every problem found.
    """
    source, data = _read(path)
    stem, suffix = printable(Path(source).stem), Path(source).suffix.lower()
    zipped = data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
    if not zipped and suffix not in DELIMITED + WORKBOOKS:
        study = _tree(data, source).study(stem)
    else:
        from radhaz.reading.tables import read_tables

        if zipped:
            from radhaz.reading.workbooks import parse_workbook

            grids = parse_workbook(data, source)
        else:  # also under a workbook's name: many programs export text as ".xls"
            from radhaz.reading.grids import parse_delimited

            grids = [parse_delimited(decode(data, source), source)]
        study = read_tables(grids, source, stem)
    # Warnings reach the JSON, which holds no path of this machine.
    name = Path(source).name
    notices = [n._replace(message=n.message.replace(source, name, 1)) for n in study.warnings]
    return study.model_copy(update={"warnings": tuple(notices)})


def load_filing(path: str | os.PathLike[str]) -> Filing:
    """The `filing` block of a YAML or JSON file."""
    source, data = _read(path)
    return _tree(data, source).filing()


def _read(path: str | os.PathLike[str]) -> tuple[str, bytes]:
    source = "stdin" if path == STANDARD_INPUT else printable(os.fspath(path))
    try:
        if path != STANDARD_INPUT:
            with Path(path).open("rb") as file:
                data = file.read(caps.TABLE_BYTES + 1)
        else:
            data = sys.stdin.buffer.read(caps.TABLE_BYTES + 1) if sys.stdin else b""
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}.", place=source)) from None
    _check_size(data, caps.TABLE_BYTES, "any input", source)
    return source, data


def _check_size(data: bytes, cap: int, kind: str, source: str) -> None:
    if len(data) > cap:
        fault = f"is larger than {cap // caps.MB} MB, the limit for {kind}. Split it."
        raise InputError(Problem(fault, place=source))


def _tree(data: bytes, source: str) -> TreeReader:
    _check_size(data, caps.TREE_BYTES, "YAML and JSON", source)
    text = decode(data, source)
    named_json = source.lower().endswith(".json")
    if named_json or text.lstrip().startswith(("{", "[")):
        try:
            return TreeReader(parse_json(text, source), "", source)
        except InputError as error:
            if named_json or "not valid JSON" not in str(error):
                raise
    return TreeReader(parse_yaml(text, source), text, source)
