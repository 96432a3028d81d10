"""Real pages in Chromium. A test fails if any of its pages logs an error, as a CSP breach does."""

import re

import pytest
from django.conf import settings
from django.db import connections
from django.test import Client
from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import find_chromium

DESKTOP = {"width": 1366, "height": 768}
# Generous, since a wait ends as soon as its condition holds.
_PATIENCE_MS = 30_000
# Chromium logs every answer of 400 or more, even the refusals that the product means to give.
_REFUSAL = re.compile(r"responded with a status of (400|409)")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright, pytest.MonkeyPatch.context() as patch:
        path = find_chromium(playwright)
        if path is None:
            pytest.skip("no Chromium was found, so the browser tests cannot run")
        # Playwright keeps an event loop in this thread, which Django mistakes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        expect.set_options(timeout=_PATIENCE_MS)
        chromium = playwright.chromium.launch(executable_path=path)
        yield chromium
        chromium.close()
        connections.close_all()


@pytest.fixture
def errors():
    """What the test's pages have logged. A test that causes errors on purpose clears them."""
    logged = []
    yield logged
    assert not logged


@pytest.fixture
def new_page(browser, errors):
    """Opens a page of a site, with cookies of its own. Takes Playwright's context options."""
    contexts = []

    def note(message):
        if message.type == "error" and not _REFUSAL.search(message.text):
            errors.append(f"{message.text} ({message.location['url']})")

    def open_page(site_url, **options):
        # In a zone that is no test airport's, since the browser's own must not matter.
        defaults = {"viewport": DESKTOP, "timezone_id": "America/Denver", "locale": "en-GB"}
        contexts.append(browser.new_context(base_url=site_url, **defaults | options))
        page = contexts[-1].new_page()
        page.set_default_timeout(_PATIENCE_MS)
        page.on("console", note)
        page.on("pageerror", lambda error: errors.append(error.stack))
        return page

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page_of(live_server, transactional_db, new_page):
    """Opens a page on the test's own database, as a user who has logged in already."""

    def open_as(user, **options):
        page = new_page(live_server.url, **options)
        client = Client()
        client.force_login(user)
        name = settings.SESSION_COOKIE_NAME
        cookie = {"name": name, "value": client.cookies[name].value, "url": live_server.url}
        page.context.add_cookies([cookie])
        return page

    return open_as
