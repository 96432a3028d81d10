"""Files to fill in, with every column and a few rows that show how. They import as they are."""

from datetime import datetime

from airportops.tables.writing import Rows, table_bytes

_GATES: Rows = (
    (
        "gate", "size", "min_size", "max_wingspan", "max_length", "contact", "arrival_kinds",
        "departure_kinds", "airlines", "services", "aircraft_types", "terminal", "taxi_lane",
        "walking_distance",
    ),
    ("A1", "C", "", 36, 45, True, "D", "D", "", "", "", "T1", "L1", 250),
    ("A2", "E", "C", 65, None, True, "D I", "I", "MU CA", "J", "", "T1", "L1", 400),
    ("R1", "F", "", None, None, False, "", "", "", "", "", "", "", None),
)  # fmt: skip
_CLOSURES: Rows = (
    ("gate", "from", "until", "reason"),
    ("A1", datetime(2026, 3, 2, 6), datetime(2026, 3, 2, 14), "Bridge repair"),
)
_ADJACENCY: Rows = (("gate", "from_size", "other_gate", "other_from_size"), ("A2", "E", "A1", "C"))
_PREFERENCES: Rows = (
    ("subject", "value", "avoid", "terminal", "gates", "weight"),
    ("airline", "MU", False, "T1", "", 3),
    ("service", "F", True, "", "A1 A2", 1),
)


def gates_template(extension: str = "csv") -> bytes:
    return table_bytes("Gates", _GATES, extension)


def closures_template(extension: str = "csv") -> bytes:
    return table_bytes("Closures", _CLOSURES, extension)


def adjacency_template(extension: str = "csv") -> bytes:
    return table_bytes("Adjacency", _ADJACENCY, extension)


def preferences_template(extension: str = "csv") -> bytes:
    return table_bytes("Preferences", _PREFERENCES, extension)
