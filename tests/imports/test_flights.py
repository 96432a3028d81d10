from datetime import date

import pytest

from airportops.tables import ReadError
from flights.models import Flight
from flights.services import swap_departures
from imports import storing
from tests.factories import DAY, at
from tests.reference import reference

STAYS = "arrival_flight,departure_flight,on_block,off_block\n"
MOVEMENTS = "flight,direction,time,registration\n"
NEXT_DAY = date(2026, 3, 3)


def counts(summary):
    return summary.added, summary.changed, summary.unchanged, summary.missing


def pairs():
    return list(Flight.objects.values_list("arrival_flight", "departure_flight"))


def test_a_revised_schedule_updates_the_flights_that_it_matches(load, airport):
    load(
        "flights", STAYS + "MU1,MU2,08:00,09:00\nMU3,MU4,10:00,11:00\nMU5,MU6,12:00,13:00", date=DAY
    )
    ids = list(Flight.objects.values_list("reference", flat=True))
    revised = STAYS + "MU3,MU4,10:00,11:00\nMU1,MU2,08:40,09:50\nMU7,MU8,14:00,15:00"
    assert counts(load("flights", revised, date=DAY)) == (1, 1, 1, 1)
    assert Flight.objects.get(reference=ids[0]).on_block == at(airport, "08:40")
    assert counts(load("flights", revised, date=DAY, remove_missing=True)) == (0, 0, 3, 1)
    assert not Flight.objects.filter(reference=ids[2]).exists()


def test_a_delay_moves_a_flight_that_has_only_an_id(load, airport):
    load("flights", "id,on_block,off_block\nF1,2026-03-02 22:00,2026-03-02 23:00")
    later = "id,on_block,off_block\nF1,2026-03-03 01:00,2026-03-03 02:00"
    assert counts(load("flights", later)) == (0, 1, 0, 0)


def test_tomorrows_file_with_the_same_ids_does_not_replace_todays_flights(load):
    file = "id," + STAYS + "1,MU1,MU2,08:00,09:00\n2,MU3,MU4,10:00,11:00"
    load("flights", file, date=DAY)
    assert counts(load("flights", file, date=NEXT_DAY, remove_missing=True)) == (2, 0, 0, 0)
    for day in (DAY, NEXT_DAY):
        assert counts(load("flights", file, date=day)) == (0, 0, 2, 0)


ROW = "id," + STAYS
BARE = "id,on_block,off_block\n"
VISIT = "registration,on_block,off_block\n"


@pytest.mark.parametrize(
    ("first", "second", "flights"),
    [
        pytest.param(
            ROW + "1,MU1,MU2,08:00,09:00", ROW + "1,CA1,CA2,10:00,11:00", 2, id="a new list"
        ),
        pytest.param(
            ROW + "1,MU1,MU2,08:00,09:00", ROW + "1,CA1,CA2,08:00,09:00", 1, id="renumbered"
        ),
        pytest.param(
            ROW + "T,MU1,MU2,18:00,19:00", ROW + "T,MU1,MU2,07:00+1,08:00+1", 1, id="delay"
        ),
        pytest.param(STAYS + "MU0101,,08:00,09:00", STAYS + "MU101,,08:10,09:00", 1, id="zeros"),
        pytest.param(VISIT + "N1,08:00,09:00", VISIT + "N1,18:00,19:00", 2, id="a second visit"),
        pytest.param(
            BARE + "1,21:00,22:00\n2,22:00,23:00",
            BARE + "1,01:00+1,02:00+1\n2,09:00+1,10:00+1",
            4,
            id="rows numbered afresh",
        ),
    ],
)
def test_a_second_file_replaces_only_what_is_the_same_flight(load, first, second, flights):
    for file in (first, second):
        load("flights", file, date=DAY)
    assert Flight.objects.count() == flights


def test_a_file_that_runs_past_midnight_does_not_speak_for_the_next_day(load):
    late = "MU1,MU2,08:00,09:00\nMU3,MU4,01:00+1,02:00+1\n"
    load("flights", STAYS + late + "MU5,MU6,12:00+1,13:00+1\nMU7,MU8,12:00,13:00", date=DAY)
    load("flights", STAYS + late, date=DAY, remove_missing=True)
    assert [arrival for arrival, _ in pairs()] == ["MU1", "MU3", "MU5"]


