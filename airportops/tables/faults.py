"""What can be wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.messages import Message, MessageError, message

_LONGEST_SHOWN = 80
_MOST_LISTED = 12


@dataclass(frozen=True, slots=True)
class Fault:
    """With no row, it concerns the whole file."""

    file: str
    row: int | None
    column: str
    value: str
    problem: Message

    @property
    def message(self) -> Message:
        if self.row is None:
            return message("%(file)s: %(problem)s", file=self.file, problem=self.problem)
        if not self.column:
            return message(
                "%(file)s, row %(row)s: %(problem)s",
                file=self.file,
                row=self.row,
                problem=self.problem,
            )
        return message(
            "%(file)s, row %(row)s, column “%(column)s”, value “%(value)s”: %(problem)s",
            file=self.file,
            row=self.row,
            column=self.column,
            value=self.value,
            problem=self.problem,
        )


@dataclass(frozen=True, slots=True)
class Question:
    """What the user can tell us. `option` names the field of ReadOptions that answers it."""

    option: str
    text: Message
    choices: tuple[str, ...] = ()
    subject: str = ""
    value: str = ""


class ReadError(MessageError):
    """A file was refused."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(fault.message for fault in self.faults)


class FileError(Exception):
    """Reading cannot go on. It becomes a fault of the reading, and never reaches the caller."""

    def __init__(self, problem: Message | Question) -> None:
        super().__init__(problem)
        self.problem = problem

    @property
    def message(self) -> Message:
        return self.problem.text if isinstance(self.problem, Question) else self.problem


class CellError(ValueError):
    """One value cannot be read. It becomes a fault of its row."""

    def __init__(self, problem: Message) -> None:
        super().__init__(problem)
        self.problem = problem


class UnknownWordError(CellError):
    """A value that the user can give a meaning to, such as one of `choices`."""

    def __init__(self, problem: Message, choices: Iterable[str]) -> None:
        super().__init__(problem)
        self.choices = tuple(choices)


def shown(value: str) -> str:
    """A value on one short line, with nothing that a terminal or a database would act on."""
    text = "".join(c if c.isprintable() else " " for c in value[: _LONGEST_SHOWN + 1]).strip()
    return text[:_LONGEST_SHOWN] + "…" if len(value) > _LONGEST_SHOWN else text


def some_of(items: Iterable[object]) -> tuple[str, ...]:
    """The first few, for a message."""
    distinct = list(dict.fromkeys(items))
    listed = tuple(shown(str(item)) for item in distinct[:_MOST_LISTED])
    return (*listed, "…") if len(distinct) > _MOST_LISTED else listed
