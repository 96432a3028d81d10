"""The shipped nginx configuration, with a real certificate, in front of a real site."""

import socket
import subprocess
from contextlib import suppress

import pytest

from tests.system.clients import PageClient
from tests.system.processes import Process, free_port, wait_until
from tests.system.servers import find_program
from tests.system.site import PASSWORD, ROOT, Site

pytestmark = pytest.mark.embedded


def start_nginx(folder, port, site_port):
    subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"]
    files = ["-keyout", "key.pem", "-out", "certificate.pem"]
    command = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", *subject, *files]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    server = (
        (ROOT / "deploy/nginx.conf")
        .read_text()
        .replace("listen 443", f"listen 127.0.0.1:{port}")
        .replace("/etc/ssl/airportops", str(folder))
        .replace(":8000", f":{site_port}")
    )
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {folder};" for kind in kinds)
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}}\n"
        f"http {{ access_log off; {scratch}\n{server} }}"
    )
    nginx = [find_program("nginx"), "-e", "stderr", "-c", folder / "nginx.conf"]
    return Process(nginx, folder / "nginx.log")


def listens(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True


def test_logging_in_works_over_https_and_plain_http_is_sent_there():
    if not (find_program("nginx") and find_program("openssl")):
        pytest.skip("nginx or openssl is not installed")
    port = free_port()
    address = f"https://localhost:{port}"
    with Site(AIRPORTOPS_URL=address) as site, PageClient(address) as browser:
        site.add_airport("XYZ")
        site.serve("web", until="healthz")
        nginx = start_nginx(site.folder, port, site.port)
        try:
            wait_until(lambda: nginx.require_running() or listens(port), "nginx")
            browser.verify = str(site.folder / "certificate.pem")
            browser.headers["Origin"] = address
            browser.log_in("planner", PASSWORD)
            page = browser.get("/airports/XYZ/")
        finally:
            nginx.stop()
        assert page.url == f"{address}/airports/XYZ/"
        assert "max-age" in page.headers["Strict-Transport-Security"]
        assert all(cookie.secure for cookie in browser.cookies)
        with PageClient(site.url) as plain:
            assert plain.get("/", allow_redirects=False).headers["Location"].startswith("https://")
