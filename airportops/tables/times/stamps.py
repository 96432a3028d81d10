"""What one cell says about a moment: any of a date, a time of day, a day's shift and an offset."""

import re
from contextlib import suppress
from typing import NamedTuple

from airportops.tables.faults import CellError
from airportops.tables.times.dates import ORDERS, SERIALS, WrittenDate, from_serial, parse_date
from engine.messages import message

DAY = 24 * 60

_LONGEST = 60
_PLAIN = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})[ T]([01][0-9]|2[0-3]):([0-5][0-9])(:00)?")
_NUMBER = re.compile(r"([0-9]{1,5})(?:[.,]([0-9]+))?(e-0?[1-9])?")
_SHIFT_WORDS = {
    "次日": 1,
    "翌日": 1,
    "第二天": 1,
    "next day": 1,
    "前日": -1,
    "前一天": -1,
    "昨日": -1,
}
_MORNING = ("am", "a.m.", "a.m", "a", "上午", "凌晨", "早上")
_TIME_FIRST = re.compile(r"^([0-9]{1,2}:[0-9:]{2,5}(?: ?[ap]m)?),? ([0-9]+[-/. ]\w+[-/. ][0-9]+)$")
# What databases and spreadsheets put before a time that has no date.
_DAY_ZERO = re.compile(
    r"^(1899[-/]12[-/]3[01]|1900[-/]0?1[-/]0?[01]|30[./]12[./]1899|12/30/1899)[ T]"
)
_CLOCKS = (
    r"(?P<hour>[0-9]{1,2}) ?[:h时点時] ?(?P<minute>[0-9]{1,2})"
    r"(?:[:分][0-5]?[0-9](?:[.,][0-9]+)?秒?|分)?",
    r"(?P<hour>[0-9]{1,2})(?P<minute>)(?= ?[ap]\.?m|[时点])[时点]?",
    r"(?P<hour>[0-9]{1,2})\.?(?P<minute>[0-9]{2})(?:(?<=t[0-9]{4})[0-5][0-9])?",
)
_BEFORE = (
    r"(?:(?P<date>.*?)(?:[ ,/_t-]+|(?<=[日号)])))??(?P<half_first>[上下中]午|凌晨|[早晚]上)? ?"
)
_AFTER = (
    r" ?(?P<half>[ap]\.?m\.?|[ap]\b|[上下]午)? ?(?:hrs?|h|uhr|lt|local|l)?"
    r" ?\(?(?:(?P<utc>z|utc|gmt)|(?P<named>utc|gmt)? ?(?P<sign>[+-])"
    r"(?P<hours>[0-9]{2}|(?<=[ct][+-])[0-9]|[0-9](?=:)):?(?P<minutes>[0-9]{2})?)?\)?"
    r" ?(?:[(\[]?(?P<shift>[+-] ?[0-9]?) ?(?:d|days?|天|日)?[)\]]?"
    r"|\((?P<day_of_month>[0-9]{1,2})日?\))?"
)


class Stamp(NamedTuple):
    date: WrittenDate | None = None
    # Since midnight; 24:00 is a whole day.
    minutes: int | None = None
    # Days, as in 01:30+1.
    shift: int = 0
    # Minutes ahead of UTC.
    offset: int | None = None
    # As in 0130(03).
    day_of_month: int | None = None


class Habits(NamedTuple):
    """How the rest of the file writes times, which tells what a bare number means."""

    # 805, and so 5 is 00:05.
    compact: bool = False
    # 8.05, and so 0.35 is 00:35 and not a share of a day.
    dotted: bool = False
    # 46083.5, and so 46083 is midnight.
    serial: bool = False


def habits_of(texts: list[str]) -> Habits:
    numbers = [found for text in texts if (found := _NUMBER.fullmatch(text))]
    return Habits(
        compact=any(len(n[1]) in (3, 4) and not n[2] for n in numbers),
        dotted=any(2 <= int(n[1]) <= 24 and len(n[2] or "") == 2 for n in numbers),
        serial=any(int(n[1]) in SERIALS and n[2] for n in numbers),
    )


