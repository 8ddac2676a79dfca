"""From the paths on the command line to the files to read."""

import glob
import os
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from radhaz.cli.protection import is_own_output
from radhaz.errors import InputError, Problem
from radhaz.reading.files import DELIMITED, STANDARD_INPUT, TREES, WORKBOOKS, load

_IN_FOLDERS = {*TREES, *DELIMITED, *WORKBOOKS} - {".txt"}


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


def _literal_folders(pattern: str) -> str:
    """A folder that exists, such as `Sites [2026]`, is not a pattern."""
    for folder in Path(pattern).parents:
        if os.path.isdir(folder):  # noqa: PTH112 (a Path would raise for a name that is too long)
            return str(Path(glob.escape(str(folder)), Path(pattern).relative_to(folder)))
    return pattern


def _matches(pattern: str, unwanted: set[object], problems: list[Problem]) -> Iterator[str]:
    for match in sorted(glob.glob(_literal_folders(pattern), recursive=True)):  # noqa: PTH207 (it may be absolute)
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
