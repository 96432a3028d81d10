"""Everything under /api/v1/."""

from django.urls import URLPattern, URLResolver, include, path, re_path

from airportops.api import docs
from airportops.api.airports import AirportsView, OneAirportView
from airportops.api.history import AirportHistoryView
from airportops.api.members import MembersView
from airportops.api.users import UsersView
from airportops.api.views import LIST_AND_CREATE, READ_AND_UPDATE, UnknownRouteView

_of_an_airport: list[URLPattern | URLResolver] = [
    path("", OneAirportView.as_view(READ_AND_UPDATE), name="api-airport"),
    path("members/", MembersView.as_view(LIST_AND_CREATE), name="api-member-list"),
    path("members/<name:username>/", MembersView.as_view({"delete": "destroy"}), name="api-member"),
    path("history/", AirportHistoryView.as_view({"get": "list"}), name="api-airport-history"),
    # Before the records, whose names would match "import" too.
    path("", include("imports.api.urls")),
    path("", include("gates.api.urls")),
    path("", include("flights.api.urls")),
]

urlpatterns = [
    path("schema/", docs.schema, name="api-schema"),
    path("docs/", docs.browser, name="api-docs"),
    path("users/", UsersView.as_view(LIST_AND_CREATE), name="api-user-list"),
    path(
        "users/<name:username>/",
        UsersView.as_view({"get": "retrieve", "patch": "partial_update"}),
        name="api-user",
    ),
    path("airports/", AirportsView.as_view(LIST_AND_CREATE), name="api-airport-list"),
    path("airports/<slug:code>/", include(_of_an_airport)),
    path("", include("plans.api.urls")),
    re_path("", UnknownRouteView.as_view({"get": "initial"}), name="api-unknown"),
]
