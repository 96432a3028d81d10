"""Size classes in every notation, turned into the airport's own scale."""

import re
from collections.abc import Callable

from airportops.tables import values
from airportops.tables.faults import FileError, Question, UnknownWordError, some_of
from airportops.tables.rows import Table
from airportops.tables.vocabulary import fold
from engine.messages import message
from engine.sizes import RANK, SIZES, convert, scale_of, size_for_wingspan

_WORDS = {
    "S": "s 1 small 小 klein petit",
    "M": "m 2 medium mid middle 中 mittel moyen",
    "L": "l 3 large big 大 gross grand",
    "A": "a i",
    "B": "b ii",
    "C": "c iii n nb narrow 窄",
    "D": "d iv",
    "E": "e v w wb wide 宽 寬",
    "F": "f vi",
}
_SIZES = {word: size for size, words in _WORDS.items() for word in words.split()}
_FAA_IN_FIGURES = dict(zip("123456", "ABCDEF", strict=True))
# The words around a size: "ICAO code E", "4E", "wide-body", "C类", "大型机".
_PADDING = re.compile(
    r"^(icao|faa|adg|code|category|cat|class|group|size|max|upto|[1-4](?=[a-f]))+"
    r"|(body|bodied|aircraft|[类型级体體]|飞?机位?|客机|及?以下)+$"
)
_ONLY_WAKE = frozenset(
    ["h", "j", "heavy", "super", "light", "重", "重型", "轻", "轻型", "超重", "超重型"]
)
_SMALLEST_WINGSPAN = 8

SizeOfType = Callable[[str], str]


def size_named(text: str) -> str:
    """A remark in brackets, as in "E (B777)", is passed over."""
    word = fold(re.sub(r" ?\(.*\)$|\.0$", "", text))
    return _SIZES.get(_PADDING.sub("", word), "")


def is_size(text: str) -> bool:
    return bool(size_named(text))


def lists_sizes(text: str) -> bool:
    return is_size(text) or (bool(items := _listed(text)) and all(map(is_size, items)))


def holds_wake_categories(table: Table, name: str) -> bool:
    return "wake" in table.ideas(name) or any(fold(t) in _ONLY_WAKE for t in table.distinct(name))


def size_reader(
    table: Table, name: str, *, is_limit: bool = False, size_of_type: SizeOfType | None = None
) -> Callable[[str], str]:
    """A parser for the column. A gate's limit may also list sizes or types; the largest counts."""
    _check_notation(table, name)
    job, in_faa_groups = table.job, "faa" in table.ideas(name)
    wingspan = values.metres(100, in_feet="feet" in table.ideas(name))

    def one(text: str) -> str:
        if in_faa_groups and text in _FAA_IN_FIGURES:
            return _FAA_IN_FIGURES[text]
        if size := size_named(text) or (size_of_type(text) if size_of_type else ""):
            return size
        if values.is_number(text) and (span := wingspan(text) or 0) >= _SMALLEST_WINGSPAN:
            # A stand for 36 m is the largest of code C, while an aircraft of 36 m is code D.
            return size_for_wingspan(span - 0.001 * is_limit)
        raise UnknownWordError(
            message("This is not a size. Use A to F, S, M or L, I to VI, or narrow or wide."),
            SIZES[job.options.scale] if job.options.scale else RANK,
        )

    def known(items: list[str]) -> list[str]:
        """To pass over an unknown type can only make the gate's limit stricter."""
        if not size_of_type:
            return items
        items = [w for item in items for w in ([item] if size_of_type(item) else _words(item))]
        sized = [item for item in items if size_of_type(item)]
        others = [item for item in items if item not in sized and not is_size(item)]
        if not (sized and others):
            return items
        job.warn(
            message(
                "These are not known aircraft types, and did not count towards a gate's size:"
                " %(types)s.",
                types=some_of(others),
            )
        )
        return [item for item in items if item not in others]

    def parse(text: str) -> str:
        listed = is_limit and not is_size(text) and not values.is_number(text)
        found = [one(item) for item in (known(_listed(text)) if listed else [text])]
        size = max(found, key=RANK.__getitem__, default="")
        scale = job.options.scale
        if not size or not scale or scale_of(size) == scale:
            return size
        job.warn(
            message(
                "The size %(written)s was read as %(size)s, its nearest on this airport's scale.",
                written=size,
                size=convert(size, scale),
            )
        )
        return convert(size, scale)

    return parse


def _words(item: str) -> list[str]:
    """Codes may be listed with only spaces between them."""
    words = item.split()
    return words if all(re.search(r"[0-9]", word) and len(word) > 2 for word in words) else [item]


def _listed(text: str) -> list[str]:
    items = values.items(re.sub(r"及?以下$| (and|or) (below|smaller)$", "", text))
    letters = [part for item in items for part in re.split("[ ~-]", item)]
    return letters if all(map(is_size, letters)) else items


def _check_notation(table: Table, name: str) -> None:
    if holds_wake_categories(table, name):
        text = message(
            "The column “%(column)s” holds wake categories, which are not sizes: their L means"
            " light. Leave it unused, and give aircraft types or size classes.",
            column=table.key(name),
        )
        raise FileError(Question("columns", text, subject=name))
    figures = sorted(text for text in table.distinct(name) if text in _FAA_IN_FIGURES)
    if "faa" not in table.ideas(name) and {"4", "5", "6"} & set(figures) and len(figures) > 3:
        raise FileError(
            message(
                "The column “%(column)s” holds %(values)s, but only 1, 2 and 3 stand for small,"
                " medium and large. Write A to F, or head it ADG if these are FAA groups.",
                column=table.key(name),
                values=some_of(figures),
            )
        )
