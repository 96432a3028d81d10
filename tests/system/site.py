"""A whole installation in real processes, on a free port, with a database of its own.

    with Site() as site:
        site.add_airport("PVG", "Asia/Shanghai")  # and a user for each role, named after it
        site.serve()
        site.api("planner").ask("airports/PVG/plans/", date="2026-03-02")
        site.pages("viewer").get("/")

It uses PostgreSQL and Redis where DATABASE_URL and REDIS_URL are set, here or as arguments.
"""

import json
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path
from textwrap import dedent
from urllib.parse import urlsplit
from uuid import uuid4

import psycopg
import requests

from tests.system.clients import ApiClient, Client, PageClient
from tests.system.processes import Process, free_port, wait_until

ROOT = Path(__file__).resolve().parents[2]
PASSWORD = "only-for-tests-4711"

_ADD_AIRPORT = """
    from django.contrib.auth.hashers import make_password
    from django.core.management import call_command
    from airportops.models import Role, User
    from airportops.services import accounts, airports

    call_command("migrate", verbosity=0)
    hashed, users = make_password(password), {}
    for name in ("admin", *Role.values):
        defaults = {"password": hashed, "is_superuser": name == "admin"}
        users[name], _ = User.objects.get_or_create(username=name, defaults=defaults)
    airport = airports.create_airport(actor=users["admin"], values=values)
    for role in Role:
        airports.set_member(actor=users["admin"], airport=airport, user=users[role], role=role)
    result = {name: accounts.issue_token(actor=None, user=user) for name, user in users.items()}
"""


class Site:
    def __init__(self, *, program=(sys.executable, ROOT / "manage.py"), **environment):
        self._program = program
        self._cleanups = ExitStack()
        self.folder = Path(self._cleanups.enter_context(tempfile.TemporaryDirectory()))
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.tokens = {}
        self.processes = []
        name = f"airportops_site_{uuid4().hex}"
        self.environment = {
            **os.environ,
            "DJANGO_SETTINGS_MODULE": "airportops.settings",
            "AIRPORTOPS_HOME": str(self.folder / "home"),
            "AIRPORTOPS_REDIS_PREFIX": f"{name}:",
            **environment,
        }
        if server := self.environment.get("DATABASE_URL"):
            _run_sql(server, f"CREATE DATABASE {name}")
            self._cleanups.callback(_run_sql, server, f"DROP DATABASE {name} WITH (FORCE)")
            self.environment["DATABASE_URL"] = urlsplit(server)._replace(path=name).geturl()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self._cleanups.close()

    def run(self, *arguments, check=True, **environment):
        """Run a command to its end."""
        done = subprocess.run(
            [*self._program, *map(str, arguments)],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=300,
            cwd=self.folder,
            env=self.environment | environment,
        )
        assert not (check and done.returncode), done.stdout + done.stderr
        return done

    def python(self, code, **variables):
        """Run code inside the installation, and return what it leaves in `result`."""
        script = (
            f"import json\nglobals().update({variables!r}, result=None)\n"
            f"{dedent(code)}\nprint(json.dumps(result))"
        )
        return json.loads(self.run("shell", "--no-imports", "-c", script).stdout.splitlines()[-1])

    def add_airport(self, code, timezone="UTC", **values):
        values = {"code": code, "name": code, "timezone": timezone, **values}
        self.tokens = self.python(_ADD_AIRPORT, password=PASSWORD, values=values)

    def start(self, *arguments, **environment):
        """Start a command, which is stopped when the site is."""
        process = Process(
            [*self._program, *map(str, arguments)],
            self.folder / f"{len(self.processes)}.log",
            cwd=self.folder,
            env=self.environment | environment,
        )
        self.processes.append(process)
        self._cleanups.callback(process.stop)
        return process

    def serve(self, command="serve", *arguments, until="readyz"):
        """Start `serve` or `demo` and wait for its workers; or `web`, with until="healthz"."""
        process = self.start(command, "--port", self.port, *arguments)

        def answers():
            process.require_running()
            with suppress(requests.ConnectionError):
                return self.get(f"/{until}").ok

        wait_until(answers, f"/{until}", seconds=180)
        return process

    def get(self, path):
        with Client(self.url) as client:
            return client.get(path)

    def api(self, username):
        return self._cleanups.enter_context(ApiClient(self.url, self.tokens[username]))

    def pages(self, username, password=PASSWORD):
        client = self._cleanups.enter_context(PageClient(self.url))
        client.log_in(username, password)
        return client

    @property
    def output(self):
        return "\n".join(process.output for process in self.processes)


def _run_sql(url, statement):
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(statement)
