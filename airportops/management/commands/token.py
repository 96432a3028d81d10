from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import connection

from airportops.errors import REFUSALS, refusal_messages
from airportops.models import User
from airportops.schema import require_current_schema
from airportops.services.accounts import issue_token


class Command(BaseCommand):
    help = "Print a new API token for a user, and nothing else."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user", help="the user's name")
        parser.add_argument("--name", default="", help="what the token is for")

    def handle(self, *args: Any, user: str, name: str, **options: Any) -> str:
        require_current_schema()
        owner = User.objects.filter(username=user, is_active=True).first()
        if owner is None:
            raise CommandError(
                f"There is no active user “{user}” in {connection.settings_dict['NAME']}. "
                "For the demo's users, set AIRPORTOPS_HOME to the data folder that it printed."
            )
        try:
            return issue_token(actor=None, user=owner, name=name)
        except REFUSALS as error:
            raise CommandError(" ".join(refusal_messages(error))) from error
