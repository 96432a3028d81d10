"""The earlier plan of a replan, and the time up to which it is frozen."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta, timezone
from typing import Any

from airportops.tables import Source
from airportops.tables.decoding import decode
from airportops.tables.faults import CellError, FileError, shown
from airportops.tables.times.stamps import Habits, parse_stamp
from engine.clock import Clock, Minute, to_minute
from engine.messages import MessageError, message
from engine.problem import Assignment, Problem
from engine.stays import by_flight


def read_assignments(source: Source, clock: Clock) -> tuple[Assignment, ...]:
    try:
        listed = json.loads(decode(source.content).text)["assignments"]
        return tuple(_assignment(item, clock) for item in listed)
    except (FileError, ValueError, TypeError, KeyError, OverflowError, RecursionError):
        raise MessageError(
            message(
                "%(file)s is not a plan as `solve --format json` prints it: it needs"
                " “assignments”, each with an id, a gate, a start and an end.",
                file=source.name,
            )
        ) from None


def renumbered(earlier: Sequence[Assignment], problem: Problem) -> tuple[Assignment, ...]:
    """Ids that are positions shift when a row is added or removed, so the times say who is who."""
    stays = by_flight(earlier)
    old = {name: (own[0].start, own[-1].end) for name, own in stays.items() if name.isdigit()}
    new = {
        flight.id: (flight.on_block, problem.settings.held_until(flight))
        for flight in problem.flights
        if flight.id.isdigit()
    }
    ids = {name: name for name in stays.keys() - old.keys()}
    # By both times, then by either, and only then by position.
    for key in (lambda n, t: t, lambda n, t: t[0], lambda n, t: t[1], lambda n, t: n):
        waiting = defaultdict(list)
        for name, times in new.items():
            waiting[key(name, times)].append(name)
        for name, times in list(old.items()):
            if alike := waiting[key(name, times)]:
                ids[name] = alike.pop(0)
                del old[name], new[ids[name]]
    return tuple(replace(a, flight=ids[a.flight]) for a in earlier if a.flight in ids)


def freeze_time(text: str, clock: Clock, day: date | None) -> Minute:
    """A date and time, or a time on the day that is planned."""
    try:
        stamp = parse_stamp(text, Habits())
    except CellError as error:
        raise MessageError(
            message("--freeze-until %(time)s: %(problem)s", time=shown(text), problem=error.problem)
        ) from None
    if stamp.date:
        day = stamp.date.under("ymd", day) if stamp.date.order else None
    if not day or stamp.minutes is None:
        raise MessageError(
            message("Give --freeze-until as 2026-03-02T14:00, or as 14:00 together with --date.")
        )
    wall = datetime.combine(day, time()) + timedelta(stamp.shift, minutes=stamp.minutes)
    if stamp.offset is not None:
        wall = wall.replace(tzinfo=timezone(timedelta(minutes=stamp.offset)))
    return _minute(wall, clock)


def _assignment(item: Any, clock: Clock) -> Assignment:
    if not all(isinstance(item[key], str | int) for key in ("id", "gate")):
        raise TypeError
    start, end = (_minute(datetime.fromisoformat(item[key]), clock) for key in ("start", "end"))
    return Assignment(str(item["id"]), str(item["gate"]), start, end)


def _minute(moment: datetime, clock: Clock) -> Minute:
    keeps_offset = moment.tzinfo and clock.zone
    return to_minute(moment if keeps_offset else moment.replace(tzinfo=clock.zone))
