"""Starting, watching and stopping real processes."""

import os
import signal
import socket
import subprocess
import time
from contextlib import suppress


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what, seconds=90):
    """The condition's first true value. `what` finishes the sentence "Gave up waiting for …"."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Gave up waiting for {what} after {seconds} s")
        time.sleep(0.1)
    return value


def _living_processes():
    """Each one's id, its parent's id and its command line."""
    command = ["ps", "-A", "-ww", "-o", "pid=,ppid=,stat=,args="]
    rows = (
        line.split(None, 3) for line in subprocess.check_output(command, text=True).splitlines()
    )
    return [(int(row[0]), int(row[1]), row[-1]) for row in rows if not row[2].startswith("Z")]


def is_alive(pid):
    return any(each == pid for each, _, _ in _living_processes())


class Process:
    """A command whose output goes to a file."""

    def __init__(self, command, log, **options):
        self._log = log
        with log.open("wb") as output:
            self._popen = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, **options
            )
        self.pid = self._popen.pid

    @property
    def output(self):
        return self._log.read_text(errors="replace")

    def require_running(self):
        if self._popen.poll() is not None:
            raise RuntimeError(f"{self._popen.args} has ended:\n{self.output}")

    def children(self):
        """Their command lines, by id."""
        return {pid: command for pid, parent, command in _living_processes() if parent == self.pid}

    def workers(self):
        return [pid for pid, command in self.children().items() if "celery_worker" in command]

    def stop(self, number=signal.SIGTERM):
        """Signal this process alone, and return its exit status."""
        self._popen.send_signal(number)
        try:
            return self._popen.wait(30)
        except subprocess.TimeoutExpired:
            self.kill_with_children()
            raise

    def kill_with_children(self):
        """As a power cut would: none has time to notice that another has gone."""
        family = [self.pid, *self.children()]
        for number in (signal.SIGSTOP, signal.SIGKILL):
            for pid in family:
                with suppress(ProcessLookupError):
                    os.kill(pid, number)
        self._popen.wait()
