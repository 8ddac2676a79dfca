"""Audits in each format."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from radhaz import __version__
from radhaz.auditing.checks import Check
from radhaz.auditing.findings import Audit
from radhaz.report import data

_COLUMNS = ("file", "file_status", "antenna", *Check._fields)


def render_audits(audits: Sequence[Audit], format: str, templates: Path | None = None) -> str:
    if format == "json":
        return data.dumps(
            {"version": data.JSON_VERSION, "files": [_fields(each) for each in audits]}
        )
    if format == "csv":
        return _as_csv(audits)
    from radhaz.report.markup import Markdown, Text
    from radhaz.report.rendering import fill

    markup = Markdown() if format == "markdown" else Text()

    def safe(value: Any, key: str = "") -> Any:
        if isinstance(value, dict):
            return {name: safe(each, name) for name, each in value.items()}
        if isinstance(value, list | tuple):
            return [safe(each, key) for each in value]
        ours = key in ("figure", "omissions", "status")
        return markup.text(value) if isinstance(value, str) and not ours else value

    files = [safe(_fields(each)) for each in audits]
    context = {"files": files, "in_full": format == "markdown", "version": __version__}
    return fill("audit.j2", context, markup, templates)


def _fields(audit: Audit) -> dict[str, Any]:
    antennas = [each._asdict() | {"checks": data.records(each.checks)} for each in audit.antennas]
    return audit._asdict() | {"antennas": antennas}


def _as_csv(audits: Sequence[Audit]) -> str:
    """A file or an antenna with nothing to check still gets a row, which says why."""
    rows: list[Sequence[object]] = [_COLUMNS]
    for audit in audits:
        parts = [(a.name, a.checks, a.unconfirmed) for a in audit.antennas] or [
            ("", (), audit.message)
        ]
        for name, checks, why in parts:
            note = Check(None, "", None, "unchecked", False, why, "")
            rows += [
                (audit.file, audit.status, name, *each) for each in (*[note] * bool(why), *checks)
            ]
    text = io.StringIO()
    csv.writer(text).writerows([_cell(cell) for cell in row] for row in rows)
    return text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return data.inert(value) if isinstance(value, str) else value
