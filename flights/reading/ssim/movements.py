"""Each leg's arrivals and departures at the airport, on every day that it flies."""

from collections.abc import Iterator
from datetime import date, tzinfo
from typing import Any

from airportops.tables import limits
from airportops.tables.faults import CellError, FileError, Question
from airportops.tables.job import Job
from airportops.tables.times.zones import instant, midnight, zone_named
from engine.clock import Minute
from engine.messages import message
from engine.problem import Flight
from flights.reading.records import Entry, FlightRecord, Side
from flights.reading.ssim.itineraries import legs_at
from flights.reading.ssim.legs import End, Leg
from flights.reading.weekly import too_many_movements

_SURFACE = frozenset({"BUS", "TRN", "TRS", "RFS", "LMO", "LCH", "HOV"})
_OPEN_ENDED_DAYS = 365
_LAST_DAY = date(limits.YEARS[-1], 12, 1).toordinal()
_PROVIDED = frozenset({"airline", "aircraft_type", "service"})


def read_ssim(job: Job[Any], text: str) -> list[Entry]:
    job.reading.detected.format = job.reading.detected.layout = "ssim"
    job.reading.provided = _PROVIDED
    job.total_rows = max(text.count("\n"), len(text) // 201)
    airport, zone = job.options.airport.strip().upper(), zone_named(job.options.timezone)
    entries = [
        entry
        for leg, weekly in _flown(job, text, airport)
        for side, end in ((Side.DEPARTURE, leg.leaves), (Side.ARRIVAL, leg.arrives))
        if end.airport == airport
        for entry in _movements(job, leg, side, weekly, zone)
    ]
    job.reading.provided |= {
        name
        for entry in entries
        for name in ("arrival_kind", "departure_kind")
        if getattr(entry.record.flight, name)
    }
    return sorted(entries, key=lambda entry: entry.time)


def _flown(job: Job[Any], text: str, airport: str) -> list[tuple[Leg, list[range]]]:
    """Each leg with its days, which are counted before any is expanded."""
    flown, count = [], 0
    for leg in legs_at(job, text, airport):
        if _needs_gate(job, leg):
            flown.append((leg, weekly := _days(job, leg)))
            if (count := count + sum(map(len, weekly))) > limits.MAX_MOVEMENTS:
                raise too_many_movements()
    return flown


def _needs_gate(job: Job[Any], leg: Leg) -> bool:
    row = leg.record.number
    if leg.is_codeshare:
        job.note(row, message("A codeshare that another airline flies takes no gate."))
    elif leg.record.at(73, 75) in _SURFACE:
        job.note(row, message("Buses, trains and boats take no gate."))
    else:
        if leg.carrier.in_utc is None:
            job.warn(
                message(
                    "The file does not say whether its times are local or UTC. They were read as"
                    " local."
                )
            )
        elif leg.carrier.in_utc:
            job.reading.detected.times_in = "UTC"
        return True
    return False


def _days(job: Job[Any], leg: Leg) -> list[range]:
    """For each day of the week, the ordinals of its dates."""
    if not (first := leg.first or leg.carrier.first or job.options.date):
        text = message("A period has no start. Say from which date to read it.")
        raise FileError(Question("date", text))
    last = (leg.last or _open_end(job, leg, first)).toordinal()
    weekly = [
        range(first.toordinal() + (day - first.isoweekday()) % 7, last + 1, 7 * leg.weeks_apart)
        for day in sorted(leg.weekdays)
    ]
    if not any(weekly):
        job.note(leg.record.number, message("None of its days of the week falls in its period."))
    return weekly


def _open_end(job: Job[Any], leg: Leg, first: date) -> date:
    """The end of the schedule's validity or, failing that, a year on."""
    wanted = max(first, job.options.date or first)
    last = leg.carrier.last
    if not last or last < wanted:
        last = date.fromordinal(min(wanted.toordinal() + _OPEN_ENDED_DAYS, _LAST_DAY))
    text = message("A period with no end was read up to %(date)s.", date=last.isoformat())
    job.note(leg.record.number, text)
    return last


def _movements(
    job: Job[Any], leg: Leg, side: Side, weekly: list[range], zone: tzinfo | None
) -> Iterator[Entry]:
    record, arrives = leg.record, side is Side.ARRIVAL
    here, there = (leg.arrives, leg.leaves) if arrives else (leg.leaves, leg.arrives)
    number = _number(record.at(3, 5), record.at(6, 9), record.at(2))
    onward = _number(record.at(138, 140) or record.at(3, 5), record.at(141, 144), record.at(146))
    layover = int(record.at(145)) if record.at(145).isdigit() else 0
    status = record.at(121 if arrives else 120)
    kind = status if status in ("D", "I") else ""
    details: dict[str, Any] = {
        "airline": record.at(3, 5),
        "aircraft_type": record.at(73, 75),
        "service": record.at(14),
        "arrival_flight" if arrives else "departure_flight": number,
        "arrival_kind" if arrives else "departure_kind": kind,
    }
    onward = onward or (number if leg.continues else "")
    for day in (day for days in weekly for day in days):
        time = _minute(job, leg, here, midnight(date.fromordinal(day)) + here.minutes, zone)
        flight = Flight("", *side.stay(time, job.options.default_stay), **details)
        stay = FlightRecord(flight, link=side.alone)
        yield Entry(record.number, stay, side, there.airport, onward, layover)


def _number(airline: str, digits: str, suffix: str) -> str:
    return f"{airline}{digits.lstrip('0') or '0'}{suffix}" if digits else ""


def _minute(job: Job[Any], leg: Leg, end: End, written: int, zone: tzinfo | None) -> Minute:
    if leg.carrier.in_utc:
        return written if zone else written + end.offset
    try:
        minute = instant(written, zone)
    except CellError:
        # The clocks skip or repeat this time, and the record's own offset settles it.
        return written - end.offset
    if zone and minute != written - end.offset:
        text = message(
            "The offset from UTC is not the airport's on some days. Local time was kept."
        )
        job.note(leg.record.number, text)
    return minute
