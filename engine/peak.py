"""The moment that forces a plan's number of gates, where there is one."""

from collections.abc import Collection
from dataclasses import replace

from engine.messages import Message, message
from engine.problem import Problem
from engine.result import Peak
from engine.slices import Slicing


def forcing_peak(problem: Problem, placed: Collection[str], gates_used: int) -> Peak | None:
    """The first slice of the placed flights that needs every gate in use, if any does."""
    if gates_used < 2:
        return None
    flights = tuple(flight for flight in problem.flights if flight.id in placed)
    # Aircraft that are really on the ground together are the plainer argument, so try that first.
    for buffer in (0, problem.settings.buffer):
        settings = replace(problem.settings, buffer=buffer)
        slicing = Slicing(replace(problem, flights=flights, settings=settings))
        sizes = slicing.sizes()
        if sizes.max() == gates_used:
            busiest = int(sizes.argmax())
            at = int(slicing.starts[busiest])
            members = tuple(flights[position].id for position in slicing.members(busiest))
            everyone = len(flights) == len(problem.flights)
            return Peak(at, members, _explain(gates_used, problem.time_label(at), buffer, everyone))
    return None


def _explain(count: int, time: str, buffer: int, everyone_placed: bool) -> Message:
    if buffer:
        fact = message(
            "%(count)s aircraft are on the ground at %(time)s,"
            " or left less than the buffer of %(buffer)s min before.",
            count=count,
            time=time,
            buffer=buffer,
        )
    else:
        fact = message("%(count)s aircraft are on the ground at %(time)s.", count=count, time=time)
    if everyone_placed:
        return fact
    return message("%(fact)s This counts only the flights that have a gate.", fact=fact)
