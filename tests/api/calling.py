"""Short ways to call the API as a program would."""

from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.test import APIClient

from airportops.services.accounts import issue_token
from tests.factories import DAY, run_jobs

V1 = "/api/v1"
PVG = f"{V1}/airports/PVG"


def client_for(user):
    client = APIClient(HTTP_AUTHORIZATION=f"Token {issue_token(actor=None, user=user)}")
    client.default_format = "json"
    return client


def answer(response, status=200):
    assert response.status_code == status, response.content.decode()
    return response.json()


def refused(response, status=400):
    """The refusal's text, once its shape is checked."""
    body = answer(response, status)
    assert body.keys() == {"code", "detail", "errors"}
    assert all(cause["message"] for cause in body["errors"])
    return body["detail"]


def wrong_fields(response):
    return {cause.get("field") for cause in answer(response, 400)["errors"]}


def listed(client, url, key="id", **query):
    return [row[key] for row in answer(client.get(url, query))["results"]]


def upload(client, kind, content, **options):
    file = SimpleUploadedFile("file.csv", content.encode() if isinstance(content, str) else content)
    return client.post(f"{PVG}/{kind}/import/", {"file": file} | options, format="multipart")


def read_plan(client, plan):
    return answer(client.get(f"{V1}/plans/{plan['id']}/"))


def solved_plan(client, **options):
    plan = answer(client.post(f"{PVG}/plans/", {"date": DAY.isoformat()} | options), 202)
    run_jobs()
    return read_plan(client, plan)


def act(client, plan, action, **body):
    return client.post(f"{V1}/plans/{plan['id']}/{action}/", {"revision": plan["revision"]} | body)


def gates_of(plan):
    return {stay["id"]: stay["gate"] for stay in plan["assignments"]}
