"""Ids for new flights. A file's own id gets its date where another day's flight has it already."""

import re
from collections.abc import Iterable
from datetime import tzinfo

from flights.models import Flight
from imports.comparing.timeline import local_date

_DATE_SUFFIX = re.compile(r"@\d{4}-\d\d-\d\d(-\d+)?\Z")
# Leaves room for the suffixes in the column.
_STEM_LENGTH = 80


def undated(reference: str) -> str:
    """The id as its file gave it: 7 for 7@2026-03-02."""
    return _DATE_SUFFIX.sub("", reference) if "@" in reference else reference


class References:
    def __init__(self, taken: Iterable[str], zone: tzinfo) -> None:
        self._taken, self._zone = set(taken), zone
        self._repeats: dict[str, int] = {}

    def give(self, flights: list[Flight], *, dated: bool) -> list[Flight]:
        """Give each an unused id. Returns those whose own id had to change."""
        own = [flight for flight in flights if flight.reference]
        renamed = [flight for flight in own if dated or flight.reference in self._taken]
        self._taken.update(flight.reference for flight in own)
        for flight in renamed:
            stem = undated(flight.reference)[:_STEM_LENGTH]
            flight.reference = self._unused(f"{stem}@{local_date(flight.on_block, self._zone)}")
        for flight in flights:
            if not flight.reference:
                stem = flight.arrival_flight or flight.departure_flight or "F"
                day = local_date(flight.on_block, self._zone)
                flight.reference = self._unused(f"{stem}-{day:%Y%m%d}")
        return renamed

    def _unused(self, stem: str) -> str:
        name = stem
        while name in self._taken:
            self._repeats[stem] = self._repeats.get(stem, 1) + 1
            name = f"{stem}-{self._repeats[stem]}"
        self._taken.add(name)
        return name
