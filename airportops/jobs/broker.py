"""Talking to the broker. Every call gives up within seconds, since a user may be waiting."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from kombu import Connection

from airportops.celery import app
from airportops.models import Job

RUN_JOB_TASK = "airportops.run_job"
_IMPATIENT_REDIS = {"socket_connect_timeout": 1, "socket_timeout": 1}


class BrokerError(Exception):
    """Its text names only the kind of failure, as the original may quote a password."""


class Broker:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def send(self, job_id: int, queue: str) -> None:
        app.send_task(
            RUN_JOB_TASK, [job_id], queue=queue, connection=self._connection, ignore_result=True
        )

    def length(self, queue: str) -> int:
        return self._connection.default_channel.queue_declare(queue).message_count


@contextmanager
def open_broker() -> Iterator[Broker]:
    options = {"max_retries": 0, **(_IMPATIENT_REDIS if settings.REDIS_URL else {})}
    try:
        with app.connection_for_write(transport_options=options) as connection:
            yield Broker(connection)
    except Exception as error:  # Each broker has errors of its own.
        raise BrokerError(type(error.__cause__ or error).__name__) from error


def check_broker() -> None:
    with open_broker() as broker:
        for queue in Job.Queue.values:
            broker.length(queue)
