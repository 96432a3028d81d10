"""Running the workers and the sweeper."""

from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress

from django.contrib.sessions.backends.db import SessionStore

from airportops.jobs.broker import BrokerError, check_broker
from airportops.jobs.sweeping import SWEEP_SECONDS, Sweeper
from airportops.models import Job
from airportops.serving.arguments import whole_number
from airportops.serving.children import supervising
from airportops.serving.chores import repeating

_WORKER = "airportops.serving.celery_worker"
_HOUR = 3600


def add_worker_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--workers",
        type=whole_number(0, 256),
        default=1,
        metavar="N",
        help="workers that take any job, the days of a batch included (default 1)",
    )
    parser.add_argument(
        "--interactive-workers",
        type=whole_number(0, 256),
        default=1,
        metavar="N",
        help="workers kept free of batches, for single plans and imports (default 1)",
    )


def running_workers(general: int, interactive: int) -> AbstractContextManager[None]:
    with suppress(BrokerError):
        # This creates the embedded queue's tables, which workers would race to do.
        check_broker()
    return supervising(
        [[_WORKER, *Job.Queue.values]] * general
        + [[_WORKER, Job.Queue.INTERACTIVE.value]] * interactive
    )


@contextmanager
def sweeping() -> Iterator[None]:
    with repeating(Sweeper().sweep, SWEEP_SECONDS), repeating(SessionStore.clear_expired, _HOUR):
        yield
