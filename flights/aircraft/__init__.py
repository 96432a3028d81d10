"""Aircraft types: what a type's code implies for a flight. Nothing here needs Django."""

from flights.aircraft.shipped import AircraftType
from flights.aircraft.table import TypeTable, unknown_types

__all__ = ["AircraftType", "TypeTable", "unknown_types"]
