"""The gates that a closure, a rule or a preference names."""

from collections.abc import Iterable

from airportops.tables import values
from airportops.tables.faults import CellError, shown
from engine.messages import message
from engine.problem import Gate


class GateNames:
    """Checks names against the airport's gates. Given None, it takes every name as written."""

    def __init__(self, gates: Iterable[Gate] | None) -> None:
        self._names = None if gates is None else {gate.name for gate in gates}
        self._alike: dict[str, list[str]] = {}
        for name in self._names or ():
            self._alike.setdefault(_loosely(name), []).append(name)

    def one(self, text: str) -> str:
        if self._names is None or text in self._names:
            return values.name(text)
        if len(alike := self._alike.get(_loosely(text), [])) == 1:
            return alike[0]
        raise CellError(message("There is no gate %(gate)s.", gate=shown(text)))

    def several(self, text: str) -> tuple[str, ...]:
        """A name that holds a comma or a space is not taken for a list."""
        if self._names is None or self._knows(text):
            return (self.one(text),)
        items = values.items(text) or [text]
        names = (name for item in items for name in ([item] if self._knows(item) else item.split()))
        return tuple(dict.fromkeys(map(self.one, names)))

    def _knows(self, text: str) -> bool:
        return _loosely(text) in self._alike


def _loosely(name: str) -> str:
    """A spreadsheet drops the zeros of 007, and people drop capitals."""
    return name.casefold().lstrip("0")
