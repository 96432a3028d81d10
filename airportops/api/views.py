"""What every route begins with. Refusals come in the order 401, 404, 403, then 400 or 409."""

from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.urls import register_converter
from django.urls.converters import StringConverter
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.viewsets import GenericViewSet

from airportops.access import require_role, visible_airports
from airportops.api.inputs import Input, Query
from airportops.models import Airport, Role, User

LIST_AND_CREATE: dict[str, Any] = {"get": "list", "post": "create"}
READ_AND_UPDATE: dict[str, Any] = {"get": "retrieve", "put": "update", "patch": "partial_update"}


class _AnyName(StringConverter):
    # A slash too, as in the flight MU101/MU102. No database holds a NUL.
    regex = r"[^\x00]+"


register_converter(_AnyName, "name")


class ApiView(GenericViewSet):
    # The list's filters. Each one's `source` is its lookup, unless `narrow` takes it first.
    query_class: type[Query] = Query
    newest_first = False

    @property
    def actor(self) -> User:
        assert isinstance(self.request.user, User)
        return self.request.user

    def read_body(self, kind: type[Input] | None = None) -> dict[str, Any]:
        reader: Any = kind or self.get_serializer_class()
        partial = self.request.method == "PATCH"
        return reader.read(self.request.data, partial=partial, context={"view": self})

    def input_names(self) -> dict[str, str]:
        """What this route calls the things that a service may name in a refusal."""
        fields = self.serializer_class().fields if self.serializer_class else {}  # type: ignore[attr-defined]
        return {field.source: name for name, field in fields.items() if not field.read_only}

    def filter_queryset(self, queryset: QuerySet) -> QuerySet:
        if self.action != "list":
            return queryset
        return self.narrow(queryset, self.query_class.read(self.request.query_params))

    def narrow(self, rows: QuerySet, filters: dict[str, Any]) -> QuerySet:
        return rows.filter(**filters)


class AirportView(ApiView):
    """For routes about one airport, whose zone is that of every time read or written."""

    write_role = Role.PLANNER
    airport: Airport

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        self.locate()
        timezone.activate(self.airport.zone)
        self.authorise()

    def locate(self) -> None:
        """Find what the path names."""
        self.airport = get_object_or_404(visible_airports(self.actor), code=self.kwargs["code"])

    def authorise(self) -> None:
        reading = self.request.method in SAFE_METHODS
        require_role(self.actor, self.airport, Role.VIEWER if reading else self.write_role)


@extend_schema(exclude=True)
class UnknownRouteView(ApiView):
    """So that a mistyped path gets JSON, and a POST with no final slash is not made a GET."""

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        raise Http404
