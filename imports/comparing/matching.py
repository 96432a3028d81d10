"""Which stored flight each row of a file is, by its id or else by its flight numbers and date.

An id is not believed by itself: many files number their rows afresh each day.
"""

from collections.abc import Hashable, Iterable, Sequence
from datetime import timedelta

from flights.models import Flight
from flights.reading.words import number_key
from imports.comparing.changes import Row
from imports.comparing.period import Period
from imports.comparing.references import undated
from imports.comparing.timeline import LONG_MOVE, SHORT_MOVE, Key, Timeline, is_close

# Well short of a day, when the same id and number may come round again.
_LONGEST_DELAY = timedelta(hours=16)


def _everything(flight: Flight) -> Hashable:
    return (
        (flight.on_block, flight.off_block),
        # What tells two flights apart when they have no numbers.
        _numbers(flight) or (flight.registration, flight.aircraft_type, flight.airline),
    )


def _numbers(flight: Flight) -> Hashable | None:
    numbers = _arrival(flight), _departure(flight)
    return numbers if any(numbers) else None


def _arrival(flight: Flight) -> str | None:
    return number_key(flight.arrival_flight) or None


def _departure(flight: Flight) -> str | None:
    return number_key(flight.departure_flight) or None


def _aircraft(flight: Flight) -> Hashable | None:
    return None if _numbers(flight) else flight.registration or None


class Matching:
    def __init__(
        self,
        rows: Sequence[Row[Flight]],
        stored: Sequence[Flight],
        references: Iterable[str],
        period: Period,
    ) -> None:
        """`stored` are the flights near the file's period; `references` are all at the airport."""
        self._rows, self._period, self._zone = rows, period, period.zone
        self.stored_for: dict[Row[Flight], Flight] = {}
        self.unmatched = {flight.pk: flight for flight in stored}

        namesakes = _namesakes(rows, stored)
        close = {row: flight for row, flight in namesakes.items() if self._close(row, flight)}
        ids = set(references)
        repeated = sum(row in namesakes or row.record.reference in ids for row in rows)
        strangers = sum(_is_another(row.record, flight) for row, flight in close.items())
        ids_hold = not repeated or 2 * (len(close) - strangers) > repeated
        was_dated = 2 * sum(_was_dated(row, flight) for row, flight in close.items()) > len(close)
        # Whether the file's ids are also those of another day or list.
        self.ids_restart = was_dated or not ids_hold
        believed = {
            row: flight
            for row, flight in namesakes.items()
            if ids_hold and _was_dated(row, flight) == was_dated
        }
        self._match(close, believed)

    def _match(self, close: dict[Row[Flight], Flight], believed: dict[Row[Flight], Flight]) -> None:
        """The surest evidence comes first."""
        for row, flight in close.items():
            agrees = row in believed and not _contradict(row.record, flight)
            if agrees or _share_a_number(row.record, flight):
                self._pair(row, flight)
        self._pair_by(_everything, "on_block")
        self._pair_by(_numbers, "on_block")
        for row, flight in believed.items():
            if row in close or self._moved_to_another_day(row, flight):
                self._pair(row, flight)
        self._pair_by(_arrival, "on_block")
        self._pair_by(_departure, "off_block")
        # An aircraft may well come twice in a day.
        self._pair_by(_aircraft, "on_block", SHORT_MOVE)

    def _close(self, row: Row[Flight], flight: Flight) -> bool:
        """Of a row and the flight with its id. The same number makes a long delay credible."""
        new, old = row.record.on_block, flight.on_block
        delayed = timedelta(0) < new - old <= _LONGEST_DELAY and _share_a_number(row.record, flight)
        return delayed or is_close(new, old, self._zone)

    def _moved_to_another_day(self, row: Row[Flight], flight: Flight) -> bool:
        """Only a file that speaks for a flight's day can take it away from there."""
        plain = not _was_dated(row, flight)
        return plain and self._period.covers(flight) and not _contradict(row.record, flight)

    def _pair(self, row: Row[Flight], flight: Flight) -> None:
        if row not in self.stored_for and flight.pk in self.unmatched:
            self.stored_for[row] = self.unmatched.pop(flight.pk)

    def _pair_by(self, key: Key, time_field: str, within: timedelta = LONG_MOVE) -> None:
        waiting = [row for row in self._rows if row not in self.stored_for]
        if waiting and self.unmatched:
            timeline = Timeline(self.unmatched.values(), key, time_field, self._zone)
            for row in waiting:
                if flight := timeline.take(row.record, within):
                    self._pair(row, flight)


def _namesakes(rows: Sequence[Row[Flight]], stored: Sequence[Flight]) -> dict[Row[Flight], Flight]:
    """For each row with an id, the nearest stored flight that came with that id."""
    by_id: dict[str, list[Flight]] = {}
    for flight in stored:
        for name in {flight.reference, undated(flight.reference)}:
            by_id.setdefault(name, []).append(flight)
    return {
        row: _nearest(row.record, by_id[row.record.reference])
        for row in rows
        if row.record.reference in by_id
    }


def _nearest(flight: Flight, others: list[Flight]) -> Flight:
    return min(others, key=lambda o: (abs(o.on_block - flight.on_block), _contradict(flight, o)))


def _was_dated(row: Row[Flight], flight: Flight) -> bool:
    return flight.reference != row.record.reference


def _share_a_number(flight: Flight, other: Flight) -> bool:
    return any(
        number(flight) and number(flight) == number(other) for number in (_arrival, _departure)
    )


def _contradict(flight: Flight, other: Flight) -> bool:
    return bool(_numbers(flight) and _numbers(other)) and not _share_a_number(flight, other)


def _is_another(flight: Flight, other: Flight) -> bool:
    """Other numbers at the same times are only a renumbering."""
    same_times = (flight.on_block, flight.off_block) == (other.on_block, other.off_block)
    return _contradict(flight, other) and not same_times
