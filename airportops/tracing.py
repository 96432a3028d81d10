"""Where the work in hand came from, for the log and the audit history."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(frozen=True)
class Trace:
    via: str = "command"
    request_id: str = ""
    subject: str = ""


_current: ContextVar[Trace] = ContextVar("trace")


def current_trace() -> Trace:
    return _current.get(Trace())


@contextmanager
def traced(trace: Trace) -> Iterator[None]:
    token = _current.set(trace)
    try:
        yield
    finally:
        _current.reset(token)
