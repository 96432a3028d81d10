"""Bytes to text: by the file's mark, as UTF-8, or on the evidence of what it says."""

import codecs
import re
from itertools import islice
from typing import NamedTuple

from airportops.tables.faults import FileError, Question
from airportops.tables.vocabulary import ideas_in
from engine.messages import Message, message

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "gb18030": "GB18030 (GBK)",
    "big5": "Big5",
    "cp1252": "Windows-1252",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
    "cp932": "Shift JIS",
    "cp949": "EUC-KR",
}

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_HEAD = 4096
_CELL_BREAK = re.compile(r'[,;\t|"\r\n，]')
_NOT_ASCII = re.compile(r"[a-z]?[^\x00-\x7f]+[a-z]?")
_BINARY = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


class Decoded(NamedTuple):
    text: str
    encoding: str
    # Nothing in the file confirmed the encoding.
    guessed: bool = False


def decode(content: bytes, encoding: str = "") -> Decoded:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), "")
    known = marked or encoding or _unmarked_utf16(content[:_HEAD])
    decoded = Decoded(_strictly(content, known), known) if known else _detect(content)
    # Old systems end a file with Ctrl-Z, or pad it with zeros.
    text = decoded.text.lstrip("\ufeff").rstrip("\x1a\0")
    if len(_BINARY.findall(text[:_HEAD])) > 2 + len(text[:_HEAD]) // 100:
        raise not_a_table()
    return decoded._replace(text=text)


def not_a_table() -> FileError:
    return FileError(
        message("This is not a table that can be read. Save it as CSV, XLSX, XLS or ODS.")
    )


def _unmarked_utf16(head: bytes) -> str:
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) <= max(len(head) // 10, 4 * min(even, odd)):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _strictly(content: bytes, encoding: str) -> str:
    try:
        text = content.decode(encoding)
        # Some of Python's codecs can give half characters, which nothing could store.
        text.encode()
    except UnicodeDecodeError as error:
        raise _ask(
            message(
                "Line %(line)s is not valid %(encoding)s text. Choose the file's encoding, or"
                " save it as UTF-8.",
                line=content.count(b"\n", 0, error.start) + 1,
                encoding=ENCODINGS.get(encoding, encoding),
            )
        ) from None
    except (LookupError, ValueError):
        raise _ask(message("“%(name)s” is not an encoding of text.", name=encoding)) from None
    return text


def _ask(text: Message) -> FileError:
    return FileError(Question("encoding", text, tuple(ENCODINGS)))


def _detect(content: bytes) -> Decoded:
    if content.isascii():
        return Decoded(content.decode(), "utf-8")
    evidence = {
        name: _known_headers(content, name) for name in ("utf-8", "gb18030", "big5", "cp1252")
    }
    best = max(evidence, key=evidence.__getitem__)
    if evidence[best]:
        return Decoded(_strictly(content, best), best)
    if _mostly_utf8(content):
        return Decoded(_strictly(content, "utf-8"), "utf-8")
    if _mostly_chinese(content):
        return Decoded(_strictly(content, "gb18030"), "gb18030", guessed=True)
    if _BINARY.search(content[:_HEAD].decode("latin-1")):
        raise not_a_table()
    return Decoded(_strictly(content, "cp1252"), "cp1252", guessed=True)


def _known_headers(content: bytes, encoding: str) -> int:
    cells = set(_CELL_BREAK.split(content[:_HEAD].decode(encoding, "replace")))
    return sum(
        bool(ideas_in(cell))
        for cell in cells
        if not cell.isascii() and "\ufffd" not in cell and _is_all_words(cell)
    )


def _is_all_words(cell: str) -> bool:
    """A header's stray symbols are ignored, so garbled ones must not count as evidence."""
    return all(letter.isalpha() or letter.isascii() or letter in "（）" for letter in cell)


def _mostly_utf8(content: bytes) -> bool:
    """A few bad bytes are damage to report, not a sign of another encoding."""
    text = content.decode(errors="replace")
    bad = text.count("\ufffd") - content.count("\ufffd".encode())
    not_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return bad * 4 <= not_ascii


def _mostly_chinese(content: bytes) -> bool:
    """Read as GB18030, "Zürich" gives a rare character in the middle of a Latin word."""
    try:
        text = content.decode("gb18030")
    except UnicodeDecodeError:
        return False
    runs = [found[0] for found in islice(_NOT_ASCII.finditer(text), _HEAD)]
    common = sum(
        len(run)
        for run in runs
        if not (run[0].isascii() or run[-1].isascii() or b"?" in run.encode("gb2312", "replace"))
    )
    return common * 2 > sum(not letter.isascii() for run in runs for letter in run)
