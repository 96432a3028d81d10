"""Checking the history against its own hashes. Each finding is a sentence for the operator."""

from collections.abc import Iterator

from django.db import connection

from airportops.audit.trail import chain_hash
from airportops.models import AuditEvent, AuditHead

# How many triggers guard the history, and the query that counts those in force.
_GUARDS = {
    "sqlite": (2, "SELECT count(*) FROM sqlite_master WHERE type = 'trigger' AND tbl_name = %s"),
    "postgresql": (
        1,
        "SELECT count(*) FROM pg_trigger "
        "WHERE tgrelid = %s::regclass AND NOT tgisinternal AND tgenabled IN ('O', 'A')",
    ),
}


def current_head() -> AuditHead:
    return AuditHead.objects.filter(pk=1).first() or AuditHead()


def chain_faults() -> Iterator[str]:
    sequence, last_hash = 0, ""
    for event in AuditEvent.objects.order_by("sequence").iterator():
        if event.sequence != sequence + 1:
            # This one's hash covers the missing one's, so it cannot be checked.
            yield _missing(sequence + 1, event.sequence - 1)
        elif event.hash != chain_hash(last_hash, event):
            yield f"Event {event.sequence} ({event.action}) was altered."
        sequence, last_hash = event.sequence, event.hash
    head = current_head()
    if head.sequence > sequence:
        yield _missing(sequence + 1, head.sequence)
    elif (head.sequence, head.hash) != (sequence, last_hash):
        yield f"The history does not end as was recorded: see event {sequence}."


def anchor_faults(sequence: int, noted_hash: str) -> Iterator[str]:
    """An anchor kept elsewhere shows up a history that was rewritten with fresh hashes."""
    if sequence and not AuditEvent.objects.filter(sequence=sequence, hash=noted_hash).exists():
        yield f"The history up to event {sequence} is not the one that the anchor was taken from."


def guard_faults() -> Iterator[str]:
    expected, query = _GUARDS[connection.vendor]
    with connection.cursor() as cursor:
        cursor.execute(query, [AuditEvent._meta.db_table])
        if cursor.fetchone()[0] < expected:
            yield "The triggers that keep the history append-only were removed or disabled."


def _missing(first: int, last: int) -> str:
    return (
        f"Event {first} is missing." if first == last else f"Events {first} to {last} are missing."
    )
