"""Checking that plans are still as they were approved."""

from collections.abc import Iterator

from airportops.models import AuditEvent
from plans.models import ONCE_APPROVED, Plan, Status


def approval_faults() -> Iterator[str]:
    events = AuditEvent.objects.filter(object_type="plan")
    approvals = {event.object_id: event for event in events.filter(action="plan.approved")}
    superseded = set(events.filter(action="plan.superseded").values_list("object_id", flat=True))
    plans = Plan.objects.filter(status__in=ONCE_APPROVED).select_related("airport")
    for plan in plans.iterator(chunk_size=20):
        key = str(plan.pk)
        if fault := _fault(plan, approvals.pop(key, None), key in superseded):
            yield f"Plan {plan.pk} ({plan.airport} {plan}) {fault}."
    for event in approvals.values():
        yield (
            f"Plan {event.object_id} ({event.label}) was approved in event {event.sequence}, "
            "but is missing or no longer marked so."
        )


def _fault(plan: Plan, approval: AuditEvent | None, superseded: bool) -> str:
    if approval is None:
        return "has no approval in the history"
    if not plan.compute_digest() == plan.digest == approval.after.get("digest"):
        return f"was altered after its approval in event {approval.sequence}"
    if plan.summary != (plan.result_data or {}).get("summary"):
        return "has headline figures that are not those of its approved result"
    if superseded != (plan.status == Status.SUPERSEDED):
        return f"is marked {plan.status}, which the history does not bear out"
    return ""
