"""Running the web server."""

import socket
from argparse import ArgumentParser
from contextlib import AbstractContextManager
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.core.servers.basehttp import get_internal_wsgi_application
from waitress import create_server

from airportops.serving.arguments import whole_number
from airportops.serving.children import supervising

_CHILD = "airportops.serving.web_child"
# Python runs one at a time, so more of them only slow each other down.
_THREADS = 4
# Browsers keep several connections open each.
_CONNECTIONS = 900


def add_web_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on")
    parser.add_argument(
        "--port", type=whole_number(0, 65535), default=8000, metavar="N", help="0 takes a free one"
    )
    parser.add_argument(
        "--web-processes",
        type=whole_number(1, 256),
        default=2,
        metavar="N",
        help="processes that answer requests; each can use one core (default 2)",
    )


def more_web_processes(listener: socket.socket, total: int) -> AbstractContextManager[None]:
    """Those besides this one. They all take connections from the one socket."""
    return supervising([[_CHILD, str(listener.fileno())]] * (total - 1), [listener.fileno()])


def reserve_address(host: str, port: int) -> socket.socket:
    """Done before anything slow, so that a port which is taken is reported at once."""
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
    except OSError as error:
        listener.close()
        raise CommandError(
            f"Cannot listen on {host}:{port}: {error.strerror}. Choose another --port or --host."
        ) from error
    return listener


def local_url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def web_server(listener: socket.socket) -> Any:
    """Accepts connections from now on, and answers them once it is `run`."""
    return create_server(
        get_internal_wsgi_application(),
        sockets=[listener],
        ident="AirportOps",
        threads=_THREADS,
        connection_limit=_CONNECTIONS,
        asyncore_use_poll=True,
        # Up to here the site explains its refusal. Past it, the body is not even received.
        max_request_body_size=4 * settings.MAX_UPLOAD_BYTES,
        **_proxy_options(),
    )


def _proxy_options() -> dict[str, Any]:
    if not settings.TRUSTED_PROXY:
        return {}
    return {
        "trusted_proxy": settings.TRUSTED_PROXY,
        "trusted_proxy_count": settings.PROXY_COUNT,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
