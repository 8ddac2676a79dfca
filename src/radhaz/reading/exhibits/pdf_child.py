"""Reads a PDF, and sends each page's words with their places. No script or form in it is run."""

import faulthandler
import re
from collections.abc import Iterator
from ctypes import c_double
from math import hypot
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from radhaz.reading import caps, isolation

_WORD = re.compile(r"[^\s\x00-\x1f\ufffe]+")


def _words(page: Any) -> Iterator[tuple[str, float, float, float, float]]:
    """The text, its left and right ends, its baseline and its size, whichever way it is turned."""
    handle, x, y, box, matrix = page.raw, c_double(), c_double(), raw.FS_RECTF(), raw.FS_MATRIX()
    codes = (raw.FPDFText_GetUnicode(handle, at) for at in range(page.count_chars()))
    for word in _WORD.finditer("".join(chr(min(code, 0x10FFFF)) for code in codes)):
        raw.FPDFText_GetMatrix(handle, word.start(), matrix)
        raw.FPDFText_GetCharOrigin(handle, word.start(), x, y)
        raw.FPDFText_GetLooseCharBox(handle, word.end() - 1, box)
        if scale := hypot(matrix.a, matrix.b):
            along, up = matrix.a / scale, matrix.b / scale
            size = raw.FPDFText_GetFontSize(handle, word.start()) * hypot(matrix.c, matrix.d)
            right = max(box.left * along, box.right * along) + max(box.top * up, box.bottom * up)
            text = word[0].encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            left, down = x.value * along + y.value * up, x.value * up - y.value * along
            yield text, round(left, 1), round(right, 1), round(down, 1), round(abs(size), 1) or 10


def main() -> None:
    data = isolation.begin()
    faulthandler.dump_traceback_later(caps.PAGE_SECONDS, exit=True)
    try:
        document = pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        if not re.search("password|security", str(error), re.IGNORECASE):
            raise
        isolation.send("encrypted")
        return
    characters = 0
    for number in range(len(document)):
        faulthandler.dump_traceback_later(caps.PAGE_SECONDS, exit=True)
        page = document[number]
        text = page.get_textpage()
        characters += text.count_chars()
        if len(document) > caps.PAGES or characters > caps.CHARACTERS:
            raise MemoryError
        isolation.send(list(_words(text)))
        page.close()


if __name__ == "__main__":
    main()
