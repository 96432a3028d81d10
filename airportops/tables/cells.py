"""The text of one cell, as people type it and as spreadsheets disguise it."""

import re
import unicodedata

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_PLACEHOLDER = re.compile(r"[-*/?._ ]*|#?N/A|N\.A\.|NULL|NONE|NAN|NAT|NIL|TB[ACD]|无|空|待定", re.I)


class Verbatim(str):
    """Text to be taken exactly as it stands. In a file it follows an apostrophe, as in Excel."""

    __slots__ = ()


def tidy(cell: str) -> str:
    """Without stray spaces, line breaks, invisible marks and full-width forms."""
    if cell.startswith("'"):
        return Verbatim(cell[1:].replace("\0", ""))
    if not cell.isascii():
        cell = _DASHES.sub("-", unicodedata.normalize("NFKC", cell))
    if not cell.isprintable():
        cell = _INVISIBLE.sub("", cell)
    cell = " ".join(cell.split())
    formula = cell.startswith("=") and _TEXT_FORMULA.fullmatch(cell)
    return formula[1].strip() if formula else cell


def is_blank(text: str) -> bool:
    """Empty, or what people put for nothing: a dash, stars, N/A."""
    return not text or (not isinstance(text, Verbatim) and bool(_PLACEHOLDER.fullmatch(text)))


def column_letter(index: int) -> str:
    """A for 0, as a spreadsheet names it."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
