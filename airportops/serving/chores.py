"""Work that a long-running process repeats in the background."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from django.db import InterfaceError, OperationalError, close_old_connections

logger = logging.getLogger(__name__)

_STOPS_WITHIN_SECONDS = 2


@contextmanager
def repeating(chore: Callable[[], None], seconds: float) -> Iterator[None]:
    stopped = threading.Event()
    thread = threading.Thread(target=_repeat, args=(chore, seconds, stopped), daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopped.set()
        thread.join(_STOPS_WITHIN_SECONDS)


def _repeat(chore: Callable[[], None], seconds: float, stopped: threading.Event) -> None:
    failing = False
    while not stopped.is_set():
        try:
            close_old_connections()
            chore()
            failing = False
        except (OperationalError, InterfaceError) as error:
            if not failing:
                logger.warning("The database is out of reach; trying on: %s", error)
            failing = True
        except Exception:
            if not failing:
                logger.exception("Background work failed; trying on")
            failing = True
        stopped.wait(seconds)
