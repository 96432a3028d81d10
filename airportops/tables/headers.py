"""Finding the header among a sheet's rows, and the field that each column holds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from airportops.tables.cells import column_letter, is_blank, tidy
from airportops.tables.faults import shown
from airportops.tables.fields import Schema
from airportops.tables.options import ReadOptions
from airportops.tables.sheets import Line
from airportops.tables.vocabulary import Ideas, fold, ideas_in

_ROWS_SEARCHED = 50
_ROWS_SAMPLED = 60
_SIDES = ("arrival", "departure")
# A heading over several columns counts only if it is made of these.
_GROUP_IDEAS = frozenset({*_SIDES, "planned", "estimated", "actual", "runway", "largest", "closed"})
_CHOSEN, _OWN_NAME = -2, -1


@dataclass(slots=True)
class Header:
    # The position, among the sheet's lines, of the first one below the header.
    end: int
    number: int
    keys: list[str]
    ideas: list[Ideas]
    samples: list[list[str]]
    column_of: dict[str, int] = field(default_factory=dict)
    # Fields that a second column suited just as well, and that column.
    rivals: dict[str, int] = field(default_factory=dict)

    def merit(self, schema: Schema) -> tuple[bool, int]:
        return not schema.missing(self.column_of), len(self.column_of)


def find_header(lines: Sequence[Line], schema: Schema, options: ReadOptions) -> Header:
    """The row that names the most fields; failing that, the first of the fullest rows."""
    if options.header_row is not None:
        end = sum(line.number <= options.header_row for line in lines)
        return header_above(lines, end, schema, options)
    top = lines[:_ROWS_SEARCHED]
    candidates = [
        header_above(lines, position + 1, schema, options)
        for position, line in enumerate(top)
        if _names_something(line, options)
    ]
    complete = [header for header in candidates if header.merit(schema)[0]]
    if complete and schema.is_half:
        # A later header begins another part, unless it is the lower half of this one.
        complete = [header for header in complete if header.end <= complete[0].end + 1]
    best = max(complete or candidates, key=lambda header: header.merit(schema), default=None)
    if best and (complete or len(best.column_of) > 1):
        return best
    filled = [sum(map(bool, line.cells)) for line in top]
    first = next(at for at, count in enumerate(filled) if count * 3 >= max(filled) * 2)
    return header_above(lines, first + 1, schema, options)


def header_above(lines: Sequence[Line], end: int, schema: Schema, options: ReadOptions) -> Header:
    """Take the line before `end` as the header, with any headings over groups of its columns."""
    own = [shown(tidy(cell)) for cell in lines[end - 1].cells] if end else []
    below = [line.cells for line in lines[end : end + _ROWS_SAMPLED]]
    above = lines[end - 2].cells if end > 1 else []
    names = list(_with_groups(own, [shown(tidy(cell)) for cell in above]))
    if not end:
        names = [""] * max(map(len, below), default=0)
    samples = [
        [text for row in below if at < len(row) and not is_blank(text := tidy(row[at]))]
        for at in range(len(names))
    ]
    number = lines[end - 1].number if end else 0
    header = Header(end, number, _keys(names), _ideas(names), samples)
    _assign(header, schema, options)
    return header


def _names_something(line: Line, options: ReadOptions) -> bool:
    """A row of data may hold a word such as NO, but it holds more figures than such words."""
    named = sum(
        tidy(cell) in options.columns
        or bool(len(cell) > 1 and not cell[0].isdigit() and ideas_in(cell))
        for cell in line.cells
    )
    return named >= max(sum(cell[:1].isdigit() for cell in line.cells), 1)


def _with_groups(own: list[str], above: list[str]) -> Iterator[str]:
    """Under Arrivals, Flight becomes Arrivals Flight. One heading alone is only a title."""
    if sum(bool(ideas_in(cell) & _GROUP_IDEAS) for cell in set(above)) < 2:
        yield from own
        return
    group = ""
    for name, heading in zip_longest(own, above, fillvalue=""):
        if heading or not name:
            group = heading if ideas_in(heading) & _GROUP_IDEAS and name else ""
        contradicts = ideas_in(name) & set(_SIDES) and ideas_in(group) & set(_SIDES)
        plain = not group or group == name or contradicts
        yield (name or heading) if plain else f"{group} {name}"


def _keys(names: list[str]) -> list[str]:
    seen: Counter[str] = Counter()
    keys = []
    for index, name in enumerate(names):
        key = name or column_letter(index)
        seen[key] += 1
        keys.append(key if seen[key] == 1 else f"{key} ({seen[key]})")
    return keys


def _ideas(names: list[str]) -> list[Ideas]:
    """Of two columns with one name, the first is about the arrival and the second the departure."""
    ideas = [ideas_in(name) for name in names]
    for name, count in Counter(map(fold, names)).items():
        if name and count == 2:
            twins = [index for index, other in enumerate(names) if fold(other) == name]
            for index, side in zip(twins, _SIDES, strict=True):
                if ideas[index] and not ideas[index] & set(_SIDES):
                    ideas[index] |= {side}
    return ideas


def _assign(header: Header, schema: Schema, options: ReadOptions) -> None:
    rank_of: dict[str, int] = {}
    taken: set[int] = set()
    for rank, _, name, column in sorted(_claims(header, schema, options)):
        if column in taken:
            continue
        if name not in rank_of:
            rank_of[name], header.column_of[name] = rank, column
            taken.add(column)
        elif rank == rank_of[name]:
            header.rivals.setdefault(name, column)
    header.rivals = {
        name: column
        for name, column in header.rivals.items()
        if column not in taken and header.samples[column] != header.samples[header.column_of[name]]
    }


def _claims(
    header: Header, schema: Schema, options: ReadOptions
) -> Iterator[tuple[int, int, str, int]]:
    """Each column that suits a field: how well, the field's place and name, and the column."""
    own_names = {fold(known.name): known for known in schema.fields if known.named}
    for column, key in enumerate(header.keys):
        if key in options.columns:
            if any(known.name == options.columns[key] for known in schema.fields):
                yield _CHOSEN, 0, options.columns[key], column
            continue
        ideas, samples = header.ideas[column], header.samples[column]
        if (own := own_names.get(fold(key))) and (key == own.name or not own.rejects(samples)):
            yield _OWN_NAME, 0, own.name, column
        for place, known in enumerate(schema.fields if ideas else ()):
            if (rank := known.rank(ideas, samples)) is not None:
                yield rank, place, known.name, column
