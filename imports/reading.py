"""Reading a file for one airport, with what the airport already knows."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from typing import Any

from airportops.models import Airport
from airportops.services.airports import count_sized
from airportops.tables import OnProgress, Reading, ReadOptions, Source
from engine.sizes import Scale
from flights import aircraft
from flights.reading import read_flights
from flights.selectors import type_table
from gates.reading import read_adjacency, read_closures, read_gates, read_preferences
from gates.selectors import gates_of
from imports.choices import Choices
from imports.models import Kind

_READERS: dict[str, Callable[..., Reading[Any]]] = {
    Kind.FLIGHTS: read_flights,
    Kind.GATES: read_gates,
    Kind.CLOSURES: read_closures,
    Kind.ADJACENCY: read_adjacency,
    Kind.PREFERENCES: read_preferences,
}
_PASSED_ON = {f.name for f in fields(Choices)} & {f.name for f in fields(ReadOptions)}


@dataclass(frozen=True)
class File:
    airport: Airport
    kind: str
    source: Source
    on_progress: OnProgress | None = None

    def read(self, choices: Choices) -> Reading[Any]:
        airport, options = self.airport, self._options(choices)
        known: dict[str, Any] = {}
        if self.kind != Kind.GATES:
            known["gates"] = gates_of(airport)
        if self.kind in (Kind.GATES, Kind.FLIGHTS):
            known["types"] = type_table(airport)
        return _READERS[self.kind](self.source, options, on_progress=self.on_progress, **known)

    def unknown_types(self, reading: Reading[Any]) -> dict[str, int]:
        """The number of flights of each type whose size matters and is not known."""
        if self.kind != Kind.FLIGHTS:
            return {}
        flights = (record.flight for record in reading.records if not record.cancelled)
        gates = gates_of(self.airport)
        return aircraft.unknown_types(flights, gates, type_table(self.airport))

    def _options(self, choices: Choices) -> ReadOptions:
        airport = self.airport
        options = ReadOptions(**{name: getattr(choices, name) for name in _PASSED_ON})
        return replace(
            options,
            timezone=airport.timezone,
            airport=choices.airport_code or airport.code,
            scale=None if self._may_change_scale() else airport.scale,
            default_stay=airport.default_stay,
        )

    def _may_change_scale(self) -> bool:
        """An airport that has only the default scale, and no use of it yet, takes its gates'."""
        airport = self.airport
        first_gates = self.kind == Kind.GATES and airport.scale == Scale.ICAO
        return first_gates and not airport.min_turnaround.keys() - {""} and not count_sized(airport)
