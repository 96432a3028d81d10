import pytest
from django.db import connection
from django.test import TransactionTestCase

from airportops.audit import triggers
from airportops.models import Airport, Role, User
from tests.factories import PASSWORD, make_member


@pytest.fixture(autouse=True, scope="session")
def _let_django_empty_the_history_between_tests():
    """The audit triggers would refuse the flush that ends a transactional test."""
    flush = TransactionTestCase._fixture_teardown

    def flush_without_triggers(test_case):
        triggers.remove(connection)
        flush(test_case)
        triggers.install(connection)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(TransactionTestCase, "_fixture_teardown", flush_without_triggers)
        yield


@pytest.fixture
def airport(db):
    return Airport.objects.create(code="PVG", name="Shanghai Pudong", timezone="Asia/Shanghai")


@pytest.fixture
def other_airport(db):
    return Airport.objects.create(code="BRU", name="Brussels", timezone="Europe/Brussels")


@pytest.fixture
def viewer(airport):
    return make_member(airport, "viewer", Role.VIEWER)


@pytest.fixture
def planner(airport):
    return make_member(airport, "planner", Role.PLANNER)


@pytest.fixture
def supervisor(airport):
    return make_member(airport, "supervisor", Role.SUPERVISOR)


@pytest.fixture
def outsider(other_airport):
    return make_member(other_airport, "outsider", Role.SUPERVISOR)


@pytest.fixture
def administrator(db):
    return User.objects.create_superuser("admin", password=PASSWORD)
