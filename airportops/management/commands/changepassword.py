from typing import Any

from django.contrib.auth.management.commands import changepassword

from airportops.audit import Entry
from airportops.management.auditing import auditing_saved_user
from airportops.schema import require_current_schema


class Command(changepassword.Command):
    requires_migrations_checks = False

    def handle(self, *args: Any, **options: Any) -> str | None:
        require_current_schema()
        with auditing_saved_user(lambda user: Entry("user.password_set", user)):
            return super().handle(*args, **options)
