"""What drf-spectacular cannot see for itself: filters, paging, refusals and the token."""

from typing import Any

from drf_spectacular import openapi
from drf_spectacular.authentication import TokenScheme
from drf_spectacular.utils import OpenApiResponse

from airportops.api.errors import ErrorSerializer
from airportops.api.paging import PageQuery


class _TokenScheme(TokenScheme):
    target_class = "airportops.api.authentication.TokenAuthentication"
    priority = 1


class AutoSchema(openapi.AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        view: Any = self.view
        queries = [view.query_class, PageQuery] if view.action == "list" else []
        return [query for query in queries if query().fields]

    def get_description(self) -> str:  # type: ignore[override]
        """Only the action's own docstring: those of the classes are for their programmers."""
        view: Any = self.view
        return openapi.get_doc(getattr(view, view.action))

    def map_parsers(self) -> list[Any]:
        """Forms are read too, but listing them would treble every body."""
        return super().map_parsers()[:1]

    def get_tags(self) -> list[str]:
        words = self._tokenize_path()
        return [words[1] if words[0] == "airports" and words[1:] else words[0]]

    def _get_response_bodies(self, direction: Any = "response") -> dict[str, Any]:
        refusal = OpenApiResponse(ErrorSerializer, "A refusal. Nothing was changed.")
        return super()._get_response_bodies(direction) | {
            "4XX": self._get_response_for_code(refusal, "4XX")
        }
