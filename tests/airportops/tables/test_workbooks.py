from datetime import date, datetime, time, timedelta

import pytest

from gates.reading import read_gates
from tests.airportops.tables.files import DAY, asked, faults, ods, read, records, stays, xls, xlsx

GATES = [["Stand", "Code"], [101, "C"], ["007", "E"]]
FLIGHTS = [
    ["Winter schedule"],
    [],
    ["Flight", "STA", "STD"],
    ["MU1", datetime(2026, 3, 2, 22, 5), datetime(2026, 3, 3)],
]


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_each_reader_finds_its_sheet_by_the_headers(save):
    book = save(Notes=[["Read me"]], One=FLIGHTS, Two=GATES)
    assert [(g.name, g.size) for g in records(book, read_gates)] == [("101", "C"), ("007", "E")]
    assert stays(book) == ["MU1 03-02 22:05 03-03 00:00"]


@pytest.mark.parametrize(
    ("leaves", "expected"),
    [
        (time(23, 59, 59, 999000), "03-03 00:00"),
        (time(0, 0), "03-03 00:00"),
        (timedelta(hours=25, minutes=30), "03-03 01:30"),
        (2330, "03-02 23:30"),
        (0.96875, "03-02 23:15"),
        (46084.25, "03-03 06:00"),
    ],
)
def test_a_spreadsheets_own_times(leaves, expected):
    book = xlsx(S=[["Flight", "Date", "STA", "STD"], ["MU1", DAY, time(22, 5), leaves]])
    assert stays(book) == [f"MU1 03-02 22:05 {expected}"]


def test_a_date_with_no_time_is_not_midnight():
    book = xlsx(S=[["Flight", "STA", "STD"], ["MU1", date(2026, 3, 2), date(2026, 3, 3)]])
    assert "This date has no time" in faults(read(book))


def test_sheets_that_fit_equally_are_asked_about_and_can_all_be_read():
    other = [FLIGHTS[2], ["MU2", datetime(2026, 3, 3, 8), datetime(2026, 3, 3, 9)]]
    book = xlsx(Monday=FLIGHTS, Tuesday=other)
    assert asked(read(book)) == ["sheet"]
    assert stays(book, sheet="tuesday") == ["MU2 03-03 08:00 03-03 09:00"]
    assert len(stays(book, sheet="*")) == 2


def test_a_sheet_of_arrivals_and_one_of_departures_are_linked():
    header = ["航班号", "计划时间", "机号"]
    book = xlsx(进港=[header, ["MU1", "0805", "B1234"]], 出港=[header, ["MU2", "0920", "B-1234"]])
    assert stays(book, date=DAY) == ["MU1/MU2 03-02 08:05 03-02 09:20"]


def test_a_fault_names_its_sheet_and_row():
    book = xlsx(Day=[*FLIGHTS, ["MU2", "soon", datetime(2026, 3, 3)]])
    assert "file.csv [Day], row 5, column “STA”, value “soon”" in faults(read(book))
