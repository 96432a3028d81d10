import pytest
from django.contrib.auth import get_user
from django.test import Client

from airportops.models import AuditEvent, User
from tests.airportops.identity_provider import CLIENT_ID, CLIENT_SECRET, Provider, new_key
from tests.factories import PASSWORD
from tests.system import clients


@pytest.fixture
def provider(settings, db, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Provider() as server:
        settings.OIDC_ISSUER = server.url
        settings.OIDC_RP_CLIENT_ID, settings.OIDC_RP_CLIENT_SECRET = CLIENT_ID, CLIENT_SECRET
        yield server


def way_back(browser):
    """Go to the provider, and return the address that it sends the browser back to."""
    with clients.Client("") as network:
        answer = network.get(browser.get("/sso/start/").url, allow_redirects=False)
    return answer.headers["Location"]


def sign_on():
    browser = Client()
    browser.get(way_back(browser))
    return browser


def test_a_newcomer_gets_an_account_with_no_airport_and_keeps_it_when_renamed(provider):
    user = get_user(sign_on())
    assert (user.username, user.memberships.count(), user.is_superuser) == ("night-desk", 0, False)
    assert AuditEvent.objects.last().after["method"] == "sso"
    provider.claims["preferred_username"] = "day-desk"
    assert get_user(sign_on()) == user


def test_a_matching_name_opens_an_account_only_with_its_password(provider, supervisor):
    provider.claims["preferred_username"] = "supervisor"
    browser = sign_on()
    assert get_user(browser).is_anonymous
    browser.post("/sso/link/", {"username": "supervisor", "password": PASSWORD})
    assert get_user(sign_on()) == supervisor


@pytest.mark.parametrize(
    "claims", [{"aud": "another"}, {"iss": "another"}, {"exp": 1}, {"nonce": "replayed"}]
)
def test_a_token_that_is_not_for_this_login_is_refused(provider, claims):
    provider.claims |= claims
    assert get_user(sign_on()).is_anonymous
    assert not User.objects.exists()


def test_a_token_with_another_signature_is_refused(provider):
    provider.signing_key = new_key()
    assert get_user(sign_on()).is_anonymous


def test_a_login_ends_only_in_the_browser_that_began_it(provider):
    other = Client()
    other.get(way_back(Client()))
    assert get_user(other).is_anonymous


def test_a_deactivated_user_stays_out(provider):
    sign_on()
    User.objects.update(is_active=False)
    assert get_user(sign_on()).is_anonymous
