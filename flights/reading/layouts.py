"""What a table's rows are: whole stays, or arrivals and departures, and how to tell which."""

from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

from airportops.tables.faults import FileError, Question, shown, some_of
from airportops.tables.job import Job
from airportops.tables.rows import Row, Table
from airportops.tables.vocabulary import ideas_among
from engine.messages import message
from flights.reading import words
from flights.reading.records import Side

_TIME_OF = {Side.ARRIVAL: "on_block", Side.DEPARTURE: "off_block"}
_NUMBER_OF = {Side.ARRIVAL: "arrival_flight", Side.DEPARTURE: "departure_flight"}


class Layout(NamedTuple):
    # The sides that a row gives. None stands for a whole stay.
    sides: Callable[[Row], tuple[Side | None, ...]]
    of_stays: bool = False


def layouts_of(job: Job[Any], tables: list[Table]) -> list[Layout]:
    alone = {side for table in tables if (side := _only_column(table))}
    return [_layout(job, table, has_other_half=len(alone) == 2) for table in tables]


def time_field(row: Row, side: Side) -> str:
    name = _TIME_OF[side]
    if name in row.table and (row.text(name) or "time" not in row.table):
        return name
    return "time" if "time" in row.table else name


def _layout(job: Job[Any], table: Table, has_other_half: bool) -> Layout:
    if "direction" in table and ("time" in table or not _has_both_flights(table)):
        return Layout(_by_direction)
    if "on_block" in table and "off_block" in table:
        if _has_one_time_in_each_row(table):
            return Layout(_by_the_time_given)
        airport = _airport_of_legs(job, table)
        return Layout(_by_airport(airport)) if airport else Layout(_by_what_is_filled, True)
    column, titled = _only_column(table), _side_in_titles(job, table)
    side = column if has_other_half else titled if column in (None, titled) else None
    if not side:
        raise FileError(_ask_for_more(job, column))
    return Layout(lambda row: (side,))


def _only_column(table: Table) -> Side | None:
    sides = [side for side, name in _TIME_OF.items() if name in table]
    return sides[0] if len(sides) == 1 else None


def _has_both_flights(table: Table) -> bool:
    return all(name in table for name in _NUMBER_OF.values())


def _side_in_titles(job: Job[Any], table: Table) -> Side | None:
    """The title nearest to the header counts, then the sheet's name, then the file's."""
    for title in (*reversed(table.titles), job.source.name):
        if len(sides := ideas_among(title) & {"arrival", "departure"}) == 1:
            return Side.ARRIVAL if "arrival" in sides else Side.DEPARTURE
    return None


def _ask_for_more(job: Job[Any], found: Side | None) -> Question:
    name = {Side.ARRIVAL: "off_block", Side.DEPARTURE: "on_block", None: "direction"}[found]
    keys = tuple(column.key for column in job.reading.columns)
    text = message(
        "No column was found for this: %(field)s (“%(name)s”). The headers are: %(headers)s. If"
        " the file lists only arrivals or only departures, say so in its title or its name.",
        field=job.schema.label(name),
        name=name,
        headers=some_of(keys),
    )
    return Question("columns", text, keys, name)


def _by_direction(row: Row) -> tuple[Side | None, ...]:
    side = row.need("direction", words.direction, None)
    return (side,) if side else ()


def _has_one_time_in_each_row(table: Table) -> bool:
    seen = set()
    for line in table.lines:
        seen.add(filled := tuple(bool(table.text(line, name)) for name in _TIME_OF.values()))
        if all(filled):
            return False
    return "flight" in table and {(True, False), (False, True)} <= seen


def _by_the_time_given(row: Row) -> tuple[Side | None, ...]:
    return (Side.DEPARTURE if row.text("off_block") else Side.ARRIVAL,)


def _by_what_is_filled(row: Row) -> tuple[Side | None, ...]:
    """A side with neither flight nor time is absent, as for an aircraft that stays the night."""
    if _has_both_flights(row.table):
        filled = [s for s in Side if row.text(_TIME_OF[s]) or _has_digit(row.text(_NUMBER_OF[s]))]
        if len(filled) == 1:
            return (filled[0],)
    return (None,)


def _has_digit(text: str) -> bool:
    """Words such as "night stop" or 航后 stand where there is no flight."""
    return any(map(str.isdigit, text))


def _airport_of_legs(job: Job[Any], table: Table) -> str:
    """An airline lists legs, which leave one airport and reach another. Read as stays, they
    would hold a gate from each arrival until the next day."""
    if _has_both_flights(table) or "origin" not in table or "destination" not in table:
        return ""
    pairs = [(table.text(line, "origin"), table.text(line, "destination")) for line in table.lines]
    counts = Counter(place.upper() for pair in pairs if all(pair) for place in set(pair))
    if (wanted := job.options.airport.upper()) in counts:
        return wanted
    if table.header.column_of["on_block"] < table.header.column_of["off_block"] or not counts:
        return ""
    in_all = [place for place, count in counts.items() if count == sum(map(all, pairs))]
    if len(in_all) == 1:
        text = message("The rows were read as legs to and from %(name)s.", name=shown(in_all[0]))
        job.warn(text)
        return in_all[0]
    places = tuple(shown(place) for place, _ in counts.most_common(200))
    text = message(
        "The rows are legs between airports. Say which is yours: %(names)s.", names=some_of(places)
    )
    raise FileError(Question("airport", text, places))


def _by_airport(airport: str) -> Callable[[Row], tuple[Side | None, ...]]:
    def sides(row: Row) -> tuple[Side | None, ...]:
        ends = {Side.DEPARTURE: "origin", Side.ARRIVAL: "destination"}
        here = tuple(
            side for side, name in ends.items() if row.need(name, str.upper, "") == airport
        )
        if not here and not row.failed:
            row.note(message("Legs that do not touch %(name)s were left out.", name=shown(airport)))
        return here

    return sides
