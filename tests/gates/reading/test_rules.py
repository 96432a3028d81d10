from datetime import datetime
from functools import partial

import pytest

from engine.clock import to_minute
from engine.problem import Adjacency, Closure, Gate, Preference, Subject
from gates import reading
from tests.airportops.tables.files import DAY, faults, read, records

GATES = [Gate("A1"), Gate("A2"), Gate("007")]
closures = partial(reading.read_closures, gates=GATES)
adjacency = partial(reading.read_adjacency, gates=GATES)
preferences = partial(reading.read_preferences, gates=GATES)


def at(day, hour):
    return to_minute(datetime(2026, 3, day, hour))


@pytest.mark.parametrize(
    "content",
    [
        "gate,from,until,reason\nA1,2026-03-02 22:00,2026-03-03 06:00,works",
        "Stand,Closed from,Closed until,Remarks\na1,22:00,06:00,works",
        "Stand,Start Date,Start Time,End Date,End Time,Reason\nA1,2Mar26,2200,3Mar26,0600,works",
        "Stand,Date,From,To,Reason\nA1,2026-03-02,22:00,06:00,works",
        "机位,关闭开始时间,关闭结束时间,关闭原因\nA1,2026/3/2 22:00,2026/3/3 6:00,works",
    ],
)
def test_closures(content):
    assert records(content, closures, date=DAY) == [Closure("A1", at(2, 22), at(3, 6), "works")]


def test_a_closure_by_dates_takes_whole_days_and_may_name_several_gates():
    found = records("gate;from;until\nA1, 7;2026-03-02;2026-03-03", closures)
    assert found == [Closure(name, at(2, 0), at(4, 0)) for name in ("A1", "007")]


def test_every_fault_of_a_closure_is_listed():
    text = faults(read("gate,from,until\nZ9,2026-03-02 08:00,2026-03-02 07:00", closures))
    assert "There is no gate Z9" in text
    assert "must end after it begins" in text


@pytest.mark.parametrize(
    "header",
    [
        "gate,from_size,other_gate,other_from_size",
        "Stand,Size,Adjacent stand,Adjacent size",
        "Stand A,Size A,Stand B,Size B",
        "机位,机型等级,相邻机位,相邻机位机型等级",
    ],
)
def test_adjacency(header):
    assert records(f"{header}\nA1,E,A2,C", adjacency) == [Adjacency("A1", "A2", "E", "C")]


def test_a_gate_is_not_its_own_neighbour():
    assert "two different gates" in faults(read("gate,other_gate\nA1,A1", adjacency))


def test_preferences():
    content = "subject,value,terminal,gates,avoid,weight\nAirline,mu,T1,,,3\nkind,I,,A1 A2,yes,"
    assert records(content, preferences) == [
        Preference(Subject.AIRLINE, "MU", "T1", weight=3),
        Preference(Subject.KIND, "I", gates=("A1", "A2"), avoid=True),
    ]


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_the_templates_import_as_they_are(extension):
    assert records(reading.closures_template(extension), closures)[0].start == at(2, 6)
    assert records(reading.adjacency_template(extension), adjacency)[0].other_gate == "A1"
