"""Files to fill in, with every column and a few rows that show how. They import as they are."""

from datetime import datetime

from airportops.tables.writing import Rows, table_bytes

_FLIGHTS: Rows = (
    (
        "id", "arrival_flight", "departure_flight", "on_block", "off_block", "airline",
        "registration", "aircraft_type", "size", "arrival_kind", "departure_kind", "service",
        "passengers", "actual_on_block", "actual_off_block", "gate", "pinned",
    ),
    (
        "F1", "MU5101", "MU5102", datetime(2026, 3, 2, 8, 5), datetime(2026, 3, 2, 9, 20), "MU",
        "B-1234", "A320", "", "D", "D", "J", 290, None, None, "", None,
    ),
    (
        "F2", "CA936", "CA935", datetime(2026, 3, 2, 21, 40), datetime(2026, 3, 3, 7, 15), "CA",
        "", "A333", "E", "I", "I", "J", None, None, None, "A2", True,
    ),
)  # fmt: skip
_MOVEMENTS: Rows = (
    ("flight", "direction", "time", "registration", "aircraft_type", "kind", "passengers"),
    ("MU5101", "A", datetime(2026, 3, 2, 8, 5), "B-1234", "A320", "D", 150),
    ("MU5102", "D", datetime(2026, 3, 2, 9, 20), "B-1234", "A320", "D", 140),
)


def flights_template(extension: str = "csv") -> bytes:
    return table_bytes("Flights", _FLIGHTS, extension)


def movements_template(extension: str = "csv") -> bytes:
    return table_bytes("Movements", _MOVEMENTS, extension)
