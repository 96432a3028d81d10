"""Auditing the account commands that come with Django."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from django.db import transaction
from django.db.models.signals import pre_save

from airportops import audit
from airportops.models import User


@contextmanager
def auditing_saved_user(entry_for: Callable[[User], audit.Entry]) -> Iterator[None]:
    """The transaction opens only at the save: an open one would lock SQLite while someone types."""
    saved: list[User] = []
    with ExitStack() as stack:

        def begin(instance: User, **_: Any) -> None:
            stack.enter_context(transaction.atomic())
            saved.append(instance)

        pre_save.connect(begin, sender=User)
        stack.callback(pre_save.disconnect, begin, sender=User)
        yield
        audit.record_many(map(entry_for, saved), actor=None)