def parse_stamp(text: str, habits: Habits) -> Stamp:
    """A time, with or without its date, or a date alone."""
    text = _DAY_ZERO.sub("", text)
    if plain := _PLAIN.fullmatch(text):
        year, month, day, hour, minute = map(int, plain.groups()[:5])
        return Stamp(WrittenDate((year, month, day), "ymd"), hour * 60 + minute)
    if len(text) > _LONGEST:
        raise _not_a_time()
    text = text.casefold()
    if number := _NUMBER.fullmatch(text):
        return _from_number(number, habits)
    if re.fullmatch(r"[0-9]{12}([0-5][0-9])?", text):
        text = f"{text[:8]} {text[8:12]}"
    text = _TIME_FIRST.sub(r"\2 \1", text)
    for word, days in _SHIFT_WORDS.items():
        if word in text:
            text = re.sub(rf"\(?{word}\)?", "", text).strip() + f" {days:+}"
    return _from_words(text)


def parse_day_stamp(text: str, habits: Habits) -> Stamp:
    """A cell of a column of dates, where 02.03 is not a time."""
    try:
        return Stamp(parse_date(text[:_LONGEST]))
    except CellError as error:
        try:
            stamp = parse_stamp(text, habits)
        except CellError:
            raise error from None
        if not stamp.date:
            raise
        return stamp


def is_time(text: str) -> bool:
    try:
        return parse_stamp(text, habits_of([text])).minutes is not None
    except CellError:
        return False


def is_date(text: str) -> bool:
    """A date alone. A workbook may give it a time of midnight."""
    try:
        return not parse_day_stamp(text, Habits()).minutes
    except CellError:
        return False


def _from_words(text: str) -> Stamp:
    # A date alone comes first, or the year of 2 Mar 2026 would pass for 20:26.
    with suppress(CellError):
        written = parse_date(text)
        if written.has_year and any(map(written.under, ORDERS)):
            return Stamp(written)
    for clock in _CLOCKS:
        if found := re.fullmatch(_BEFORE + clock + _AFTER, text):
            return _from_match(found)
    raise _not_a_time()


def _from_match(found: re.Match[str]) -> Stamp:
    hour, minute = int(found["hour"]), int(found["minute"] or 0)
    if half := found["half"] or found["half_first"]:
        hour = _on_24_hours(hour, half)
    written = parse_date(found["date"]) if found["date"] else None
    shift = found["shift"] and found["shift"].replace(" ", "").ljust(2, "1")
    if written and shift and abs(int(shift)) > 1:
        raise CellError(message("Write an offset from UTC in full, as in +08:00."))
    day_of_month = int(found["day_of_month"]) if found["day_of_month"] else None
    return Stamp(written, _time_of_day(hour, minute), int(shift or 0), _offset(found), day_of_month)


def _on_24_hours(hour: int, half: str) -> int:
    if half in _MORNING:
        if hour > 12:
            raise _not_a_time()
        return hour % 12
    if half == "晚上" and hour == 12:
        return 24
    return hour if hour >= 12 or (half == "中午" and hour == 11) else hour + 12


def _offset(found: re.Match[str]) -> int | None:
    if not found["sign"]:
        return 0 if found["utc"] else None
    hours, minutes = int(found["hours"]), int(found["minutes"] or 0)
    if hours > 14 or minutes not in (0, 30, 45):
        raise CellError(message("This is not an offset from UTC. Write one time in each cell."))
    return (hours * 60 + minutes) * (-1 if found["sign"] == "-" else 1)


def _from_number(number: re.Match[str], habits: Habits) -> Stamp:
    whole, decimals = int(number[1]), number[2] or ""
    value = float(number[0].replace(",", "."))
    if whole in SERIALS and not number[3]:
        days, minutes = divmod(round(value * DAY * 60 + 5) // 60, DAY)
        return Stamp(from_serial(days), minutes if decimals or habits.serial else None)
    if habits.dotted and len(decimals) == 2 and whole <= 24:
        return Stamp(minutes=_time_of_day(whole, int(decimals)))
    if not decimals.strip("0") and not number[3] and (len(number[1]) > 2 or habits.compact):
        return Stamp(minutes=_time_of_day(*divmod(whole, 100)))
    if value < 2 and not habits.dotted and (decimals or not whole):
        days, minutes = divmod(round(value * DAY * 60 + 5) // 60, DAY)
        return Stamp(minutes=minutes, shift=days)
    raise _not_a_time()


def _time_of_day(hour: int, minute: int) -> int:
    if minute > 59 or hour * 60 + minute > DAY:
        raise CellError(
            message("There is no such time of day. For the next day, write a time as 01:30+1.")
        )
    return hour * 60 + minute


def _not_a_time() -> CellError:
    return CellError(message("This is not a time. Write it as 08:05 or 2026-03-02 08:05."))
