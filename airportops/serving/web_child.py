"""A child process that serves pages from the socket whose descriptor is its argument."""

import os
import socket
import sys
import threading

import django

from airportops.serving.children import wait_for_parent_to_end
from airportops.serving.web import web_server


def main(descriptor: int) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    django.setup()
    web_server(socket.socket(fileno=descriptor)).run()


def _end_with_parent() -> None:
    wait_for_parent_to_end()
    os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
