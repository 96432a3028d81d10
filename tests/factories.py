"""Short ways to put things in the database."""

from datetime import date, datetime, timedelta

from airportops.jobs import run_job
from airportops.jobs.queueing import ready_jobs
from airportops.models import Membership, User
from flights.models import Flight
from gates.models import Gate

PASSWORD = "only-for-tests-4711"
DAY = date(2026, 3, 2)


def make_member(airport, username, role):
    user = User.objects.create_user(username, password=PASSWORD)
    Membership.objects.create(airport=airport, user=user, role=role)
    return user


def at(airport, clock_time, day=DAY):
    """Local time, counted from the day's midnight: "25:30" is 01:30 on the next day."""
    hours, minutes = map(int, clock_time.split(":"))
    midnight = datetime(day.year, day.month, day.day, tzinfo=airport.zone)
    return midnight + timedelta(hours=hours, minutes=minutes)


def make_gate(airport, name, **values):
    return Gate.objects.create(airport=airport, name=name, **values)


def make_flight(airport, reference, on_block, off_block, day=DAY, **values):
    return Flight.objects.create(
        airport=airport,
        reference=reference,
        on_block=at(airport, on_block, day),
        off_block=at(airport, off_block, day),
        **values,
    )


def run_jobs():
    """Do here what a worker would, until no job is ready."""
    while job := ready_jobs().first():
        run_job(job.pk)
