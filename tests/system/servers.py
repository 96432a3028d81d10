"""A throwaway PostgreSQL and Redis, each on a free loopback port with a temporary folder.

`python -m tests.system.servers COMMAND…` runs a command with DATABASE_URL and REDIS_URL set.
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import psycopg
import redis

from tests.system.processes import Process, free_port, wait_until

PASSWORD = "server-secret-0815"


def find_program(name):
    """Debian keeps PostgreSQL's programs off the PATH."""
    folders = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    return shutil.which(name, path=os.pathsep.join([*folders, os.environ["PATH"], "/usr/sbin"]))


class _Server:
    def __init__(self):
        self.port = free_port()
        self._folder = Path(tempfile.mkdtemp(prefix="airportops-server-"))
        self._process = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *error):
        if self._process:
            self._process.stop(signal.SIGINT)
        shutil.rmtree(self._folder)

    def _launch(self, command, **options):
        self._process = Process(command, self._folder / "log", cwd=self._folder, **options)

        def answers():
            self._process.require_running()
            with suppress(psycopg.OperationalError, redis.ConnectionError):
                self._ping()
                return True

        wait_until(answers, command[0])

    def kill(self):
        self._process.kill_with_children()
        self._process = None


class PostgreSQL(_Server):
    def __init__(self):
        super().__init__()
        self.url = f"postgresql://postgres:{PASSWORD}@127.0.0.1:{self.port}/postgres"
        # PostgreSQL refuses to run as root.
        self._owner = {"user": "postgres"} if os.geteuid() == 0 else {}
        if self._owner:
            shutil.chown(self._folder, "postgres")
        initdb = [find_program("initdb"), "data", "--username=postgres", "--auth=trust"]
        subprocess.run(
            [*initdb, "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync"],
            cwd=self._folder,
            check=True,
            stdout=subprocess.DEVNULL,
            **self._owner,
        )

    def start(self):
        place = ["-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        self._launch([find_program("postgres"), *place], **self._owner)

    def kill(self):
        # Its own crash: no checkpoint, and recovery from the log at the next start.
        self._process.stop(signal.SIGQUIT)
        self._process = None

    def _ping(self):
        psycopg.connect(self.url).close()


class Redis(_Server):
    """It keeps nothing on disk, so each start is empty."""

    @property
    def url(self):
        return f"redis://:{PASSWORD}@127.0.0.1:{self.port}/0"

    def start(self):
        place = ["--bind", "127.0.0.1", "--port", str(self.port), "--requirepass", PASSWORD]
        self._launch([find_program("redis-server"), *place, "--save", ""])

    def signal(self, number):
        os.kill(self._process.pid, number)

    def _ping(self):
        with redis.from_url(self.url) as client:
            client.ping()


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    with PostgreSQL() as database, Redis() as broker:
        urls = {"DATABASE_URL": database.url, "REDIS_URL": broker.url}
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | urls))
