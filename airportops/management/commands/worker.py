import time
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from airportops.schema import require_current_schema
from airportops.serving.stopping import until_stopped
from airportops.serving.workers import add_worker_arguments, running_workers, sweeping


class Command(BaseCommand):
    help = "Run Celery workers alone, and restart any that dies."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_worker_arguments(parser)

    def handle(self, *args: Any, workers: int, interactive_workers: int, **options: Any) -> None:
        require_current_schema()
        with until_stopped(), running_workers(workers, interactive_workers), sweeping():
            self.stdout.write(f"Started {workers} general and {interactive_workers} interactive.")
            self.stdout.flush()
            while True:
                time.sleep(60)
