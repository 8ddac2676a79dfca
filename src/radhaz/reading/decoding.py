"""Bytes into text, in the encodings that editors and spreadsheets save."""

import codecs
import re

from radhaz.errors import InputError, Problem

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Nearly any bytes decode as Windows-1252. These betray UTF-8 mixed in, Japanese, or another script.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\x82\x83]|[\xa1-\xff]{4}")
_ODD_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:200]
    if head.count(0) > len(head) / 4:  # UTF-16 without its mark
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return "utf-8", "cp1252"


def decode(data: bytes, source: str) -> str:
    """The text, with plain spaces and line feeds only."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding).strip("\ufeff\x1a\x00")
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252" and (odd := _NOT_WESTERN.search(data)):
            source += f":{len(data[: odd.end()].splitlines())}"
            break
        if "\x00" not in text:
            text = re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
            return text if text.isascii() else _ODD_SPACES.sub(" ", text)
    fault = "is not text in UTF-8, UTF-16 or Windows-1252. Save it again as UTF-8."
    raise InputError(Problem(fault, place=source))
