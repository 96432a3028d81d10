from django.urls import include, path

from plans.board import forms, views
from plans.services import editing

_EDITS = {
    "move": {"service": editing.move_flight, "form": forms.MoveForm},
    "swap": {"service": editing.swap_flights, "form": forms.SwapForm},
    "pin": {"service": editing.pin_flight, "form": forms.FlightForm},
    "unpin": {"service": editing.unpin_flight, "form": forms.FlightForm},
    "undo": {"service": editing.undo_edit, "form": forms.RevisionForm},
}

_routes = [
    path("data/", views.data, name="plan-board-data"),
    path("changes/", views.changes, name="plan-board-changes"),
    path("panel/", views.panel, name="plan-board-panel"),
    path("options/", views.options, name="plan-board-options"),
    *(path(f"{name}/", views.edit, how, name=f"plan-board-{name}") for name, how in _EDITS.items()),
]

urlpatterns = [path("plans/<int:plan_id>/board/", include(_routes))]
