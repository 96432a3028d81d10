"""The engine counts whole minutes since 1970 in UTC; a clock turns them into local time."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from zoneinfo import ZoneInfo

Minute = int

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MINUTE = timedelta(minutes=1)


def to_minute(moment: datetime) -> Minute:
    """A moment with no zone is plain wall-clock time, and is counted as if it were UTC."""
    aware = moment if moment.tzinfo else moment.replace(tzinfo=UTC)
    return (aware - _EPOCH) // _MINUTE


def to_utc(minute: Minute) -> datetime:
    return _EPOCH + minute * _MINUTE


@dataclass(frozen=True, slots=True)
class Clock:
    """An airport's local time. With no zone, times are plain wall-clock times."""

    timezone: str | None = None

    @property
    def zone(self) -> tzinfo | None:
        return ZoneInfo(self.timezone) if self.timezone else None

    def local(self, minute: Minute) -> datetime:
        moment, zone = to_utc(minute), self.zone
        return moment.astimezone(zone) if zone else moment.replace(tzinfo=None)

    def iso(self, minute: Minute) -> str:
        return self.local(minute).isoformat(timespec="minutes")

    def day_span(self, day: date) -> tuple[Minute, Minute]:
        """The day's first minute and the next day's; 23 or 25 hours apart at a clock change."""
        start = datetime.combine(day, time(), self.zone)
        return to_minute(start), to_minute(start + timedelta(days=1))

    def label(self, minute: Minute, day: date | None) -> str:
        """`12:15` on the given day, else with its date."""
        moment = self.local(minute)
        return f"{moment:%H:%M}" if moment.date() == day else f"{moment:%Y-%m-%d %H:%M}"


def is_repeated(local: datetime) -> bool:
    """Whether the clocks show this time twice, so that it needs its offset."""
    return local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
