import pytest

from engine.problem import Gate
from engine.sizes import Scale
from flights.aircraft import TypeTable
from gates.reading import gates_template, read_gates
from tests.airportops.tables.files import asked, faults, read, records, warnings


def with_types(source, options):
    return read_gates(source, options, types=TypeTable())


def gate(header, row, **options):
    [only] = records(f"{header}\n{row}\n", with_types, **options)
    return only


@pytest.mark.parametrize(
    ("header", "row", "expected"),
    [
        ("Stand No.;ICAO Code;Jet Bridge", "007;E;Y", Gate("007", "E")),
        ("Bay;Max A/C;Type", "12L;B747-400;Remote", Gate("12L", "E", contact=False)),
        ("Gate;Stand;Pier", "B5;205;B", Gate("205", terminal="B")),
        ("Position;ADG;PBB", "C3;III;no", Gate("C3", "C", contact=False)),
        ("Stand;Max Wingspan (m);Max Length (m)", "1;35,8;45", Gate("1", "", "", 35.8, 45)),
        ("Stand;Max wingspan (ft)", "1;118", Gate("1", max_wingspan=35.97)),
        (
            "Stand;Remote?;Airlines",
            "1;yes;b6, 9W/3U",
            Gate("1", contact=False, airlines=("B6", "9W", "3U")),
        ),
        ("Stand;Allowed types", "1;Boeing 737-800, 320", Gate("1", aircraft_types=("B738", "320"))),
        (
            "Stand;Dom/Int",
            "1;Both",
            Gate("1", arrival_kinds=("D", "I"), departure_kinds=("D", "I")),
        ),
        (
            "Stand;Schengen",
            "1;yes",
            Gate("1", arrival_kinds=("SCHENGEN",), departure_kinds=("SCHENGEN",)),
        ),
        ("Stand Name;Aircraft Size;Contact/Remote", "A1;Wide-body;Contact", Gate("A1", "E")),
        ("Gate ID;Gate Size;Gate Type", "G1;Large;Bus gate", Gate("G1", "L", contact=False)),
        (
            "gate_name;max_aircraft_size;has_jet_bridge",
            "G1;M;FALSE",
            Gate("G1", "M", contact=False),
        ),
        ("序号;机位号;机位等级;机位类型", "1;101;4E;远机位", Gate("101", "E", contact=False)),
        (
            "停机位编号;机位大小;是否廊桥;所属航站楼",
            "201;中;是;T2",
            Gate("201", "M", terminal="T2"),
        ),
        ("机位;最大可停机型;翼展限制(米)", "3;C类;36米", Gate("3", "C", max_wingspan=36)),
        (
            "机位名称;机位属性;近/远机位",
            "3;国内;近",
            Gate("3", arrival_kinds=("D",), departure_kinds=("D",)),
        ),
        ("机位;廊桥;最大机型", "3;无;A330-300及以下", Gate("3", "E", contact=False)),
        (
            "Stand;Code;Use",
            "3;E (B777);Int",
            Gate("3", "E", arrival_kinds=("I",), departure_kinds=("I",)),
        ),
        (
            "Stand;Domestic;International",
            "3;Y;Y",
            Gate("3", arrival_kinds=("D", "I"), departure_kinds=("D", "I")),
        ),
        ("gate;aircraft_types", "3;319 605 CCX", Gate("3", aircraft_types=("319", "605", "CCX"))),
        ("gate;size", "3;A320 A330", Gate("3", "E")),
        ("機位;類別", "3;F", Gate("3", "F")),
    ],
)
def test_headers_and_values_of_the_field(header, row, expected):
    assert gate(header, row) == expected


@pytest.mark.parametrize(
    ("written", "size"),
    [
        ("s", "S"),
        ("2", "M"),
        ("大", "L"),
        ("Code C", "C"),
        ("IV", "D"),
        ("N", "C"),
        ("宽体机", "E"),
        ("C/D/E", "E"),
        ("36", "C"),
        ("A321, 757, Embraers", "D"),
    ],
)
def test_sizes(written, size):
    assert gate("gate;size", f"1;{written}").size == size


def test_a_size_on_another_scale_is_converted_with_a_warning():
    reading = read("gate,size\n1,E\n", read_gates, scale=Scale.SML)
    assert reading.records[0].size == "L"
    assert "E was read as L" in warnings(reading)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("gate,size\n1,L\n2,M\n3,H", "wake categories"),
        ("gate,size\n1,L\n2,C", "Use one scale"),
        ("gate,size\n1,C\n1,E", "row 3, column “gate”, value “1”: This gate is already in row 2"),
        ("gate,size\n,C", "A value is needed"),
        ("gate,size,min_size\n1,C,E", "smallest size is above"),
        ("gate,airlines\n1,all except FR", "List what is allowed"),
        ("gate,max_wingspan\n1,-3", "number of metres"),
    ],
)
def test_faults(content, cause):
    assert cause in faults(read(content, read_gates))


def test_an_unknown_word_is_asked_about_and_can_be_given_a_meaning():
    assert asked(read("gate,contact\n1,sometimes\n", read_gates)) == ["meanings"]
    assert not gate(
        "gate,contact", "1,sometimes", meanings={"contact": {"sometimes": "no"}}
    ).contact


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_the_template_imports_as_it_is(extension):
    reading = read(gates_template(extension), read_gates)
    assert [gate.name for gate in reading.records] == ["A1", "A2", "R1"]
    assert faults(reading) + warnings(reading) == ""


@pytest.mark.parametrize(
    "line", ["Terminal 2", "Remote stands", "T2航站楼", "以下为远机位", "```", ",(m)"]
)
def test_a_heading_or_a_note_does_not_become_a_gate(line):
    reading = read(f"gate,max_wingspan\n{line}\nA1,36\nA2,\n", read_gates)
    assert [gate.name for gate in reading.records] == ["A1", "A2"]
    assert "row 2" in warnings(reading)


def test_a_column_of_ticks_leaves_remote_stands_blank_but_a_clean_file_does_not():
    for header, second in (("Jet bridge", False), ("contact", True)):
        found = records(f"gate,{header}\n1,X\n2,", read_gates)
        assert [gate.contact for gate in found] == [True, second]


def test_a_gate_that_is_out_of_use_is_left_out_with_a_warning():
    reading = read("Stand,Status\n1,Open\n2,Closed\n3,", read_gates)
    assert [gate.name for gate in reading.records] == ["1", "3"]
    assert "row 3: A gate that is marked as out of use" in warnings(reading)
