"""Rows of a season's timetable, which fly on some days of the week over a period."""

import re
from datetime import date

from airportops.tables import limits
from airportops.tables.faults import CellError, FileError, Question
from airportops.tables.rows import Row
from airportops.tables.times.timeline import Timeline
from airportops.tables.vocabulary import fold
from engine.messages import message

_EVERY_DAY = frozenset({"daily", "everyday", "每天", "每日"})
_NAMES = ("mo|一", "tu|二", "we|三", "th|四", "fr|五", "sa|六", "su|日|天")
_NAMED = re.compile(r"((mo|tu|we|th|fr|sa|su)[a-z]*|[每周星期一二三四五六日天 ,;/、])+")


def weekdays(text: str) -> frozenset[int]:
    """From 1 for Monday: 1.3.5.7, 1030507, Mon Wed, 周一三 or daily."""
    if fold(text) in _EVERY_DAY:
        return frozenset(range(1, 8))
    # 1-5 could be Monday to Friday, or Monday and Friday.
    if re.fullmatch(r"[0-7 .,_/-]*[1-7][0-7 .,_/-]*", text) and not re.fullmatch(r".-.", text):
        return frozenset(int(digit) for digit in text if digit in "1234567")
    lower = text.lower()
    named = [
        n for n, names in enumerate(_NAMES, start=1) if re.search(rf"(?<![a-z])({names})", lower)
    ]
    if named and _NAMED.fullmatch(lower):
        return frozenset(named)
    raise CellError(message("These are not days of the week, such as 1 3 5 7."))


def days_flown(row: Row, timeline: Timeline) -> list[date]:
    """The days of its period or, if it has none, the one day that is being read."""
    if "weekdays" not in row.table:
        text = message(
            "The rows have a first and a last date but no days of the week. Add those, or choose"
            " the dates' columns as the arrival date and the departure date."
        )
        raise FileError(Question("columns", text, subject="weekdays"))
    wanted = row.need("weekdays", weekdays, frozenset[int]())
    if "valid_from" in row.table or "valid_until" in row.table:
        first, last = (timeline.needed_day(row, name) for name in ("valid_from", "valid_until"))
    else:
        first = last = _day_being_read(row, timeline)
    if not (first and last and wanted):
        return []
    if last < first:
        row.fail("valid_until", message("The period ends before it begins."))
    days = map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1))
    flown = [day for day in days if day.isoweekday() in wanted]
    if not flown and not row.failed:
        row.note(message("None of its days of the week falls in the days that were read."))
    return flown


def _day_being_read(row: Row, timeline: Timeline) -> date | None:
    try:
        return timeline.default_day(row)
    except CellError as error:
        row.fail("weekdays", error.problem)
        return None


def too_many_movements() -> FileError:
    return FileError(
        message(
            "The file comes to more than %(most)s movements. Export a shorter period.",
            most=f"{limits.MAX_MOVEMENTS:,}",
        )
    )
