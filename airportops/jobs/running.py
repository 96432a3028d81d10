"""A job's life in a worker: claim it, show signs of life, and store its outcome once."""

import logging
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django.db import InterfaceError, OperationalError, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from airportops.jobs.kinds import KINDS
from airportops.jobs.queueing import ready_jobs
from airportops.models import Airport, Job
from airportops.tracing import Trace, traced
from engine.messages import Message, MessageError, message
from engine.storage import to_data

logger = logging.getLogger(__name__)

HEARTBEAT_SECONDS = 0.5

_in_hand: set[Job] = set()


class JobLostError(Exception):
    """The job was cancelled or given to another worker, so this attempt must store nothing."""


class Attempt:
    """One worker's hold on a job. It is lost once the job's state or attempt count moves on."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._progress: Any = {}
        self._lost = threading.Event()
        self._over = threading.Event()

    def report(self, progress: object) -> None:
        self._progress = to_data(progress)

    def should_stop(self) -> bool:
        return self._lost.is_set()

    @contextmanager
    def writing(self, airport: Airport, **job_changes: Any) -> Iterator[None]:
        """A transaction under the airport's lock, entered only while the job is still ours."""
        with transaction.atomic():
            airport.lock()
            if not _held(self.job).update(heartbeat_at=timezone.now(), **job_changes):
                raise JobLostError
            yield

    @contextmanager
    def finishing(self, airport: Airport, result: object = None) -> Iterator[None]:
        """The transaction that stores the outcome and ends the job, both or neither."""
        with self.writing(airport, state=Job.State.DONE, result=to_data(result)):
            yield

    @contextmanager
    def beating(self) -> Iterator[None]:
        # Inside a caller's transaction, no other connection could see the job.
        if not connection.in_atomic_block:
            threading.Thread(target=self._beat, name="heartbeat", daemon=True).start()
        _in_hand.add(self.job)
        try:
            yield
        finally:
            _in_hand.discard(self.job)
            self._over.set()

    def _beat(self) -> None:
        while not self._over.wait(HEARTBEAT_SECONDS):
            try:
                if not _held(self.job).update(heartbeat_at=timezone.now(), progress=self._progress):
                    self._lost.set()
            except (OperationalError, InterfaceError):
                connection.close()
        connection.close()


def _held(job: Job) -> QuerySet[Job]:
    return Job.objects.filter(pk=job.pk, state=Job.State.RUNNING, attempts=job.attempts)


def hand_back_jobs() -> None:
    """For a process that is about to exit: its jobs wait again, and this attempt does not count."""
    for job in list(_in_hand):
        _held(job).update(state=Job.State.QUEUED, attempts=F("attempts") - 1, published_at=None)


def run_job(job_id: int) -> None:
    """Run the job if it is waiting. If it is not, this is a repeated message, and harmless."""
    if job := _claim(job_id):
        with traced(job_trace(job)):
            _run(Attempt(job))


def job_trace(job: Job) -> Trace:
    return Trace("worker", job.request_id, subject=str(job))


@transaction.atomic
def _claim(job_id: int) -> Job | None:
    if not ready_jobs().filter(pk=job_id).exists():
        return None
    claimed = Job.objects.filter(pk=job_id, state=Job.State.QUEUED).update(
        state=Job.State.RUNNING, attempts=F("attempts") + 1, heartbeat_at=timezone.now()
    )
    return Job.objects.get(pk=job_id) if claimed else None


def _run(attempt: Attempt) -> None:
    job = attempt.job
    logger.info("Started, attempt %s", job.attempts)
    try:
        with attempt.beating():
            KINDS[job.kind].run(attempt)
        logger.info("Finished")
    except JobLostError:
        logger.info("Cancelled or taken over; nothing was stored")
    except (OperationalError, InterfaceError):
        logger.exception("Lost the database; the sweeper will queue the job again")
    except MessageError as error:
        fail(job, error.messages)
    except Exception as error:
        logger.exception("Failed")
        cause = message(
            "An unexpected error stopped the work (%(error)s). Try again; if it happens again, "
            "give your administrator the reference %(reference)s.",
            error=type(error).__name__,
            reference=job.request_id or str(job),
        )
        fail(job, [cause])


@transaction.atomic
def fail(job: Job, causes: Iterable[Message]) -> None:
    job.errors = to_data(list(causes))
    # The kind's hook locks its airport, which always comes before the job's row.
    KINDS[job.kind].on_failure(job)
    if not _held(job).update(state=Job.State.FAILED, errors=job.errors):
        transaction.set_rollback(True)
