import pytest

from engine.clock import to_minute
from flights.models import AircraftType, Flight
from flights.selectors import type_table
from imports.services import import_file
from tests.factories import at, make_flight, make_gate, make_member
from tests.pages import logged_in, submit, text_of

FLIGHTS = "/airports/PVG/flights"
MORNING = {"on_block": "2026-03-02 08:00", "off_block": "2026-03-02 09:00"}


@pytest.fixture
def desk(planner):
    return logged_in(planner)


def stays():
    return list(Flight.objects.values_list("arrival_flight", "departure_flight", "link"))


def test_a_flight_is_typed_in_local_time_and_given_an_id(desk, airport):
    added = submit(desk, f"{FLIGHTS}/add/", "on_block", arrival_flight="mu5101", **MORNING)
    flight = Flight.objects.get()
    assert (flight.reference, flight.on_block) == ("MU5101-20260302", at(airport, "08:00"))
    assert "2026-03-02 08:00" in text_of(desk.get(added.url))


@pytest.mark.parametrize(
    ("on_block", "off_block", "cause"),
    [
        ("2026-03-29 02:30", "2026-03-29 09:00", "the clocks go forward"),
        ("2026-10-25 02:30", "2026-10-25 09:00", "comes twice"),
        ("2026-03-02 09:00", "2026-03-02 08:00", "must be after on-block"),
        ("9999-03-02 09:00", "9999-03-02 10:00", "cannot be right"),
    ],
)
def test_times_that_cannot_be_are_named(other_airport, on_block, off_block, cause):
    desk = logged_in(make_member(other_airport, "desk", "planner"))
    times = {"on_block": on_block, "off_block": off_block}
    assert cause in text_of(submit(desk, "/airports/BRU/flights/add/", "on_block", **times))


def test_a_night_stop_is_listed_on_both_its_days(desk, airport):
    make_flight(airport, "night", "22:00", "30:00")
    counts = [len(desk.get(f"{FLIGHTS}/?date=2026-03-0{n}").context["rows"]) for n in (1, 2, 3, 4)]
    assert counts == [0, 1, 1, 0]


def test_an_aircraft_swap_takes_the_new_types_size(desk, airport):
    flight = make_flight(airport, "a", "08:00", "09:00", aircraft_type="320", size="C")
    submit(desk, f"{FLIGHTS}/{flight.pk}/", "on_block", aircraft_type="77W")
    assert desk.get(f"{FLIGHTS}/").context["rows"] == [(flight, "E")]


def test_a_pin_that_clashes_is_refused_naming_the_other_flight(desk, airport):
    make_gate(airport, "A1")
    make_flight(airport, "first", "08:30", "10:00", gate="A1", pinned=True)
    response = submit(desk, f"{FLIGHTS}/add/", "on_block", **MORNING, gate="A1", pinned="on")
    assert "first" in response.context["form"].errors["gate"][0]
    assert Flight.objects.count() == 1


def test_a_planner_exchanges_splits_and_joins(desk, airport):
    first = make_flight(airport, "a", "08:00", "10:00", arrival_flight="A1", departure_flight="D1")
    make_flight(airport, "b", "08:30", "11:00", arrival_flight="A2", departure_flight="D2")
    path = f"{FLIGHTS}/{first.pk}/relink/"
    submit(desk, path, "other")
    assert stays() == [("A1", "D2", "manual"), ("A2", "D1", "manual")]
    submit(desk, path, "split", split="")
    assert stays()[::2] == [("A1", "", "arrival_only"), ("", "D2", "departure_only")]
    submit(desk, path, "other")
    assert stays() == [("A1", "D2", "manual"), ("A2", "D1", "manual")]


def test_a_shipped_aircraft_type_is_corrected_for_one_airport(desk, airport, other_airport):
    assert "737" in text_of(desk.get("/airports/PVG/aircraft-types/?q=b738"))
    submit(desk, "/airports/PVG/aircraft-types/add/?code=B738", "code", size="D")
    assert AircraftType.objects.get().wingspan
    assert [type_table(each).size_of("B738") for each in (airport, other_airport)] == ["D", "C"]


def test_exported_flights_import_back_unchanged(desk, planner, airport):
    for name in ("A1", "R1"):
        make_gate(airport, name)
    tow = [to_minute(at(airport, "10:00")), "R1"]
    make_flight(airport, "=a", "08:00", "18:00", gate="A1", tows=[tow], pinned=True, size="C")
    make_flight(airport, "007", "22:00", "30:00", cancelled=True, passengers=0, link="inferred")
    make_flight(airport, "c", "09:00", "10:00", arrival_flight="MU1", link="arrival_only")
    make_flight(airport, "d", "09:00", "10:00", actual_on_block=at(airport, "09:20"), service="货")
    content = desk.get(f"{FLIGHTS}/export.csv").content
    summary = import_file(actor=planner, airport=airport, kind="flights", name="f", content=content)
    assert (summary.added, summary.examples["changed"], summary.unchanged) == (0, [], 4)
