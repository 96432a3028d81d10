from airportops.models import User
from tests.api.calling import PVG, V1, answer, listed, refused, wrong_fields
from tests.factories import PASSWORD

ZURICH = {"code": "ZRH", "name": "Zürich", "timezone": "Europe/Zurich"}


def test_an_administrator_adds_an_airport_with_the_usual_defaults(as_administrator):
    airport = answer(as_administrator.post(f"{V1}/airports/", ZURICH), 201)
    assert airport.items() >= (ZURICH | {"buffer": 10, "min_turnaround": {}}).items()
    assert answer(as_administrator.get(f"{V1}/airports/ZRH/")) == airport


def test_no_one_else_adds_or_changes_an_airport(as_supervisor, as_outsider):
    assert refused(as_supervisor.post(f"{V1}/airports/", {}), 403)
    assert refused(as_supervisor.patch(f"{PVG}/", {"buffer": -1}), 403)
    assert refused(as_outsider.patch(f"{PVG}/", {"buffer": 5}), 404)


def test_a_taken_code_or_an_unknown_zone_is_named(as_administrator, airport):
    for change in ({"code": "pvg"}, {"code": "a/b"}, {"timezone": "Mars/Olympus"}):
        assert wrong_fields(as_administrator.post(f"{V1}/airports/", ZURICH | change)) == {*change}


def test_a_member_lists_only_their_own_airports(api, as_administrator, other_airport):
    assert listed(api, f"{V1}/airports/", "code") == ["PVG"]
    assert sorted(listed(as_administrator, f"{V1}/airports/", "code")) == ["BRU", "PVG"]


def test_an_airports_defaults_change_unless_the_revision_is_stale(as_administrator, airport):
    change = {"min_turnaround": "C=45, e=75", "revision": 1}
    changed = answer(as_administrator.patch(f"{PVG}/", change))
    assert (changed["min_turnaround"], changed["revision"]) == ({"C": 45, "E": 75}, 2)
    assert refused(as_administrator.patch(f"{PVG}/", change), 409)


def test_a_member_is_added_promoted_and_removed(as_administrator, as_outsider, airport):
    url = f"{PVG}/members/"
    for role in ("viewer", "planner"):
        member = {"username": "outsider", "role": role}
        assert answer(as_administrator.post(url, member), 201) == member
    assert answer(as_administrator.get(url))["results"] == [member]
    assert answer(as_outsider.post(f"{PVG}/gates/", {"gate": "A1"}), 201)
    assert as_administrator.delete(f"{url}outsider/").status_code == 204
    assert refused(as_outsider.get(f"{PVG}/gates/"), 404)


def test_an_unknown_username_or_role_is_named(as_administrator, airport):
    response = as_administrator.post(f"{PVG}/members/", {"username": "nobody", "role": "pilot"})
    assert wrong_fields(response) == {"username", "role"}
    assert "no user “nobody”" in refused(response)


def test_a_supervisor_manages_neither_members_nor_users(as_supervisor):
    assert refused(as_supervisor.post(f"{PVG}/members/", {}), 403)
    assert refused(as_supervisor.get(f"{V1}/users/"), 403)
    assert refused(as_supervisor.get(f"{V1}/users/nobody/"), 403)


def test_an_administrator_adds_a_user_whose_password_is_never_shown(as_administrator):
    user = {"username": "li.na", "password": PASSWORD}
    assert "password" not in answer(as_administrator.post(f"{V1}/users/", user), 201)
    assert User.objects.get(username="li.na").check_password(PASSWORD)
    assert wrong_fields(as_administrator.post(f"{V1}/users/", user)) == {"username"}
    weak = as_administrator.patch(f"{V1}/users/li.na/", {"password": "123"})
    assert wrong_fields(weak) == {"password"}


def test_a_deactivated_user_loses_access(as_administrator, api):
    assert answer(as_administrator.patch(f"{V1}/users/planner/", {"is_active": False}))
    assert not answer(as_administrator.get(f"{V1}/users/planner/"))["is_active"]
    assert refused(api.get(f"{PVG}/gates/"), 401)
