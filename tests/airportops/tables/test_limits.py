import io
import zipfile

import openpyxl
import pytest

from airportops.tables import ReadOptions, limits
from flights.reading import read_flights
from gates.reading import read_gates
from tests.airportops.tables.files import DAY, faults, read, source, xlsx


def test_a_file_above_the_size_limit():
    assert "larger than 50 MB" in faults(read(b"a" * (limits.MAX_BYTES + 1)))


@pytest.mark.parametrize("rows", [51, 400])
def test_too_many_rows(monkeypatch, rows):
    monkeypatch.setattr(limits, "MAX_ROWS", 50)
    table = [["gate"], *([f"G{n}"] for n in range(rows))]
    for content in ("\n".join(row[0] for row in table), xlsx(S=table)):
        assert "more than 50 rows" in faults(read(content, read_gates))


def test_too_many_columns():
    assert "1,000 columns" in faults(read("gate" + ",x" * 1000 + "\nA1\n", read_gates))


def test_a_workbook_that_unpacks_too_far(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", limits.MEGABYTE)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 2 * limits.MEGABYTE)
    assert "too large once it is unpacked" in faults(read(packed.getvalue()))


def test_a_stray_cell_in_the_far_corner_does_not_end_the_process():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1048576"] = "gate", "x"
    book.save(saved)
    assert "Delete" in faults(read(saved.getvalue(), read_gates))


def test_reading_stops_when_everything_is_a_fault(monkeypatch):
    monkeypatch.setattr(limits, "MAX_FAULTS", 20)
    reading = read("STA,STD\n" + "x,y\n" * 100)
    assert len(reading.faults) == 21
    assert "Reading stopped after 20 faults" in faults(reading)


def test_a_long_file_reports_its_progress():
    heard = []
    content = source("STA,STD\n" + "0800,0900\n" * 4500)
    read_flights(content, ReadOptions(date=DAY), on_progress=lambda *told: heard.append(told))
    assert heard == [(2000, 4500), (4000, 4500)]
