"""From a file as it was read to what importing it would do."""

from collections.abc import Callable
from typing import Any

from airportops import audit
from airportops.models import Airport
from airportops.tables import Reading
from engine.messages import Message, message
from engine.storage import to_data
from imports.choices import Choices
from imports.comparing import apron
from imports.comparing.changes import Changes, some_of
from imports.comparing.flights import compare_flights
from imports.models import Kind
from imports.reading import File
from imports.summary import Example, Summary

_COMPARE: dict[str, Callable[[Airport, Reading[Any], str], Changes]] = {
    Kind.FLIGHTS: compare_flights,
    Kind.GATES: apron.compare_gates,
    Kind.CLOSURES: apron.compare_closures,
    Kind.ADJACENCY: apron.compare_adjacency,
    Kind.PREFERENCES: apron.compare_preferences,
}
EXAMPLES = 50


def preview(file: File, reading: Reading[Any], choices: Choices) -> tuple[Changes, Summary]:
    changes = _COMPARE[file.kind](file.airport, reading, file.source.name)
    if reading.faults or reading.skipped:
        # A record whose row could not be read is not missing from the file.
        changes.missing, changes.dependants, changes.removal_warnings = [], [], []
    unknown = file.unknown_types(reading)
    removed = len(changes.merged) + (len(changes.missing) if choices.remove_missing else 0)
    return changes, Summary(
        added=len(changes.added),
        changed=len(changes.changed),
        unchanged=changes.unchanged,
        missing=len(changes.missing),
        removed=removed,
        faults=[*reading.faults, *changes.faults],
        skipped_faults=reading.skipped,
        warnings=[*reading.warnings, *changes.warnings, *_unanswered(unknown, choices)],
        removal_warnings=changes.removal_warnings,
        questions=reading.questions,
        unknown_types=unknown,
        detected=reading.detected,
        columns=reading.columns,
        field_labels={field.name: field.label for field in reading.fields},
        examples=_examples(changes),
        period=changes.period,
        digest=changes.digest(),
    )


def _unanswered(unknown: dict[str, int], choices: Choices) -> list[Message]:
    if not (codes := [code for code in unknown if code not in choices.sizes]):
        return []
    return [
        message(
            "These aircraft types are not known: %(types)s. Until each has a size, its flights get"
            " no gate that limits size.",
            types=some_of(codes),
        )
    ]


def _examples(changes: Changes) -> dict[str, list[Example]]:
    changed = changes.changed[:EXAMPLES]
    return {
        "added": [Example(str(r), after=_values(r)) for r in changes.added[:EXAMPLES]],
        "changed": [Example(str(c.after), _values(c.before), _values(c.after)) for c in changed],
        "missing": [Example(str(r), before=_values(r)) for r in changes.missing[:EXAMPLES]],
    }


def _values(record: Any) -> dict[str, Any]:
    return to_data(audit.fields_of(record))
