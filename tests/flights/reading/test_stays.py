import pytest

from airportops.tables import ReadOptions
from engine.problem import Gate, Pin
from flights.reading import flights_template, movements_template, read_flights
from tests.airportops.tables.files import (
    DAY,
    asked,
    faults,
    flights,
    read,
    records,
    source,
    stays,
    warnings,
)

ROW = "MU1,08:05,MU2,09:20,A320,B-1234"


@pytest.mark.parametrize(
    "header",
    [
        "Arr Flight,STA,Dep Flight,STD,A/C Type,Reg",
        "ARR FLT NO,SIBT,DEP FLT NO,SOBT,ACFT TYPE,REGN",
        "Inbound,On Blocks,Outbound,Off Blocks,Equipment,Tail #",
        "Flight In,ETA,Flight Out,ETD,Aircraft,Registration",
        "Flight,Arrival,Flight,Departure,Type,A/C Reg.",
        "arrivalFlightNumber,scheduledArrivalTime,departureFlightNumber,"
        "scheduledDepartureTime,aircraftType,tailNumber",
        "Arr. No.,Sched. Arr.,Dep. No.,Sched. Dep.,A/C,Tail No",
        "ARRFLTNO,ARRTIME,DEPFLTNO,DEPTIME,ACTYPE,ACREG",
        "Arrival flight,Time In,Departure flight,Time Out,ICAO type,Aircraft No",
        "Flight no (arr),In-block time (local),Flight no (dep),Off-block time (local),"
        "Aircraft type (IATA),Reg no",
        "Arrival,,Departure,,,\nFlight,Time,Flight,Time,Type,Reg",
        "Flug Ankunft,Ankunftszeit,Flug Abflug,Abflugzeit,Flugzeugtyp,Kennzeichen",
        "进港航班号,计划到达,出港航班号,计划出发,机型,机号",
        "进港航班,计落,出港航班,计起,机型,飞机号",
        "到达航班号,计划到达时间,出发航班号,计划起飞时间,飞机型号,注册号",
        "进港航班号,计划落地时间,离港航班号,计划离港时间,执飞机型,机尾号",
        "航班号(进),预计到达,航班号(出),预计起飞,机型代码,飞机注册号",
        "进港,,出港,,飞机,\n航班号,计划时间,航班号,计划时间,机型,机号",
        "抵港航班編號,預計抵達時間,離港航班編號,預計離港時間,機型,機號",
        "前序航班,到港时刻,后续航班,离港时刻,机型,机号",
    ],
)
def test_the_headers_that_the_field_uses(header):
    content = f"{header}\n{ROW}"
    [flight] = flights(content, date=DAY)
    assert stays(content, date=DAY) == ["MU1/MU2 03-02 08:05 03-02 09:20"]
    assert (flight.airline, flight.aircraft_type, flight.registration) == ("MU", "A320", "B-1234")


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Flight", "MU5407/8", {"arrival_flight": "MU5407", "departure_flight": "MU5408"}),
        ("Flight", "b6 123", {"arrival_flight": "B6123", "airline": "B6"}),
        ("Flight", "9W7", {"airline": "9W"}),
        ("Flight", "3U8633", {"airline": "3U"}),
        ("Flight;Airline", "SN21;Brussels Airlines", {"airline": "SN"}),
        ("Type", "B738 (OO-JAX)", {"aircraft_type": "B738", "registration": "OO-JAX"}),
        ("机型", "大", {"size": "L", "aircraft_type": ""}),
        ("Aircraft type", "Wide", {"size": "E", "aircraft_type": ""}),
        ("Wingspan (m)", "60,3", {"size": "E"}),
        ("Type;WTC", "C172;L", {"size": "", "aircraft_type": "C172"}),
        ("Type;Cat", "C172;L", {"size": ""}),
        ("Flight", "6.00E+123", {"arrival_flight": "6E123", "airline": "6E"}),
        ("Schengen", "NS", {"departure_kind": "NON-SCHENGEN"}),
        ("Pax", "1.2E+02", {"passengers": 120}),
        ("Arr type;Dep type", "A320;A333", {"aircraft_type": "A333"}),
        ("D/I", "Intl", {"arrival_kind": "I", "departure_kind": "I"}),
        ("D/I", "I/D", {"arrival_kind": "I", "departure_kind": "D"}),
        ("航班性质", "国内", {"arrival_kind": "D"}),
        ("航班性质", "正班", {"service": "正班", "arrival_kind": ""}),
        ("arrival_kind", "Non Schengen", {"arrival_kind": "NON-SCHENGEN"}),
        ("Pax in;Pax out", "150;1,020", {"passengers": 1170}),
    ],
)
def test_details(header, cells, expected):
    [flight] = flights(f"STA;STD;{header}\n0800;0900;{cells}", date=DAY)
    assert {name: getattr(flight, name) for name in expected} == expected


