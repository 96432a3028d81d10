"""A row's times: which day each is on, and whether they are in order."""

from datetime import date
from typing import NamedTuple

from airportops.tables import values
from airportops.tables.rows import Row
from airportops.tables.times.stamps import DAY
from airportops.tables.times.timeline import Timeline, WallTime
from airportops.tables.times.zones import midnight
from engine.clock import Minute
from engine.messages import message
from flights.reading.fields import TOWS
from flights.reading.layouts import time_field
from flights.reading.records import Side

_DATE_OF = {Side.ARRIVAL: "arrival_date", Side.DEPARTURE: "departure_date"}
_ACTUAL_OF = {Side.ARRIVAL: "actual_on_block", Side.DEPARTURE: "actual_off_block"}


class Times(NamedTuple):
    on_block: Minute
    off_block: Minute
    actual_on_block: Minute | None = None
    actual_off_block: Minute | None = None
    tows: tuple[tuple[Minute, str], ...] = ()


def stay_times(row: Row, timeline: Timeline, day: date | None) -> Times | None:
    """`day` is that of a row that repeats each week."""
    on, off = _both_ends(row, timeline, day)
    start = timeline.minute(row, "on_block", on) if on else None
    end = timeline.minute(row, "off_block", off) if off else None
    if on is None or off is None or start is None or end is None:
        return None
    if end <= start:
        when = " ".join(filter(None, (row.text("arrival_date"), row.text("on_block"))))
        row.fail(
            "off_block", message("The off-block must be after the on-block, %(time)s.", time=when)
        )
    return Times(
        start,
        end,
        _actual(row, timeline, "actual_on_block", on),
        _actual(row, timeline, "actual_off_block", off),
        _tows(row, timeline, on, start),
    )


def movement_times(row: Row, timeline: Timeline, side: Side, day: date | None) -> Times | None:
    name = time_field(row, side)
    wall = _one_end(row, timeline, name, side, day)
    if wall and name == "on_block" and row.text("origin") and row.text("destination"):
        wall = _after_leaving(row, timeline, wall)
    if not wall or (minute := timeline.minute(row, name, wall)) is None:
        return None
    column = _ACTUAL_OF[side] if _ACTUAL_OF[side] in row.table else "actual_time"
    actual = _actual(row, timeline, column, wall)
    on, off = side.stay(minute, row.table.job.options.default_stay)
    return Times(on, off, actual) if side is Side.ARRIVAL else Times(on, off, None, actual)


def _one_end(
    row: Row, timeline: Timeline, name: str, side: Side, day: date | None
) -> WallTime | None:
    dated_by = _DATE_OF[side] if row.text(_DATE_OF[side]) else "date"
    day = day or timeline.day(row, dated_by)
    # A date that cannot be read is one fault, and not also a time without a date.
    return timeline.read(row, name, day) if day or not row.text(dated_by) else None


def _after_leaving(row: Row, timeline: Timeline, arrives: WallTime) -> WallTime:
    """A leg's date is that of its departure, so one that flies through midnight lands a day on."""
    if row.text("arrival_date") or not row.text("off_block"):
        return arrives
    undated = timeline.read(row, "on_block", None, near=arrives.wall)
    leaves = timeline.read(row, "off_block", None, near=arrives.wall)
    if undated and undated.loose and leaves and leaves.wall > arrives.wall:
        row.note(message("A leg that lands at an earlier time than it leaves lands the next day."))
        return arrives._replace(wall=arrives.wall + DAY)
    return arrives


def _both_ends(
    row: Row, timeline: Timeline, day: date | None
) -> tuple[WallTime | None, WallTime | None]:
    """An end with no date of its own is on the other's day, unless that puts it out of order."""
    leaves_on = timeline.day(row, "departure_date")
    if leaves_on and "arrival_date" not in row.table and "date" not in row.table:
        off = timeline.read(row, "off_block", leaves_on)
        on = timeline.read(row, "on_block", None, near=midnight(leaves_on))
        if on and off and on.loose and on.wall > off.wall:
            on = on._replace(wall=on.wall - DAY)
        return on, off
    on = _one_end(row, timeline, "on_block", Side.ARRIVAL, day)
    off = timeline.read(row, "off_block", leaves_on, near=midnight(on.day) if on else 0)
    if on and off and off.loose and off.wall < on.wall:
        row.note(
            message("An off-block that is earlier than its on-block was read as the next day.")
        )
        off = off._replace(wall=off.wall + DAY)
    return on, off


def _actual(row: Row, timeline: Timeline, name: str, planned: WallTime) -> Minute | None:
    """With no date, it is the moment nearest to the planned one."""
    if not row.text(name) or not (
        time := timeline.read(row, name, None, near=midnight(planned.day))
    ):
        return None
    if time.loose:
        time = time._replace(wall=time.wall + round((planned.wall - time.wall) / DAY) * DAY)
    return timeline.minute(row, name, time)


def _tows(
    row: Row, timeline: Timeline, on: WallTime, start: Minute
) -> tuple[tuple[Minute, str], ...]:
    tows: list[tuple[Minute, str]] = []
    last = on
    for time_name, gate_name in TOWS:
        if not (row.text(time_name) or row.text(gate_name)):
            continue
        gate = row.need(gate_name, values.name, "")
        if not (time := timeline.read(row, time_name, None, near=last.wall)):
            continue
        last = time._replace(wall=time.wall + DAY * (time.loose and time.wall < last.wall))
        if (minute := timeline.minute(row, time_name, last)) is None:
            continue
        if minute <= (tows[-1][0] if tows else start):
            row.fail(time_name, message("A tow must follow the on-block and any earlier tow."))
        tows.append((minute, gate))
    return tuple(tows)
