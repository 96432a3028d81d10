from django.apps import AppConfig


class PlansConfig(AppConfig):
    name = "plans"

    def ready(self) -> None:
        from airportops.jobs import register
        from plans.jobs import JOB_KINDS

        for kind in JOB_KINDS:
            register(kind)
