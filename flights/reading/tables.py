"""Flights in rows and columns, as opposed to SSIM."""

from collections.abc import Collection
from dataclasses import replace
from itertools import islice
from typing import Any

from airportops.tables import limits
from airportops.tables.job import Job
from airportops.tables.kinds import regional_warning
from airportops.tables.rows import Table
from airportops.tables.times.timeline import Timeline
from engine.messages import message
from flights.aircraft import TypeTable
from flights.reading.details import Details
from flights.reading.entries import entries_in
from flights.reading.fields import ACTUAL_TIMES, DATES, PERIOD, TIMES, TOWS
from flights.reading.layouts import layouts_of
from flights.reading.records import Entry
from flights.reading.weekly import too_many_movements

_KINDS = ("arrival_kind", "departure_kind")
# The attributes that a field fills, where that is not just the one of its own name.
_FILLS = {
    "flight": ("arrival_flight", "airline"),
    "arrival_flight": ("arrival_flight", "airline"),
    "departure_flight": ("departure_flight", "airline"),
    "kind": _KINDS,
    "international": _KINDS,
    "schengen": _KINDS,
    "actual_time": ("actual_on_block", "actual_off_block"),
    "departure_aircraft_type": ("aircraft_type",),
    "departure_registration": ("registration",),
    "departure_passengers": ("passengers",),
    "status": ("cancelled",),
    "departure_status": ("cancelled",),
    "gate": ("gate", "tows"),
} | {
    name: (name,)
    for name in (
        *("airline", "registration", "aircraft_type", "size", "service", "passengers", *_KINDS),
        *("actual_on_block", "actual_off_block", "pinned", "cancelled", "link"),
    )
}


def read_tables(
    job: Job[Any], tables: list[Table], types: TypeTable, airlines: Collection[str]
) -> list[Entry]:
    layouts = layouts_of(job, tables)
    of_stays = all(layout.of_stays for layout in layouts)
    job.reading.detected.layout = "stays" if of_stays else "movements"
    times = (*TIMES, *ACTUAL_TIMES, *(time for time, _ in TOWS))
    timeline = Timeline(job, tables, times, (*DATES, *PERIOD))
    id_field = _id_field(job, tables)
    entries: list[Entry] = []
    ids: dict[str, int] = {}
    for table, layout in zip(tables, layouts, strict=True):
        _check_columns(job, table)
        job.reading.provided |= {a for f in table.header.column_of for a in _FILLS.get(f, ())}
        details = Details(table, id_field, types, airlines)
        room = limits.MAX_MOVEMENTS + 1 - len(entries)
        entries += islice(entries_in(table, layout, details, timeline, ids), room)
        if len(entries) > limits.MAX_MOVEMENTS:
            raise too_many_movements()
    return entries


def _id_field(job: Job[Any], tables: list[Table]) -> str:
    """Row numbers serve as ids only on request, and only if they do not start again."""
    if any("id" in table for table in tables) or not job.options.row_numbers_as_ids:
        return "id"
    numbers = [
        text for table in tables for line in table.lines if (text := table.text(line, "row"))
    ]
    return "row" if len(set(numbers)) == len(numbers) else "id"


def _check_columns(job: Job[Any], table: Table) -> None:
    if warning := regional_warning(table.distinct("kind", *_KINDS)):
        job.warn(warning)
    if unsure := _may_be_wake(job, table):
        key = table.key("size")
        job.reading.columns = [
            replace(c, field="") if c.key == key else c for c in job.reading.columns
        ]
        del table.header.column_of["size"]
    if "size" not in table and (unsure or any("wake" in ideas for ideas in table.header.ideas)):
        job.warn(message("A wake category is not a size, and was not used: its L means light."))


def _may_be_wake(job: Job[Any], table: Table) -> bool:
    """A column of L and M that is only headed "category". The aircraft's type is safer."""
    if (
        "size" not in table
        or "aircraft_type" not in table
        or table.key("size") in job.options.columns
    ):
        return False
    letters = {text[0].upper() for text in table.distinct("size")}
    return "size" not in table.ideas("size") and letters <= set("LMHJ")
