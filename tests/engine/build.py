"""Short ways to write a day in a test. Times are `HH:MM` on one date."""

from datetime import date

from engine.problem import Assignment, Flight, Gate, Problem, Settings

DAY = date(1970, 1, 1)


def at(text):
    hours, minutes = text.split(":")
    return int(hours) * 60 + int(minutes)


def flight(flight_id, on_block="10:00", off_block="11:00", **fields):
    return Flight(flight_id, at(on_block), at(off_block), **fields)


def day(gates, flights, **fields):
    """Gates may be given by name. The fields are those of Problem and of Settings."""
    settings = {name: fields.pop(name) for name in Settings.__slots__ if name in fields}
    gates = tuple(Gate(gate) if isinstance(gate, str) else gate for gate in gates)
    fields = {k: tuple(v) if isinstance(v, list) else v for k, v in fields.items()}
    return Problem(gates, tuple(flights), Settings(**settings), day=DAY, **fields)


def plan(problem, **gates):
    """Whole stays, as `flight id=gate`."""
    flights = [problem.flight_with_id[flight_id] for flight_id in gates]
    held_until = problem.settings.held_until
    return tuple(Assignment(f.id, gates[f.id], f.on_block, held_until(f)) for f in flights)


def towed(flight_id, *route):
    """Stays from alternating times and gates: start, gate, tow time, gate, ..., end."""
    times, gates = [at(text) for text in route[::2]], route[1::2]
    return tuple(Assignment(flight_id, g, times[i], times[i + 1]) for i, g in enumerate(gates))


def gates_of(assignments):
    return {assignment.flight: assignment.gate for assignment in assignments}


def texts(messages):
    return [str(message) for message in messages]
