"""A table's rows, one by one."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from itertools import product

from airportops.tables import limits, values
from airportops.tables.rows import Row, Table
from airportops.tables.times.timeline import Timeline
from engine.messages import message
from flights.reading import words
from flights.reading.details import Details
from flights.reading.fields import DATES, PERIOD, TIMES
from flights.reading.layouts import Layout
from flights.reading.records import Entry, FlightRecord, Link, Side
from flights.reading.times import Times, movement_times, stay_times
from flights.reading.weekly import days_flown

_ABOUT_CANCELLING = frozenset({"cancelled", "remark", "status", "departure_status"})
_NO_TIMES = Times(0, 0)
_ID_BEFORE_DATE = limits.MAX_ID_LENGTH - len("-20260302")


def entries_in(
    table: Table, layout: Layout, details: Details, timeline: Timeline, ids: dict[str, int]
) -> Iterator[Entry]:
    """`ids` gathers the row in which each id of the file first stands."""
    repeats = any(name in table for name in ("weekdays", *PERIOD))
    weekly = repeats and not timeline.has_dates_in(table, (*DATES, *TIMES))
    for row in table.rows():
        _check_id(row, ids)
        cancelled = _is_cancelled(row)
        if cancelled and all(_holds_no_time(row.text(name)) for name in TIMES):
            row.note(message("A cancelled flight with no times was left out."))
            continue
        days = days_flown(row, timeline) if weekly else [None]
        entries = []
        for side, day in product(layout.sides(row), days):
            times = (
                movement_times(row, timeline, side, day) if side else stay_times(row, timeline, day)
            )
            # The other cells are read even so, to list every fault at once.
            entry = _entry(row, side, details, times or _NO_TIMES, cancelled)
            if row.failed:
                break
            entries.append(_dated(entry, day) if day and len(days) > 1 else entry)
        if not row.failed:
            yield from entries


def _dated(entry: Entry, day: date) -> Entry:
    """Each day of a row that repeats needs an id of its own."""
    if (flight := entry.record.flight).id:
        name = f"{flight.id[:_ID_BEFORE_DATE]}-{day:%Y%m%d}"
        entry.record = replace(entry.record, flight=replace(flight, id=name))
    return entry


def _entry(row: Row, side: Side | None, details: Details, times: Times, cancelled: bool) -> Entry:
    gate, pinned = row.get("gate", values.name, ""), row.get("pinned", values.yes_or_no, False)
    if (pinned or times.tows) and not row.text("gate"):
        row.fail("gate", message("A flight that is pinned or towed needs a gate."))
    record = FlightRecord(
        flight=details.flight(row, side, times.on_block, times.off_block),
        actual_on_block=times.actual_on_block,
        actual_off_block=times.actual_off_block,
        gate=gate,
        tows=times.tows,
        pinned=pinned,
        cancelled=cancelled,
        link=side.alone if side else row.get("link", words.link, Link.NONE),
    )
    place = row.text("destination" if side is Side.DEPARTURE else "origin") or row.text("place")
    entry = Entry(row.number, record, side, place, row.get("onward", words.flight_number, ""))
    _mark_codeshare(row, entry)
    return entry


def _check_id(row: Row, ids: dict[str, int]) -> None:
    if (text := row.text("id")) in ids:
        row.fail("id", message("This id is already in row %(row)s.", row=ids[text]))
    elif text:
        ids[text] = row.number


def _holds_no_time(text: str) -> bool:
    return not text or words.status_is_cancelled(text)


def _is_cancelled(row: Row) -> bool:
    if _ABOUT_CANCELLING.isdisjoint(row.texts):
        return False
    if row.get("cancelled", words.cancelled_flag, False):
        return True
    if words.remark_is_cancelled(row.text("remark")):
        return True
    names = [name for name in ("status", "departure_status") if row.text(name)]
    said = [words.status_is_cancelled(row.text(name)) for name in names]
    # A status for each side: the aircraft needs its gate unless both flights are cancelled.
    flying = sum(bool(row.text(name)) for name in ("arrival_flight", "departure_flight"))
    needed = flying if "status" in row.table and "departure_status" in row.table else 1
    if said and all(said) and len(said) >= needed:
        return True
    if any(said) or any(
        row.text(n) and words.mentions_cancelling(row.text(n)) for n in (*names, "remark")
    ):
        row.note(
            message("This speaks of cancelling, but not of the whole stay, so it keeps a gate.")
        )
    if any(words.mentions_diverting(row.text(name)) for name in names):
        row.note(message("A diverted flight keeps its gate. Cancel it if it will not come."))
    return False


def _mark_codeshare(row: Row, entry: Entry) -> None:
    if words.says_codeshare(row.text("status")) or words.says_codeshare(row.text("remark")):
        entry.shared = True
    if text := row.text("codeshare"):
        if words.is_flight_number(text):
            entry.shared_with = row.listed("codeshare", words.flight_numbers)
        else:
            entry.shared |= bool(values.truth(text)) or words.says_codeshare(text)
    if operator := row.get("operated_as", words.flight_number, ""):
        if words.is_flight_number(operator):
            entry.shared_with += (operator,)
        own = words.number_key(entry.number), words.airline_in(entry.number)
        entry.shared |= (
            words.number_key(operator) not in own and operator != entry.record.flight.airline
        )
