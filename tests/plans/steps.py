"""A plan's life, a step at a time, through the real services."""

from plans.models import Plan
from plans.services.approval import approve_plan, submit_plan
from plans.services.generating import generate_plan, replan
from tests.factories import DAY, make_flight, make_gate, run_jobs


def small_day(airport):
    """Three gates; `a` and `b` are on the ground together, and `c` comes later."""
    for name in ("G1", "G2", "G3"):
        make_gate(airport, name)
    make_flight(airport, "a", "08:00", "09:00")
    make_flight(airport, "b", "08:30", "10:00")
    make_flight(airport, "c", "12:00", "13:00")


def reloaded(plan):
    return Plan.objects.get(pk=plan.pk)


def solved(plan):
    run_jobs()
    return reloaded(plan)


def generated(actor, airport, day=DAY, **choices):
    return solved(generate_plan(actor=actor, airport=airport, day=day, **choices))


def replanned(actor, plan, **choices):
    return solved(replan(actor=actor, plan=plan, revision=plan.revision, **choices))


def submitted(actor, plan):
    return submit_plan(actor=actor, plan=plan, revision=plan.revision)


def approved(planner, supervisor, plan, comment=""):
    plan = submitted(planner, plan)
    return approve_plan(actor=supervisor, plan=plan, revision=plan.revision, comment=comment)


def gates_of(plan):
    return {stay.flight: stay.gate for stay in reloaded(plan).result.assignments}


def actions_of(plan):
    return [event.action for event in plan.history()]
