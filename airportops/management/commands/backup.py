from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.utils import timezone

from airportops import audit
from airportops.backup.writing import write_backup
from airportops.schema import require_current_schema


class Command(BaseCommand):
    help = "Write a consistent copy of everything to a file. The site may keep running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="a new file, or a folder to put a dated one in")
        parser.add_argument("--overwrite", action="store_true", help="replace an existing file")

    def handle(self, *args: Any, file: Path, overwrite: bool, **options: Any) -> str:
        require_current_schema()
        if file.is_dir():
            file /= f"airportops-{timezone.now():%Y%m%dT%H%M%SZ}.backup"
        if file.exists() and not (overwrite and file.is_file()):
            raise CommandError(f"{file} exists. Choose another name, or add --overwrite.")
        try:
            write_backup(file)
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}") from error
        audit.record(audit.Entry("backup.taken", after={"file": file.name}), actor=None)
        return str(file)
