"""Small days whose every gate is known, since their plans are made by hand."""

from engine.clock import to_minute
from plans.services.drafts import adopt_hand_made_plan
from tests.factories import DAY, at, make_flight, make_gate


def morning(airport):
    """`wide`, `early` and `rival` are on the ground together; `spare` has no gate."""
    make_gate(airport, "A1", size="E", terminal="A")
    make_gate(airport, "A2", size="C", terminal="A")
    make_gate(airport, "A3", size="C", terminal="A")
    make_gate(airport, "B1", size="E", terminal="B")
    make_gate(airport, "R1", size="E", contact=False)
    for reference, on_block, off_block, number, aircraft_type, size, gate in (
        ("wide", "08:00", "10:00", "CA100", "77W", "E", "A1"),
        ("early", "08:30", "09:30", "MU200", "320", "C", "A2"),
        ("rival", "08:45", "09:45", "CZ300", "738", "C", "A3"),
        ("late", "12:00", "13:00", "MU400", "321", "C", "A2"),
        ("spare", "15:00", "16:00", "HO500", "320", "C", ""),
    ):
        aircraft = {"airline": number[:2], "aircraft_type": aircraft_type, "size": size}
        make_flight(
            airport, reference, on_block, off_block, arrival_flight=number, gate=gate, **aircraft
        )


def add_towed_flight(airport):
    """It is on B1 until 14:00, on R1 until 19:00, then on A1."""
    tows = [[to_minute(at(airport, "14:00")), "R1"], [to_minute(at(airport, "19:00")), "A1"]]
    make_flight(airport, "long", "13:00", "21:00", size="E", gate="B1", tows=tows)


def by_hand(planner, airport, day=DAY):
    return adopt_hand_made_plan(actor=planner, airport=airport, day=day, tow_after=240)
