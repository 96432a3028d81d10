from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.db import connection

from airportops.backup.restoring import RestoreError, restore_backup
from airportops.jobs.presence import live_workers
from airportops.models import Airport, AuditEvent, User
from airportops.schema import is_blank


class Command(BaseCommand):
    help = "Bring a backup back into an empty database of either kind, and verify its history."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="what the command “backup” wrote")
        parser.add_argument(
            "--overwrite", action="store_true", help="destroy the data that the database holds"
        )

    def handle(self, *args: Any, file: Path, overwrite: bool, **options: Any) -> None:
        if not is_blank():
            _refuse_if_in_use(overwrite)
        try:
            restore_backup(file)
        except RestoreError as error:
            raise CommandError(f"{error}\nNothing was changed.") from error
        self.stdout.write(f"Restored {file}.")
        call_command("verify_audit", stdout=self.stdout)


def _refuse_if_in_use(overwrite: bool) -> None:
    if not overwrite and any(model.objects.exists() for model in (User, Airport, AuditEvent)):
        raise CommandError(
            f"The database {connection.settings_dict['NAME']} already holds data. "
            "Restore into an empty one, or add --overwrite to destroy that data."
        )
    if live_workers().exists():
        raise CommandError("Workers are using this database. Stop the site, then restore.")
