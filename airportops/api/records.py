"""List, create, read, update and delete for any record that belongs to an airport."""

from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import Any, ClassVar

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops import records
from airportops.api.fields import RevisionField
from airportops.api.inputs import Input, Query
from airportops.api.views import LIST_AND_CREATE, READ_AND_UPDATE, AirportView


class RecordSerializer(Input, serializers.ModelSerializer):
    revision = RevisionField(required=False)

    def get_validators(self) -> list[Any]:
        # The service checks the model's constraints, under the airport's lock.
        return []


class SearchQuery(Query):
    search = serializers.CharField(required=False, max_length=200)


class RevisionQuery(Query):
    revision = RevisionField(required=False)


class RecordView(mixins.ListModelMixin, AirportView):
    query_class: type[Query] = SearchQuery
    search_fields: ClassVar[tuple[str, ...]] = ()
    # The model's field that the `id` in the path stands for.
    lookup_field = "pk"
    record: Any

    @classmethod
    def routes(cls, plural: str, name: str) -> list[URLPattern]:
        many = cls.as_view(LIST_AND_CREATE)
        one = cls.as_view(READ_AND_UPDATE | {"delete": "destroy"})
        converter = "int" if cls.lookup_field == "pk" else "name"
        return [
            path(f"{plural}/", many, name=f"api-{name}-list"),
            path(f"{plural}/<{converter}:id>/", one, name=f"api-{name}"),
        ]

    def locate(self) -> None:
        super().locate()
        if "id" in self.kwargs:
            lookup = {self.lookup_field: self.kwargs["id"]}
            self.record = get_object_or_404(self.get_queryset(), **lookup)

    def get_queryset(self) -> QuerySet:
        return super().get_queryset().filter(airport=self.airport)

    def narrow(self, rows: QuerySet, filters: dict[str, Any]) -> QuerySet:
        for word in filters.pop("search", "").split():
            rows = rows.filter(_containing(word, self.search_fields))
        return super().narrow(rows, filters)

    def create(self, request: Request, **path: Any) -> Response:
        values = self.read_body()
        values.pop("revision", None)
        return Response(self.get_serializer(self.create_record(values)).data, 201)

    def retrieve(self, request: Request, **path: Any) -> Response:
        return Response(self.get_serializer(self.record).data)

    def update(self, request: Request, **path: Any) -> Response:
        values = self.read_body()
        revision = values.pop("revision", None)
        return Response(self.get_serializer(self.update_record(values, revision)).data)

    def partial_update(self, request: Request, **path: Any) -> Response:
        return self.update(request)

    @extend_schema(parameters=[RevisionQuery])
    def destroy(self, request: Request, **path: Any) -> Response:
        given = RevisionQuery.read(request.query_params) | RevisionQuery.read(request.data)
        records.delete_record(actor=self.actor, record=self.record, revision=given.get("revision"))
        return Response(status=204)

    def create_record(self, values: dict[str, Any]) -> Any:
        model = self.get_queryset().model
        return records.create_record(
            actor=self.actor, airport=self.airport, model=model, values=values
        )

    def update_record(self, values: dict[str, Any], revision: int | None) -> Any:
        return records.update_record(
            actor=self.actor, record=self.record, values=values, revision=revision
        )


def _containing(word: str, fields: Iterable[str]) -> Q:
    return reduce(or_, (Q(**{f"{name}__icontains": word}) for name in fields))
