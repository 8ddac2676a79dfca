"""From the paths on the command line to the files to read."""

import glob
import os
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from radhaz.errors import InputError, Problem
from radhaz.reading.files import DELIMITED, STANDARD_INPUT, TREES, WORKBOOKS, load

_IN_FOLDERS = {*TREES, *DELIMITED, *WORKBOOKS} - {".txt"}
_OWN_OUTPUT = re.compile(
    rb'\s*\{\s*"version": \d+,\s*"antennas": \[\s*\{\s*"name": .*?"wavelength_m"'
    rb'|\s*\{\s*"\$schema": [^,]*,\s*"title": "radhaz input"'
    rb"|name,type,standard,frequency_mhz,wavelength_m,area_m2,",
    re.DOTALL,
)


def identity(path: str | Path | int) -> object:
    """Equal for two names of one file, links and letter case included."""
    try:
        found = os.stat(path)  # noqa: PTH116 (also takes a descriptor)
    except (OSError, ValueError):
        return path
    return (found.st_dev, found.st_ino) if found.st_ino else os.path.realpath(str(path))


def stream_identity(stream: object) -> object:
    try:
        return identity(stream.fileno())  # type: ignore[attr-defined]
    except (AttributeError, OSError, ValueError):
        return None


def is_own_output(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            head = file.read(8192)
    except OSError:
        return False
    if head.startswith(b"\xff\xfe"):  # as PowerShell's > saves it
        head = head.decode("utf-16", "ignore").encode()
    return bool(_OWN_OUTPUT.match(head.removeprefix(b"\xef\xbb\xbf")))


def _may_hold_antennas(path: Path) -> bool:
    return path.suffix.lower() in _IN_FOLDERS and path.is_file() and not is_own_output(path)


def holds_antennas(path: Path) -> bool:
    try:
        return _may_hold_antennas(path) and bool(load(path))
    except InputError:
        return False


def expand(paths: Iterable[str], skipped: Iterable[str], problems: list[Problem]) -> list[str]:
    """Each file once, in a fixed order. A search passes over `skipped` files and folders."""
    unwanted = {stream_identity(sys.stdout), *map(identity, skipped)}
    files: dict[object, str] = {}
    for path in paths:
        found = [path]
        if os.path.isdir(path):  # noqa: PTH112 (a Path would take "" for ".")
            found = list(_walk(path, unwanted, problems))
            fault = "holds no YAML, JSON, CSV, TSV or workbook file of antennas."
        elif path != STANDARD_INPUT and not os.path.lexists(path) and re.search(r"[*?[]", path):
            found = list(_matches(path, unwanted, problems))
            fault = "matches no file of antennas."
        if not found:
            problems.append(Problem(fault, place=path))
        for file in found:
            files.setdefault(file if file == STANDARD_INPUT else identity(file), file)
    return list(files.values())


def _is_hidden(name: str) -> bool:
    """Also the lock file that Excel keeps beside an open workbook."""
    return name.startswith((".", "~$"))


def _matches(pattern: str, unwanted: set[object], problems: list[Problem]) -> Iterator[str]:
    for match in sorted(glob.glob(pattern, recursive=True)):  # noqa: PTH207 (it may be absolute)
        path = Path(match)
        if _is_hidden(path.name) or identity(path) in unwanted:
            continue
        if path.is_dir():
            yield from _walk(match, unwanted, problems)
        elif _may_hold_antennas(path) or (path.suffix and pattern.endswith(path.suffix)):
            yield from () if is_own_output(path) else (match,)


def _walk(folder: str, unwanted: set[object], problems: list[Problem]) -> Iterator[str]:
    def unreadable(error: OSError) -> None:
        problems.append(Problem(f"cannot be read: {error.strerror}.", place=error.filename))

    seen = {identity(folder), *unwanted}
    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        inner = {identity(Path(parent, n)): n for n in sorted(folders) if not _is_hidden(n)}
        folders[:] = [name for key, name in inner.items() if key not in seen]
        seen.update(inner)
        for path in (Path(parent, name) for name in sorted(names) if not _is_hidden(name)):
            broken = path.suffix.lower() in _IN_FOLDERS and not path.exists()
            if broken or (_may_hold_antennas(path) and identity(path) not in unwanted):
                yield str(path)
