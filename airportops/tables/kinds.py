"""Domestic, international and an airport's own kinds, in the words that people use."""

import re

from airportops.tables import values
from airportops.tables.cells import Verbatim
from airportops.tables.faults import UnknownWordError
from airportops.tables.vocabulary import fold
from engine.messages import Message, message

_WORDS = {
    "D": "d dom domestic national nacional inland 国内 内 国内航班 国内线",
    "I": "i int intl inter international internacional ausland 国际 国际航班 国际线 外",
    "D I": "mixed mix both swing 混合 两用 可转换 国内国际 国际国内",
    "SCHENGEN": "schengen 申根",
    "NON-SCHENGEN": "nonschengen 非申根",
}
# Flights to Hong Kong, Macao and Taiwan go through the international halls.
_REGIONAL = frozenset(["地区", "港澳台", "地区航班", "国际地区"])
_KINDS = {word: tuple(kind.split()) for kind, words in _WORDS.items() for word in words.split()}
_KINDS |= dict.fromkeys(_REGIONAL, ("I",))


def kinds(text: str) -> tuple[str, ...]:
    if isinstance(text, Verbatim):
        return values.codes(text)
    found: list[str] = []
    for item in values.items(text):
        words = [item] if fold(item) in _KINDS else re.split(r" |(?<=^[DIdi])-(?=[DIdi]$)", item)
        for word in words:
            found += _KINDS.get(fold(word)) or [values.code(word)]
    return tuple(dict.fromkeys(found))


def kinds_by_flag(text: str) -> tuple[str, ...]:
    """A column that is headed International."""
    if (international := values.truth(text)) is not None:
        return ("I",) if international else ("D",)
    if not any(map(str.isalpha, text)):
        problem = message("Write yes or no, or say which kinds this value stands for.")
        raise UnknownWordError(problem, ("D", "I", "D I"))
    return kinds(text)


def kinds_by_schengen(text: str) -> tuple[str, ...]:
    """A column that is headed Schengen."""
    inside = {"s": True, "ns": False}.get(fold(text), values.truth(text))
    if inside is not None:
        return ("SCHENGEN",) if inside else ("NON-SCHENGEN",)
    found = kinds(text)
    return ("SCHENGEN", "NON-SCHENGEN") if found == ("D", "I") else found


def is_kind(text: str) -> bool:
    return all(fold(item) in _KINDS for item in values.items(text))


def regional_warning(texts: list[str]) -> Message | None:
    if any(fold(item) in _REGIONAL for text in texts for item in values.items(text)):
        return message("Regional flights (地区) were read as international.")
    return None
