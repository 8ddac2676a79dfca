"""One file, or standard input, into a study."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from radhaz.errors import InputError, Notice, Problem, abridged
from radhaz.reading import caps
from radhaz.reading.assembly import assemble, study_of
from radhaz.reading.decoding import decode
from radhaz.reading.drafts import Reading
from radhaz.spec.models import Antenna, Filing, Study
from radhaz.spec.values import printable

if TYPE_CHECKING:
    from radhaz.reading.trees.mappings import TreeReader

STANDARD_INPUT = "-"
TREES = (".yaml", ".yml", ".json")
DELIMITED = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
DOCUMENTS = (".pdf", ".docx", ".doc", ".odt", ".rtf", ".html", ".htm", ".md", ".markdown")
PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MOST_NAMED = 100


def load(path: str | os.PathLike[str]) -> Study:
    """Read a YAML, JSON, CSV, TSV or workbook file; "-" is standard input.

    Raises InputError with every problem found.
    """
    source, data = read_bytes(path)
    reading = read(source, data)
    study = study_of(reading)
    notices = list(study.warnings)
    if names := list(reading.ignored):
        message = f"{source}: ignored {abridged(names, _MOST_NAMED)}."
        notices.insert(0, Notice("ignored_columns", message))
    # Warnings reach the JSON, which holds no path of this machine.
    name = Path(source).name
    warnings = tuple(n._replace(message=n.message.replace(source, name, 1)) for n in notices)
    antennas = tuple([_without_path(a, source, name) if a.doubts else a for a in study.antennas])
    return study.model_copy(update={"warnings": warnings, "antennas": antennas})


def _without_path(antenna: Antenna, source: str, name: str) -> Antenna:
    doubts = tuple(Problem(*(part.replace(source, name) for part in d)) for d in antenna.doubts)
    return antenna.model_copy(update={"doubts": doubts})


def read(source: str, data: bytes) -> Reading:
    stem, suffix = printable(Path(source).stem), Path(source).suffix.lower()
    if data.startswith(b"%PDF") or (
        suffix in DOCUMENTS[:5] and data.startswith((*PACKED, b"{\\rtf"))
    ):
        fault = (
            'is a document, not a file of antennas. "radhaz audit" checks an exhibit, and '
            '"radhaz convert" makes an antenna file from it.'
        )
        raise InputError(Problem(fault, place=source))
    if not data.startswith(PACKED) and suffix not in DELIMITED + WORKBOOKS:
        return _tree(data, source).read(stem)
    from radhaz.reading.tables.sheets import read_tables

    if data.startswith(PACKED):
        from radhaz.reading.tables.workbooks import parse_workbook

        return read_tables(parse_workbook(data, source), source, stem)
    # Also under a workbook's name: many programs export text as ".xls".
    from radhaz.reading.tables.grids import parse_delimited

    return read_tables([parse_delimited(decode(data, source), source)], source, stem)


def load_filing(path: str | os.PathLike[str]) -> Filing:
    """The `filing` block of a YAML or JSON file."""
    source, data = read_bytes(path)
    reading = _tree(data, source).read_filing()
    filing = reading.filing and assemble(Filing, reading.filing, reading)
    if reading.problems or not filing:
        raise InputError(*reading.problems)
    return filing


def read_bytes(path: str | os.PathLike[str]) -> tuple[str, bytes]:
    """The file's name for messages, and what it holds."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"A path is needed, not {type(path).__name__}.")
    source = "stdin" if path == STANDARD_INPUT else printable(os.fspath(path))
    try:
        if path != STANDARD_INPUT:
            with Path(path).open("rb") as file:
                data = file.read(caps.FILE_BYTES + 1)
        else:
            data = sys.stdin.buffer.read(caps.FILE_BYTES + 1) if sys.stdin else b""
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}.", place=source)) from None
    _check_size(data, caps.FILE_BYTES, "any input", source)
    return source, data


def _check_size(data: bytes, cap: int, kind: str, source: str) -> None:
    if len(data) > cap:
        fault = f"is larger than {cap // caps.MB} MB, the limit for {kind}. Split it."
        raise InputError(Problem(fault, place=source))


def _tree(data: bytes, source: str) -> "TreeReader":
    from radhaz.reading.trees.mappings import TreeReader
    from radhaz.reading.trees.nodes import parse_json, parse_yaml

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
