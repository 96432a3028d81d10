"""An airport's table of types: the shipped one, with its own additions and corrections."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from engine.messages import Message, message
from engine.problem import Flight, Gate
from engine.sizes import RANK, Scale, convert, scale_of, size_for_wingspan
from flights.aircraft.shipped import AircraftType, shipped

_UNKNOWN = AircraftType("")


class TypeTable:
    def __init__(self, overrides: Iterable[AircraftType] = ()) -> None:
        self._own = {row.code.upper(): row for row in overrides}
        self._found: dict[str, AircraftType | None] = {}

    def all(self) -> list[AircraftType]:
        return list(filter(None, map(self.lookup, shipped().types | self._own)))

    def lookup(self, written: str) -> AircraftType | None:
        """By ICAO designator, IATA code or name; failing those, by its family."""
        if written not in self._found:
            self._found[written] = self._find(written.upper())
        return self._found[written]

    def size_of(self, written: str) -> str:
        return (self.lookup(written) or _UNKNOWN).size

    def designator_of(self, written: str) -> str:
        return (self.lookup(written) or _UNKNOWN).icao

    def complete(self, flight: Flight, scale: Scale) -> Flight:
        known = self.lookup(flight.aircraft_type) or _UNKNOWN
        return replace(
            flight,
            icao_type=known.icao,
            size=convert(flight.size or known.size, scale),
            wingspan=known.wingspan,
            length=known.length,
        )

    def warnings(self, flights: Iterable[Flight]) -> list[Message]:
        """Of sizes that are only those of a type's family, or that are too small for the type."""
        flights = list(flights)
        return [*self._family_warnings(flights), *self._size_warnings(flights)]

    def _size_warnings(self, flights: list[Flight]) -> list[Message]:
        return [
            message(
                "The type %(type)s is size %(own)s, but is given as %(size)s, which was kept.",
                type=written,
                own=own,
                size=size,
            )
            for written, size in sorted({(f.aircraft_type, f.size) for f in flights if f.size})
            if RANK.get(own := convert(self.size_of(written), scale_of(size)), -1) > RANK[size]
        ]

    def _family_warnings(self, flights: list[Flight]) -> list[Message]:
        by_size: dict[str, list[str]] = {}
        for written in sorted({flight.aircraft_type for flight in flights if not flight.size}):
            if (known := self.lookup(written)) and known.is_variant:
                by_size.setdefault(known.size, []).append(written)
        return [
            message(
                "These aircraft types are not in the table, and took their family's class,"
                " %(size)s: %(types)s.",
                size=size,
                types=tuple(variants),
            )
            for size, variants in by_size.items()
        ]

    def _find(self, code: str) -> AircraftType | None:
        own = self._own.get(code)
        base = shipped().find(own.icao.upper() if own and own.icao else code)
        # A correction of B738 also holds for 73H.
        if base and (correction := self._own.get(base.icao)) and correction is not own:
            base = _overlaid(base, correction)
        return _overlaid(base or _UNKNOWN, own) if own else base


def unknown_types(
    flights: Iterable[Flight], gates: Iterable[Gate], types: TypeTable
) -> dict[str, int]:
    """The number of flights of each type whose size is needed and not known."""
    if not any(gate.size or gate.min_size or gate.max_wingspan for gate in gates):
        return {}
    unsized = Counter(flight.aircraft_type for flight in flights if not flight.size)
    return {code: count for code, count in unsized.items() if code and not types.size_of(code)}


def _overlaid(base: AircraftType, own: AircraftType) -> AircraftType:
    """What the airport left empty comes from the shipped type."""
    return AircraftType(
        code=own.code,
        icao=own.icao or base.icao,
        name=own.name or base.name,
        wingspan=own.wingspan or base.wingspan,
        length=own.length or base.length,
        size=own.size or (size_for_wingspan(own.wingspan) if own.wingspan else base.size),
        iata=base.iata,
    )
