from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand

from airportops import schema
from airportops.home import PROGRAM, data_folder
from airportops.models import User
from airportops.serving import web, workers
from airportops.serving.stopping import until_stopped


class Command(BaseCommand):
    help = "Migrate the database, then run the web server and the workers until Ctrl-C."

    def add_arguments(self, parser: ArgumentParser) -> None:
        web.add_web_arguments(parser)
        workers.add_worker_arguments(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        with until_stopped(), web.reserve_address(options["host"], options["port"]) as listener:
            schema.migrate()
            self.prepare()
            with (
                workers.running_workers(options["workers"], options["interactive_workers"]),
                workers.sweeping(),
                web.more_web_processes(listener, options["web_processes"]),
            ):
                server = web.web_server(listener)
                address = settings.SITE_URL or web.local_url(listener)
                self.say(f"Data folder: {data_folder()}")
                self.say(f"AirportOps is serving {address}/ (Ctrl-C stops it).")
                server.run()

    def prepare(self) -> None:
        """Runs on the migrated database, before any worker starts."""
        if not User.objects.filter(is_superuser=True, is_active=True).exists():
            self.say(
                "There is no administrator yet. To make the first one, run this in another "
                f"terminal with the same settings:\n\n    {PROGRAM} createsuperuser\n"
            )

    def say(self, text: str) -> None:
        self.stdout.write(text + "\n")
        self.stdout.flush()
