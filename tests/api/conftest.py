import pytest

from tests.api.calling import PVG, client_for, solved_plan
from tests.factories import make_flight, make_gate


@pytest.fixture
def api(planner):
    return client_for(planner)


@pytest.fixture
def as_viewer(viewer):
    return client_for(viewer)


@pytest.fixture
def as_supervisor(supervisor):
    return client_for(supervisor)


@pytest.fixture
def as_outsider(outsider):
    return client_for(outsider)


@pytest.fixture
def as_administrator(administrator):
    return client_for(administrator)


@pytest.fixture
def day(airport):
    """F1 and F2 overlap, F3 comes later, and the wide-body F4 fits only W1."""
    for name, size, terminal in (("A1", "C", "T1"), ("A2", "C", "T1"), ("W1", "E", "T2")):
        make_gate(airport, name, size=size, terminal=terminal)
    make_flight(airport, "F1", "08:00", "09:00", size="C", airline="MU")
    make_flight(airport, "F2", "08:30", "09:30", size="C", airline="CA")
    make_flight(airport, "F3", "12:00", "13:00", size="C", airline="MU")
    make_flight(airport, "F4", "15:00", "17:00", size="E", airline="CA")


@pytest.fixture
def draft(api, day):
    """F1 and F3 are on A1, F2 is on A2 and F4 on W1."""
    return solved_plan(api, method="fifo")


@pytest.fixture
def queued(api, day):
    return api.post(f"{PVG}/plans/", {"date": "2026-03-02", "method": "paper"}).json()
