"""What a column can hold, and the headers by which it is known."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cache

from airportops.tables.vocabulary import QUALIFIERS, Ideas
from engine.messages import Message

_SHARE_RECOGNISED = 0.6


@dataclass(frozen=True, slots=True)
class Field:
    """Headers are given as ideas of the vocabulary, the best first: `arrival time?, on`.

    An idea with a question mark may be absent. A `doubtful` header could mean something else,
    and counts only if `recognises` accepts most of the column's values.
    """

    name: str
    label: Message
    headers: str = ""
    doubtful: str = ""
    recognises: Callable[[str], bool] = bool
    # Values that show a column to be something else, whatever its header.
    unless: Callable[[str], bool] | None = None
    # Whether a column that is headed with the field's own name comes before all others.
    named: bool = True

    def rank(self, ideas: Ideas, samples: Sequence[str]) -> int | None:
        """How well a column suits this field; lower is better, and None is not at all."""
        sure = _patterns(self.headers)
        for rank, (needed, allowed) in enumerate(sure + _patterns(self.doubtful)):
            if ideas and needed <= ideas <= allowed:
                if self.rejects(samples):
                    return None
                return rank if rank < len(sure) or _most(self.recognises, samples) else None
        return None

    def rejects(self, samples: Sequence[str]) -> bool:
        return bool(self.unless and _most(self.unless, samples))


@dataclass(frozen=True, slots=True)
class Schema:
    """One kind of table. `missing` names the needed fields that are not among those found."""

    fields: tuple[Field, ...]
    missing: Callable[[Collection[str]], list[str]]
    # Ideas in a sheet's headers that mark it as another kind of table.
    foreign: Ideas = frozenset()
    # Where a file may hold several tables: whether these fields are only arrivals or departures.
    is_half: Callable[[Collection[str]], bool] | None = None

    def label(self, name: str) -> Message:
        return next(field.label for field in self.fields if field.name == name)


def needs(*names: str) -> Callable[[Collection[str]], list[str]]:
    return lambda found: [name for name in names if name not in found]


def _most(accepts: Callable[[str], bool], samples: Sequence[str]) -> bool:
    accepted = sum(map(accepts, samples))
    return accepted > 0 and accepted >= _SHARE_RECOGNISED * len(samples)


@cache
def _patterns(headers: str) -> tuple[tuple[Ideas, Ideas], ...]:
    patterns = (header.split() for header in headers.split(",") if header.strip())
    return tuple(
        (
            frozenset(idea for idea in ideas if not idea.endswith("?")),
            frozenset(idea.rstrip("?") for idea in ideas) | QUALIFIERS,
        )
        for ideas in patterns
    )
