"""Changes to a draft. The engine judges each one; here it is stored, audited and made undoable."""

from dataclasses import dataclass, replace

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from airportops import audit
from airportops.errors import engine_refusals
from airportops.models import User
from engine import edits
from engine.assess import assess
from engine.messages import Message, message
from engine.prepare import prepare
from engine.problem import Assignment, Flight, Pin
from engine.result import Step
from engine.stays import by_flight, gate_names, in_input_order, pin_of
from engine.storage import from_data, to_data
from plans.models import ONCE_APPROVED, Origin, Plan, PlanEdit, Status
from plans.services.versions import lock_plan, save_change


@dataclass(frozen=True)
class Placement:
    """Where some flights are, and the board's pins. Edits store these fields by name."""

    flights: tuple[str, ...]
    assignments: tuple[Assignment, ...]
    pins: tuple[Pin, ...]
    # The bounds that held for this placement, which an undo brings back with it.
    steps: tuple[Step, ...] | None = None


@transaction.atomic
def move_flight(
    *,
    actor: User,
    plan: Plan,
    revision: int,
    flight_id: str,
    gate: str | None,
    stay: int | None = None,
) -> Plan:
    """No gate unassigns the flight. `stay` picks one of a towed flight's stays."""
    draft = lock_plan(actor, plan, revision, [Status.DRAFT])
    label = _flight(draft, flight_id).full_label
    with engine_refusals():
        moved = edits.move(draft.problem, draft.result.assignments, flight_id, gate, stay=stay)
    old, new = _placement(draft, flight_id), _placement(draft, flight_id, within=moved)
    if old == new:
        return draft
    was, now = gate_names(old.assignments), gate_names(new.assignments)
    if not now:
        text = message("Took %(flight)s off %(old)s.", flight=label, old=was)
    elif not was:
        text = message("Put %(flight)s on %(new)s.", flight=label, new=now)
    else:
        text = message("Moved %(flight)s from %(old)s to %(new)s.", flight=label, old=was, new=now)
    return _apply(actor, draft, new, "plan.moved" if now else "plan.unassigned", text)


@transaction.atomic
def swap_flights(*, actor: User, plan: Plan, revision: int, flight_id: str, other_id: str) -> Plan:
    draft = lock_plan(actor, plan, revision, [Status.DRAFT])
    first, second = (_flight(draft, each).full_label for each in (flight_id, other_id))
    with engine_refusals():
        swapped = edits.swap(draft.problem, draft.result.assignments, flight_id, other_id)
    text = message("Swapped the gates of %(first)s and %(second)s.", first=first, second=second)
    new = _placement(draft, flight_id, other_id, within=swapped)
    return _apply(actor, draft, new, "plan.swapped", text)


@transaction.atomic
def pin_flight(*, actor: User, plan: Plan, revision: int, flight_id: str) -> Plan:
    draft = lock_plan(actor, plan, revision, [Status.DRAFT])
    label = _flight(draft, flight_id).full_label
    here = _placement(draft, flight_id)
    if not here.assignments:
        raise ValidationError(_("Give %(flight)s a gate before you pin it.") % {"flight": label})
    pin = pin_of(here.assignments)
    if pin in here.pins:
        return draft
    with engine_refusals():
        prepare(replace(draft.problem, pins=(*draft.problem.pins, pin)))
    text = message("Pinned %(flight)s to %(gates)s.", flight=label, gates=pin.gates)
    return _apply(actor, draft, replace(here, pins=(*here.pins, pin)), "plan.pinned", text)


@transaction.atomic
def unpin_flight(*, actor: User, plan: Plan, revision: int, flight_id: str) -> Plan:
    draft = lock_plan(actor, plan, revision, [Status.DRAFT])
    label = _flight(draft, flight_id).full_label
    here = _placement(draft, flight_id)
    others = tuple(pin for pin in here.pins if pin.flight != flight_id)
    if others == here.pins:
        raise ValidationError(
            _("%(flight)s was not pinned on this board, so it cannot be unpinned here.")
            % {"flight": label}
        )
    text = message("Unpinned %(flight)s.", flight=label)
    return _apply(actor, draft, replace(here, pins=others), "plan.unpinned", text)


@transaction.atomic
def undo_edit(*, actor: User, plan: Plan, revision: int) -> Plan:
    """Take back the latest change that still stands, whoever made it."""
    draft = lock_plan(actor, plan, revision, [Status.DRAFT])
    edit = standing_edits(draft).last()
    if edit is None:
        raise ValidationError(_("There is nothing to undo."))
    edit.undone = True
    edit.save(update_fields=["undone"])
    text = message("Undone: %(change)s", change=edit.description)
    earlier = from_data(edit.undo_data, Placement)
    return _apply(actor, draft, earlier, "plan.undone", text, undoable=False)


def standing_edits(plan: Plan) -> QuerySet[PlanEdit]:
    return plan.edits.filter(undone=False, undo_data__isnull=False)


def manual_edits(plan: Plan) -> list[PlanEdit]:
    """Changes by hand that nobody has approved: its own, and those that it was copied with."""
    edits = list(standing_edits(plan).select_related("actor"))
    while plan.origin == Origin.COPIED and plan.source_id:
        copied_at, plan = plan.created_at, Plan.objects.light().get(pk=plan.source_id)
        if plan.status in ONCE_APPROVED:
            break
        edits[:0] = plan.edits.filter(at__lte=copied_at).select_related("actor")
    return edits


def _flight(plan: Plan, flight_id: str) -> Flight:
    if flight_id not in plan.snapshot.flight_with_id:
        raise ValidationError(_("This plan has no flight with the id %(id)s.") % {"id": flight_id})
    return plan.snapshot.flight_with_id[flight_id]


def _placement(
    plan: Plan, *flights: str, within: tuple[Assignment, ...] | None = None
) -> Placement:
    everything = plan.result.assignments if within is None else within
    own = sorted((a for a in everything if a.flight in flights), key=lambda a: a.start)
    return Placement(flights, tuple(own), plan.pins)


def _apply(
    actor: User, draft: Plan, new: Placement, action: str, text: Message, *, undoable: bool = True
) -> Plan:
    steps = draft.result.steps
    old = replace(_placement(draft, *new.flights), steps=steps)
    untouched = (a for a in draft.result.assignments if a.flight not in new.flights)
    assignments = in_input_order(draft.snapshot, (*untouched, *new.assignments))
    draft.pins_data = to_data(new.pins)
    if new.steps is not None:
        steps = new.steps
    elif (set(old.pins) - set(new.pins)) & set(draft.request.pins):
        # The bounds were found with that pin in place, and may not hold without it.
        steps = tuple(replace(step, bound=None) for step in steps)
    result = assess(
        draft.problem, assignments, steps=steps, order=draft.result.order, delays=draft.delays
    )
    save_change(draft, pins_data=draft.pins_data, **draft.set_result(result))
    draft.contributors.add(actor)
    draft.edits.create(
        revision=draft.revision,
        actor=actor,
        description_data=to_data(text),
        undo_data=to_data(old) if undoable else None,
    )
    entry = audit.Entry(action, draft, _for_audit(old), _for_audit(new))
    audit.record(entry, actor=actor, airport=draft.airport)
    return draft


def _for_audit(placement: Placement) -> dict[str, object]:
    stays = by_flight(placement.assignments)
    return {
        "gates": {
            flight: " ".join(gate_names(stays.get(flight, ()))) for flight in placement.flights
        },
        "pinned": [pin.flight for pin in placement.pins if pin.flight in placement.flights],
    }
