"""Whether a flight's pin can hold, asked of the engine when the flight is saved."""

from dataclasses import fields, replace

from django.core.exceptions import ValidationError

from airportops.errors import translated
from engine.clock import to_minute
from engine.problem import PinCause, Settings
from engine.rules.pins import settle_pins
from flights.models import Flight
from flights.selectors import flights_between
from gates.selectors import apron_of, closures_between


def check_pin(flight: Flight) -> None:
    """Refuse a stored pin that its gate, a closure or another pinned flight rules out."""
    if not flight.pinned or flight.cancelled:
        return
    airport = flight.airport
    settings = Settings(**{f.name: getattr(airport, f.name) for f in fields(Settings)})
    reach = settings.buffer + settings.lane_gap + max(settings.min_turnaround.values(), default=0)
    span = to_minute(flight.on_block) - reach, to_minute(flight.off_block) + reach
    pinned = [(row, stay) for row, stay in flights_between(airport, span, settings) if row.pinned]
    # The engine settles midnight's pins first and never refuses them. Passing the other pins as
    # such blames this flight for a clash with them, and not for a clash among them.
    others = [replace(row.to_pin(), cause=PinCause.MIDNIGHT) for row, _ in pinned if row != flight]
    problem = replace(
        apron_of(airport),
        settings=settings,
        flights=tuple(stay for _, stay in pinned),
        closures=tuple(closures_between(airport, span)),
        pins=(*others, flight.to_pin()),
    )
    if refused := settle_pins(problem).refused:
        raise ValidationError({"gate": [translated(cause) for cause in refused]})