def test_halves_of_a_night_stop_with_no_registration_are_joined_as_inferred(load):
    for movement in ("MU1,A,22:00", "MU2,D,07:00+1", "CA4,D,08:00+1") * 2:
        load("flights", f"{MOVEMENTS}{movement},", date=DAY)
    assert (pairs(), Flight.objects.first().link) == ([("MU1", "MU2"), ("", "CA4")], "inferred")


def test_a_size_that_is_too_small_for_its_type_is_warned_of(load):
    summary = load("flights", "on_block,off_block,aircraft_type,size\n08:00,09:00,77W,C", date=DAY)
    assert "77W is size E" in str(summary.warnings[0])


def test_a_file_of_arrivals_alone_takes_no_departure_away(load):
    for movement in ("MU1,A,08:00", "MU2,D,12:00", "MU1,A,08:20"):
        load("flights", f"{MOVEMENTS}{movement},B1234", date=DAY)
    assert pairs() == [("MU1", "MU2")]


def test_a_night_stop_that_two_daily_files_each_show_half_of_is_one_stay(load, airport):
    today = MOVEMENTS + "MU1,A,2026-03-02 22:00,B1234"
    tomorrow = MOVEMENTS + "MU2,D,2026-03-03 07:00,B1234"
    for file in (today, tomorrow, today, tomorrow):
        load("flights", file)
    flight = Flight.objects.get()
    assert (flight.on_block, flight.off_block) == (at(airport, "22:00"), at(airport, "31:00"))


def test_a_planners_links_outlast_the_next_import(load, planner):
    file = STAYS + "MU1,MU2,08:00,10:00\nMU3,MU4,08:30,11:00"
    load("flights", file, date=DAY)
    first, second = Flight.objects.all()
    swap_departures(actor=planner, flight=first, revision=None, other=second, other_revision=None)
    assert counts(load("flights", file, date=DAY)) == (0, 0, 2, 0)
    assert pairs() == [("MU1", "MU4"), ("MU3", "MU2")]


def test_an_aircraft_swap_does_not_keep_the_old_aircrafts_size(load):
    load("flights", "id,on_block,off_block,aircraft_type,size\nF1,08:00,09:00,320,C", date=DAY)
    load("flights", "id,on_block,off_block,aircraft_type\nF1,08:00,09:00,77W", date=DAY)
    assert Flight.objects.get().size == ""


def test_new_pins_that_clash_are_refused_but_a_delay_is_only_warned_of(load):
    load("gates", "gate\nA1")
    file = "id,on_block,off_block,gate,pinned\nF1,08:00,{},A1,yes\nF2,10:00,11:00,A1,yes"
    with pytest.raises(ReadError, match="F1"):
        load("flights", file.format("10:30"), date=DAY)
    load("flights", file.format("09:00"), date=DAY)
    summary = load("flights", "id,on_block,off_block\nF1,08:00,10:30", date=DAY)
    assert "F2" in str(summary.warnings[-1])
    assert Flight.objects.filter(pinned=True, gate="A1").count() == 2


def test_a_failure_part_way_stores_nothing(load, airport, monkeypatch):
    def fail(*args, **kwargs):
        raise OSError("The disk is full")

    monkeypatch.setattr(storing.audit, "record_many", fail)
    with pytest.raises(OSError, match="full"):
        load("flights", STAYS + "MU1,MU2,08:00,09:00", date=DAY)
    assert not Flight.objects.exists()
    assert not airport.uploads.exists()


@pytest.mark.parametrize(
    ("path", "choices"),
    [
        ("pudong/as-saved/InputData.xlsx", {}),
        ("baiyun/as-saved/turnarounds.txt", {"skip_bad_rows": True}),
        ("atlanta/movements.csv", {}),
        ("ssim/sample.ssim", {"airport_code": "RUN"}),
    ],
)
def test_importing_a_real_file_twice_changes_nothing(load, path, choices):
    content = reference("data", path).read_bytes()
    added = load("flights", content, **choices).added
    assert added == Flight.objects.count() > 0
    assert counts(load("flights", content, **choices)) == (0, 0, added, 0)
