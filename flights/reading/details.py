"""What a row says about its flight and aircraft, apart from the times."""

import re
from collections.abc import Collection

from airportops.tables import limits, values
from airportops.tables.cells import Verbatim
from airportops.tables.kinds import kinds_by_flag, kinds_by_schengen
from airportops.tables.rows import Row, Table
from airportops.tables.sizes import size_reader
from engine.messages import message
from engine.problem import Flight
from flights.aircraft import TypeTable
from flights.reading import words
from flights.reading.records import Side

parse_id = values.text_up_to(limits.MAX_ID_LENGTH)

_AIRLINE_CODE = re.compile(r"[A-Z0-9]{2,3}")


class Details:
    def __init__(
        self, table: Table, id_field: str, types: TypeTable, airlines: Collection[str]
    ) -> None:
        self._id_field, self._types, self._airlines = id_field, types, airlines
        self._size = size_reader(table, "size", size_of_type=types.size_of)

    def flight(self, row: Row, side: Side | None, on_block: int, off_block: int) -> Flight:
        arrival, departure = _numbers(row, side)
        airline = self._airline(row, words.airline_in(arrival) or words.airline_in(departure))
        if side and _AIRLINE_CODE.fullmatch(airline):
            # Movements are told apart by their numbers, and two airlines may share bare digits.
            arrival, departure = (airline + n if n.isdigit() else n for n in (arrival, departure))
        aircraft_type, registration = self._aircraft(row, side)
        arrival_kind, departure_kind = _kinds(row, side)
        counts = [row.get(n, values.count, None) for n in ("passengers", "departure_passengers")]
        return Flight(
            id=row.get(self._id_field, parse_id, ""),
            on_block=on_block,
            off_block=off_block,
            arrival_flight=arrival,
            departure_flight=departure,
            airline=airline,
            registration=registration,
            aircraft_type=aircraft_type,
            size=row.get("size", self._size, ""),
            arrival_kind=arrival_kind,
            departure_kind=departure_kind,
            service=row.get("service", values.code, ""),
            passengers=None if counts == [None, None] else sum(filter(None, counts)),
        )

    def _airline(self, row: Row, in_number: str) -> str:
        """Gates list airlines by code, so a name that no gate lists gives way to the code."""
        if "airline" not in row.table:
            return in_number
        written = row.get("airline", values.code, "")
        if not (written and in_number) or _AIRLINE_CODE.fullmatch(written):
            return written
        if written in self._airlines or isinstance(row.text("airline"), Verbatim):
            return written
        row.note(message("Airlines that are given by name took the code in their flight number."))
        return in_number

    def _aircraft(self, row: Row, side: Side | None) -> tuple[str, str]:
        (first, tail), (second, last_tail) = (
            row.get(name, words.type_and_registration, ("", ""))
            for name in ("aircraft_type", "departure_aircraft_type")
        )
        tail = row.get("registration", values.code, tail)
        last_tail = row.get("departure_registration", values.code, last_tail)
        if side is Side.DEPARTURE:
            return second or first, last_tail or tail
        if tail and last_tail and words.registration_key(tail) != words.registration_key(last_tail):
            row.note(message("The arrival and the departure name different registrations."))
        return larger_type(first, second, self._types), tail or last_tail


def larger_type(first: str, second: str, types: TypeTable) -> str:
    """Where a stay's two ends disagree, the gate must take either."""
    if first == second or not (first and second):
        return first or second
    spans = [(known.wingspan or 0) if (known := types.lookup(t)) else 0 for t in (first, second)]
    return second if spans[1] > spans[0] else first


def _numbers(row: Row, side: Side | None) -> tuple[str, str]:
    listed = row.listed("flight", words.flight_numbers)
    first = listed[0] if listed else ""
    arrival = _number(row, "arrival_flight")
    departure = _number(row, "departure_flight")
    if side:
        return (arrival or first, "") if side is Side.ARRIVAL else ("", departure or first)
    departure = departure or row.get("onward", words.flight_number, "")
    if "arrival_flight" not in row.table:
        return first, departure or (listed[1] if len(listed) == 2 else "")
    return arrival, departure or ("" if "departure_flight" in row.table else first)


def _kinds(row: Row, side: Side | None) -> tuple[str, str]:
    both = (
        row.listed("kind", words.flight_kinds)
        or row.listed("international", kinds_by_flag)
        or row.listed("schengen", kinds_by_schengen)
    )
    if len(both) > 1 and not side:
        row.note(
            message(
                "A mixed flight was read as arriving %(first)s and leaving %(second)s, so that it"
                " needs a gate that takes both.",
                first=both[0],
                second=both[1],
            )
        )
    for_each = (both, both) if side else (both[:1], both[1:2] or both)
    return (
        _one_kind(row, "arrival_kind", for_each[0]) if side is not Side.DEPARTURE else "",
        _one_kind(row, "departure_kind", for_each[1]) if side is not Side.ARRIVAL else "",
    )


def _one_kind(row: Row, name: str, otherwise: tuple[str, ...]) -> str:
    found = row.get(name, words.flight_kinds, otherwise)
    if len(found) < 2:
        return found[0] if found else ""
    if set(found) == {"D", "I"}:
        row.note(message("A mixed arrival or departure was read as international."))
    else:
        row.fail(name if row.text(name) else "kind", message("Give one kind for each movement."))
    return "I"


def _number(row: Row, name: str) -> str:
    """A table that was copied from a web page has a bare link where it had no number."""
    if "://" in (text := row.text(name)) and not isinstance(text, Verbatim):
        row.note(message("A web address in place of a flight number was left out."))
        return ""
    return row.get(name, words.flight_number, "")
