"""Finding a flight by what someone types in a hurry."""

import re
import unicodedata

from engine.problem import Flight

_SEPARATORS = re.compile(r"[\s-]")
_LEADING_ZEROS = re.compile(r"(?<!\d)0+(?=\d)")


def search_key(text: str) -> str:
    """Case, width, spaces, hyphens and leading zeros make no difference: "mu 0523" is MU523."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return _LEADING_ZEROS.sub("", _SEPARATORS.sub("", plain))


def flight_keys(flight: Flight) -> list[str]:
    names = (flight.id, flight.arrival_flight, flight.departure_flight, flight.label)
    return [search_key(name) for name in (*names, flight.registration, flight.airline) if name]


def mentions(flight: Flight, key: str) -> bool:
    return any(key in own for own in flight_keys(flight))
