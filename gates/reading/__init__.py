"""Files of gates, closures, adjacency rules and preferences. Nothing here needs Django."""

from gates.reading.adjacency import read_adjacency
from gates.reading.closures import read_closures
from gates.reading.gates import read_gates
from gates.reading.preferences import read_preferences
from gates.reading.templates import (
    adjacency_template,
    closures_template,
    gates_template,
    preferences_template,
)

__all__ = [
    "adjacency_template",
    "closures_template",
    "gates_template",
    "preferences_template",
    "read_adjacency",
    "read_closures",
    "read_gates",
    "read_preferences",
]
