"""One file being read: where its faults, warnings and records are gathered."""

from collections import defaultdict
from collections.abc import Callable
from typing import Generic, TypeVar

from airportops.tables import limits
from airportops.tables.faults import Fault, FileError, Question, shown, some_of
from airportops.tables.fields import Schema
from airportops.tables.options import OnProgress, ReadOptions, Source
from airportops.tables.reading import Reading
from airportops.tables.sheets import too_many_rows
from engine.messages import Message, message

T = TypeVar("T")

_PROGRESS_EVERY = 2000
_MOST_QUESTIONS = 200
_MOST_NOTES = 200


class Job(Generic[T]):
    def __init__(
        self, source: Source, options: ReadOptions, schema: Schema, on_progress: OnProgress | None
    ) -> None:
        self.source, self.options, self.schema = source, options, schema
        self.name = shown(source.name)
        self.reading: Reading[T] = Reading(schema.fields)
        self.total_rows = 0
        self._rows_done = 0
        self._on_progress = on_progress
        self._asked: set[tuple[str, str, str]] = set()
        self._notes: dict[str, Message] = {}
        self._noted_rows: dict[str, list[int]] = defaultdict(list)

    def run(self, read: Callable[["Job[T]"], None]) -> Reading[T]:
        try:
            self._check_size()
            read(self)
            self._check_something_was_read()
        except FileError as error:
            self.refuse(error.problem)
        self.reading.warnings += [self._with_rows(key) for key in self._notes]
        for faults in (self.reading.faults, self.reading.skipped):
            faults.sort(key=lambda fault: (fault.row is not None, fault.file, fault.row))
        return self.reading

    def keep(self, row: int, record: T) -> None:
        if len(self.reading.records) >= limits.MAX_ROWS:
            raise too_many_rows()
        self.reading.records.append(record)
        self.reading.rows.append(row)

    def refuse(self, problem: Message | Question) -> None:
        """A fault of the whole file, which leaving out rows does not mend."""
        if isinstance(problem, Question):
            if not self.ask(problem):
                return
            problem = problem.text
        self.reading.faults.append(Fault(self.name, None, "", "", problem))

    def reject(self, fault: Fault) -> None:
        """A fault of one row."""
        faults = self.reading.skipped if self.options.skip_bad_rows else self.reading.faults
        if len(faults) >= limits.MAX_FAULTS:
            raise FileError(
                message(
                    "Reading stopped after %(count)s faults. Check that each column is read as"
                    " the right field.",
                    count=f"{limits.MAX_FAULTS:,}",
                )
            )
        faults.append(fault)

    def ask(self, question: Question) -> bool:
        """Whether it is new."""
        key = question.option, question.subject, question.value
        new = key not in self._asked
        if new and len(self._asked) < _MOST_QUESTIONS:
            self._asked.add(key)
            self.reading.questions.append(question)
        return new

    def warn(self, text: Message) -> None:
        warning = message("%(file)s: %(problem)s", file=self.name, problem=text)
        if warning not in self.reading.warnings:
            self.reading.warnings.append(warning)

    def note(self, row: int, text: Message) -> None:
        """A warning that is given once, with the rows that it concerns."""
        key = str(text)
        if key not in self._notes and len(self._notes) >= _MOST_NOTES:
            text = message("There are more warnings than can be listed.")
            key = str(text)
        self._notes.setdefault(key, text)
        self._noted_rows[key].append(row)

    def advance(self) -> None:
        self._rows_done += 1
        if self._on_progress and self._rows_done % _PROGRESS_EVERY == 0:
            self._on_progress(self._rows_done, max(self.total_rows, self._rows_done))

    def _with_rows(self, key: str) -> Message:
        rows, text = sorted(set(self._noted_rows[key])), self._notes[key]
        if len(rows) == 1:
            return Fault(self.name, rows[0], "", "", text).message
        return message(
            "%(file)s, %(count)s rows (%(rows)s): %(problem)s",
            file=self.name,
            count=len(rows),
            rows=some_of(rows),
            problem=text,
        )

    def _check_size(self) -> None:
        if len(self.source.content) > limits.MAX_BYTES:
            raise FileError(
                message(
                    "The file is larger than %(most)s MB. Split it into smaller files.",
                    most=limits.MAX_BYTES // limits.MEGABYTE,
                )
            )

    def _check_something_was_read(self) -> None:
        reading = self.reading
        if reading.skipped and not reading.records:
            reading.faults += reading.skipped
            reading.skipped = []
            self.refuse(message("No row could be read."))
