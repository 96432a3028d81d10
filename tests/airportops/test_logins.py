import re
from datetime import timedelta

from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone

from airportops.models import AuditEvent
from tests.factories import PASSWORD
from tests.pages import logged_in, text_of

NEW_PASSWORD = "another-for-tests-0815"


def log_in(username, password=PASSWORD, address="127.0.0.1", client=None):
    fields = {"username": username, "password": password}
    return (client or Client()).post("/login/", fields, REMOTE_ADDR=address)


def test_wrong_guesses_lock_out_one_name_at_one_address_and_no_colleague(planner, supervisor):
    for _ in range(5):
        log_in("planner", "guess")
    assert log_in("planner").status_code == 429
    assert log_in("supervisor").status_code == 302
    assert log_in("planner", address="127.0.0.2").status_code == 302
    assert AuditEvent.objects.filter(action="user.login_failed", actor="planner").count() == 5


def test_a_password_typed_as_the_name_is_not_kept_in_the_history(planner):
    log_in(PASSWORD, "x")
    assert PASSWORD not in str(vars(AuditEvent.objects.get()))


def test_a_session_ends_at_a_fixed_time(planner, client, settings):
    log_in("planner", client=client)
    age = Session.objects.get().expire_date - timezone.now()
    assert timedelta(0) < age <= timedelta(seconds=settings.SESSION_COOKIE_AGE)
    Session.objects.update(expire_date=timezone.now())
    assert client.get("/account/").url.startswith("/login/")


def test_a_login_leads_to_no_other_site(planner, client):
    fields = {"username": "planner", "password": PASSWORD, "next": "https://example.org/"}
    assert client.post("/login/", fields).url == "/"


def test_changing_a_password_ends_the_other_sessions(planner):
    here, elsewhere = logged_in(planner), logged_in(planner)
    new = {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}
    here.post("/password/change/", {"old_password": PASSWORD, **new})
    assert [each.get("/account/").status_code for each in (here, elsewhere)] == [200, 302]


def test_a_forgotten_password_is_reset_by_a_link_that_works_once(planner, client, mailoutbox):
    planner.email = "desk@example.org"
    planner.save()
    client.post("/password/reset/", {"email": planner.email})
    link = re.search(r"/password/reset/\S+", mailoutbox[0].body)[0]
    new = {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}
    client.post(client.get(link).url, new)
    assert log_in("planner", NEW_PASSWORD).status_code == 302
    assert "new_password1" not in text_of(Client().get(link, follow=True))


def test_a_form_from_another_site_is_refused(planner):
    client = Client(enforce_csrf_checks=True)
    client.force_login(planner)
    response = client.post("/airports/PVG/gates/add/", {"name": "A1"})
    assert (response.status_code, "out of date" in text_of(response)) == (403, True)


def test_pages_allow_nothing_inline_or_from_elsewhere(client, db):
    policy = client.get("/login/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_a_request_past_the_limit_is_refused_with_the_limit(planner, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 1024 * 1024
    fields = {"kind": "gates", "pasted": "x" * 2_000_000}
    response = logged_in(planner).post("/airports/PVG/import/", fields)
    assert (response.status_code, "limit of 1 MB" in text_of(response)) == (413, True)
