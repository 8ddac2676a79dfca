"""What calamine does not report about an .xlsx file's cells.

It gives 65% as 0.65, which a column headed "(%)" would take for 0.65%. It gives an error, or a
formula that was never calculated, as an empty cell, which would mean "none". And it shows neither a
unit in a number format, nor what is hidden or struck out.
"""

import posixpath
import re
import zipfile
from dataclasses import dataclass, field
from xml.etree import ElementTree

from radhaz.reading import caps

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')  # shown as it is, without scaling
_ON = ("1", "true")


@dataclass
class Marks:
    texts: list[tuple[int, int, str]] = field(default_factory=list)  # as a person sees them
    units: list[tuple[int, int, str]] = field(default_factory=list)
    struck: list[tuple[int, int]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[int] = field(default_factory=list)
    end: tuple[int, int] = (0, 0)  # the last row and column that hold anything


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
        formats = _BUILT_IN_FORMATS | {
            each.get("numFmtId", ""): each.get("formatCode", "").partition(";")[0]
            for each in self._find("xl/styles.xml", "{*}numFmts/{*}numFmt")
        }
        struck_fonts = {
            str(index)
            for index, font in enumerate(self._find("xl/styles.xml", "{*}fonts/{*}font"))
            if any(mark.get("val", "1") in _ON for mark in font.findall("{*}strike"))
        }
        self._styles: dict[str, tuple[bool, str, bool]] = {}  # a percentage, a unit, struck out
        for index, style in enumerate(self._find("xl/styles.xml", "{*}cellXfs/{*}xf")):
            code = formats.get(style.get("numFmtId", ""), "")
            unit = "".join(map("".join, _LITERAL.findall(code))).strip()
            percent = "%" in _LITERAL.sub("", code)
            self._styles[str(index)] = percent, unit, style.get("fontId") in struck_fonts

    def _find(self, part: str, path: str) -> list[ElementTree.Element]:
        if part not in self._archive.namelist():
            return []
        return ElementTree.fromstring(self._archive.read(part)).findall(path)

    def of(self, sheet: str) -> Marks:
        marks, row = Marks(), 0
        with self._archive.open(self._parts[sheet]) as part:
            for _, element in ElementTree.iterparse(part):
                hidden = element.get("hidden") in _ON
                if element.tag.endswith("}col") and hidden:
                    first, last = (int(element.get(end, 1)) for end in ("min", "max"))
                    marks.hidden_columns += range(max(0, first - 1), min(last, caps.COLUMNS))
                elif element.tag.endswith("}row"):
                    row, column = int(element.get("r", row + 1)), 0
                    for cell in element:
                        column = _column_number(cell.get("r", "")) or column + 1
                        if len(cell):
                            self._mark(cell, row - 1, column - 1, marks)
                    marks.hidden_rows += [row - 1] * (hidden and marks.end[0] == row - 1)
                    element.clear()
                    if marks.end[0] >= caps.ROWS:
                        break
        return marks

    def _mark(self, cell: ElementTree.Element, row: int, column: int, marks: Marks) -> None:
        marks.end = max(marks.end[0], row), max(marks.end[1], column)
        parts = {part.tag.rpartition("}")[2]: part.text for part in cell}
        kind, value = cell.get("t", "n"), parts.get("v")
        percent, unit, struck = self._styles.get(cell.get("s", "0"), (False, "", False))
        if struck:
            marks.struck.append((row, column))
        if kind == "e":
            marks.texts.append((row, column, value or "#ERROR"))
        elif kind == "n" and "f" in parts and not value:
            marks.texts.append((row, column, f"={parts['f'] or ''} (never calculated)"))
        elif kind == "n" and value and percent:
            # The exponent marks the point as a decimal one, whatever the sheet's text cells use.
            marks.texts.append((row, column, f"{float(value) * 100:.14e}%"))
        elif kind == "n" and value and unit:
            marks.units.append((row, column, unit))


def _column_number(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = number * 26 + ord(letter.upper()) - ord("A") + 1
    return number
