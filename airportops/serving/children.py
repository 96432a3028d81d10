"""Child processes that are restarted when they die, and that never outlive their parent.

A child reads a pipe that only its parent holds open. However the parent ends, the pipe closes.
"""

import logging
import os
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from airportops.home import IN_CHECKOUT, PROJECT_DIR
from airportops.serving.chores import repeating

logger = logging.getLogger(__name__)

STOPS_WITHIN_SECONDS = 3
# So that a child which cannot start does not take a whole core.
_LEAST_SECONDS_BETWEEN_STARTS = 3


class _Child:
    def __init__(self, module_and_arguments: Sequence[str], files: Sequence[int]) -> None:
        self._files = files
        self._command = [sys.executable, "-P", "-m", *module_and_arguments]
        self._start()

    def _start(self) -> None:
        self._started = time.monotonic()
        # In a session of its own, Ctrl-C reaches only the parent, which stops things in order.
        self._process = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            env=_environment(),
            start_new_session=True,
            pass_fds=self._files,
        )

    def restart_if_dead(self) -> None:
        status = self._process.poll()
        if status is not None and time.monotonic() - self._started > _LEAST_SECONDS_BETWEEN_STARTS:
            logger.warning("Process %s ended with status %s; restarting", self._process.pid, status)
            self.ask_to_stop()
            self._start()

    def ask_to_stop(self) -> None:
        assert self._process.stdin
        self._process.stdin.close()

    def wait(self) -> None:
        try:
            self._process.wait(STOPS_WITHIN_SECONDS + 1)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()


def _environment() -> dict[str, str]:
    if not IN_CHECKOUT:
        return dict(os.environ)
    folders = filter(None, [str(PROJECT_DIR), os.environ.get("PYTHONPATH")])
    return {**os.environ, "PYTHONPATH": os.pathsep.join(folders)}


@contextmanager
def supervising(commands: Sequence[Sequence[str]], files: Sequence[int] = ()) -> Iterator[None]:
    """Keep a child running for each command, which is a module's name and its arguments.

    Each inherits the open `files`.
    """
    children = [_Child(command, files) for command in commands]

    def restart_the_dead() -> None:
        for child in children:
            child.restart_if_dead()

    try:
        with repeating(restart_the_dead, 0.5):
            yield
    finally:
        for child in children:
            child.ask_to_stop()
        for child in children:
            child.wait()


def wait_for_parent_to_end() -> None:
    os.read(0, 1)
