"""What a file of flights would change."""

from dataclasses import fields
from datetime import timedelta

from airportops.models import Airport
from airportops.tables import Fault, Reading
from engine import problem
from engine.clock import to_utc
from engine.messages import message
from flights.models import Flight
from flights.pins import refused_pins
from flights.reading import FlightRecord
from gates.models import Gate
from imports.comparing import links
from imports.comparing.changes import Changes, Row, keep_absent, some_of
from imports.comparing.matching import Matching
from imports.comparing.period import Period
from imports.comparing.references import References

# A stored flight this far outside the file's times can still be one of its rows, moved.
_REACH = timedelta(days=2)
_AS_WRITTEN = tuple(
    {column.name for column in fields(problem.Flight)}
    & {column.name for column in Flight._meta.fields} - {"id", "on_block", "off_block"}
)
_ALWAYS_GIVEN = {"on_block", "off_block"}


def compare_flights(airport: Airport, reading: Reading[FlightRecord], file: str) -> Changes:
    changes = Changes(Flight)
    if not reading.records:
        return changes
    records = (_unsaved(airport, record) for record in reading.records)
    rows = list(map(Row, reading.rows, records))
    period = Period.of([row.record for row in rows], airport.zone)
    stored = _stored_near(airport, rows)
    rows, kept = links.keep_manual_links(rows, stored, airport)
    links.complete_singles(rows, stored, airport)

    taken = list(Flight.objects.filter(airport=airport).values_list("reference", flat=True))
    matching = Matching(rows, stored, taken, period)
    for row, before in matching.stored_for.items():
        _inherit(row.record, before, reading.provided)
    new = [row.record for row in rows if row not in matching.stored_for]
    renamed = References(taken, airport.zone).give(new, dated=matching.ids_restart)
    for row in rows:
        changes.note(row.record, matching.stored_for.get(row))

    left = list(matching.unmatched.values())
    merged = links.merged_into([row.record for row in rows], left, airport)
    gone = set(merged)
    changes.merged = [*merged]
    changes.missing = [flight for flight in left if period.covers(flight) and flight not in gone]
    changes.period = period.days
    _warn(changes, kept, renamed)
    _check_pins(airport, changes, rows, file)
    return changes


def _unsaved(airport: Airport, record: FlightRecord) -> Flight:
    flight, on, off = record.flight, record.actual_on_block, record.actual_off_block
    return Flight(
        airport=airport,
        reference=flight.id,
        on_block=to_utc(flight.on_block),
        off_block=to_utc(flight.off_block),
        actual_on_block=None if on is None else to_utc(on),
        actual_off_block=None if off is None else to_utc(off),
        gate=record.gate,
        tows=[list(tow) for tow in record.tows],
        pinned=record.pinned,
        cancelled=record.cancelled,
        link=record.link.value,
        **{name: getattr(flight, name) for name in _AS_WRITTEN},
    )


def _stored_near(airport: Airport, rows: list[Row[Flight]]) -> list[Flight]:
    first = min(row.record.on_block for row in rows) - _REACH
    last = max(row.record.off_block for row in rows) + _REACH
    return list(Flight.objects.filter(airport=airport, off_block__gte=first, on_block__lte=last))


def _inherit(flight: Flight, before: Flight, provided: frozenset[str]) -> None:
    """What the file does not speak of stays, unless it belonged to what the file changed."""
    given = {*provided, *_ALWAYS_GIVEN}
    if "aircraft_type" in given and flight.aircraft_type != before.aircraft_type:
        # The old aircraft's size would win over the new type's.
        given.add("size")
    if before.pinned and "pinned" not in given and not flight.gate:
        given -= {"gate", "tows"}
    elif "gate" in given and flight.gate != before.gate:
        given |= {"tows", "pinned"}
    if (flight.on_block, flight.off_block) != (before.on_block, before.off_block):
        given |= {"tows", "link"}
    keep_absent(flight, before, given)


def _warn(changes: Changes, kept: list[Flight], renamed: list[Flight]) -> None:
    if kept:
        text = message("Links made by a planner were kept: %(flights)s.", flights=some_of(kept))
        changes.warnings.append(text)
    if renamed:
        text = message(
            "The file's ids are also those of other flights, so these got their date: %(flights)s.",
            flights=some_of(renamed),
        )
        changes.warnings.append(text)
    if changes.merged:
        text = message(
            "These movements had no partner, and are now part of another stay: %(flights)s.",
            flights=some_of(changes.merged),
        )
        changes.warnings.append(text)
    if still := [c.after for c in changes.changed if c.before.cancelled and c.after.cancelled]:
        text = message("These flights are still cancelled: %(flights)s.", flights=some_of(still))
        changes.warnings.append(text)
    lost = [c.after for c in changes.changed if c.before.pinned and not c.after.pinned]
    if lost:
        text = message("These flights are no longer pinned: %(flights)s.", flights=some_of(lost))
        changes.warnings.append(text)


def _check_pins(airport: Airport, changes: Changes, rows: list[Row[Flight]], file: str) -> None:
    """A new pin that breaks a rule is refused. A delay is a fact, so there it is only a warning."""
    gates = set(Gate.objects.filter(airport=airport).values_list("name", flat=True))
    flights = [row.record for row in rows]
    if unknown := [flight.gate for flight in flights if flight.gate and flight.gate not in gates]:
        text = message("These are not gates of this airport: %(gates)s.", gates=some_of(unknown))
        changes.warnings.append(text)
    pins_anew = any(flight.pinned for flight in changes.added) or any(
        change.after.pinned and {"pinned", "gate"} & set(change.fields)
        for change in changes.changed
    )
    for cause in refused_pins(airport, flights, changes.merged):
        if pins_anew:
            changes.faults.append(Fault(file, None, "", "", cause))
        else:
            changes.warnings.append(cause)
