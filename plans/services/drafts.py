"""New drafts that need no solving."""

from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from airportops import audit
from airportops.access import begin_write
from airportops.models import Airport, User
from engine.assess import assess
from engine.stays import pinned_assignments
from engine.storage import to_data
from flights.selectors import flights_on, recent_delays
from plans.midnight import with_neighbours
from plans.models import SOLVED, Origin, Plan, Status
from plans.request import default_request
from plans.services.generating import check_request
from plans.services.versions import lock_plan, new_version
from plans.snapshots import day_problem

_COPIED = ("request_data", "snapshot_data", "pins_data", "delays_data", "result_data", "summary")


@transaction.atomic
def copy_plan(*, actor: User, plan: Plan, revision: int | None) -> Plan:
    source = lock_plan(actor, plan, revision, SOLVED)
    copy = new_version(
        actor=actor,
        airport=source.airport,
        day=source.date,
        status=Status.DRAFT,
        origin=Origin.COPIED,
        source=source,
        **{name: getattr(source, name) for name in _COPIED},
    )
    entry = audit.Entry("plan.copied", copy, after={"source": str(source)})
    audit.record(entry, actor=actor, airport=source.airport)
    return copy


@transaction.atomic
def adopt_hand_made_plan(*, actor: User, airport: Airport, day: date, **choices: Any) -> Plan:
    """A draft from the flights' `gate` column, as it is, broken rules and all."""
    begin_write(actor, airport)
    request = default_request(airport).changed(**choices)
    check_request(airport, day, request)
    problem = with_neighbours(airport, day_problem(airport, day, request))
    places = [
        row.to_pin() for row, _flight in flights_on(airport, day, request.settings) if row.gate
    ]
    _check_gates({gate for place in places for gate in place.gates}, set(problem.gate_named))

    delays = recent_delays(airport)
    assignments = tuple(stay for place in places for stay in pinned_assignments(problem, place))
    result = assess(problem, assignments, delays=delays)
    plan = new_version(
        actor=actor,
        airport=airport,
        day=day,
        status=Status.DRAFT,
        origin=Origin.BY_HAND,
        request_data=to_data(request),
        snapshot_data=to_data(problem),
        delays_data=to_data(delays),
        result_data=to_data(result),
        summary=to_data(result.summary),
    )
    audit.record(
        audit.Entry("plan.imported", plan, after=plan.summary), actor=actor, airport=airport
    )
    return plan


def _check_gates(named: set[str], known: set[str]) -> None:
    if not named:
        raise ValidationError(
            _("No flight on that day has a gate. Import your plan as flights with a “gate” column.")
        )
    if unknown := sorted(named - known):
        raise ValidationError(_("There is no gate %(gate)s.") % {"gate": ", ".join(unknown)})
