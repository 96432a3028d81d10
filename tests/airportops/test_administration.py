import re

import pytest

from airportops.models import Airport, AuditEvent, Role, User
from tests.factories import PASSWORD, make_gate
from tests.pages import filled_in, logged_in, submit, text_of

SETTINGS = "/admin/airports/PVG/settings/"
MEMBERS = "/admin/airports/PVG/members/"


@pytest.fixture
def admin(administrator):
    return logged_in(administrator)


def test_an_administrator_sets_up_an_airport_and_its_planner(admin, client):
    airport = {"code": "ZRH", "name": "Zürich", "timezone": "Europe/Zurich"}
    added = submit(admin, "/admin/airports/add/", "code", **airport, min_turnaround="30, e=75")
    assert Airport.objects.get().min_turnaround == {"": 30, "E": 75}
    submit(admin, "/admin/users/add/", "username", username="night-desk", new_password=PASSWORD)
    submit(admin, added.url, "user", user=User.objects.get(username="night-desk").pk)

    client.post("/login/", {"username": "Night-Desk", "password": PASSWORD})
    assert client.get("/airports/ZRH/import/").status_code == 200
    actions = AuditEvent.objects.values_list("action", flat=True)
    assert list(actions) == ["airport.added", "user.added", "member.added", "user.logged_in"]


def test_saving_settings_untouched_changes_nothing(admin, airport):
    Airport.objects.update(min_turnaround={"": 30, "C": 45})
    assert submit(admin, SETTINGS, "buffer").status_code == 302
    assert not AuditEvent.objects.exists()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"min_turnaround": "C=soon"}, "is not a minimum turnaround"),
        ({"min_turnaround": "M=40"}, "the sizes are A, B, C"),
        ({"buffer": "9999"}, "1440"),
        ({"size_scale": "sml"}, "The scale cannot change"),
    ],
)
def test_settings_that_cannot_be_are_refused_with_the_cause(admin, airport, changes, cause):
    make_gate(airport, "A1", size="D")
    response = submit(admin, SETTINGS, "buffer", **changes)
    assert response.status_code == 400
    assert cause in text_of(response)


def test_a_removed_member_loses_access_at_once(admin, planner):
    at_work = logged_in(planner)
    assert at_work.get("/airports/PVG/").status_code == 200
    admin.post(MEMBERS, {"user": planner.pk, "role": Role.PLANNER, "remove": ""})
    assert at_work.get("/airports/PVG/").status_code == 404


def test_a_stale_user_form_does_not_give_back_a_login(admin, planner):
    path = f"/admin/users/{planner.pk}/"
    stale = filled_in(admin.get(path), "email")
    submit(admin, path, "email", is_active=None)
    admin.post(path, stale | {"email": "desk@example.org"})
    planner.refresh_from_db()
    assert (planner.email, planner.is_active) == ("desk@example.org", False)


def test_the_last_administrator_stays_one(admin, administrator):
    response = submit(admin, f"/admin/users/{administrator.pk}/", "email", is_superuser=None)
    assert "is the last administrator" in text_of(response)


def test_a_weak_password_is_refused_beside_its_box(admin):
    response = submit(admin, "/admin/users/add/", "username", username="x", new_password="1234")
    assert "new_password" in response.context["form"].errors


def test_a_token_is_shown_once_stored_hashed_and_can_be_revoked(planner, client):
    own = logged_in(planner)
    key = re.search(r'class="secret">(\w+)<', text_of(own.post("/account/tokens/")))[1]
    token = planner.api_tokens.get()
    assert key not in str(vars(token)) + text_of(own.get("/account/"))

    def status():
        return client.get(
            "/api/v1/airports/", headers={"Authorization": f"Token {key}"}
        ).status_code

    assert status() == 200
    own.post(f"/account/tokens/{token.pk}/revoke/")
    assert status() == 401


def test_the_language_is_the_browsers_until_the_user_chooses(planner):
    chinese_browser = {"Accept-Language": "zh-CN,zh;q=0.9"}
    assert '<html lang="zh' in text_of(logged_in(planner).get("/account/", headers=chinese_browser))
    logged_in(planner).post("/language/", {"language": "en"})
    page = text_of(logged_in(planner).get("/account/", headers=chinese_browser))
    assert '<html lang="en"' in page
