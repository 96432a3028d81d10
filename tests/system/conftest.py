import os

import pytest

from tests.system import servers
from tests.system.site import Site


@pytest.fixture
def site():
    """Not started. A worker counts as dead after 4 s, to keep the waits short."""
    with Site(AIRPORTOPS_WORKER_TIMEOUT="4") as site:
        yield site
        print(site.output)


@pytest.fixture
def own_postgresql():
    _require("DATABASE_URL", "postgres")
    with servers.PostgreSQL() as server:
        yield server


@pytest.fixture
def own_redis():
    _require("REDIS_URL", "redis-server")
    with servers.Redis() as server:
        yield server


def _require(variable, program):
    if not os.environ.get(variable):
        pytest.skip(f"{variable} is not set, so this is the embedded stack")
    if not servers.find_program(program):
        pytest.skip(f"{program} is not installed, and this test starts one of its own")
