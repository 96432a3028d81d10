"""An SSIM file's records. Positions count from 1 and include both ends, as in the standard."""

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any, TypeVar

from airportops.tables import limits
from airportops.tables.faults import CellError, Fault, shown
from airportops.tables.job import Job
from airportops.tables.sheets import too_many_rows
from airportops.tables.times.dates import not_a_date, parse_date
from engine.messages import Message, message

T = TypeVar("T")

_WIDTH = 200
_START = re.compile(
    r"^(1AIRLINE STANDARD SCHEDULE|3.[A-Z0-9 ]{3}[0-9 ]{4}.{5}([0-9]{2}[A-Z]{3}[0-9]{2}){2})", re.M
)
_DATE = re.compile(r"[0-9]{2}[A-Z]{3}[0-9]{2}")
_NOT_ASCII = re.compile(r"[^ -~]")
_OPEN = "00XXX00"


@dataclass(slots=True)
class Record:
    job: Job[Any]
    number: int
    text: str
    failed: bool = False

    def at(self, first: int, last: int | None = None) -> str:
        return self.text[first - 1 : last or first].strip()

    def get(self, first: int, last: int, parse: Callable[[str], T], default: T) -> T:
        try:
            return parse(self.at(first, last))
        except CellError as error:
            self.fail(first, last, error.problem)
            return default

    def fail(self, first: int, last: int, problem: Message) -> None:
        self.failed = True
        value = shown(self.at(first, last))
        self.job.reject(Fault(self.job.name, self.number, f"{first}-{last}", value, problem))


def is_ssim(text: str) -> bool:
    head = text[: 20 * _WIDTH]
    return bool(_START.search(head) or _START.search("\n".join(_cut(head))))


def records(job: Job[Any], text: str) -> Iterator[Record]:
    """Some files have no line breaks, and some have lost the spaces at each line's end."""
    number = 0
    for line in io.StringIO(text, newline=None):
        line = line.rstrip("\n")
        for part in _cut(line) if len(line) >= 2 * _WIDTH else (line,):
            number += 1
            if number > limits.MAX_ROWS:
                raise too_many_rows()
            job.advance()
            if part.strip("0 "):
                yield Record(job, number, _NOT_ASCII.sub(" ", part).upper())


def day(text: str) -> date | None:
    """None for an open end."""
    if text == _OPEN:
        return None
    if not _DATE.fullmatch(text):
        raise CellError(message("This is not an SSIM date, such as 02MAR26."))
    if not (found := parse_date(text).under("dmy")):
        raise not_a_date()
    return found


def time_of_day(text: str) -> int:
    if not re.fullmatch(r"([01][0-9]|2[0-3])[0-5][0-9]|2400", text):
        raise CellError(message("This is not an SSIM time, such as 0805."))
    return int(text[:2]) * 60 + int(text[2:])


def utc_offset(text: str) -> int:
    if not re.fullmatch(r"[+-](0[0-9]|1[0-4])[0-5][0-9]", text):
        raise CellError(message("This is not an offset from UTC, such as +0800."))
    return time_of_day(text[1:]) * (-1 if text[0] == "-" else 1)


def weekdays(text: str) -> frozenset[int]:
    if not re.fullmatch(r"[0-7 .]*[1-7][0-7 .]*", text):
        raise CellError(message("These are not days of the week, such as 1 3 5 7."))
    return frozenset(int(digit) for digit in text if digit in "1234567")


def weeks_apart(text: str) -> int:
    if text not in ("", "1", "2"):
        raise CellError(message("The frequency rate is blank for weekly or 2 for fortnightly."))
    return int(text or 1)


def date_variation(text: str) -> int | None:
    """Days after the flight's own date. A is the day before."""
    if not re.fullmatch(r"[0-9AJ]?", text):
        raise CellError(message("A date variation is a digit, or A for the day before."))
    return None if not text else int(text) if text.isdigit() else -1


def _cut(text: str) -> Iterator[str]:
    return (text[start : start + _WIDTH] for start in range(0, len(text), _WIDTH))
