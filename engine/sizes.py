"""Size classes. A size is one letter, or empty where it is unknown or sets no limit."""

from enum import StrEnum


class Scale(StrEnum):
    ICAO = "icao"
    SML = "sml"


SIZES = {Scale.ICAO: ("A", "B", "C", "D", "E", "F"), Scale.SML: ("S", "M", "L")}
RANK = {size: rank for sizes in SIZES.values() for rank, size in enumerate(sizes)}

# ICAO Annex 14: each code letter takes wingspans below this many metres.
WINGSPAN_BELOW = {"A": 15.0, "B": 24.0, "C": 36.0, "D": 52.0, "E": 65.0, "F": 80.0}

_CONVERSIONS = {
    Scale.SML: {"A": "S", "B": "S", "C": "M", "D": "L", "E": "L", "F": "L"},
    Scale.ICAO: {"S": "B", "M": "C", "L": "E"},
}


def scale_of(size: str) -> Scale:
    return Scale.SML if size in SIZES[Scale.SML] else Scale.ICAO


def convert(size: str, scale: Scale) -> str:
    """The nearest class on `scale`. Ranks compare only within one scale."""
    return _CONVERSIONS[scale].get(size, size)


def size_for_wingspan(wingspan: float) -> str:
    return next((size for size, limit in WINGSPAN_BELOW.items() if wingspan < limit), "F")
