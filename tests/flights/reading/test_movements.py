import pytest

from tests.airportops.tables.files import DAY, faults, read, records, stays, warnings


def linked(rows, more="registration,aircraft_type", **options):
    content = f"flight,direction,time,{more}\n" + "\n".join(rows.split())
    return [(r.flight.label, r.link) for r in records(content, date=DAY, **options)]


@pytest.mark.parametrize(
    "content",
    [
        "flight,direction,time\nMU1,A,0805\nMU2,D,0920",
        "Flight No,A/D,Scheduled Time\nMU1,ARR,08:05\nMU2,DEP,09:20",
        "Flight,Type,STO\nMU1,Arrival,08:05\nMU2,Departure,09:20",
        "Flight,In/Out,STA/STD\nMU1,In,08:05\nMU2,Out,09:20",
        "Flight,Movement,STA,STD\nMU1,Inbound,08:05,\nMU2,Outbound,,09:20",
        "Flight,STA,STD\nMU1,08:05,\nMU2,,09:20",
        "Flight,ArrDep,Date,Time\nMU1,A,2026-03-02,08:05\nMU2,D,2026-03-02,09:20",
        "Airline,Flight,A/D,Time\nMU,1,A,0805\nMU,2,D,0920",
        "航班号,进出港,计划时间\nMU1,进港,0805\nMU2,出港,0920",
        "航班号,进出港标志,航班日期,时刻\nMU1,进,20260302,0805\nMU2,出,20260302,0920",
        "航班号,进/出,计划起飞,计划到达\nMU1,到达,0600,0805\nMU2,出发,0920,1100",
        "ARRIVALS\nFlight,Time,From\nMU1,08:05,PEK\n\nDEPARTURES\nFlight,Time,To\nMU2,09:20,CAN",
        "Flight,STA,Origin\nMU1,08:05,PEK\nFlight,STD,Destination\nMU2,09:20,CAN",
    ],
)
def test_layouts_of_movements(content):
    assert stays(content, date=DAY) == ["MU1/MU2 03-02 08:05 03-02 09:20"]


def test_a_list_of_arrivals_alone_must_say_that_it_is_one():
    content = "Flight,STA\nMU1,0805"
    assert "only arrivals or only departures" in faults(read(content, date=DAY))
    assert stays(content, name="arrivals.csv", date=DAY) == ["MU1 03-02 08:05 03-02 09:05"]


def test_registration_comes_before_order():
    assert linked("MU1,A,0800,B-1,320 MU3,A,0810,B-2,320 MU4,D,0900,B2,320 MU2,D,0930,b-1,320") == [
        ("MU1/MU2", "registration"),
        ("MU3/MU4", "registration"),
    ]


def test_the_onward_flight_comes_before_order():
    assert linked("MU1,A,0800,MU0002 MU3,A,0810, MU4,D,0900, MU2,D,0930,", "next flight") == [
        ("MU1/MU2", "onward"),
        ("MU3/MU4", "inferred"),
    ]


def test_first_in_first_out_keeps_within_airline_and_type():
    rows = """MU1,A,0800,,738 CA1,A,0801,,738 MU3,A,0802,,333 MU5,A,0803,,738
              MU4,D,0900,,333 CA2,D,0901,,738 MU2,D,0902,,73H MU6,D,0903,,B738"""
    assert linked(rows) == [(s, "inferred") for s in ("MU1/MU2", "CA1/CA2", "MU3/MU4", "MU5/MU6")]


@pytest.mark.parametrize(
    "rows",
    [
        "MU1,A,0800,B1,320 MU2,D,0900,B2,320",
        "MU1,A,0800,,320 MU2,D,0810,,320",
        "MU1,A,0800,,320 MU2,D,0900+1,,320",
        "MU1,A,0800,B1,320 MU2,D,0800,B1,320",
    ],
)
def test_unlikely_partners_stay_apart(rows):
    assert linked(rows) == [("MU1", "arrival_only"), ("MU2", "departure_only")]


def test_a_lone_movement_gets_the_default_stay_and_a_warning():
    content = "flight,direction,time\nMU2,D,0700\nMU1,A,2300"
    assert stays(content, date=DAY, default_stay=90) == [
        "MU2 03-02 05:30 03-02 07:00",
        "MU1 03-02 23:00 03-03 00:30",
    ]
    assert "row 3: An arrival with no departure" in warnings(read(content, date=DAY))


def test_a_stay_takes_each_sides_details():
    content = """
        flight,direction,time,actual,kind,pax,reg,size,stand
        MU1,A,0800,0810,I,100,B1,C,
        MU2,D,0900,0905,D,50,B1,E,101
    """
    [record] = records(content, date=DAY)
    flight = record.flight
    assert (flight.arrival_kind, flight.departure_kind, flight.passengers) == ("I", "D", 150)
    assert (flight.size, record.gate) == ("E", "101")
    assert record.actual_off_block - record.actual_on_block == 55


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Status", "Cancelled"),
        ("Status", "CNL"),
        ("cancelled", "1"),
        ("航班状态", "取消"),
        ("备注", "航班取消"),
    ],
)
def test_a_cancelled_movement_is_kept_but_not_linked(header, value):
    content = f"flight,direction,time,{header}\nMU9,A,0700,{value}\nMU1,A,0800,\nMU2,D,0900,"
    found = [(r.flight.label, r.cancelled) for r in records(content, date=DAY)]
    assert found == [("MU9", True), ("MU1/MU2", False)]


def test_a_remark_about_something_else_cancels_nothing():
    reading = read("flight,direction,time,remark\nMU1,A,0800,catering cancelled", date=DAY)
    assert not reading.records[0].cancelled
    assert "keeps a gate" in warnings(reading)


@pytest.mark.parametrize(
    ("header", "marketing", "operating"),
    [
        ("registration", "B1", "B1"),
        ("codeshare", "yes", "no"),
        ("codeshare", "", "AF9"),
        ("Codeshare of", "MU1", ""),
        ("Codeshare status", "IsCodeshared", "IsOperator"),
        ("Operated by", "MU", "MU"),
        ("Operating flight", "MU1", "MU1"),
        ("主航班号", "MU1", ""),
        ("是否共享", "是", "否"),
    ],
)
def test_a_codeshare_takes_no_gate(header, marketing, operating):
    rows = [f"MU1,A,0800,{operating}", f"AF9,A,0800,{marketing}"]
    for order in (rows, rows[::-1]) if "AF9" not in operating and operating != "B1" else (rows,):
        assert linked(" ".join(order), header) == [("MU1", "arrival_only")]


def test_flights_that_only_look_like_codeshares_are_kept():
    assert len(linked("MU1,A,0800,PEK CA1,A,0800,PEK", "origin")) == 2
    assert len(linked("MU1,A,0800,no AF9,A,0900,yes", "codeshare")) == 2
    assert len(linked("MU1,A,0800,no,B1 AF9,A,0800,yes,B2", "codeshare,reg")) == 2


def test_a_repeated_row_is_read_once():
    assert linked("MU1,A,0800,, MU1,A,0800,, MU2,D,0900,,") == [("MU1/MU2", "inferred")]
