"""An airport's flights as the engine needs them."""

from datetime import date

from django.db.models import Max, Min

from airportops.models import Airport
from engine import problem
from engine.clock import Minute, to_minute, to_utc
from engine.risk import Delays, delays_from
from flights import aircraft
from flights.models import AircraftType, Flight

_DELAY_SAMPLES = 5000


def type_table(airport: Airport) -> aircraft.TypeTable:
    return aircraft.TypeTable(
        [
            aircraft.AircraftType(row.code, row.icao, row.name, row.wingspan, row.length, row.size)
            for row in AircraftType.objects.filter(airport=airport)
        ]
    )


def flights_between(
    airport: Airport, span: tuple[Minute, Minute], settings: problem.Settings, **only: bool
) -> list[tuple[Flight, problem.Flight]]:
    """Each flight that holds a gate at some time in the span, with its form for the engine."""
    start, end = span
    longest_hold = max(settings.min_turnaround.values(), default=0)
    rows = Flight.objects.filter(
        airport=airport,
        cancelled=False,
        on_block__lt=to_utc(end),
        off_block__gte=to_utc(start - longest_hold),
        **only,
    )
    table, scale = type_table(airport), airport.scale
    pairs = ((row, table.complete(row.to_engine(), scale)) for row in rows)
    return [(row, flight) for row, flight in pairs if problem.on_ground(flight, span, settings)]


def stays_around(airport: Airport, span: tuple[Minute, Minute]) -> list[Minute]:
    """The first on-block and the last off-block of the flights in the span, if there are any."""
    start, end = map(to_utc, span)
    rows = Flight.objects.filter(airport=airport, on_block__lt=end, off_block__gte=start)
    ends = rows.aggregate(Min("on_block"), Max("off_block")).values()
    return [to_minute(moment) for moment in ends if moment]


def flights_on(
    airport: Airport, day: date, settings: problem.Settings
) -> list[tuple[Flight, problem.Flight]]:
    return flights_between(airport, airport.clock.day_span(day), settings)


def recent_delays(airport: Airport) -> Delays:
    times = (
        Flight.objects.filter(airport=airport, cancelled=False)
        .exclude(actual_on_block=None)
        .exclude(actual_off_block=None)
        .order_by("-on_block", "id")
        .values_list("on_block", "off_block", "actual_on_block", "actual_off_block")
    )
    return delays_from(
        (to_minute(on), to_minute(off), to_minute(actual_on), to_minute(actual_off))
        for on, off, actual_on, actual_off in times[:_DELAY_SAMPLES]
        if actual_on and actual_off
    )
