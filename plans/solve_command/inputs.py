"""The command's files, each read with the options that concern it."""

from argparse import Namespace
from dataclasses import dataclass, replace
from datetime import date, datetime

from airportops.tables import Reading, ReadOptions, Source
from airportops.tables.faults import FileError, shown
from airportops.tables.sizes import size_named
from airportops.tables.times.zones import zone_named
from engine.clock import Clock
from engine.messages import Message, MessageError, message
from engine.problem import Adjacency, Closure, Gate, Preference
from engine.sizes import Scale, scale_of
from flights.aircraft import AircraftType, TypeTable
from flights.reading import FlightRecord, read_flights
from gates.reading import read_adjacency, read_closures, read_gates, read_preferences
from plans.solve_command.files import Files


@dataclass(frozen=True)
class Inputs:
    gates: list[Gate]
    records: list[FlightRecord]
    closures: list[Closure]
    adjacency: list[Adjacency]
    preferences: list[Preference]
    types: TypeTable
    scale: Scale
    clock: Clock


def read_inputs(args: Namespace, files: Files) -> Inputs:
    """Faults are left in `files`, so that those of every file are told together."""
    clock, types = _clock(args.timezone), _types(args.aircraft_type)
    options = _common_options(args, clock)
    for_gates = replace(options, sheet=args.gates_sheet, columns=dict(args.gates_column))
    listed = files.read(args.gates, lambda s: read_gates(s, for_gates, types=types), of_gates=True)
    gates = listed.records
    # Without all of the gates, names cannot be checked against them.
    known = None if listed.faults or not gates else gates
    options = replace(options, scale=_scale([s for g in gates for s in (g.size, g.min_size)]))
    flights = files.read(args.flights, lambda s: _flights(s, args, options, types, gates))
    records = flights.records
    scale = options.scale or _scale([record.flight.size for record in records])
    days = {clock.local(record.flight.on_block).date() for record in records if not args.date}
    options = replace(options, scale=scale, date=days.pop() if len(days) == 1 else args.date)
    closures = files.read(args.closures, lambda s: read_closures(s, options, gates=known))
    rules = files.read(args.adjacency, lambda s: read_adjacency(s, options, gates=known)).records
    wishes = files.read(args.preferences, lambda s: read_preferences(s, options, gates=known))
    scale = scale or _scale([size for r in rules for size in (r.from_size, r.other_from_size)])
    return Inputs(
        gates, records, closures.records, rules, wishes.records, types, scale or Scale.ICAO, clock
    )


def _flights(
    source: Source, args: Namespace, options: ReadOptions, types: TypeTable, gates: list[Gate]
) -> Reading[FlightRecord]:
    options = replace(
        options,
        sheet=args.sheet,
        separator="\t" if args.separator in ("\\t", "tab") else args.separator,
        header_row=args.header_row,
        columns=dict(args.column),
    )
    reading = read_flights(source, options, types=types, gates=gates)
    if options.date or not any(question.option == "date" for question in reading.questions):
        return reading
    today = datetime.now(Clock(options.timezone or None).zone).date()
    reading = read_flights(source, replace(options, date=today), types=types, gates=gates)
    reading.warnings.append(_dated_today(source, today))
    return reading


def _dated_today(source: Source, today: date) -> Message:
    return message(
        "%(file)s does not give whole dates, so they were taken from today's, %(date)s.",
        file=shown(source.name),
        date=today.isoformat(),
    )


def _common_options(args: Namespace, clock: Clock) -> ReadOptions:
    meanings: dict[str, dict[str, str]] = {}
    for written, meant in args.meaning:
        name, _, value = written.partition(":")
        meanings.setdefault(name, {})[value] = meant
    return ReadOptions(
        encoding=args.encoding,
        meanings=meanings,
        date_order=args.date_order,
        timezone=clock.timezone or "",
        times_in=args.times_in,
        date=args.date,
        airport=args.airport,
        default_stay=args.default_stay,
        skip_bad_rows=args.skip_bad_rows,
        row_numbers_as_ids=True,
    )


def _clock(name: str) -> Clock:
    try:
        return Clock(str(zone) if (zone := zone_named(name)) else None)
    except FileError as error:
        raise MessageError(error.message) from None


def _types(given: list[tuple[str, str]]) -> TypeTable:
    for _, size in given:
        if not size_named(size):
            text = message(
                "%(size)s is not a size class. Use S, M or L, or A to F.", size=shown(size)
            )
            raise MessageError(text)
    return TypeTable(AircraftType(code, size=size_named(size)) for code, size in given)


def _scale(sizes: list[str]) -> Scale | None:
    return next((scale_of(size) for size in sizes if size), None)
