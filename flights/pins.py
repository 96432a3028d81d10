"""Whether flights' pins can hold, asked of the engine when the flights are saved."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from django.core.exceptions import ValidationError

from airportops.errors import translated
from airportops.models import Airport
from engine.clock import to_minute
from engine.messages import Message
from engine.problem import PinCause
from engine.rules.pins import settle_pins
from flights.models import Flight
from flights.selectors import flights_between, type_table
from gates.selectors import apron_of, closures_between


def check_pin(flight: Flight) -> None:
    """Refuse a stored pin that its gate, a closure or another pinned flight rules out."""
    if refused := refused_pins(flight.airport, [flight]):
        raise ValidationError({"gate": [translated(cause) for cause in refused]})


def refused_pins(
    airport: Airport, flights: Sequence[Flight], leaving: Collection[Flight] = ()
) -> list[Message]:
    """`flights` need not be saved: each stands in for the stored one, as if `leaving` were gone."""
    pinned = [flight for flight in flights if flight.pinned and not flight.cancelled]
    if not pinned:
        return []
    settings = airport.settings
    reach = settings.buffer + settings.lane_gap + max(settings.min_turnaround.values(), default=0)
    span = (
        to_minute(min(flight.on_block for flight in pinned)) - reach,
        to_minute(max(flight.off_block for flight in pinned)) + reach,
    )
    replaced = {flight.pk for flight in (*flights, *leaving)}
    nearby = flights_between(airport, span, settings, pinned=True)
    others = [row for row, _stay in nearby if row.pk not in replaced]
    types = type_table(airport)
    problem = replace(
        apron_of(airport),
        settings=settings,
        flights=tuple(types.complete(f.to_engine(), airport.scale) for f in (*others, *pinned)),
        closures=tuple(closures_between(airport, span)),
        # The engine settles midnight's pins first and never refuses them. Passing the other pins
        # as such blames these flights for a clash with them, and not for a clash among them.
        pins=(
            *(replace(row.to_pin(), cause=PinCause.MIDNIGHT) for row in others),
            *(flight.to_pin() for flight in pinned),
        ),
    )
    return settle_pins(problem).refused
