import pytest

from tests.api.calling import PVG, V1, answer, listed, refused, wrong_fields
from tests.factories import make_flight

FLIGHTS = f"{PVG}/flights/"
STAY = {"on_block": "2026-03-02T08:05", "off_block": "2026-03-02T09:40"}


def test_a_flights_id_is_its_address(api):
    flight = answer(api.post(FLIGHTS, STAY | {"id": "MU101/MU102"}), 201)
    assert answer(api.get(f"{FLIGHTS}MU101/MU102/")) == flight
    assert "already has a flight" in refused(api.post(FLIGHTS, STAY | {"id": "MU101/MU102"}))


def test_a_flight_without_an_id_is_given_one(api):
    flight = answer(api.post(FLIGHTS, STAY | {"arrival_flight": "MU101"}), 201)
    assert flight["id"] == "MU101-20260302"


@pytest.mark.parametrize(
    "written",
    ["2026-03-02T08:05", "2026-03-02 08:05:30", "2026-03-02T00:05Z", "2026-03-02T01:05+01:00"],
)
def test_times_are_the_airports_unless_they_have_an_offset(api, written):
    flight = answer(api.post(FLIGHTS, STAY | {"on_block": written}), 201)
    assert flight["on_block"] == "2026-03-02T08:05+08:00"


@pytest.mark.parametrize(
    "written",
    [
        "2026-03-02",
        "08:05",
        "",
        None,
        5,
        "0001-01-01T00:00",
        "9999-12-31T23:59",
        "0026-03-02T08:05",
    ],
)
def test_what_is_not_a_time_is_refused(api, written):
    assert wrong_fields(api.post(FLIGHTS, STAY | {"on_block": written})) == {"on_block"}


def test_a_time_that_the_clocks_skip_or_repeat_is_named_as_such(as_outsider):
    def add(on_block):
        stay = {"on_block": on_block, "off_block": "2026-10-25T09:00"}
        return as_outsider.post(f"{V1}/airports/BRU/flights/", stay)

    assert "skip" in refused(add("2026-03-29T02:30"))
    assert "twice" in refused(add("2026-10-25T02:30"))
    assert answer(add("2026-10-25T02:30+01:00"), 201)["on_block"] == "2026-10-25T02:30+01:00"


def test_a_delay_keeps_the_other_fields_and_must_leave_a_stay(api, day):
    late = answer(api.patch(f"{FLIGHTS}F1/", {"off_block": "2026-03-02T10:00"}))
    assert (late["airline"], late["revision"]) == ("MU", 2)
    assert "after on-block" in refused(api.patch(f"{FLIGHTS}F1/", {"on_block": "2026-03-02T10:00"}))


def test_pins_that_clash_are_refused_naming_the_other_flight(api, day):
    answer(api.patch(f"{FLIGHTS}F1/", {"gate": "A1", "pinned": "yes"}))
    assert "F1" in refused(api.patch(f"{FLIGHTS}F2/", {"gate": "A1", "pinned": True}))
    assert listed(api, FLIGHTS, pinned=True) == ["F1"]


def test_a_days_flights_include_its_night_stops(api, airport, day):
    make_flight(airport, "NIGHT", "22:00", "31:00", airline="MU")
    assert listed(api, FLIGHTS, date="2026-03-03") == ["NIGHT"]
    assert listed(api, FLIGHTS, date="2026-03-02", airline="mu") == ["F1", "F3", "NIGHT"]
    assert listed(api, FLIGHTS, search="nig") == ["NIGHT"]


def test_two_stays_swap_their_departures(api, day):
    pair = {"id": "F1", "other_id": "F2"}
    assert refused(api.post(f"{PVG}/relink/swap/", pair | {"other_revision": 9}), 409)
    first, second = answer(api.post(f"{PVG}/relink/swap/", pair))["flights"]
    assert (first["off_block"][11:16], second["off_block"][11:16]) == ("09:30", "09:00")


def test_a_stay_is_split_and_joined_again(api, day):
    arrival, departure = answer(api.post(f"{PVG}/relink/split/", {"id": "F4"}))["flights"]
    assert (arrival["link"], departure["link"]) == ("arrival_only", "departure_only")
    pair = {"id": "F4", "other_id": departure["id"]}
    (joined,) = answer(api.post(f"{PVG}/relink/join/", pair))["flights"]
    assert joined["off_block"] == "2026-03-02T17:00+08:00"
    assert wrong_fields(api.post(f"{PVG}/relink/join/", pair)) == {"other_id"}


def test_an_airport_adds_an_aircraft_type(api):
    url = f"{PVG}/aircraft-types/"
    answer(api.post(url, {"code": "XQ9", "wingspan": 35.8, "size": "C"}), 201)
    assert answer(api.patch(f"{url}XQ9/", {"length": 38.9}))["length"] == 38.9
    assert listed(api, url, search="xq") == ["XQ9"]


def test_a_flights_id_cannot_change(api, day):
    assert "cannot change" in refused(api.patch(f"{FLIGHTS}F1/", {"id": "F9"}))
