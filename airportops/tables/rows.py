"""A table with its columns known, and its rows read one value at a time."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from airportops.tables.cells import is_blank, tidy
from airportops.tables.faults import CellError, Fault, Question, UnknownWordError, shown
from airportops.tables.headers import Header
from airportops.tables.job import Job
from airportops.tables.sheets import Line
from airportops.tables.vocabulary import Ideas, ideas_among
from engine.messages import Message, message

T = TypeVar("T")

_FOOTER = re.compile(
    r"(grand |sub)?totals?\b|sum\b|(notes?|source|remarks?|legend) ?:|# |-{3,}|={3,}|```"
    r"|(prepared|printed|generated|exported|created|approved|checked)\b|page \d|end of "
    r"|\(?\d+ (rows?|records?|flights|gates|stands)\b"
    r"|[合总小共]计|共 ?\d|(备?注|说明) ?:|制表|审核|填报|打印|导出|第 ?\d+ ?页",
    re.I,
)
# Under the header. Feet and UTC are not here, as they would change what the values mean.
_UNIT = re.compile(
    r"[(\[]?(m|米|min|人|pax|hh:?mm|yyyy-mm-dd( hh:mm)?|local|y/n)[)\]]?|[(\[]-[)\]]", re.I
)
_SENTENCE = re.compile(r"[^\W\d]{2,}\W+[^\W\d]{2,}\D*|[^\x00-\x7f]{4}\D*")
# A heading that speaks of these changes the meaning of the rows below it.
_DAY_OR_SIDE = re.compile(r"day|arriv|depart|bound|星期|[日周进出到离]", re.I)


@dataclass
class Table:
    job: Job[Any]
    # The file's name, with the sheet's where there are several.
    place: str
    header: Header
    lines: list[Line]
    # The sheet's name and whatever is written above the header.
    titles: list[str] = field(default_factory=list)
    # Most cells repeat, so each field remembers the text and the value of those it has met.
    texts: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    values: dict[str, dict[str, Any]] = field(default_factory=lambda: defaultdict(dict))

    def __contains__(self, name: str) -> bool:
        return name in self.header.column_of

    def key(self, name: str) -> str:
        return self.header.keys[self.header.column_of[name]] if name in self else ""

    def ideas(self, name: str) -> Ideas:
        return self.header.ideas[self.header.column_of[name]] if name in self else frozenset()

    def text(self, line: Line, name: str) -> str:
        """The tidied cell, with the user's meaning for it; "" for a placeholder or no column."""
        column = self.header.column_of.get(name)
        if column is None or column >= len(line.cells):
            return ""
        cell, known = line.cells[column], self.texts[name]
        if (text := known.get(cell)) is None:
            text = tidy(cell)
            meant = self.job.options.meanings.get(name, {}).get(text)
            text = text if meant is None else tidy(meant)
            text = known[cell] = "" if is_blank(text) else text
        return text

    def distinct(self, *names: str) -> list[str]:
        texts = (self.text(line, name) for name in names if name in self for line in self.lines)
        return [text for text in dict.fromkeys(texts) if text]

    def rows(self) -> Iterator["Row"]:
        """All but totals and notes, which are reported."""
        for line in self.lines:
            self.job.advance()
            row = Row(self, line)
            if self._is_note(line):
                row.pass_over()
                continue
            if extra := "".join(line.cells[len(self.header.keys) :]).strip():
                row.fail(
                    "",
                    message(
                        "It has more cells than the header (“%(extra)s”), so its values may be in"
                        " the wrong columns. Put quotation marks around a value that holds the"
                        " separator.",
                        extra=shown(extra),
                    ),
                )
                continue
            yield row

    def _is_note(self, line: Line) -> bool:
        filled = list(filter(str.strip, line.cells))
        first = filled[0]
        if _FOOTER.match(tidy(first)) and not first.startswith("'"):
            timed = any(re.search(r"\d:\d\d", cell) for cell in line.cells if cell is not first)
            return not timed or sum(map(bool, line.cells)) <= 2
        columns = self.header.column_of.values()
        if len(filled) == 1 and len(columns) > 1 and _is_heading(tidy(first)):
            return True
        if line is self.lines[0] and all(_UNIT.fullmatch(tidy(cell)) for cell in filled):
            return len(columns) > 1
        return not any(line.cells[at].strip() for at in columns if at < len(line.cells))


def _is_heading(text: str) -> bool:
    """Such as "Terminal 2" or "Remote stands", which must not become a gate that takes anything."""
    wordy = _SENTENCE.fullmatch(text) or ideas_among(text) & {"terminal", "pier"}
    return bool(wordy) and not _DAY_OR_SIDE.search(text)


class Row:
    __slots__ = ("failed", "line", "number", "table", "texts")

    def __init__(self, table: Table, line: Line) -> None:
        self.table, self.line, self.number = table, line, line.number
        self.failed = False
        self.texts = {name: table.text(line, name) for name in table.header.column_of}

    def text(self, name: str) -> str:
        return self.texts.get(name, "")

    def cell(self, name: str) -> str:
        """As it stands in the file."""
        column = self.table.header.column_of.get(name, len(self.line.cells))
        return self.line.cells[column] if column < len(self.line.cells) else ""

    def get(self, name: str, parse: Callable[[str], T], default: T) -> T:
        """The cell's value. One that cannot be read fails the row, and gives the default."""
        if not (text := self.texts.get(name)):
            return default
        known = self.table.values[name]
        cell = self.line.cells[self.table.header.column_of[name]]
        if cell not in known:
            try:
                known[cell] = parse(text)
            except CellError as error:
                self.fail(name, error.problem)
                if isinstance(error, UnknownWordError):
                    question = Question("meanings", error.problem, error.choices, name, shown(text))
                    self.table.job.ask(question)
                return default
        return known[cell]

    def need(self, name: str, parse: Callable[[str], T], default: T) -> T:
        if not self.text(name):
            self.fail(name, message("A value is needed here."))
        return self.get(name, parse, default)

    def listed(self, name: str, parse: Callable[[str], tuple[str, ...]]) -> tuple[str, ...]:
        return self.get(name, parse, ())

    def need_listed(self, name: str, parse: Callable[[str], tuple[str, ...]]) -> tuple[str, ...]:
        return self.need(name, parse, ())

    def fail(self, name: str, problem: Message) -> None:
        self.failed = True
        value = shown(self.cell(name))
        fault = Fault(self.table.place, self.number, self.table.key(name), value, problem)
        self.table.job.reject(fault)

    def note(self, text: Message) -> None:
        self.table.job.note(self.number, text)

    def pass_over(self) -> None:
        text = shown(" ".join(filter(None, map(tidy, self.line.cells))))
        self.note(message("“%(text)s” was taken for a note, and not read.", text=text))
