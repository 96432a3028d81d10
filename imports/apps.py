from django.apps import AppConfig


class ImportsConfig(AppConfig):
    name = "imports"

    def ready(self) -> None:
        from airportops.jobs import register
        from imports.jobs import JOB_KIND

        register(JOB_KIND)
