"""Writing files: whole or not at all, under safe names, and never over an input."""

import codecs
import contextlib
import os
import re
import stat
import unicodedata
from collections.abc import Callable
from itertools import count
from pathlib import Path

from radhaz.errors import InputError, Problem

_UNSAFE = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f]+')
_DEVICE = re.compile(r"(?:con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$)", re.I)
_LONGEST_STEM_BYTES = 150


def as_bytes(document: str | bytes, format: str) -> bytes:
    mark = codecs.BOM_UTF8 if format == "csv" else b""  # or Excel takes it for cp1252
    return mark + document.encode() if isinstance(document, str) else document


def write_file(path: Path, data: bytes, *, make_folder: bool = False) -> None:
    try:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            path.write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        remedy = ""
        if isinstance(error, PermissionError):
            remedy = " If it is open in another program, close it there."
        elif isinstance(error, FileNotFoundError):
            remedy = " Make its folder first."
        fault = f"was not written: {error.strerror}.{remedy}"
        raise InputError(Problem(fault, place=str(path))) from None


def refuse_existing(*paths: Path) -> None:
    fault = "already exists, and radhaz does not overwrite it. Choose another name."
    if taken := [path for path in paths if os.path.lexists(path)]:
        raise InputError(*(Problem(fault, place=str(path)) for path in taken))


def require_yaml_name(path: Path) -> None:
    if path.suffix.lower() not in ("", ".yaml", ".yml"):
        raise InputError(Problem("would hold YAML. End its name in .yaml.", place=str(path)))


def _replace(path: Path, data: bytes) -> None:
    draft = path.with_name(f".radhaz-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            path.open("ab").close()  # a file that is read-only or locked must stay as it is
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


class Names:
    """Gives each document a file of its own in a folder, on any file system."""

    def __init__(self, folder: Path, extension: str, is_input: Callable[[Path], bool]) -> None:
        self._folder, self._extension, self._is_input = folder, extension, is_input
        self._taken: set[str] = set()
        self._numbers: dict[str, count[int]] = {}

    def path_for(self, name: str) -> Path:
        stem = _UNSAFE.sub("_", name).encode(errors="replace")[:_LONGEST_STEM_BYTES]
        safe = stem.decode(errors="ignore").replace("?", "_").lstrip(". -~").rstrip(". ")
        safe = f"_{safe}" if _DEVICE.match(safe) else safe or "antenna"
        while True:
            number = next(self._numbers.setdefault(_folded(safe), count(1)))
            path = self._folder / f"{safe}{f'-{number}' if number > 1 else ''}{self._extension}"
            if not (_folded(path.name) in self._taken or path.is_symlink() or self._is_input(path)):
                self._taken.add(_folded(path.name))
                return path


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", name).casefold()
