import pytest

from engine.problem import Flight, Gate
from engine.sizes import Scale
from flights.aircraft import AircraftType, TypeTable, unknown_types


def flight(aircraft_type, size=""):
    return Flight("1", 0, 60, aircraft_type=aircraft_type, size=size)


@pytest.mark.parametrize(
    ("icao", "names"),
    [
        ("B738", "B738|738|73h|B737-800|Boeing 737-800|737-800W|波音737-800|B73H|B-738"),
        ("A320", "320|32A|A320-200|A320-214|Airbus A320|空客320|A-320|A320ceo"),
        ("A20N", "32N|A320neo|A320 NEO|A320-251N"),
        ("A333", "333|A330-300|A330-343"),
        ("B77W", "77W|B777-300ER|777-300ER"),
        ("B744", "74Y|747-400F|B747-400ERF"),
        ("B38M", "7M8|737 MAX 8|B737MAX8|737-8 MAX"),
        ("AJ27", "ARJ21|C909"),
        ("E190", "E90|ERJ-190|Embraer 190|E190LR"),
        ("AT76", "ATR 72-600"),
        ("DH8D", "DH4|Q400"),
        ("SF34", "Saab 340"),
    ],
)
def test_a_type_is_known_by_its_codes_and_names(icao, names):
    assert {name: TypeTable().designator_of(name) for name in names.split("|")} == dict.fromkeys(
        names.split("|"), icao
    )


@pytest.mark.parametrize(
    ("written", "size"),
    [
        ("33E", "E"),
        ("325", "C"),
        ("73L", "C"),
        ("737", "C"),
        ("B787", "E"),
        ("A350", "E"),
        ("76F", "D"),
        ("32S", "C"),
    ],
)
def test_a_variant_takes_its_familys_class_with_a_warning(written, size):
    table = TypeTable()
    assert table.size_of(written) == size
    assert written in str(table.warnings([flight(written)])[0])
    assert not table.warnings([flight(written, "F")])


@pytest.mark.parametrize(
    "written",
    [
        "74Z",
        "747",
        "31Z",
        "CRJ",
        "XYZ",
        "",
        "3",
        "3200",
        "35.8",
        "319 320 605",
        "A320/A330",
        "E190 CCX",
    ],
)
def test_a_family_of_several_classes_gives_none(written):
    assert TypeTable().lookup(written) is None


def test_every_shipped_code_leads_to_its_own_type():
    table = TypeTable()
    assert len(table.all()) > 150
    for known in table.all():
        assert {table.lookup(code) for code in (known.icao, known.name, *known.iata)} == {known}


def test_a_flight_gains_its_types_facts_but_keeps_its_own_size():
    whole = TypeTable().complete(flight("77W"), Scale.SML)
    assert (whole.icao_type, whole.size, whole.wingspan, whole.length) == ("B77W", "L", 64.8, 73.9)
    assert TypeTable().complete(flight("77W", "F"), Scale.ICAO).size == "F"


def test_an_airport_corrects_a_type_under_all_of_its_codes():
    table = TypeTable([AircraftType("B779", wingspan=64.8), AircraftType("X1", icao="A333")])
    assert (table.size_of("779"), table.lookup("779").length) == ("E", 76.7)
    assert table.lookup("x1").wingspan == 60.3


def test_an_unknown_type_is_asked_about_only_while_its_size_matters():
    flights, gates = [flight("XYZ"), flight("XYZ"), flight("ABC", "C")], [Gate("1", "C")]
    assert unknown_types(flights, gates, TypeTable()) == {"XYZ": 2}
    assert not unknown_types(flights, [Gate("1")], TypeTable())
    assert not unknown_types(flights, gates, TypeTable([AircraftType("xyz", size="C")]))
