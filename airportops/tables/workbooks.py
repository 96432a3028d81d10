"""XLSX, XLS and ODS. They are opened in a process of their own, whose memory is capped.

A few kilobytes can describe a sheet of billions of cells, and the library that reads workbooks
ends the whole process when it runs out of memory.
"""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from airportops.tables import limits
from airportops.tables.faults import FileError
from airportops.tables.sheets import Line, Sheet, too_many_cells, too_many_rows
from engine.messages import message

_UNPACKER = Path(__file__).with_name("unpacker.py")


def read_sheets(content: bytes) -> list[Sheet]:
    if content.startswith(b"PK") and _unpacked_size(content) > limits.MAX_UNPACKED_BYTES:
        raise _too_large()
    answer = _unpack(content)
    if isinstance(answer, str):
        refusals = {
            "rows": too_many_rows,
            "cells": too_many_cells,
            "size": _too_large,
            "password": _locked,
        }
        raise refusals.get(answer, _damaged)()
    return [Sheet(name, [Line(*line) for line in lines], hidden) for name, hidden, lines in answer]


def _unpacked_size(content: bytes) -> int:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError):
        raise _damaged() from None


def _unpack(content: bytes) -> str | list:
    caps = (limits.MAX_WORKBOOK_MEMORY, limits.MAX_ROWS, limits.MAX_CELLS, limits.MAX_COLUMNS)
    try:
        child = subprocess.run(
            [sys.executable, "-P", str(_UNPACKER), *map(str, caps)],
            input=content,
            capture_output=True,
            timeout=limits.MAX_WORKBOOK_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return "size"
    if child.returncode:
        told = child.stderr.lower()
        return "cells" if b"cell limit" in told else "size" if b"memory" in told else "damaged"
    return json.loads(child.stdout)


def _too_large() -> FileError:
    return FileError(
        message(
            "The workbook is too large once it is unpacked (the limit is %(most)s MB). Delete"
            " stray cells and the sheets that are not needed, or save the sheet as CSV.",
            most=limits.MAX_UNPACKED_BYTES // limits.MEGABYTE,
        )
    )


def _locked() -> FileError:
    return FileError(message("The workbook has a password. Save a copy without one."))


def _damaged() -> FileError:
    return FileError(
        message(
            "This is not a workbook, or it is damaged. Open it in a spreadsheet and save it as"
            " XLSX or CSV. If it is a ZIP archive, unpack it first."
        )
    )
