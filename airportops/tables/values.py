"""The plain values that cells hold: names, codes, lists, numbers, and yes or no."""

import re
from collections.abc import Callable

from airportops.tables import limits
from airportops.tables.cells import Verbatim
from airportops.tables.faults import CellError, UnknownWordError
from airportops.tables.vocabulary import fold
from engine.messages import message

_YES = frozenset(
    [
        "yes",
        "y",
        "true",
        "t",
        "1",
        "x",
        "ja",
        "j",
        "oui",
        "si",
        "sim",
        "wahr",
        "vrai",
        "是",
        "有",
        "真",
        "对",
    ]
)
_NO = frozenset(
    [
        "no",
        "n",
        "false",
        "f",
        "0",
        "nein",
        "non",
        "nao",
        "nee",
        "falsch",
        "faux",
        "否",
        "不",
        "不是",
        "没有",
        "假",
    ]
)
_TICKS, _CROSSES = "✓✔√☑●", "✗✘×☐○"
_NO_LIMIT = frozenset(
    [
        "all",
        "any",
        "unlimited",
        "unrestricted",
        "nolimit",
        "全部",
        "所有",
        "不限",
        "无限制",
        "均可",
        "任意",
    ]
)
_EXCEPTION = re.compile(r"\b(except|excl\w*|not|but|without)\b|[除禁]|不[含可得]", re.I)
_LIST_BREAK = re.compile(r"[,;/|、+&]| and | or |[和及或]")
_MEASURE = re.compile(
    r"(?:<=?|≤|max\.?|up to)? ?([0-9][0-9., ']*?(?:e[+-][0-9]{1,2})?)"
    r" ?(m|米|metres|meters|ft|feet|km)?\.?",
    re.I,
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([,. '])[0-9]{3}(?:[.,][0-9]{1,2})?")
_METRES_IN = {"ft": 0.3048, "feet": 0.3048, "km": 1000.0}
_MOST_PASSENGERS = 100_000


def text_up_to(most: int) -> Callable[[str], str]:
    def parse(text: str) -> str:
        if len(text) > most:
            raise CellError(message("This is longer than %(most)s characters.", most=most))
        return str(text)

    return parse


name = text_up_to(limits.MAX_CODE_LENGTH)


def code(text: str) -> str:
    """In capitals. A spreadsheet's 320.0 is 320."""
    if isinstance(text, Verbatim):
        return name(text)
    return name(text.upper().removesuffix(".0"))


def items(text: str) -> list[str]:
    """The parts of a list that has commas or the like; none if it says "any"."""
    if fold(text) in _NO_LIMIT:
        return []
    return [item.strip() for item in _LIST_BREAK.split(text) if item.strip()]


def allowed(text: str) -> list[str]:
    """The items of an allow-list. "Except FR" must not come to mean FR alone."""
    if _EXCEPTION.search(text):
        raise CellError(message("List what is allowed. A list of exceptions cannot be read."))
    return items(text)


def codes(text: str) -> tuple[str, ...]:
    words = text.split() if isinstance(text, Verbatim) else " ".join(allowed(text)).upper().split()
    return tuple(dict.fromkeys(map(name, words)))


def truth(text: str) -> bool | None:
    word = fold(text.removesuffix(".0")) if text[:1] != "-" else ""
    if word in _YES or text in tuple(_TICKS):
        return True
    return False if word in _NO or text in tuple(_CROSSES) else None


def yes_or_no(text: str) -> bool:
    if (answer := truth(text)) is None:
        raise UnknownWordError(message("Write yes or no."), ("yes", "no"))
    return answer


def metres(most: int, *, in_feet: bool = False) -> Callable[[str], float | None]:
    def parse(text: str) -> float | None:
        if fold(text) in _NO_LIMIT:
            return None
        found = _MEASURE.fullmatch(text)
        number = _number(found[1], grouped=most >= 1000) if found else None
        if found and number is not None:
            unit = (found[2] or ("ft" if in_feet else "m")).lower()
            if (length := number * _METRES_IN.get(unit, 1)) <= most:
                return round(length, 2) if unit in _METRES_IN else length
        raise CellError(message("Write a number of metres from 0 to %(most)s.", most=most))

    return parse


def is_number(text: str) -> bool:
    return bool(_MEASURE.fullmatch(text))


def count(text: str) -> int:
    number = _number(text.removesuffix("人"), grouped=True)
    if number is None or not number.is_integer() or number > _MOST_PASSENGERS:
        raise CellError(message("Write a whole number from 0 to %(most)s.", most=_MOST_PASSENGERS))
    return int(number)


def _number(text: str, grouped: bool) -> float | None:
    """With a decimal point or comma. Where thousands are likely, 1,200 and 1.200 are both 1200."""
    if grouped and (thousands := _GROUPED.fullmatch(text)):
        text = text.replace(thousands[1], "", 1)
    text = text.replace(",", ".")
    return (
        float(text) if re.fullmatch(r"[0-9]{1,9}(\.[0-9]*)?([eE][+-][0-9]{1,2})?", text) else None
    )
