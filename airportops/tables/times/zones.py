"""From a time on a wall clock to the engine's minute, with care where the clocks change."""

from datetime import UTC, date, datetime, timedelta, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from airportops.tables.faults import CellError, FileError, Question, shown
from engine.clock import Minute
from engine.messages import message

_EPOCH = datetime(1970, 1, 1)
_MINUTE = timedelta(minutes=1)
_DAY = 24 * 60


def zone_named(name: str, option: str = "timezone") -> tzinfo | None:
    if not name:
        return None
    try:
        return UTC if name.upper() in ("UTC", "GMT", "Z") else ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        text = message(
            "“%(name)s” is not a time zone. Use a name such as Asia/Shanghai.", name=shown(name)
        )
        raise FileError(Question(option, text)) from None


def midnight(day: date) -> int:
    """The start of the day on the wall clock, in minutes since 1970."""
    return (day.toordinal() - _EPOCH.toordinal()) * _DAY


def day_of(wall: int) -> date:
    return date.fromordinal(_EPOCH.toordinal() + wall // _DAY)


def instant(wall: int, zone: tzinfo | None) -> Minute:
    """Refuses a time that the zone's clocks skip or repeat."""
    if zone is None:
        return wall
    if (steady := _steady_offset(wall // _DAY, zone)) is not None:
        return wall - steady
    moment = _EPOCH + wall * _MINUTE
    first, second = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
    if _offset(first) < _offset(second):
        raise CellError(
            message(
                "%(time)s does not exist in %(zone)s: the clocks skip it when they go forward.",
                time=f"{moment:%Y-%m-%d %H:%M}",
                zone=str(zone),
            )
        )
    if _offset(first) > _offset(second):
        raise CellError(
            message(
                "This time happens twice in %(zone)s: the clocks repeat it when they go back."
                " Write %(first)s for the first or %(second)s for the second.",
                zone=str(zone),
                first=first.isoformat(" ", "minutes"),
                second=second.isoformat(" ", "minutes"),
            )
        )
    return wall - _offset(first)


@lru_cache(maxsize=4096)
def _steady_offset(day: int, zone: tzinfo) -> int | None:
    """The zone's offset, if it is the same from the day before to the day after."""
    moments = ((_EPOCH + timedelta(day + shift)).replace(tzinfo=zone) for shift in (-1, 0, 1, 2))
    offsets = set(map(_offset, moments))
    return offsets.pop() if len(offsets) == 1 else None


def _offset(moment: datetime) -> int:
    return (moment.utcoffset() or timedelta()) // _MINUTE
