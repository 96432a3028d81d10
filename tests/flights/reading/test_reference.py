"""Real files as their authors saved them give what their clean copies give."""

import csv
from datetime import date
from functools import partial
from importlib.resources import files
from operator import attrgetter

import pytest

from engine.sizes import Scale
from flights.aircraft import TypeTable
from gates.reading import read_gates
from tests.airportops.tables.files import flights, read, records, warnings
from tests.reference import reference

TIMES = attrgetter("arrival_flight", "departure_flight", "on_block", "off_block")


def data(name):
    return reference("data", name).read_bytes()


def completed(name):
    return [TypeTable().complete(flight, Scale.ICAO) for flight in flights(data(name))]


@pytest.mark.parametrize(
    ("gates", "stays"), [("InputData.xlsx", "InputData.xlsx"), ("gates-gbk.csv", "pucks-gbk.csv")]
)
def test_pudong(gates, stays):
    facts = attrgetter("id", "on_block", "off_block", "size", "arrival_kind", "departure_kind")
    saved, clean = completed(f"pudong/as-saved/{stays}"), completed("pudong/flights.csv")
    assert list(map(facts, saved)) == list(map(facts, clean))
    limits = attrgetter("name", "size", "terminal", "arrival_kinds", "departure_kinds")
    reading = read(data(f"pudong/as-saved/{gates}"), read_gates)
    assert list(map(limits, reading.records)) == list(
        map(limits, records(data("pudong/gates.csv"), read_gates))
    )
    assert "fit too" not in warnings(reading)


def test_baiyun_has_exactly_its_ten_bad_rows():
    content = data("baiyun/as-saved/turnarounds.txt")
    bad = [1289, 1367, 1451, 1479, 1556, 1563, 1587, 1628, 1667, 1698]
    assert [fault.row + 999 for fault in read(content).faults] == bad
    facts = attrgetter(
        "label",
        "airline",
        "aircraft_type",
        "on_block",
        "off_block",
        "arrival_kind",
        "departure_kind",
        "service",
        "passengers",
    )
    assert list(map(facts, flights(content, skip_bad_rows=True))) == list(
        map(facts, flights(data("baiyun/flights.csv")))
    )
    assert records(data("baiyun/as-saved/stands.txt"), read_gates) == records(
        data("baiyun/gates.csv"), read_gates
    )


def test_baiyuns_lists_of_types_stay_as_written():
    content = data("baiyun/gates.csv")
    written = [
        row["aircraft_types"].split() for row in csv.DictReader(content.decode().splitlines())
    ]
    gates = records(content, partial(read_gates, types=TypeTable()))
    assert [list(gate.aircraft_types) for gate in gates] == written


def test_brussels_with_a_mapping():
    saved = flights(data("brussels/as-saved/flights.csv"), date=date(2024, 6, 1))
    facts = attrgetter(
        "arrival_flight", "departure_flight", "on_block", "off_block", "aircraft_type", "size"
    )
    assert list(map(facts, saved)) == list(map(facts, flights(data("brussels/flights.csv"))))
    gates = records(
        data("brussels/as-saved/gates.csv"),
        read_gates,
        columns={"Max length (m)": "size", "Max aircraft size": ""},
        meanings={"international": {"2": "D I", "-1": "D I"}},
    )
    limits = attrgetter("name", "size", "arrival_kinds")
    clean = records(data("brussels/gates.csv"), read_gates)
    assert set(map(limits, clean)) <= set(map(limits, gates))


def test_atlantas_movements_link_into_its_stays_and_none_is_dropped():
    linked = flights(data("atlanta/movements.csv"))
    assert set(map(TIMES, flights(data("atlanta/flights.csv")))) <= set(map(TIMES, linked))
    movements = sum(bool(f.arrival_flight) + bool(f.departure_flight) for f in linked)
    assert movements == len(data("atlanta/movements.csv").splitlines()) - 1


def test_the_ssim_sample():
    first = records(data("ssim/sample.ssim"), airport="DZA")
    freighter = next(r for r in first if r.flight.arrival_flight == "XX41")
    assert (freighter.flight.label, freighter.link) == ("XX41/XX42", "onward")
    assert freighter.flight.off_block - freighter.flight.on_block == 50
    assert {f.aircraft_type for f in flights(data("ssim/sample.ssim"), airport="RUN")} == {
        "733",
        "735",
        "772",
        "AT7",
    }


def test_unstarred_dimensions_are_the_faas():
    lines = data("aircraft-types/faa.csv").decode("utf-8-sig", "replace").splitlines()
    faa = {row["ICAO_Code"]: row for row in csv.DictReader(lines)}
    shipped = files("flights.aircraft").joinpath("types.txt").read_text("utf-8").splitlines()
    for icao, _, wingspan, length, *_ in (
        line.split("|") for line in shipped[1:] if "|" in line and line[0] != "#"
    ):
        row = faa.get(icao.strip(), {})
        span = row.get("Wingspan_ft_with_winglets_sharklets", "")
        span = span if span[:1].isdigit() else row.get("Wingspan_ft_without_winglets_sharklets")
        for metres, feet in ((wingspan, span), (length, row.get("Length_ft"))):
            assert "*" in metres or float(metres) == pytest.approx(
                float(feet) * 0.3048, abs=0.06
            ), icao
