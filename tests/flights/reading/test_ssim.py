from datetime import date

import pytest

from airportops.tables import limits
from tests.airportops.tables.files import asked, faults, flights, read, records, stays, warnings
from tests.flights.reading.schedules import OUT, leg, ssim

PVG = {"airport": "PVG"}


def arrivals(content, **options):
    return [stay.split()[1] for stay in stays(content, **PVG, **options)]


def test_a_period_with_weekdays():
    content = ssim(leg(period="02MAR2611MAR26", days="1 3   7"))
    assert arrivals(content) == ["03-02", "03-04", "03-08", "03-09", "03-11"]


def test_a_fortnightly_rate():
    content = ssim(leg(period="04MAR2631MAR26", days="  3 5", rate="2"))
    assert arrivals(content) == ["03-04", "03-06", "03-18", "03-20"]


def test_an_open_ended_period_runs_to_the_end_of_the_schedule_or_for_a_year():
    weekly = leg(period="02MAR2600XXX00", days="1")
    assert arrivals(ssim(weekly)) == ["03-02", "03-09"]
    assert "read up to 2026-03-15" in warnings(read(ssim(weekly), **PVG))
    assert len(arrivals(ssim(weekly, carrier="2LMU          01MAR2600XXX00"))) == 53
    assert "06-01" in arrivals(ssim(weekly), date=date(2026, 6, 1))


@pytest.mark.parametrize("timezone", ["", "Asia/Shanghai"])
def test_utc_mode(timezone):
    content = ssim(leg(route="PEK20002000+0800  PVG22002200+0800"), carrier="2UMU")
    assert stays(content, **PVG, timezone=timezone) == ["MU1 03-03 06:00 03-03 07:00"]


@pytest.mark.parametrize(
    ("route", "variation", "day"),
    [
        ("PEK23002300+0800  PVG01000100+0800", "01", "03-03"),
        ("PEK23002300+0800  PVG01000100+0800", "  ", "03-03"),
        ("LAX23002300-0800  PVG05000500+0800", "02", "03-04"),
        ("LAX23002300-0800  PVG05000500+0800", "  ", "03-04"),
        ("AKL00300030+1300  PVG23502350+0800", "0A", "03-01"),
        ("AKL00300030+1300  PVG23502350+0800", "  ", "03-01"),
    ],
)
def test_date_variations(route, variation, day):
    assert arrivals(ssim(leg(route=route, p193=variation))) == [day]


@pytest.mark.parametrize("period", ["02MAR2602MAR26", "03MAR2603MAR26"])
@pytest.mark.parametrize("variations", [("01", "11"), ("  ", "  ")])
def test_a_flight_with_a_stop_stays_one_aircraft(period, variations):
    content = ssim(
        leg(route="LHR12001200+0000  PVG07000700+0800", p193=variations[0]),
        leg(route=OUT, period=period, sequence="02", p193=variations[1]),
    )
    assert stays(content, **PVG) == ["MU1 03-03 07:00 03-03 09:00"]
    assert records(content, **PVG)[0].link == "onward"


def test_the_onward_flight_and_its_layover():
    content = ssim(leg(p138="MU    41"), leg("2", OUT), leg("4", OUT, "02MAR2603MAR26"))
    assert "MU1/MU4 03-02 08:00 03-03 09:00" in stays(content, **PVG)


def test_the_aircrafts_times_and_the_details_are_used():
    [flight] = flights(ssim(leg(route="PEK06000600+0800  PVG08000815+0800", p120="DI")), **PVG)
    assert flight.on_block % 1440 == 8 * 60
    assert (flight.airline, flight.aircraft_type, flight.service) == ("MU", "320", "J")
    assert flight.arrival_kind == "I"


def test_codeshares_buses_and_repeats_take_no_gate():
    segment = "4 MU    30101J              AB050PEKPVGCA    1"
    content = ssim(leg(), leg(), leg("2", p149="L"), leg("3"), segment, leg("4", equipment="BUS"))
    assert [flight.label for flight in flights(content, **PVG)] == ["MU1"]


@pytest.mark.parametrize(
    "content",
    [
        ssim(leg()).replace(b"\n", b""),
        ssim(leg()).replace(b"\n", b"\r\n"),
        ssim(leg()).decode().encode("utf-16"),
        b"\n".join(line.rstrip() for line in ssim(leg()).splitlines()[2:]),
        leg().encode(),
    ],
)
def test_files_without_line_breaks_padding_or_header(content):
    assert stays(content, **PVG) == ["MU1 03-02 08:00 03-02 09:00"]


def test_a_file_that_does_not_state_its_clock_says_how_it_was_read():
    assert "read as local" in warnings(read(leg().encode(), **PVG))
    assert stays(leg().encode(), **PVG, times_in="UTC") == ["MU1 03-02 16:00 03-02 17:00"]


@pytest.mark.parametrize("airport", ["", "LHR"])
def test_the_airport_is_asked_for(airport):
    reading = read(ssim(leg()), airport=airport)
    assert (asked(reading), reading.questions[0].choices) == (["airport"], ("PEK", "PVG"))


def test_every_bad_record_is_listed():
    content = ssim(
        leg(period="31FEB2602MAR26"), leg("2", p58="2561"), leg("3")[:45], "hello", leg("4")
    )
    assert sorted({fault.row for fault in read(content, **PVG).faults}) == [5, 6, 7, 8]
    assert [f.label for f in flights(content, **PVG, skip_bad_rows=True)] == ["MU4"]


def test_a_file_that_expands_too_far_is_refused_before_it_is_expanded():
    years = [leg(str(number), period="01JAN2631DEC75") for number in range(100)]
    assert f"more than {limits.MAX_MOVEMENTS:,} movements" in faults(read(ssim(*years), **PVG))
