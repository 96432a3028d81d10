"""Pages are cut by key, not by position, so a write between two requests hides no row."""

from typing import Any

from rest_framework import pagination, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from airportops.api.inputs import LARGEST_ID, Query


class PageQuery(Query):
    page_size = serializers.IntegerField(min_value=1, max_value=5000, default=500)
    after = serializers.IntegerField(
        min_value=0, max_value=LARGEST_ID, required=False, help_text="Taken from `next`."
    )


class Paging(pagination.BasePagination):
    """Oldest first, unless the view says `newest_first`."""

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> list[Any]:
        page = PageQuery.read(request.query_params)
        order, beyond = ("-pk", "pk__lt") if view.newest_first else ("pk", "pk__gt")
        self._count = queryset.count()
        if "after" in page:
            queryset = queryset.filter(**{beyond: page["after"]})
        size = page["page_size"]
        rows = list(queryset.order_by(order)[: size + 1])
        self._next = None
        if len(rows) > size:
            self._next = replace_query_param(
                request.build_absolute_uri(), "after", rows[size - 1].pk
            )
        return rows[:size]

    def get_paginated_response(self, data: Any) -> Response:
        return Response({"count": self._count, "next": self._next, "results": data})

    def get_paginated_response_schema(self, schema: Any) -> dict[str, Any]:
        return {
            "type": "object",
            "required": ["count", "next", "results"],
            "properties": {
                "count": {"type": "integer", "description": "On all pages together."},
                "next": {"type": "string", "nullable": True, "description": "The next page's URL."},
                "results": schema,
            },
        }