def test_an_airline_keeps_a_name_that_a_gate_lists():
    content = source("航班号,航空公司,计落,计起\nMU1,东航,0800,0900")
    reading = read_flights(content, ReadOptions(date=DAY), gates=[Gate("1", airlines=("东航",))])
    assert reading.records[0].flight.airline == "东航"


def test_wake_categories_are_never_sizes():
    content = "STA,STD,size\n0800,0900,L\n0800,0900,M\n0800,0900,H"
    assert "wake categories" in faults(read(content, date=DAY))
    assert "its L means light" in warnings(read("STA,STD,Wake\n0800,0900,L", date=DAY))


def test_scheduled_times_are_used_before_estimates():
    assert stays("ETA,STA,ETD,STD\n0830,0800,0930,0900", date=DAY) == ["03-02 08:00 03-02 09:00"]


def test_a_plan_made_by_hand_with_pins_and_tows():
    content = """
        id,on_block,off_block,Gate,Stand,pinned,tow_1_time,tow_1_gate
        1,22:00,09:00,B5,101,yes,01:00,R1
        2,08:00,09:00,B6,102,,,
    """
    towed, other = records(content, date=DAY)
    assert towed.pin() == Pin("1", ("101", "R1"), (towed.flight.on_block + 180,))
    assert (towed.pinned, other.pinned, other.gate) == (True, False, "102")


def test_every_fault_is_listed_at_once_and_bad_rows_can_be_skipped():
    content = """
        id,on_block,off_block,size,pinned
        1,0800,0900,C,
        1,0800,0900,C,
        3,soon,0900,huge,
        4,0800,0900,C,yes
    """
    places = [(3, "id"), (4, "on_block"), (4, "size"), (5, "")]
    assert [(f.row, f.column) for f in read(content, date=DAY).faults] == places
    reading = read(content, date=DAY, skip_bad_rows=True)
    assert ([(f.row, f.column) for f in reading.skipped], reading.rows) == (places, [2])


def test_a_missing_off_block_column_is_asked_for():
    [question] = read("id,flight,on_block,Leaves at about\n1,MU1,0800,0900", date=DAY).questions
    assert (question.option, question.subject) == ("columns", "off_block")


def test_a_row_with_one_side_is_a_movement_but_a_flight_with_no_time_is_a_fault():
    header = "进港航班号,计落,出港航班号,计起,机号\n"
    content = header + "MU1,0800,航后,,B1\n始发,--,MU2,1400,B1\n,,MU3,0700,B2"
    assert stays(content, date=DAY) == [
        "MU1/MU2 03-02 08:00 03-02 14:00",
        "MU3 03-02 06:00 03-02 07:00",
    ]
    assert "The time is missing" in faults(read(header + "MU1,0800,MU2,,B1", date=DAY))


def test_a_stay_is_cancelled_only_if_both_flights_are():
    content = """
        Arr flight,Arr status,STA,Dep flight,Dep status,STD
        MU1,Cancelled,0800,MU2,CNL,0900
        MU3,Landed,0800,MU4,Cancelled,0900
        MU5,Cancelled,0800,MU6,,0900
    """
    assert [record.cancelled for record in records(content, date=DAY)] == [True, False, False]


def test_legs_of_an_airline_are_not_taken_for_stays():
    content = """
        Date,Flight,From,To,STD,STA,Reg
        2026-03-02,MU1,PEK,PVG,23:00,01:10,B1
        2026-03-03,MU2,PVG,CAN,07:00,09:00,B1
        2026-03-03,MU3,CAN,CTU,10:00,12:00,B1
    """
    assert asked(read(content)) == ["airport"]
    assert stays(content, airport="PVG") == ["MU1/MU2 03-03 01:10 03-03 07:00"]


def test_a_reading_says_what_its_file_speaks_about():
    reading = read("No.,Flight,STA,STD,Stand\n1,MU1,0800,0900,", date=DAY)
    assert reading.provided == {
        "on_block",
        "off_block",
        "arrival_flight",
        "airline",
        "gate",
        "tows",
    }
    assert not reading.ids_from_file


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
@pytest.mark.parametrize("template", [flights_template, movements_template])
def test_the_templates_import_as_they_are(template, extension):
    assert stays(template(extension))[0] == "MU5101/MU5102 03-02 08:05 03-02 09:20"
    assert warnings(read(template(extension))) == ""


@pytest.mark.parametrize(
    "header",
    [
        "STA Date,STA Time,STD Date,STD Time,From,To",
        "Date,STA,Date,STD,Origin,Destination",
        "到达日期,到达时刻,出发日期,出发时刻,前站,后站",
        "Arrivals,,Departures,,Arrivals,Departures\nDate,STA,Date,STD,From,To",
    ],
)
def test_dates_in_columns_of_their_own(header):
    content = f"{header}\n2026-03-02,0800,2026-03-04,0700,PEK,CAN"
    assert stays(content) == ["03-02 08:00 03-04 07:00"]
    assert warnings(read(content)) == ""
