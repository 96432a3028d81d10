from typing import Any

from django.contrib.auth.management.commands import createsuperuser

from airportops import schema
from airportops.audit import Entry, fields_of
from airportops.management.auditing import auditing_saved_user


class Command(createsuperuser.Command):
    help = "Create an administrator."
    requires_migrations_checks = False

    def handle(self, *args: Any, **options: Any) -> None:
        if schema.is_blank():
            schema.migrate()
        schema.require_current_schema()
        with auditing_saved_user(lambda user: Entry("user.added", user, after=fields_of(user))):
            super().handle(*args, **options)
