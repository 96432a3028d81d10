"""The paper's worked example as an airport."""

from airportops.models import Airport, User
from airportops.records import create_record, update_record
from engine.clock import to_utc
from engine.example import GATES, paper_example
from engine.sizes import Scale
from flights.models import Flight
from gates.models import Gate

SETTINGS = {
    "code": "PAPER",
    "name": "The paper’s example",
    "timezone": "UTC",
    "size_scale": Scale.SML.value,
    "buffer": 0,
}


def build_example(actor: User, airport: Airport) -> None:
    for gate in GATES:
        values = {"name": gate.name, "size": gate.size}
        create_record(actor=actor, airport=airport, model=Gate, values=values)
    for flight in paper_example(day=airport.today(), timezone=airport.timezone).flights:
        stay = {
            "reference": flight.id,
            "arrival_flight": flight.arrival_flight,
            "size": flight.size,
            "on_block": to_utc(flight.on_block),
            "off_block": to_utc(flight.off_block),
        }
        create_record(actor=actor, airport=airport, model=Flight, values=stay)


def bring_to_today(actor: User, airport: Airport) -> None:
    """The flights move, since their ids are the paper's numbers and cannot be used twice."""
    numbers = [flight.id for flight in paper_example().flights]
    for flight in Flight.objects.filter(airport=airport, reference__in=numbers):
        behind = airport.today() - flight.on_block.astimezone(airport.zone).date()
        if behind.days > 0:
            times = {"on_block": flight.on_block + behind, "off_block": flight.off_block + behind}
            update_record(actor=actor, record=flight, values=times, revision=None)
