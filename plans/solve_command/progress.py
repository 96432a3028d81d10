"""One line on a terminal that shows how the search is going."""

from types import TracebackType
from typing import Self, TextIO

from engine.options import Progress

_CLEAR_LINE = "\r\x1b[K"


class ProgressLine:
    """It writes nothing to a file or a pipe."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream if stream.isatty() else None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: type[BaseException] | BaseException | TracebackType | None) -> None:
        self.say("")

    def __call__(self, progress: Progress) -> None:
        step = progress.objective.replace("_", " ")
        best = "" if progress.best is None else f" {progress.best}"
        bound = "" if progress.bound is None else f" (bound {progress.bound})"
        self.say(f"{progress.seconds:.0f} s, {progress.placed} placed; {step}{best}{bound}")

    def say(self, text: str) -> None:
        if self._stream:
            self._stream.write(_CLEAR_LINE + text)
            self._stream.flush()
