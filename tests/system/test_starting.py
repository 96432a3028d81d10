import signal
import socket

import pytest

from tests.system.processes import is_alive, wait_until
from tests.system.site import PASSWORD


def test_serve_starts_empty_and_leads_to_the_first_administrator(site):
    server = site.serve()
    assert "createsuperuser" in server.output

    site.run(
        *("createsuperuser", "--noinput", "--username=first", "--email="),
        DJANGO_SUPERUSER_PASSWORD=PASSWORD,
    )
    token = site.run("token", "first")

    assert site.pages("first").get("/").status_code == 200
    assert (len(token.stdout.split()), token.stderr) == (1, "")
    site.tokens["first"] = token.stdout.strip()
    assert site.api("first").read("airports/")["results"] == []


@pytest.mark.parametrize(
    ("number", "status"), [(signal.SIGINT, 0), (signal.SIGTERM, 0), (signal.SIGKILL, -9)]
)
def test_no_child_outlives_serve_however_it_ends(site, number, status):
    server = site.serve()
    children = server.children()
    assert (len(server.workers()), len(children)) == (2, 3)

    assert server.stop(number) == status

    wait_until(lambda: not any(map(is_alive, children)), "the children to end", seconds=20)
    assert "Traceback" not in server.output


def test_a_port_that_is_taken_is_reported_plainly(site):
    with socket.create_server(("127.0.0.1", site.port)):
        refused = site.run("serve", "--port", site.port, check=False)

    assert refused.returncode == 1
    assert f"Cannot listen on 127.0.0.1:{site.port}" in refused.stderr
    assert "Traceback" not in refused.stderr


@pytest.mark.parametrize("command", [["worker"], ["token", "admin"]])
def test_a_command_says_when_the_database_has_not_been_migrated(site, command):
    refused = site.run(*command, check=False)

    assert (refused.returncode, refused.stdout) == (1, "")
    assert "./run migrate" in refused.stderr


def test_the_deployment_check_is_clean_behind_https(site):
    checked = site.run(
        "check", "--deploy", "--fail-level=WARNING", AIRPORTOPS_URL="https://gates.example.org"
    )

    assert "no issues (0 silenced)" in checked.stdout
