"""Typesetting, with Typst's own fonts and a firm's, so that every machine gives the same bytes."""

import json
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import Any

import typst

from radhaz.errors import InputError, Notice, Problem, listed
from radhaz.report import templates

_SHELL = Path(__file__).with_name("shell.typ")
_IN_EVERY_FONT = re.compile("[\0-\xff–—‘’“”]")


def typeset(
    convert: Callable[..., bytes],
    work: Path,
    folder: Path | None,
    running: str,
    letter: bool,
    warn: Callable[[Notice], object],
) -> bytes:
    fonts: dict[str, Any] = {
        "ignore_system_fonts": True,
        "font_paths": [str(folder)] * bool(folder),
    }
    source = convert("typst-smart", f"--template={_SHELL}").decode()
    if lacking := _lacking(sorted(set(_IN_EVERY_FONT.sub("", source + running))), fonts):
        warn(_lack_of(lacking))
        codes = {ord(char): f"{{U+{ord(char):04X}}}" for char in lacking}
        source, running = source.translate(codes), running.translate(codes)
    layout = templates.get("layout.typ", folder)
    (work / "layout.typ").write_text(templates.read(layout), encoding="utf-8")
    (work / "main.typ").write_text(source, encoding="utf-8")
    inputs = {"running": running, "paper": "us-letter" if letter else "a4"}
    try:
        pdf: bytes = typst.compile(
            str(work / "main.typ"), root=str(work), sys_inputs=inputs, **fonts
        )
    except typst.TypstError as error:
        line = re.search(r"layout\.typ:(\d+)", error.diagnostic)
        place = f"{layout}:{line[1]}" if line else str(layout)
        raise InputError(Problem(f"{error.message}.", place=place)) from None
    return pdf


def _lacking(characters: list[str], fonts: dict[str, Any]) -> list[str]:
    """Typst draws an empty box in silence, except in PDF/A, where it refuses: so try that."""
    if not characters:
        return []
    text = json.dumps(" ".join(characters), ensure_ascii=False)
    probe = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{text}"
    try:
        typst.compile(probe.encode(), pdf_standards=["a-2b"], **fonts)
    except typst.TypstError:
        if half := len(characters) // 2:
            return _lacking(characters[:half], fonts) + _lacking(characters[half:], fonts)
        return characters
    return []


def _lack_of(characters: list[str]) -> Notice:
    names = [f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in characters[:10]]
    names += [f"{len(characters) - 10} more"] * (len(characters) > 10)
    message = (
        f"the PDF's fonts lack {listed(names)}, so each is printed as its code. Put a font that "
        "has them in the --templates folder, or write Word or HTML."
    )
    return Notice("missing_glyph", message)
