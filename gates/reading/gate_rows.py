"""What one row says about its gate."""

from collections.abc import Callable
from typing import Protocol

from airportops.tables import values
from airportops.tables.cells import Verbatim
from airportops.tables.kinds import kinds, kinds_by_flag, kinds_by_schengen
from airportops.tables.rows import Row, Table
from airportops.tables.sizes import size_reader
from airportops.tables.vocabulary import fold
from engine.messages import message
from engine.problem import Gate
from gates.reading.gate_fields import contact, remote

_LONGEST_AIRCRAFT = 200
_LONGEST_WALK = 100_000
# IATA and ICAO codes are no longer; anything that is must be a name.
_LONGEST_TYPE_CODE = 4


class Types(Protocol):
    """What this reader needs of the table of aircraft types. Both give "" for an unknown type."""

    def size_of(self, written: str) -> str: ...

    def designator_of(self, written: str) -> str: ...


def gate_reader(table: Table, types: Types | None) -> Callable[[Row], Gate]:
    size_of_type = types.size_of if types else None
    largest = size_reader(table, "size", is_limit=True, size_of_type=size_of_type)
    smallest = size_reader(table, "min_size", size_of_type=size_of_type)

    only_ticks = _marks_only_bridges(table)

    def metres(row: Row, name: str, most: int) -> float | None:
        return row.get(name, values.metres(most, in_feet="feet" in table.ideas(name)), None)

    def gate_in(row: Row) -> Gate:
        both = _kinds(row)
        return Gate(
            name=row.need("gate", values.name, ""),
            size=row.get("size", largest, ""),
            min_size=row.get("min_size", smallest, ""),
            max_wingspan=metres(row, "max_wingspan", _LONGEST_AIRCRAFT),
            max_length=metres(row, "max_length", _LONGEST_AIRCRAFT),
            contact=_is_contact(row, only_ticks),
            arrival_kinds=row.get("arrival_kinds", kinds, both),
            departure_kinds=row.get("departure_kinds", kinds, both),
            airlines=row.listed("airlines", values.codes),
            services=row.listed("services", values.codes),
            aircraft_types=row.listed("aircraft_types", lambda text: _type_list(text, types)),
            terminal=row.get("terminal", values.name, ""),
            taxi_lane=row.get("taxi_lane", values.name, ""),
            walking_distance=metres(row, "walking_distance", _LONGEST_WALK),
        )

    return gate_in


def _kinds(row: Row) -> tuple[str, ...]:
    found = set(row.listed("kinds", kinds) or row.listed("international", kinds_by_flag))
    if row.get("domestic", values.yes_or_no, False):
        found.add("D")
    return tuple(sorted(found or row.listed("schengen", kinds_by_schengen)))


def _marks_only_bridges(table: Table) -> bool:
    """Whether a column such as "Jet bridge" is filled only where there is one."""
    marks = table.distinct("contact")
    return fold(table.key("contact")) != "contact" and bool(marks) and all(map(values.truth, marks))


def _is_contact(row: Row, only_ticks: bool) -> bool:
    if row.text("contact") or row.text("remote"):
        return row.get("contact", contact, not row.get("remote", remote, False))
    # Elsewhere these words stand for an empty cell.
    if only_ticks or fold(row.cell("contact")) in ("无", "none", "nil"):
        row.note(message("A gate with no bridge marked was read as a remote stand."))
        return False
    return True


def _type_list(text: str, types: Types | None) -> tuple[str, ...]:
    """Codes stay as written. A name such as Boeing 737-800 becomes its designator, to match."""
    if types is None or isinstance(text, Verbatim):
        return values.codes(text)

    def designator(name: str) -> str:
        return types.designator_of(name) if len(name) > _LONGEST_TYPE_CODE else ""

    found: list[str] = []
    for item in values.allowed(text):
        whole = designator(item) if not all(map(types.size_of, item.split())) else ""
        found += [whole] if whole else [designator(w) or values.code(w) for w in item.split()]
    return tuple(dict.fromkeys(found))
