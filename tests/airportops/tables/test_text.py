import pytest

from gates.reading import read_gates
from tests.airportops.tables.files import asked, faults, read, records, stays, warnings

STAY = ["MU1 03-02 08:05 03-02 09:20"]


def gates(content, **options):
    return [(gate.name, gate.terminal) for gate in records(content, read_gates, **options)]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gb18030"]
)
@pytest.mark.parametrize("header", ["机位,航站楼", "gate,terminal"])
def test_chinese_is_read_even_from_one_row(encoding, header):
    assert gates(f"{header}\r\n101,卫星厅\r\n".encode(encoding)) == [("101", "卫星厅")]


@pytest.mark.parametrize("name", ["Zürich", "Málaga", "Aérogare 2", "Süd", "Terminal Été", "Øst"])
def test_western_names_are_not_taken_for_chinese(name):
    reading = read(f"gate,terminal\nA1,{name}\n".encode("cp1252"), read_gates)
    assert reading.records[0].terminal == name
    assert "was read as Windows-1252" in warnings(reading)


def test_a_chosen_encoding_is_used_and_checked():
    content = "gate,terminal\nA1,Łódź\n".encode("cp1250")
    assert gates(content, encoding="cp1250") == [("A1", "Łódź")]
    assert asked(read(content, read_gates, encoding="utf-8")) == ["encoding"]


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "，", "   ", ", ", " | "])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_usual_separator(separator, ending):
    rows = [("flight", "on_block", "off_block"), ("MU1", "2026-03-02 08:05", "2026-03-02 09:20")]
    assert stays(ending.join(separator.join(row) for row in rows).encode()) == STAY


@pytest.mark.parametrize(
    "content",
    [
        "Plan, winter\n\nBy Ops,,\nFlight,STA,STD\nMU1,2026-03-02 08:05,2026-03-02 09:20",
        ",,,,\n,FLIGHT,,sta,std\n,,,,\n, mu 1 ,, 2026-03-02  08:05,2026-03-02 09:20\n,,,,\n",
        'Flight,"On\nblock","Off\r\nblock"\nMU1,"2026-03-02\n08:05",2026-03-02 09:20',
        "航班号，计划到达，计划出发\nＭＵ１，２０２６－３－２　０８：０５，９：２０",
        "sep=;\nFlight;STA;STD\nMU1;2026-03-02 08:05;2026-03-02 09:20",
        'Flight,STA,STD\n="MU1",2026-03-02\xa008:05,2026-03-02 09:20\u200b\nTotal: 1 flight,,',
        "Flight,STA,STD\nFlight,STA,STD\nMU1,2026-03-02 08:05,2026-03-02 09:20\n\x1a",
        "<table><tr><th>Flight<th>STA<th>STD<tr><td>MU1<td>2026-03-02 08:05<td>2026-03-02 09:20",
        "| Flight | STA | STD |\n|---|---|---|\n| MU1 | 2026-03-02 08:05 | 2026-03-02 09:20 |",
    ],
)
def test_untidy_files_read_as_clean_ones(content):
    assert stays(content.encode()) == STAY


def test_a_quote_that_is_never_closed_swallows_no_rows():
    reading = read('gate,terminal\nA1,"North\nA2,South\n', read_gates)
    assert "Row 2 has a quotation mark" in faults(reading)


def test_a_row_with_more_cells_than_the_header_is_a_fault():
    assert "row 2: It has more cells" in faults(read("gate,airlines\nA1,MU,CA\n", read_gates))


def test_unused_columns_are_reported():
    assert "not used: Colour" in warnings(read("gate,Colour\nA1,red\n", read_gates))


def test_columns_can_be_mapped_by_header_or_by_letter():
    assert gates("Foo,Bar\nA1,T1\n", columns={"Foo": "gate", "Bar": "terminal"}) == [("A1", "T1")]
    assert gates("T1,A1\nT1,A2\n", header_row=0, columns={"B": "gate"}) == [("A1", ""), ("A2", "")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\n \n,,\n", "empty"),
        (b"%PDF-1.7", "not a table"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\x06", "not a table"),
        (b"PK\x03\x04 broken", "damaged"),
        (b"gate,size\n", "no gates"),
        (b"colour,shape\nred,round\n", "No column was found for this: Gate"),
    ],
)
def test_what_is_not_a_table_of_gates_is_refused_with_its_cause(content, cause):
    assert cause in faults(read(content, read_gates))
