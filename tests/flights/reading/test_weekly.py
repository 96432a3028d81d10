import pytest

from airportops.tables import limits
from tests.airportops.tables.files import DAY, asked, faults, flights, read, stays, warnings

HEADER = "id;Flight;Valid from;Valid to;Days;STA;STD\n"


@pytest.mark.parametrize("days", ["1.3....", "1030000", "13", "1-3----", "Mon, Wed", "周一、三"])
def test_a_row_repeats_on_its_days_of_the_week(days):
    content = f"{HEADER}7;MU1;02MAR26;09MAR26;{days};2300;0600"
    assert [stay[4:9] for stay in stays(content)] == ["03-02", "03-04", "03-09"]
    assert stays(content)[0] == "MU1 03-02 23:00 03-03 06:00"
    assert flights(content)[1].id == "7-20260304"


def test_without_a_period_only_the_days_flights_are_read():
    content = "航班号,班期,计落,计起\nMU1,每天,0800,0900\nMU2,246,0800,0900"
    assert stays(content, date=DAY) == ["MU1 03-02 08:00 03-02 09:00"]
    assert "row 3: None of its days" in warnings(read(content, date=DAY))


def test_a_row_with_its_own_date_does_not_repeat():
    assert len(stays("Flight,Date,Days,STA,STD\nMU1,2026-03-02,246,0800,0900")) == 1


@pytest.mark.parametrize("days", ["1-5", "Mon-Fri", "8", ""])
def test_days_that_could_be_misread_are_faults(days):
    content = f"{HEADER}6;MU1;02MAR26;09MAR26;1;0800;0900\n7;MU1;02MAR26;09MAR26;{days};0800;0900"
    assert [(fault.row, fault.column) for fault in read(content).faults] == [(3, "Days")]


def test_a_period_without_days_of_the_week_is_asked_about():
    content = "Flight,Start date,End date,STA,STD\nMU1,2026-03-02,2026-03-03,0800,0900"
    assert asked(read(content)) == ["columns"]


def test_a_timetable_that_expands_too_far(monkeypatch):
    monkeypatch.setattr(limits, "MAX_MOVEMENTS", 100)
    content = f"{HEADER}7;MU1;02MAR26;09MAR66;daily;0800;0900"
    assert "more than 100 movements" in faults(read(content))
