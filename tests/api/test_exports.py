import csv

import pytest

from tests.api.calling import V1, listed, refused


def export(client, plan, extension, **query):
    return client.get(f"{V1}/plans/{plan['id']}/export.{extension}", query, HTTP_ACCEPT="image/png")


def flights_in(response):
    return [row["id"] for row in csv.DictReader(response.content.decode("utf-8-sig").splitlines())]


@pytest.mark.parametrize(
    ("extension", "start"), [("csv", b"\xef\xbb\xbf"), ("pdf", b"%PDF"), ("xlsx", b"PK")]
)
def test_a_viewer_downloads_a_file_whatever_the_accept_header(as_viewer, draft, extension, start):
    response = export(as_viewer, draft, extension)
    assert response.content.startswith(start)
    assert f".{extension}" in response["Content-Disposition"]
    assert listed(as_viewer, f"{V1}/plans/{draft['id']}/history/", "action")[-1] == "plan.exported"


def test_an_export_is_limited_to_a_terminal_or_an_airline(api, draft):
    assert flights_in(export(api, draft, "csv", terminal="T2")) == ["F4"]
    assert flights_in(export(api, draft, "csv", airline="mu")) == ["F1", "F3"]


def test_a_plan_that_is_not_solved_has_no_export(api, as_outsider, queued):
    assert refused(export(api, queued, "pdf"), 409)
    assert refused(export(as_outsider, queued, "pdf"), 404)
