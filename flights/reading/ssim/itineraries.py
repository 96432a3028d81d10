"""The flights of an SSIM file that touch one airport."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import Any

from airportops.tables.faults import CellError, FileError, Question, shown, some_of
from airportops.tables.job import Job
from engine.messages import message
from flights.reading.ssim import records as ssim
from flights.reading.ssim.legs import Carrier, Leg, is_airport, legs_of
from flights.reading.ssim.records import Record


def legs_at(job: Job[Any], text: str, airport: str) -> Iterator[Leg]:
    airports: Counter[str] = Counter()
    for carrier, itinerary in _itineraries(job, text):
        flown = [record for record in itinerary if record.at(1) == "3"]
        ends = [code for record in flown for code in (record.at(37, 39), record.at(55, 57))]
        airports.update(filter(None, ends))
        if airport and (airport in ends or not all(map(is_airport, ends))):
            legs = legs_of(carrier, itinerary)
            yield from (leg for leg in legs if airport in (leg.leaves.airport, leg.arrives.airport))
    if not airports:
        raise FileError(message("The SSIM file holds no flights."))
    if airport not in airports:
        raise FileError(_which_airport(airport, airports))


def _which_airport(airport: str, airports: Counter[str]) -> Question:
    codes = tuple(code for code, _ in airports.most_common(200))
    text = (
        message(
            "The file has no flight at %(name)s. Its airports are: %(names)s.",
            name=shown(airport),
            names=some_of(codes),
        )
        if airport
        else message(
            "The file covers several airports. Say which is yours: %(names)s.", names=some_of(codes)
        )
    )
    return Question("airport", text, codes)


def _itineraries(job: Job[Any], text: str) -> Iterator[tuple[Carrier, list[Record]]]:
    """The records of each flight's consecutive legs, with their segment records."""
    stated = job.options.times_in.upper() == "UTC" if job.options.times_in else None
    carrier = Carrier(stated)
    group: list[Record] = []
    last_leg = None
    for record in ssim.records(job, text):
        kind = record.at(1)
        if kind not in ("1", "2", "3", "4", "5"):
            record.fail(1, 40, message("This is not an SSIM record, which begins with 1 to 5."))
            continue
        if kind != "4" and group and not (kind == "3" and _follows(record, last_leg)):
            yield carrier, group
            group = []
        if kind == "2":
            carrier = _carrier(record, stated)
        elif kind == "3":
            group.append(last_leg := record)
        elif kind == "4" and group:
            group.append(record)
    if group:
        yield carrier, group


def _follows(record: Record, before: Record | None) -> bool:
    return bool(
        before and record.at(2, 11) == before.at(2, 11) and record.at(12, 13) > before.at(12, 13)
    )


def _carrier(record: Record, otherwise_utc: bool | None) -> Carrier:
    validity: list[date | None] = [None, None]
    for index, start in enumerate((15, 22)):
        # It matters only to open-ended periods, which have another way to end.
        with suppress(CellError):
            validity[index] = ssim.day(record.at(start, start + 6))
    return Carrier({"U": True, "L": False}.get(record.at(2), otherwise_utc), *validity)
