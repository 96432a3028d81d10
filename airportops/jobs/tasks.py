from django.db import close_old_connections

from airportops.celery import app
from airportops.jobs.broker import RUN_JOB_TASK
from airportops.jobs.queueing import publish_ready
from airportops.jobs.running import run_job


@app.task(name=RUN_JOB_TASK)
def run_job_task(job_id: int) -> None:
    close_old_connections()
    run_job(job_id)
    close_old_connections()
    # The days of a batch that waited for this one.
    publish_ready()
