"""What a worker does for a plan."""

from airportops.jobs import Attempt, JobKind, errors_of
from airportops.models import Job
from engine.advice import advise
from engine.solver import solve
from engine.storage import to_data
from flights.selectors import recent_delays
from plans.midnight import for_solving
from plans.models import Plan, Status
from plans.services.generating import ADVICE_JOB, SOLVE_JOB
from plans.services.versions import change_status, save_change
from plans.snapshots import day_problem


def _solve_plan(attempt: Attempt) -> None:
    plan = _plan_of(attempt.job)
    airport = plan.airport
    snapshot = plan.snapshot_data or to_data(
        for_solving(airport, day_problem(airport, plan.date, plan.request), plan.batch)
    )
    with attempt.writing(airport):
        save_change(plan, status=Status.SOLVING, snapshot_data=snapshot)
    delays = recent_delays(airport)
    result = solve(
        plan.problem,
        plan.request.options,
        on_progress=attempt.report,
        should_stop=attempt.should_stop,
        delays=delays,
    )
    with attempt.finishing(airport):
        columns = plan.set_result(result)
        change_status(
            plan,
            Status.DRAFT,
            action="plan.generated",
            actor=plan.created_by,
            details=plan.summary,
            delays_data=to_data(delays),
            **columns,
        )


def _mark_failed(job: Job) -> None:
    plan = _plan_of(job)
    plan.airport.lock()
    plan.refresh_from_db(fields=["status", "revision"])
    cause = " ".join(map(str, errors_of(job)))
    change_status(plan, Status.FAILED, action="plan.failed", actor=plan.created_by, comment=cause)


def _advise(attempt: Attempt) -> None:
    plan = _plan_of(attempt.job)
    advice = advise(plan.problem, plan.request.options, should_stop=attempt.should_stop)
    with attempt.finishing(plan.airport, result=advice):
        pass


def _plan_of(job: Job) -> Plan:
    return Plan.objects.select_related("airport", "created_by").get(pk=job.target_id)


JOB_KINDS = (JobKind(SOLVE_JOB, _solve_plan, _mark_failed), JobKind(ADVICE_JOB, _advise))
