import pytest

from tests.airportops.tables.files import (
    DAY,
    asked,
    faults,
    flights,
    read,
    records,
    stays,
    warnings,
)

LONDON = {"timezone": "Europe/London"}


def file(*rows, header="on_block;off_block"):
    return "\n".join([header, *(";".join(row) for row in rows)])


@pytest.mark.parametrize(
    "written",
    [
        *("8:5", "08:05", "0805", "805", "805.0", "8.05", "8h05", "08:05:00", "08:05:59", "0805L"),
        *("8:05 AM", "8:05am", "8:05 a.m.", "上午8:05", "8点05分", "08时05分", "0.336805556"),
        *("0805 hrs", "08：05", "'0805", "08:05 LT", "1899-12-30 08:05:00"),
    ],
)
def test_times_of_day(written):
    assert stays(file((written, "23:00")), date=DAY) == ["03-02 08:05 03-02 23:00"]


@pytest.mark.parametrize(
    "written",
    [
        *("2026-03-22 08:05", "2026-03-22T08:05:00", "2026/3/22 8:05", "2026.03.22 08:05"),
        *("22/03/2026 08:05", "3/22/2026 8:05 AM", "22.03.26 08:05", "22-Mar-26 08:05"),
        *("22MAR26 0805", "22MAR2026/0805", "March 22, 2026 8:05 am", "Sun 22nd March 2026 08:05"),
        *("2026年3月22日 8时05分", "2026年03月22日08:05", "202603220805", "20260322 0805"),
        *("20260322T080500", "46103.336805556", "46103,336805556", "22. März 2026 08:05"),
        *("2026-03-22 08:05:00.000", "08:05 22/03/2026", "2026/3/22 上午8:05", "22MAR 0805"),
    ],
)
def test_dates_with_times(written):
    assert stays(file((written, "2026-03-22 23:00")), date=DAY) == ["03-22 08:05 03-22 23:00"]


@pytest.mark.parametrize(
    ("leaves", "expected"),
    [
        ("24:00", "03-03 00:00"),
        ("2400", "03-03 00:00"),
        ("12:00 AM", "03-03 00:00"),
        ("11:30 PM", "03-02 23:30"),
        ("01:30", "03-03 01:30"),
        ("01:30+1", "03-03 01:30"),
        ("23:30 (+1)", "03-03 23:30"),
        ("0130+", "03-03 01:30"),
        ("01:30+2", "03-04 01:30"),
        ("次日01:30", "03-03 01:30"),
        ("0130(04)", "03-04 01:30"),
    ],
)
def test_leaving_around_midnight(leaves, expected):
    assert stays(file(("22:00", leaves)), date=DAY) == [f"03-02 22:00 {expected}"]


def test_a_shift_counts_from_the_rows_date_on_both_ends():
    content = file(("2026-03-02", "00:30+1", "06:00+1"), header="date;STA;STD")
    assert stays(content) == ["03-03 00:30 03-03 06:00"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (("2026-03-02 22:00", "2026-03-02 01:30"), "must be after the on-block"),
        (("22:00", "22:00"), "must be after the on-block"),
        (("22:00", ""), "The time is missing"),
        (("2026-03-02 22:00", "2026-03-03"), "This date has no time"),
        (("22:00", "25:61"), "no such time of day"),
        (("22:00", "7"), "not a time"),
        (("2026-02-30 22:00", "2026-03-03 01:00"), "no such date"),
    ],
)
def test_bad_times_are_faults(row, cause):
    reading = read(file(row), date=DAY)
    assert [fault.row for fault in reading.faults] == [2]
    assert cause in faults(reading)


def test_one_row_settles_the_order_of_day_and_month_for_all():
    unsure = ("02/03/2026 08:00", "02/03/2026 09:00")
    assert stays(file(unsure, ("13/03/2026 08:00", "9:00")))[0] == "03-02 08:00 03-02 09:00"
    assert stays(file(unsure, ("02/13/2026 08:00", "9:00")))[0] == "02-03 08:00 02-03 09:00"
    assert asked(read(file(unsure))) == ["date_order"]
    assert stays(file(unsure), date_order="mdy") == ["02-03 08:00 02-03 09:00"]


def test_dates_that_contradict_each_other_are_named():
    reading = read(file(("13/03/2026 08:00", "03/13/2026 09:00")))
    assert "“13/03/2026 08:00” and “03/13/2026 09:00”" in faults(reading)


def test_a_file_of_times_needs_a_date_from_the_user_or_its_title():
    assert asked(read(file(("0800", "0900")))) == ["date"]
    assert stays("2026年3月2日航班计划\n" + file(("0800", "0900"))) == ["03-02 08:00 03-02 09:00"]


@pytest.mark.parametrize(
    "content",
    [
        file(("2026-03-02T00:05Z", "2026-03-02T10:20+09:00")),
        file(("2026-03-02 00:05", "2026-03-02 01:20"), header="STA (UTC);STD (UTC)"),
        "All times UTC\n" + file(("2026-03-02 00:05", "2026-03-02 01:20")),
        file(("2026-03-02 08:05", "2026-03-02 09:20"), header="STA (UTC+8);STD (UTC+8)"),
    ],
)
def test_utc_and_offsets_become_the_airports_time(content):
    assert stays(content, timezone="Asia/Shanghai") == ["03-02 08:05 03-02 09:20"]


def test_times_on_several_clocks_need_the_airports_zone():
    assert asked(read(file(("2026-03-02T00:05Z", "2026-03-02T10:20+09:00")))) == ["timezone"]
    assert "in UTC and stay so" in warnings(read(file(("2026-03-02T00:05Z", "2026-03-02T01:20Z"))))


def test_a_time_that_the_clocks_skip_or_repeat_is_named():
    assert "clocks skip it" in faults(read(file(("2026-03-29 01:30", "05:00")), **LONDON))
    assert "happens twice" in faults(read(file(("2026-10-25 01:30", "05:00")), **LONDON))


@pytest.mark.parametrize(
    ("row", "minutes"),
    [
        (("2026-03-29 00:30", "2026-03-29 03:30"), 120),
        (("2026-10-24 23:30", "03:30"), 300),
        (("2026-10-25 01:40+01:00", "2026-10-25 01:20+00:00"), 40),
    ],
)
def test_a_stay_across_a_clock_change_has_its_true_length(row, minutes):
    [flight] = flights(file(row), **LONDON)
    assert flight.off_block - flight.on_block == minutes


def test_an_actual_time_is_the_nearest_to_the_planned_one():
    content = file(("00:05", "23:50", "23:55", "00:20"), header="STA;STD;ATA;ATD")
    [record] = records(content, date=DAY)
    assert record.actual_on_block - record.flight.on_block == -10
    assert record.actual_off_block - record.flight.off_block == 30
