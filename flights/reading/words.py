"""The values in a file of flights: numbers, directions, kinds, types and statuses."""

import re
from functools import lru_cache

from airportops.tables import values
from airportops.tables.cells import Verbatim
from airportops.tables.faults import UnknownWordError
from airportops.tables.kinds import is_kind, kinds
from airportops.tables.vocabulary import fold, ideas_in
from engine.messages import message
from flights.reading.records import Link, Side

_NUMBER = re.compile(r"([A-Z]{3}|[A-Z][A-Z0-9]|[0-9][A-Z])([0-9]{1,5})([A-Z]{0,2})")
_SPACED = re.compile(r"(?<=^[A-Z0-9]{2})[ -](?=[0-9])|(?<=^[A-Z]{3})[ -](?=[0-9])")
_AS_EXPONENT = re.compile(r"^([1-9])(?:[.,]0+)?E\+0?([0-9]+)$")
_WITH_REGISTRATION = re.compile(r"(.+?) ?[(/] ?([A-Z0-9]{1,2}-[A-Z0-9]{3,5}|N[0-9]\w{1,4})\)?")
_DIRECTIONS = dict.fromkeys(("a", "i", "降", "落"), Side.ARRIVAL) | dict.fromkeys(
    ("d", "o", "起", "离"), Side.DEPARTURE
)
_CANCELLED = (
    r"(flight|航班|已|当日|计划)*"
    r"(cancell?(ed)?|canc?|cnl|cncl|cnld|cnx|cxl|xld|cxd|cld|cx|noop|annule|annulliert|cancelado|取消)"
)
_CODESHARE = re.compile(r"(is)?codeshared?|marketing|slave|(代码)?共享(航班)?")
_NO_REGISTRATION = frozenset({"UNKNOWN", "UNK", "TBN", "ZZZZ", "ZZZZZ", "0", "未知", "未定"})


def flight_number(text: str) -> str:
    """MU 5407 is MU5407. A spreadsheet takes IndiGo's 6E123 for a number: 6.00E+123."""
    code = values.code(text)
    if isinstance(text, Verbatim):
        return code
    return _SPACED.sub("", _AS_EXPONENT.sub(r"\1E\2", code))


def flight_numbers(text: str) -> tuple[str, ...]:
    """A cell with several. MU5407/8 is MU5407 and MU5408."""
    if isinstance(text, Verbatim) or _AS_EXPONENT.match(text.upper()):
        return (flight_number(text),)
    numbers: list[str] = []
    for item in values.items(text) or [text]:
        words = item.upper().split()
        for word in words if all(map(_NUMBER.fullmatch, words)) else [item]:
            before = _NUMBER.fullmatch(numbers[-1]) if numbers and word.isdigit() else None
            stem = before[1] + before[2][: -len(word)] if before else ""
            numbers.append(flight_number(stem + word))
    return tuple(numbers)


def is_flight_number(text: str) -> bool:
    return bool(_NUMBER.match(_SPACED.sub("", text.upper())))


@lru_cache(maxsize=16384)
def number_key(number: str) -> str:
    """The same for BA0012 and BA12."""
    found = _NUMBER.fullmatch(number)
    return f"{found[1]}{int(found[2])}{found[3]}" if found else number


@lru_cache(maxsize=16384)
def airline_in(number: str) -> str:
    found = _NUMBER.fullmatch(number.partition("/")[0].strip())
    return found[1] if found else ""


@lru_cache(maxsize=16384)
def registration_key(registration: str) -> str:
    """The same for B-1234 and B1234, and empty for what stands in for none."""
    return "" if registration in _NO_REGISTRATION else re.sub(r"\W", "", registration)


def type_and_registration(text: str) -> tuple[str, str]:
    """Some files give both in one cell: B738 (OO-JAX)."""
    code = values.code(text)
    found = None if isinstance(text, Verbatim) else _WITH_REGISTRATION.fullmatch(code)
    return (found[1], found[2]) if found else (code, "")


def side_named(text: str) -> Side | None:
    ideas = ideas_in(text)
    if ("arrival" in ideas) != ("departure" in ideas):
        return Side.ARRIVAL if "arrival" in ideas else Side.DEPARTURE
    return _DIRECTIONS.get(fold(text))


def direction(text: str) -> Side:
    if side := side_named(text):
        return side
    raise UnknownWordError(message("Write A for an arrival or D for a departure."), ("A", "D"))


def is_direction(text: str) -> bool:
    """I could as well be international, so it is no evidence."""
    return side_named(text) is not None and fold(text) != "i"


def flight_kinds(text: str) -> tuple[str, ...]:
    """One kind, or the arrival's and the departure's. An airport's own kind stays whole."""
    if isinstance(text, Verbatim):
        return (values.name(text),)
    found = kinds(text)
    return found if len(found) < 2 or all(map(is_kind, found)) else (values.code(text),)


@lru_cache(maxsize=4096)
def status_is_cancelled(text: str) -> bool:
    """A status such as "Cancelled (weather)"."""
    word = fold(text)
    return remark_is_cancelled(text) or word.startswith("cancelled") or word in ("x", "取消延误")


@lru_cache(maxsize=4096)
def remark_is_cancelled(text: str) -> bool:
    """A remark must say nothing else: "bridge cancelled" leaves the flight as it is."""
    return bool(re.fullmatch(_CANCELLED, fold(re.split(r"[(:,;]| - ", text)[0])))


def mentions_cancelling(text: str) -> bool:
    return bool(re.search("cancel|取消", text, re.I))


def mentions_diverting(text: str) -> bool:
    return bool(re.search("diver[ts]|备降|返航", text, re.I))


def cancelled_flag(text: str) -> bool:
    return status_is_cancelled(text) or values.yes_or_no(text)


@lru_cache(maxsize=4096)
def says_codeshare(text: str) -> bool:
    return bool(_CODESHARE.match(fold(text)))


def link(text: str) -> Link:
    try:
        return Link(text.lower())
    except ValueError:
        problem = message("This is not one of the ways in which movements are linked.")
        raise UnknownWordError(problem, filter(None, map(str, Link))) from None
