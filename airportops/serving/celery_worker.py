"""A child process that runs one Celery worker on the queues that its arguments name."""

import os
import socket
import sys
import threading
import warnings
from collections.abc import Sequence
from functools import partial

import django
from celery import signals
from celery.exceptions import SecurityWarning
from django.conf import settings

from airportops.celery import app
from airportops.serving.children import STOPS_WITHIN_SECONDS, wait_for_parent_to_end
from airportops.serving.chores import repeating

# Solving yields the processor to the pages.
_NICENESS = 10


def main(queues: Sequence[str]) -> None:
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    django.setup()
    name = f"{os.getpid()}@{socket.gethostname()}"
    threading.Thread(target=_live_with_parent, args=(name, queues), daemon=True).start()
    # With a receiver here, Celery leaves Django's logging as it is.
    signals.setup_logging.connect(lambda **_: None, weak=False)
    # Celery's warning to root is about pickled messages, which this app does not accept.
    warnings.simplefilter("ignore", SecurityWarning)
    app.Worker(
        hostname=name,
        queues=queues,
        # One job at a time in this very process, so that killing it leaves nothing behind.
        pool="solo",
        concurrency=1,
        quiet=True,
        redirect_stdouts=False,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    ).start()


def _live_with_parent(name: str, queues: Sequence[str]) -> None:
    from airportops.jobs import presence
    from airportops.jobs.running import hand_back_jobs

    with repeating(partial(presence.announce, name, queues), settings.WORKER_TIMEOUT_SECONDS / 4):
        wait_for_parent_to_end()
        # In case the database does not answer.
        threading.Timer(STOPS_WITHIN_SECONDS, os._exit, [1]).start()
    try:
        presence.withdraw(name)
        hand_back_jobs()
    finally:
        os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1:])
