"""What only the whole file can tell about its dates."""

import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import date, timedelta

from airportops.tables.faults import CellError, FileError, Question
from airportops.tables.times.dates import ORDERS, WrittenDate, parse_date
from engine.messages import Message, message

_DATE_IN_TITLE = re.compile(
    r"(?<![0-9])(?:[0-9]{4} ?[-/.年] ?[0-9]{1,2} ?[-/.月] ?[0-9]{1,2}|20[0-9]{6}"
    r"|[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}|[0-9]{1,2}月[0-9]{1,2}日"
    r"|[0-9]{1,2}(?:st|nd|rd|th)?[ -]?[a-z]{3,9}[ -]?(?:20)?[0-9]{2}"
    r"|[a-z]{3,9} [0-9]{1,2},? 20[0-9]{2})(?![0-9])",
    re.I,
)
_LONGEST_SCHEDULE = timedelta(days=400)


def date_in(titles: Iterable[str]) -> WrittenDate | None:
    """The date that a table's titles give, if they give just one."""
    found = set()
    for title in titles:
        for text in _DATE_IN_TITLE.findall(title[:200]):
            with suppress(CellError):
                found.add(parse_date(text))
    distinct = {(written.under("dmy"), written.under("mdy")): written for written in found}
    distinct.pop((None, None), None)
    return next(iter(distinct.values())) if len(distinct) == 1 else None


def settle_order(dates: dict[WrittenDate, str], near: date) -> tuple[str, Message | None]:
    """The order of day and month, and a warning if custom decided it. `dates` gives their text."""
    real = [written for written in dates if any(map(written.under, ORDERS))]
    orders = [order for order in ORDERS if all(written.under(order) for written in real)]
    if not orders:
        raise _contradiction(real, dates)
    if "ymd" in orders and len(orders) > 1:
        orders = _likely(real, orders, near)
    differing = [w for w in real if len({w.under(order) for order in orders}) > 1]
    if not differing:
        return orders[0], None
    example = dates[differing[0]]
    if orders == ["dmy", "mdy"] and all(w.dotted and w.has_year for w in real):
        return "dmy", message("Dates such as %(date)s were read with the day first.", date=example)
    text = message(
        "The date in “%(date)s” could be any of %(readings)s, and nothing in the file settles it."
        " Choose the order of day and month.",
        date=example,
        readings=tuple(dict.fromkeys(_shown(differing[0], order) for order in orders)),
    )
    raise FileError(Question("date_order", text, tuple(orders)))


def _likely(dates: Collection[WrittenDate], orders: list[str], near: date) -> list[str]:
    """With two-digit years, most dates could also begin with the year."""
    days = {order: sorted(filter(None, (w.under(order) for w in dates))) for order in orders}
    brief = [o for o in orders if not dates or days[o][-1] - days[o][0] <= _LONGEST_SCHEDULE]
    if (
        len(brief) > 1
        and "ymd" in brief
        and dates
        and abs(days["ymd"][0] - near) > _LONGEST_SCHEDULE
    ):
        brief.remove("ymd")
    return brief or orders


def _contradiction(real: list[WrittenDate], texts: dict[WrittenDate, str]) -> FileError:
    not_day_first = next(written for written in real if not written.under("dmy"))
    not_month_first = next(written for written in real if not written.under("mdy"))
    text = message(
        "The dates do not agree on the order of day and month: “%(one)s” and “%(other)s”. Choose"
        " the order, and the rows that break it will be listed.",
        one=texts[not_month_first],
        other=texts[not_day_first],
    )
    return FileError(Question("date_order", text, ORDERS))


def _shown(written: WrittenDate, order: str) -> str:
    return f"{written.under(order):%Y-%m-%d}"[0 if written.has_year else 5 :]
