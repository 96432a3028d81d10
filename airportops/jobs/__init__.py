"""Background work that survives a dead worker, a dead broker and a message delivered twice."""

from airportops.jobs.kinds import JobKind, register
from airportops.jobs.presence import queue_is_served
from airportops.jobs.queueing import cancel, enqueue, errors_of
from airportops.jobs.running import Attempt, run_job

__all__ = [
    "Attempt",
    "JobKind",
    "cancel",
    "enqueue",
    "errors_of",
    "queue_is_served",
    "register",
    "run_job",
]
