from django.urls import include, path

from airportops.api.views import LIST_AND_CREATE
from plans.api.actions import ACTIONS
from plans.api.advice import AdviceView
from plans.api.batches import BatchView
from plans.api.generating import AirportPlansView
from plans.api.reading import PlanHistoryView, PlanReadingView

_read = PlanReadingView.as_view({"get": "retrieve"})
_export = PlanReadingView.as_view({"get": "export"})

_of_an_airport = [
    path("", AirportPlansView.as_view(LIST_AND_CREATE), name="api-plan-list"),
    path("<int:id>/", _read, name="api-airport-plan"),
    path("hand-made/", AirportPlansView.as_view({"post": "hand_made"}), name="api-plan-hand-made"),
    path("batch/", BatchView.as_view({"post": "create"}), name="api-batch-new"),
    path("batch/<int:id>/", BatchView.as_view({"get": "retrieve"}), name="api-batch"),
    path("batch/<int:id>/cancel/", BatchView.as_view({"post": "cancel"}), name="api-batch-cancel"),
]

_of_a_plan = [
    path("", _read, name="api-plan"),
    path("history/", PlanHistoryView.as_view({"get": "list"}), name="api-plan-history"),
    path(
        "advice/", AdviceView.as_view({"get": "retrieve", "post": "create"}), name="api-plan-advice"
    ),
    path(
        "compare/<int:other_id>/",
        PlanReadingView.as_view({"get": "compare"}),
        name="api-plan-compare",
    ),
    *(
        path(f"export.{extension}", _export, {"extension": extension}, f"api-plan-{extension}")
        for extension in ("csv", "pdf", "xlsx")
    ),
    *(action.route() for action in ACTIONS),
]

urlpatterns = [
    path("airports/<slug:code>/plans/", include(_of_an_airport)),
    path("plans/<int:id>/", include(_of_a_plan)),
]
