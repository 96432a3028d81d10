"""What the side panel says about one flight."""

from typing import Any

from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.clock import is_repeated
from engine.explain import why_here
from engine.problem import Flight, Problem
from engine.rules.pins import settle_pins
from engine.rules.wording import metres
from engine.stays import Stay, stays_of
from plans.board.choices import Choice, gate_choices
from plans.models import Plan


def panel_context(plan: Plan, flight: Flight, stay: int | None) -> dict[str, Any]:
    problem, assignments = plan.problem, plan.result.assignments
    stays = stays_of(problem, (a for a in assignments if a.flight == flight.id))
    choices = gate_choices(plan, flight, stay)
    in_one_piece = stay is not None and len(stays) > 1
    aircraft = (flight.aircraft_type, flight.size, flight.airline, flight.registration)
    return {
        "flight": flight,
        "on_block": _moment(problem, flight.on_block),
        "off_block": _moment(problem, flight.off_block),
        "aircraft": [word for word in aircraft if word],
        "details": _details(flight),
        "gate": stays[stay or 0].gate if stays else None,
        "stays": [_stay(problem, each) for each in stays],
        "stay": stay,
        "reasons": [translated(fact) for fact in why_here(problem, assignments, flight.id)],
        "pinned": flight.id in settle_pins(problem).binding,
        "pinned_here": any(pin.flight == flight.id for pin in plan.pins),
        "free": _free(choices),
        "free_without_tows": _free(gate_choices(plan, flight, None)) if in_one_piece else [],
        "swaps": [choice for choice in choices if choice.partner],
        "refused": [choice for choice in choices if choice.refusal],
    }


def _details(flight: Flight) -> list[tuple[str, object]]:
    hours, minutes = divmod(flight.off_block - flight.on_block, 60)
    length = _("%(hours)d h %(minutes)d min") % {"hours": hours, "minutes": minutes}
    details = (
        (_("Id"), flight.id),
        (_("On the ground"), length),
        (_("Arrival flight"), flight.arrival_flight),
        (_("Departure flight"), flight.departure_flight),
        (_("Arrival kind"), flight.arrival_kind),
        (_("Departure kind"), flight.departure_kind),
        (_("Airline"), flight.airline),
        (_("Registration"), flight.registration),
        (_("Aircraft type"), flight.aircraft_type),
        (_("Size"), flight.size),
        (_("Wingspan (m)"), flight.wingspan and metres(flight.wingspan)),
        (_("Length (m)"), flight.length and metres(flight.length)),
        (_("Service"), flight.service),
        (_("Passengers"), flight.passengers),
    )
    return [(name, value) for name, value in details if value not in ("", None)]


def _free(choices: list[Choice]) -> list[Choice]:
    """Contact gates first."""
    return sorted((c for c in choices if not c.refusal), key=lambda c: not c.gate.contact)


def _stay(problem: Problem, stay: Stay) -> dict[str, Any]:
    start, end = map(problem.time_label, (stay.start, stay.end))
    return {"gate": stay.gate, "start": start, "end": end}


def _moment(problem: Problem, minute: int) -> dict[str, str]:
    """With the zone's name, which tells apart the two hours that a clock change repeats."""
    local = problem.clock.local(minute)
    return {
        "time": f"{local:%H:%M}",
        "date": f"{local:%Y-%m-%d}",
        "zone": f"{local:%Z}" if is_repeated(local) else "",
    }
