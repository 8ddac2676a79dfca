"""A result into any format. Each format imports only what it needs."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from radhaz.core.measures import COVERS
from radhaz.errors import InputError, Notice, Problem, listed, quoted

if TYPE_CHECKING:  # `--help` lists the formats, and must not wait for pydantic
    from radhaz.analysis.study import Result

EXTENSIONS = {
    "summary": ".summary.txt",
    "markdown": ".md",
    "text": ".txt",
    "json": ".json",
    "csv": ".csv",
    "html": ".html",
    "pdf": ".pdf",
    "docx": ".docx",
}
DOCUMENTS = ("html", "pdf", "docx")


def render(
    result: "Result",
    format: str = "markdown",
    *,
    templates: str | os.PathLike[str] | None = None,
    on_warning: Callable[[Notice], object] = lambda notice: None,
) -> str | bytes:
    """The result in one of the command's formats: bytes for pdf and docx, otherwise text.

    `on_warning` gets the warnings that only arise when an exhibit is written.
    """
    if format not in EXTENSIONS:
        raise InputError(Problem(f"is not {listed(EXTENSIONS, 'or')}.", "format", quoted(format)))
    if format == "summary":
        from radhaz.report.summary import summary

        return summary(result)
    if format in ("json", "csv"):
        from radhaz.report import data

        return data.as_json(result) if format == "json" else data.as_csv(result)

    folder = None if templates is None else Path(templates)
    if folder and not folder.is_dir():
        raise InputError(Problem("is not a folder of templates.", place=str(folder)))
    if format in DOCUMENTS:
        from radhaz.report.documents.writing import write_document

        document = write_document(result, format, folder, on_warning)
    else:
        from radhaz.report.exhibit import write_exhibit
        from radhaz.report.markup import Markdown, Text

        document = write_exhibit(result, Markdown() if format == "markdown" else Text(), folder)
    for notice in _lacking_measures(result):
        on_warning(notice)
    return document


def _lacking_measures(result: "Result") -> Iterator[Notice]:
    for antenna in result.antennas:
        by_measures: dict[str, list[str]] = {}
        for region in antenna.uncovered:
            measures = listed((name for name in COVERS if region in COVERS[name]), "or")
            by_measures.setdefault(measures, []).append(region)
        if by_measures:
            needs = "; ".join(f"for {listed(r)}: {measures}" for measures, r in by_measures.items())
            message = (
                f"{antenna.name}: no stated measure covers every region over a limit, so the "
                "exhibit makes no statement of compliance. Under mitigation, list what the "
                f"applicant commits to ({needs})."
            )
            yield Notice("no_mitigation", message)
