"""A file's cells of dates and times, as moments."""

import re
from collections.abc import Callable, Sequence
from datetime import UTC, date, tzinfo
from typing import Any, NamedTuple

from airportops.tables.faults import CellError, FileError, Question, shown
from airportops.tables.job import Job
from airportops.tables.rows import Row, Table
from airportops.tables.times.dates import ORDERS, WrittenDate
from airportops.tables.times.stamps import (
    DAY,
    Habits,
    Stamp,
    habits_of,
    parse_day_stamp,
    parse_stamp,
)
from airportops.tables.times.survey import date_in, settle_order
from airportops.tables.times.zones import day_of, instant, midnight, zone_named
from engine.clock import Minute
from engine.messages import message

_SAYS_UTC = re.compile(r"(?<![a-z])(utc|gmt|zulu)(?![a-z]| ?[+-] ?[0-9])|世界时", re.I)
_SAYS_LOCAL = re.compile(r"local|北京时|当地", re.I)


class WallTime(NamedTuple):
    """A time on some wall clock. `loose` means that no date was written for it."""

    wall: int
    offset: int | None
    loose: bool
    # The day from which it was counted, before any +1.
    day: date


class Timeline:
    """Surveys every cell of the named fields first, so that each row is read in the same way."""

    def __init__(
        self, job: Job[Any], tables: list[Table], times: Sequence[str], dates: Sequence[str]
    ) -> None:
        self._job, options = job, job.options
        self._zone = zone_named(options.timezone)
        self._stated_zone = zone_named(options.times_in, "times_in")
        texts = list(dict.fromkeys(text for table in tables for text in table.distinct(*times)))
        habits = habits_of(texts)
        self._times = {text: _attempt(parse_stamp, text, habits) for text in texts}
        self._dates = {
            text: _attempt(parse_day_stamp, text, habits)
            for table in tables
            for text in table.distinct(*dates)
        }
        self._titled = {id(table): date_in(table.titles) for table in tables}
        self._zones: dict[tuple[int, str], tzinfo | None] = {}
        self._days: dict[WrittenDate, date | None] = {}
        self._has_dates = any(stamp.date for _, stamp in self._stamps())
        self._order = self._settle_order()
        self._check_offsets()
        job.reading.detected.times_in = options.times_in

    def day(self, row: Row, name: str) -> date | None:
        """The date in a column of dates."""
        return row.get(name, lambda text: self._day(_found(self._dates[text]).date), None)

    def needed_day(self, row: Row, name: str) -> date | None:
        if not row.text(name):
            row.fail(name, message("A value is needed here."))
        return self.day(row, name)

    def has_dates_in(self, table: Table, names: Sequence[str]) -> bool:
        stamps = (self._times.get(text) or self._dates[text] for text in table.distinct(*names))
        return any(isinstance(stamp, Stamp) and stamp.date for stamp in stamps)

    def has_time(self, row: Row, name: str) -> bool:
        stamp = self._times.get(row.text(name))
        return not isinstance(stamp, Stamp) or stamp.minutes is not None

    def read(
        self,
        row: Row,
        name: str,
        day: date | None,
        *,
        near: int | None = None,
        if_no_time: int | None = None,
    ) -> WallTime | None:
        """The cell's time: on its own date, else on `day`, else on that of the wall time `near`."""
        try:
            if not (text := row.text(name)):
                raise CellError(message("The time is missing."))
            stamp = _found(self._times[text])
            if (minutes := if_no_time if stamp.minutes is None else stamp.minutes) is None:
                raise CellError(message("This date has no time. Write it as 2026-03-02 08:05."))
            own = self._day(stamp.date) if stamp.date else day
            base = own or (self.default_day(row) if near is None else day_of(near))
            wall = midnight(_on_day_of_month(base, stamp.day_of_month)) + minutes
        except CellError as error:
            row.fail(name, error.problem)
            return None
        loose = not (own or stamp.shift or stamp.day_of_month)
        return WallTime(wall + stamp.shift * DAY, stamp.offset, loose, base)

    def minute(self, row: Row, name: str, time: WallTime) -> Minute | None:
        if time.offset is not None:
            return time.wall - time.offset if self._zone else time.wall
        try:
            return instant(time.wall, self._zone_of(row.table, name))
        except CellError as error:
            row.fail(name, error.problem)
            return None

    def default_day(self, row: Row) -> date:
        """The day of a row that has only times."""
        if self._has_dates:
            raise CellError(message("This time has no date, though others in the file have one."))
        titled, given = self._titled[id(row.table)], self._job.options.date
        several = len(set(self._titled.values()) - {None}) > 1
        if titled and (several or not given):
            day = self._day(titled)
            row.note(message("The date %(date)s was taken from the title.", date=str(day)))
            return day
        if not given:
            text = message("The file holds only times. Say which date they are on.")
            raise FileError(Question("date", text))
        if titled and given not in (titled.under(order, given) for order in ORDERS):
            text = message(
                "Its title gives another date, but it was read as %(date)s.", date=str(given)
            )
            self._job.warn(text)
        return given

    def _stamps(self) -> list[tuple[str, Stamp]]:
        cells = (*self._times.items(), *self._dates.items())
        return [(text, stamp) for text, stamp in cells if isinstance(stamp, Stamp)]

    def _settle_order(self) -> str:
        options = self._job.options
        if options.date_order not in ("", *ORDERS):
            text = message("The order of a date is dmy, mdy or ymd.")
            raise FileError(Question("date_order", text, ORDERS))
        unsure = {s.date: shown(text) for text, s in self._stamps() if s.date and not s.date.order}
        if not self._has_dates and not options.date:
            titled = (written for written in self._titled.values() if written and not written.order)
            unsure = {written: "/".join(map(str, written.parts)) for written in titled}
        if not unsure:
            return options.date_order or "dmy"
        order = options.date_order
        if not order:
            order, warning = settle_order(unsure, options.date or date.today())
            if warning:
                self._job.warn(warning)
        self._job.reading.detected.date_order = order
        return order

    def _day(self, written: WrittenDate | None) -> date:
        if written and written not in self._days:
            near = self._job.options.date
            if not written.has_year and not near:
                text = message("The dates have no year. Give a date that is near them.")
                raise FileError(Question("date", text))
            self._days[written] = written.under(self._order, near)
        if not written or not (day := self._days[written]):
            raise CellError(message("There is no such date, or its year cannot be right."))
        return day

    def _check_offsets(self) -> None:
        offsets = {stamp.offset for stamp in self._times.values() if isinstance(stamp, Stamp)}
        if self._zone:
            return
        if len(offsets - {None}) > 1 or (0 in offsets and None in offsets) or self._stated_zone:
            text = message(
                "The times are not all on the airport's clock. Give the airport's time zone."
            )
            raise FileError(Question("timezone", text))
        if 0 in offsets:
            self._warn_of_utc()

    def _zone_of(self, table: Table, name: str) -> tzinfo | None:
        key = id(table), name
        if key not in self._zones:
            self._zones[key] = self._stated_zone or self._zone
            if not self._stated_zone and _says_utc(table, name):
                self._job.reading.detected.times_in = "UTC"
                self._zones[key] = UTC
                self._warn_of_utc()
        return self._zones[key]

    def _warn_of_utc(self) -> None:
        self._job.warn(
            message("The file says that its times are in UTC, so they were turned into local time.")
            if self._zone
            else message("The times are in UTC and stay so, as the airport's zone was not given.")
        )


def _attempt(parse: Callable[[str, Habits], Stamp], text: str, habits: Habits) -> Stamp | CellError:
    try:
        return parse(text, habits)
    except CellError as error:
        return CellError(error.problem)


def _found(attempt: Stamp | CellError) -> Stamp:
    if isinstance(attempt, CellError):
        raise CellError(attempt.problem)
    return attempt


def _says_utc(table: Table, name: str) -> bool:
    if stated := table.ideas(name) & {"utc", "local"}:
        return stated == {"utc"} and not re.search(r"[+-] ?[0-9]", table.key(name))
    titles = " ".join(table.titles)
    return bool(_SAYS_UTC.search(titles)) and not _SAYS_LOCAL.search(titles)


def _on_day_of_month(base: date, day_of_month: int | None) -> date:
    if day_of_month is None:
        return base
    days = (date.fromordinal(base.toordinal() + shift) for shift in range(-10, 15))
    if found := next((day for day in days if day.day == day_of_month), None):
        return found
    raise CellError(message("The day in brackets is not near the row's date."))
