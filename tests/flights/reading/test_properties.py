"""Whatever is in a file, a reader gives records or faults; and what is written reads back."""

from dataclasses import replace
from datetime import datetime
from functools import partial

from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from airportops.tables import ReadOptions, Source
from airportops.tables.writing import table_bytes
from engine.clock import Clock, to_minute
from engine.problem import Flight, Gate
from engine.sizes import Scale
from flights.aircraft import TypeTable
from flights.reading import FlightRecord, Link, flight_rows, read_flights
from flights.reading.fields import FLIGHTS
from gates import reading
from gates.reading.gate_fields import GATES
from tests.airportops.tables.files import DAY, records
from tests.flights.reading.schedules import OUT, leg, ssim

# Shrinking a failure takes minutes, and the examples are small as they are.
seeded = partial(settings, derandomize=True, deadline=None, database=None, phases=[Phase.generate])

READERS = (
    read_flights,
    partial(reading.read_gates, types=TypeTable()),
    partial(reading.read_closures, gates=[Gate("A1")]),
    reading.read_adjacency,
    reading.read_preferences,
)
HEADERS = [
    "on_block|off_block", "flight|direction|time", "gate|from|until", "gate|other_gate",
    "subject|value|terminal", "arrival_flight|STA|departure_flight|STD", "flight|From|To|STD|STA",
]  # fmt: skip
FIELDS = [field.name for field in (*FLIGHTS.fields, *GATES.fields)]
CELLS = [
    "", "A1", "A", "D", "MU1", "MU1/2/3", "0800", "24:00", "9:30+1", "23:00-9", "0130(31)", "yes",
    "2026-03-02", "2026-03-02 08:00", "2026-10-25 01:30", "2198-12-31 24:00+9", "01/02/03", "29/02",
    "1971-01-01 00:00+14:00", "0001-01-01 00:00", "9999-12-31 23:59", "08:00Z", "46083.5", "1e-9",
    "0.5", "320", "C", "L", "H", "35,8", "混合", "取消", "²", "٣", "'", '"', "/", "ALL",
    "-1", "9" * 70,
]  # fmt: skip
cells = st.sampled_from(CELLS) | st.text("0123456789:-+/. aApPmMzZT月日", max_size=17) | st.text()
options = st.builds(
    ReadOptions,
    date=st.sampled_from([None, DAY]),
    timezone=st.sampled_from(["", "Europe/London"]),
    date_order=st.sampled_from(["", "dmy", "ymd"]),
    header_row=st.sampled_from([None, None, None, 0, 2, 99]),
    airport=st.sampled_from(["", "PVG", "A1"]),
    scale=st.sampled_from([None, *Scale]),
    skip_bad_rows=st.booleans(),
)


@st.composite
def tables(draw):
    header = draw(st.sampled_from(HEADERS)).split("|")
    header += draw(st.lists(st.sampled_from(FIELDS), max_size=5))
    row = st.lists(cells, min_size=len(header), max_size=len(header))
    return "\n".join(map("\t".join, [header, *draw(st.lists(row, max_size=4))])).encode()


@st.composite
def damaged(draw, content):
    changed = bytearray(content)
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(changed) - 1))
        changed[at : at + 1] = draw(st.sampled_from([b"", b" ", b"0", b"9", b"A", b"\n", b"\xff"]))
    return bytes(changed)


def assert_only_faults(content, chosen, readers=READERS):
    for reader in readers:
        found = reader(Source("file", content), chosen)
        told = [fault.message for fault in found.faults + found.skipped] + found.warnings
        assert all(str(text).encode() for text in told)
        assert len(found.records) == len(found.rows)
        for record in found.records if reader is read_flights else ():
            assert record.flight.on_block < record.flight.off_block


@seeded(max_examples=400)
@given(tables() | st.binary(), options)
def test_any_table_gives_records_or_faults(content, chosen):
    assert_only_faults(content, chosen)


