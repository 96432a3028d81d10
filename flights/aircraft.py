"""Aircraft types: what a type's code implies for a flight."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from engine.problem import Flight
from engine.sizes import Scale, convert


@dataclass(frozen=True, slots=True)
class AircraftType:
    code: str
    icao: str = ""
    name: str = ""
    wingspan: float | None = None
    length: float | None = None
    size: str = ""


class TypeTable:
    def __init__(self, overrides: Iterable[AircraftType] = ()) -> None:
        self._types = {row.code.upper(): row for row in overrides}

    def all(self) -> list[AircraftType]:
        return list(self._types.values())

    def lookup(self, code: str) -> AircraftType | None:
        return self._types.get(code.upper())

    def complete(self, flight: Flight, scale: Scale) -> Flight:
        known = self.lookup(flight.aircraft_type) or AircraftType("")
        return replace(
            flight,
            icao_type=known.icao,
            size=convert(flight.size or known.size, scale),
            wingspan=known.wingspan,
            length=known.length,
        )
