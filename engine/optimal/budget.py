"""The time that a run may take, and its caller's wish to cancel."""

from time import monotonic

from engine.options import ShouldStop


class OutOfTimeError(Exception):
    """Unwinds the search. Nothing else in it reads the clock, so a finished run is repeatable."""


class Budget:
    def __init__(self, seconds: float, should_stop: ShouldStop | None) -> None:
        self.seconds = seconds
        self._began = monotonic()
        self.is_cancelled = should_stop or (lambda: False)

    @property
    def elapsed(self) -> float:
        return monotonic() - self._began

    @property
    def left(self) -> float:
        return max(self.seconds - self.elapsed, 0)

    def is_spent(self) -> bool:
        return not self.left or self.is_cancelled()

    def check(self) -> None:
        if self.is_spent():
            raise OutOfTimeError
