import pytest

from tests.plans.steps import generated, small_day


@pytest.fixture
def draft(airport, planner):
    small_day(airport)
    return generated(planner, airport)
