"""What to tell someone whose plan is being solved, or failed."""

from airportops.errors import translated
from airportops.jobs import errors_of
from airportops.models import Job
from engine.options import Progress
from engine.storage import from_data
from plans.models import Plan


def progress_of(job: Job) -> Progress | None:
    running = job.state == Job.State.RUNNING and job.progress
    return from_data(job.progress, Progress) if running else None


def failure_causes(plan: Plan) -> list[str]:
    return [translated(cause) for cause in errors_of(plan.job)] if plan.job else []