@seeded(max_examples=300)
@given(damaged(ssim(leg(p193="00"), leg(route=OUT, sequence="02"))[402:]), options)
def test_a_damaged_ssim_file_gives_records_or_faults(content, chosen):
    assert_only_faults(content, replace(chosen, airport="PVG"), [read_flights])


@seeded(max_examples=30)
@given(damaged(reading.gates_template("xlsx")))
def test_a_damaged_workbook_gives_records_or_faults(content):
    assert_only_faults(content, ReadOptions(), [reading.read_gates])


# Both days of 2026 on which London's clocks change, and the days around them.
moments = st.builds(
    lambda month, day, minutes: to_minute(datetime(2026, month, day)) + minutes,
    st.sampled_from([3, 10]),
    st.sampled_from([24, 25, 28, 29]),
    st.integers(0, 180) | st.integers(0, 1439),
)
texts = st.sampled_from(
    [
        "",
        "007",
        "=1+1",
        "-",
        "N/A",
        "'x",
        " x ",
        "a b",
        "MU 1",
        "1.0",
        "ＭＵ",
        "D I",
        "国内",
        "total",
        "C",
    ]
) | st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"]), max_size=8)


@st.composite
def stays(draw):
    ids = draw(st.lists(texts.filter(bool), min_size=1, max_size=4, unique=True))
    return [draw(stay(name)) for name in ids]


@st.composite
def stay(draw, name):
    start, gate = draw(moments), draw(texts)
    words = ("arrival_flight", "departure_flight", "airline", "registration", "aircraft_type")
    flight = Flight(
        name,
        start,
        start + draw(st.integers(3, 3000)),
        size=draw(st.sampled_from(["", "C", "F"])),
        passengers=draw(st.none() | st.integers(0, 2000)),
        **{key: draw(texts) for key in (*words, "arrival_kind", "departure_kind", "service")},
    )
    tows = draw(st.lists(texts.filter(bool), max_size=2 if gate else 0))
    return FlightRecord(
        flight,
        draw(st.none() | moments),
        draw(st.none() | moments),
        gate,
        tuple(enumerate(tows, start=start + 1)),
        bool(gate) and draw(st.booleans()),
        draw(st.booleans()),
        draw(st.sampled_from(Link)),
    )


def assert_reads_back(written, extension):
    content = table_bytes("Plan", flight_rows(written, Clock("Europe/London")), extension)
    assert records(content, timezone="Europe/London") == written


@seeded(max_examples=250)
@given(stays())
def test_flights_read_back_unchanged_from_csv(written):
    assert_reads_back(written, "csv")


@seeded(max_examples=30)
@given(stays())
def test_flights_read_back_unchanged_from_a_workbook(written):
    assert_reads_back(written, "xlsx")


movements = st.tuples(
    st.sampled_from(["MU", "CA"]),
    st.sampled_from("AD"),
    st.integers(0, 23),
    st.sampled_from(["", "B1", "B2"]),
    st.sampled_from(["", "MU0", "MU1"]),
)


@seeded(max_examples=150)
@given(st.lists(movements, min_size=1, max_size=12, unique_by=lambda movement: movement[1:3]))
def test_linking_keeps_every_movement_once_at_its_own_time(listed):
    rows = [
        (f"{a}{n}", side, f"{hour}:00", tail, onward)
        for n, (a, side, hour, tail, onward) in enumerate(listed)
    ]
    content = "flight,direction,time,registration,onward\n" + "\n".join(map(",".join, rows))
    found = [
        (number, side, f"{minute // 60 % 24}:00")
        for f in (record.flight for record in records(content, date=DAY))
        for number, side, minute in (
            (f.arrival_flight, "A", f.on_block),
            (f.departure_flight, "D", f.off_block),
        )
        if number
    ]
    assert sorted(found) == sorted(row[:3] for row in rows)
