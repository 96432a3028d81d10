from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from airportops.schema import require_current_schema
from airportops.serving import web
from airportops.serving.stopping import until_stopped
from airportops.serving.workers import sweeping


class Command(BaseCommand):
    help = "Run the web server alone. Workers are started with the command “worker”."

    def add_arguments(self, parser: ArgumentParser) -> None:
        web.add_web_arguments(parser)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        with until_stopped(), web.reserve_address(host, port) as listener:
            require_current_schema()
            with sweeping(), web.more_web_processes(listener, options["web_processes"]):
                server = web.web_server(listener)
                self.stdout.write(f"Serving {web.local_url(listener)}/")
                self.stdout.flush()
                server.run()
