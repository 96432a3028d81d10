"""The date in a cell, which may still lack its year or the order of its day and month."""

import re
from datetime import date, timedelta
from typing import NamedTuple

from airportops.tables.faults import CellError
from airportops.tables.limits import YEARS
from engine.messages import message

ORDERS = ("dmy", "mdy", "ymd")

_MONTH_NAMES = (
    "january januar janvier janv enero ene gennaio gen janeiro januari jänner",
    "february februar février fevrier févr fév fev febrero febbraio fevereiro februari",
    "march märz mär mrz mars marzo março maart mrt",
    "april avril avr abril abr aprile",
    "may mai mayo maggio mag maio mei",
    "june juni juin junio giugno giu junho",
    "july juli juillet juil julio luglio lug julho",
    "august août aout agosto ago augustus",
    "september sept septembre septiembre settembre set setembro",
    "october oktober okt octobre octubre ottobre ott outubro out",
    "november novembre noviembre novembro",
    "december dezember dez décembre déc diciembre dic dicembre dezembro",
)
_MONTHS = {
    name: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in (names[:3], *names.split())
}
_WEEKDAY = re.compile(
    r"\b(mon|tue|wed|thu|fri|sat|sun)(s|r|rs|day|sday|nesday|rsday|urday)?\b|(星期|周|週)[一二三四五六日天]"
)
_ORDINAL = re.compile(r"(?<=\d)(st|nd|rd|th|er)\b|\b(of|de|at)\b")
_PART = re.compile(r"[0-9]+|[^\W\d_]+")
_CHINESE = re.compile(r"(?:([0-9]{2,4}) ?[年년] ?)?([0-9]{1,2}) ?[月월] ?([0-9]{1,2}) ?[日号일]?")
_ALLOWED = re.compile(r"[\w ,./()\-]*")
# Excel's day numbers from 1982 to 2119. Others are more likely to be something else.
SERIALS = range(30_000, 80_000)
_SERIAL_ZERO = date(1899, 12, 30)


class WrittenDate(NamedTuple):
    """Three numbers in the file's own order, unless `order` says which. A year may be None."""

    parts: tuple[int | None, int | None, int | None]
    order: str = ""
    dotted: bool = False

    def under(self, order: str, near: date | None = None) -> date | None:
        """None if there is no such day. A missing year is the one that puts it nearest `near`."""
        named = dict(zip(self.order or order, self.parts, strict=True))
        year, month, day = named["y"], named["m"], named["d"]
        if month is None or day is None:
            return None
        if year is not None:
            return _day(_full_year(year), month, day)
        around = near or date(2000, 7, 1)
        days = (_day(around.year + shift, month, day) for shift in (0, 1, -1))
        return min(filter(None, days), key=lambda found: abs(found - around), default=None)

    @property
    def has_year(self) -> bool:
        return None not in self.parts


def from_serial(days: int) -> WrittenDate:
    day = _SERIAL_ZERO + timedelta(days)
    return WrittenDate((day.year, day.month, day.day), "ymd")


def parse_date(text: str) -> WrittenDate:
    text = _ORDINAL.sub(" ", _WEEKDAY.sub(" ", text.casefold())).strip(" ,()")
    if chinese := _CHINESE.fullmatch(text):
        year, month, day = chinese.groups()
        return WrittenDate((int(year) if year else None, int(month), int(day)), "ymd")
    parts = _PART.findall(text)
    if not _ALLOWED.fullmatch(text) or any(len(part) > 10 for part in parts):
        raise not_a_date()
    if all(part.isascii() and part.isdigit() for part in parts):
        return _in_figures(parts, dotted="." in text)
    return _with_month_name(parts)


def not_a_date() -> CellError:
    return CellError(message("This is not a date. Write it as 2026-03-02."))


def _in_figures(parts: list[str], dotted: bool) -> WrittenDate:
    if len(parts) == 1:
        return _in_one_run(parts[0])
    if len(parts) == 2 and max(map(len, parts)) <= 2:
        return WrittenDate((int(parts[0]), int(parts[1]), None), dotted=dotted)
    if len(parts) != 3:
        raise not_a_date()
    first, second, third = map(int, parts)
    return WrittenDate((first, second, third), "ymd" if len(parts[0]) == 4 else "", dotted)


def _in_one_run(digits: str) -> WrittenDate:
    if len(digits) == 5 and int(digits) in SERIALS:
        return from_serial(int(digits))
    if len(digits) == 8 and int(digits[:4]) in YEARS and int(digits[4:6]) <= 12:
        return WrittenDate((int(digits[:4]), int(digits[4:6]), int(digits[6:])), "ymd")
    if len(digits) in (6, 8):
        return WrittenDate((int(digits[:2]), int(digits[2:4]), int(digits[4:])))
    raise not_a_date()


def _with_month_name(parts: list[str]) -> WrittenDate:
    names = [part for part in parts if not (part.isascii() and part.isdigit())]
    numbers = [part for part in parts if part not in names]
    if len(names) != 1 or names[0] not in _MONTHS or len(numbers) not in (1, 2):
        raise not_a_date()
    if len(numbers[0]) == 4:
        numbers.reverse()
    year = int(numbers[1]) if numbers[1:] else None
    return WrittenDate((year, _MONTHS[names[0]], int(numbers[0])), "ymd")


def _full_year(year: int) -> int:
    return year if year >= 100 else year + (2000 if year < 80 else 1900)


def _day(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day) if year in YEARS else None
    except (ValueError, OverflowError):
        return None
