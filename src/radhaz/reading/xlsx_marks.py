"""What calamine does not report about an .xlsx file's cells.

It gives 65% as 0.65, which a column headed "(%)" would take for 0.65%. It gives an error, or a
formula that was never calculated, as an empty cell, which would mean "none".
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

_BUILT_IN_PERCENT = {"9", "10"}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')  # in a number format: shown as it is, without scaling


class XlsxMarks:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        targets = {
            link.get("Id"): posixpath.join("xl", link.get("Target", "")).lstrip("/")
            for link in self._find("xl/_rels/workbook.xml.rels", "{*}Relationship")
        }
        self._parts = {
            sheet.get("name"): targets[value]
            for sheet in self._find("xl/workbook.xml", "{*}sheets/{*}sheet")
            for attribute, value in sheet.items()
            if attribute.endswith("}id")
        }
        percent = _BUILT_IN_PERCENT | {
            each.get("numFmtId", "")
            for each in self._find("xl/styles.xml", "{*}numFmts/{*}numFmt")
            if "%" in _LITERAL.sub("", each.get("formatCode", ""))
        }
        self._percent_styles = {
            str(index)
            for index, style in enumerate(self._find("xl/styles.xml", "{*}cellXfs/{*}xf"))
            if style.get("numFmtId") in percent
        }

    def _find(self, part: str, path: str) -> list[ElementTree.Element]:
        if part not in self._archive.namelist():
            return []
        return ElementTree.fromstring(self._archive.read(part)).findall(path)

    def cells(self, sheet: str) -> Iterator[tuple[int, int, str]]:
        """Row, column and the text that a person sees, for each such cell."""
        row = 0
        with self._archive.open(self._parts[sheet]) as part:
            for _, element in ElementTree.iterparse(part):
                if element.tag.endswith("}row"):
                    row, column = int(element.get("r", row + 1)), 0
                    for cell in element:
                        column = _column_number(cell.get("r", "")) or column + 1
                        if text := self._text(cell):
                            yield row - 1, column - 1, text
                    element.clear()

    def _text(self, cell: ElementTree.Element) -> str | None:
        parts = {part.tag.rpartition("}")[2]: part.text for part in cell}
        kind, value = cell.get("t", "n"), parts.get("v")
        if kind == "e":
            return value or "#ERROR"
        if kind == "n" and "f" in parts and not value:
            return f"={parts['f'] or ''} (never calculated)"
        if kind == "n" and value and cell.get("s", "0") in self._percent_styles:
            # The exponent marks the point as a decimal one, whatever the sheet's text cells use.
            return f"{float(value) * 100:.14e}%"
        return None


def _column_number(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = number * 26 + ord(letter.upper()) - ord("A") + 1
    return number
