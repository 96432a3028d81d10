"""Reading a file of flights, in whichever layout."""

from collections.abc import Iterable

from airportops.tables import OnProgress, Reading, ReadOptions, Source
from airportops.tables.job import Job
from airportops.tables.opening import find_tables, load
from engine.messages import message
from engine.problem import Gate
from engine.sizes import scale_of
from flights.aircraft import TypeTable
from flights.reading.duplicates import without_duplicates
from flights.reading.fields import FLIGHTS
from flights.reading.linking import link
from flights.reading.records import Entry, FlightRecord, Link
from flights.reading.ssim import is_ssim, read_ssim
from flights.reading.tables import read_tables


def read_flights(
    source: Source,
    options: ReadOptions,
    *,
    types: TypeTable | None = None,
    gates: Iterable[Gate] = (),
    on_progress: OnProgress | None = None,
) -> Reading[FlightRecord]:
    """An airline's name becomes its code, unless one of `gates` lists that name."""
    airlines = {airline for gate in gates for airline in gate.airlines}
    job = Job[FlightRecord](source, options, FLIGHTS, on_progress)
    return job.run(lambda job: _read(job, types or TypeTable(), airlines))


def _read(job: Job[FlightRecord], types: TypeTable, airlines: set[str]) -> None:
    loaded = load(job)
    if isinstance(loaded, str) and is_ssim(loaded):
        entries = read_ssim(job, loaded)
    else:
        entries = read_tables(job, find_tables(job, loaded), types, airlines)
    if any(entry.side for entry in entries):
        job.reading.provided |= {"link", "arrival_flight", "departure_flight"}
    for entry in link(without_duplicates(job, entries), types):
        _note_marks(job, entry)
        job.keep(entry.row, entry.record)
    _check_whole(job, types)


def _note_marks(job: Job[FlightRecord], entry: Entry) -> None:
    if entry.record.cancelled:
        job.note(entry.row, message("Cancelled flights take no gate."))
    elif entry.side:
        text = (
            message(
                "An arrival with no departure was given a stay of %(minutes)s min.",
                minutes=job.options.default_stay,
            )
            if entry.record.link is Link.ARRIVAL_ONLY
            else message(
                "A departure with no arrival was given a stay of %(minutes)s min.",
                minutes=job.options.default_stay,
            )
        )
        job.note(entry.row, text)
    elif entry.record.link is Link.INFERRED:
        job.note(
            entry.row,
            message("The departure was inferred: first in, first out within airline and type."),
        )


def _check_whole(job: Job[FlightRecord], types: TypeTable) -> None:
    reading = job.reading
    flights = [record.flight for record in reading.records]
    if not (flights or reading.faults or reading.skipped):
        job.refuse(message("The file has a header, but no flights."))
    if len({scale_of(flight.size) for flight in flights if flight.size}) > 1:
        job.refuse(
            message("Some sizes are given as S, M or L and others as A to F. Use one scale.")
        )
    for warning in types.warnings(flights):
        job.warn(warning)
    reading.ids_from_file = any(flight.id for flight in flights)
    # Some values come from a column that is mainly about something else.
    reading.provided |= {"on_block", "off_block"}
    reading.provided |= {"departure_flight" for flight in flights if flight.departure_flight}
    reading.provided |= {"registration" for flight in flights if flight.registration}
    reading.provided |= {"cancelled" for record in reading.records if record.cancelled}
