"""Finding the same flight in another list, where its time may have moved."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from datetime import date, datetime, timedelta, tzinfo
from operator import attrgetter

from flights.models import Flight

Key = Callable[[Flight], Hashable | None]

# Both are short of a day, after which a flight's number comes round again.
LONG_MOVE = timedelta(hours=20)
SHORT_MOVE = timedelta(hours=6)


def local_date(moment: datetime, zone: tzinfo) -> date:
    return moment.astimezone(zone).date()


def is_close(first: datetime, second: datetime, zone: tzinfo) -> bool:
    """Whether one time can be a revision of the other, rather than another day's."""
    apart = abs(first - second)
    return apart <= SHORT_MOVE or (
        apart <= LONG_MOVE and local_date(first, zone) == local_date(second, zone)
    )


class Timeline:
    """Flights by a key, in order of one of their times. A key of None matches nothing."""

    def __init__(self, flights: Iterable[Flight], key: Key, time_field: str, zone: tzinfo) -> None:
        self._key, self._time, self._zone = key, attrgetter(time_field), zone
        self._lines: dict[Hashable, list[Flight]] = defaultdict(list)
        for flight in sorted(flights, key=self._time):
            if (name := key(flight)) is not None:
                self._lines[name].append(flight)

    def find(self, like: Flight) -> Flight | None:
        line, position = self._locate(like)
        return None if position is None else line[position]

    def take(self, like: Flight, within: timedelta = LONG_MOVE) -> Flight | None:
        line, position = self._locate(like)
        if position is None or abs(self._time(line[position]) - self._time(like)) > within:
            return None
        return line.pop(position)

    def _locate(self, like: Flight) -> tuple[list[Flight], int | None]:
        line, time = self._lines.get(self._key(like), []), self._time(like)
        after = bisect_left(line, time, key=self._time)
        close = [
            position
            for position in (after, after - 1)
            if 0 <= position < len(line) and is_close(self._time(line[position]), time, self._zone)
        ]
        return line, min(close, key=lambda at: abs(self._time(line[at]) - time), default=None)
