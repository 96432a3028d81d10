"""Reading the command's files, and gathering the faults of all of them."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from airportops.tables import Question, Reading, Source
from airportops.tables.faults import shown
from airportops.tables.limits import MAX_BYTES
from engine.messages import Message, MessageError, message

T = TypeVar("T")

_FLAGS = {
    "airport": "--airport CODE",
    "columns": "--column 'HEADER=%(subject)s'",
    "date": "--date YYYY-MM-DD",
    "date_order": "--date-order dmy|mdy|ymd",
    "encoding": "--encoding NAME",
    "meanings": "--meaning '%(subject)s:%(value)s=...'",
    "separator": "--separator CHARACTER",
    "sheet": "--sheet NAME",
    "times_in": "--times-in ZONE",
    "timezone": "--timezone NAME",
}
_GATES_FLAGS = _FLAGS | {
    "columns": "--gates-column 'HEADER=%(subject)s'",
    "sheet": "--gates-sheet NAME",
}
_MOST_HINTS = 5


class Files:
    def __init__(self) -> None:
        self.faults: list[Message] = []
        self.warnings: list[Message] = []
        self._flags: list[str] = []
        self._sources: dict[str, Source] = {}

    def source(self, path: str) -> Source | None:
        """A file that is named twice is read once, so that it may be a pipe."""
        if path not in self._sources:
            try:
                with Path(path).open("rb") as file:
                    # One byte past the limit is enough for the reader to refuse it.
                    self._sources[path] = Source(Path(path).name, file.read(MAX_BYTES + 1))
            except OSError as error:
                text = message(
                    "%(file)s cannot be opened: %(cause)s.", file=path, cause=error.strerror or ""
                )
                self.faults.append(text)
        return self._sources.get(path)

    def read(
        self, path: str | None, reader: Callable[[Source], Reading[T]], *, of_gates: bool = False
    ) -> Reading[T]:
        if not path or not (source := self.source(path)):
            return Reading()
        reading = reader(source)
        self.faults += (fault.message for fault in reading.faults)
        self.warnings += (message("Skipped: %(fault)s", fault=f.message) for f in reading.skipped)
        self.warnings += reading.warnings
        if reading.faults:
            self._flags += (_flag(question, of_gates) for question in reading.questions)
        if reading.records and any(fault.row for fault in reading.faults):
            self._flags.insert(0, "--skip-bad-rows")
        return reading

    def check(self) -> None:
        if self.faults:
            flags = tuple(dict.fromkeys(self._flags))[:_MOST_HINTS]
            hint = [message("Options that may help: %(options)s", options=flags)] if flags else []
            raise MessageError(self.faults + hint)


def _flag(question: Question, of_gates: bool) -> str:
    flags = _GATES_FLAGS if of_gates else _FLAGS
    return flags[question.option] % {"subject": question.subject, "value": shown(question.value)}
