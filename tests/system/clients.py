"""HTTP clients for a running site."""

import requests

from tests.system.processes import wait_until


class Client(requests.Session):
    """Takes paths in place of URLs."""

    def __init__(self, base_url):
        super().__init__()
        self.base_url = base_url
        self.timeout = 60
        self.trust_env = False

    def request(self, method, url, **options):
        options.setdefault("timeout", self.timeout)
        return super().request(method, self.base_url + url, **options)


class PageClient(Client):
    def log_in(self, username, password):
        self.get("/login/")
        answer = self.submit("/login/", username=username, password=password)
        assert answer.status_code == 302, answer.text

    def submit(self, path, /, **fields):
        headers = {"X-CSRFToken": self.cookies["csrftoken"]}
        return self.post(path, data=fields, headers=headers, allow_redirects=False)


class ApiClient(Client):
    def __init__(self, site_url, token):
        super().__init__(f"{site_url}/api/v1/")
        self.headers["Authorization"] = f"Token {token}"

    def read(self, path):
        return _body(self.get(path))

    def ask(self, path, /, **fields):
        return _body(self.post(path, json=fields))

    def import_file(self, code, kind, content):
        files = {"file": (f"{kind}.csv", content)}
        return _body(self.post(f"airports/{code}/{kind}/import/", files=files))

    def wait_for_plan(self, plan_id, *statuses, seconds=90):
        def reached():
            plan = self.read(f"plans/{plan_id}/")
            if plan["status"] in statuses:
                return plan
            assert plan["status"] in ("queued", "solving"), plan
            return None

        return wait_until(reached, f"plan {plan_id} to be {statuses}", seconds)

    def actions(self, plan_id):
        return [event["action"] for event in self.read(f"plans/{plan_id}/history/")["results"]]


def _body(response):
    assert response.ok, f"{response.url}: {response.status_code} {response.text[:2000]}"
    return response.json()
