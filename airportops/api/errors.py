"""Every refusal has one shape: `code`, `detail`, and each cause in `errors`."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, RequestDataTooBig, ValidationError
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework import exceptions, serializers, views
from rest_framework.response import Response
from rest_framework.settings import api_settings

from airportops.errors import REFUSALS, refusal_messages, refusal_status
from engine.rules import RuleError

Cause = dict[str, Any]

_CODES = {
    400: "invalid",
    401: "unauthenticated",
    403: "forbidden",
    404: "not_found",
    405: "method_not_allowed",
    409: "conflict",
    413: "too_large",
    415: "unsupported_media_type",
}


class CauseSerializer(serializers.Serializer):
    message = serializers.CharField()
    field = serializers.CharField(required=False, help_text="The input that is wrong.")
    rule = serializers.CharField(required=False, help_text="The rule that a move would break.")
    row = serializers.IntegerField(required=False, allow_null=True, help_text="In a file.")
    column = serializers.CharField(required=False, help_text="In a file.")
    value = serializers.CharField(required=False, help_text="In a file.")


class ErrorSerializer(serializers.Serializer):
    code = serializers.CharField(help_text=f"One of {', '.join(_CODES.values())}.")
    detail = serializers.CharField(help_text="For people, in the caller's language.")
    errors = CauseSerializer(many=True)  # type: ignore[assignment]


def refusal(status: int, causes: list[Cause], detail: str = "") -> Response:
    detail = detail or " ".join(map(_sentence, causes))
    return Response({"code": _CODES[status], "detail": detail, "errors": causes}, status)


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Http404):
        return refusal(404, [_cause(_("There is no such thing, or you have no access to it."))])
    if isinstance(error, RequestDataTooBig):
        return refusal(413, [_cause(_("The request is too large."))])
    if isinstance(error, REFUSALS):
        return refusal(refusal_status(error), _service_causes(error, context["view"]))
    if isinstance(error, exceptions.APIException):
        response = views.exception_handler(error, context)
        assert response is not None
        response.data = refusal(error.status_code, list(_nested_causes(error.detail))).data
        return response
    return None


def _service_causes(error: Exception, view: Any) -> list[Cause]:
    if isinstance(error, ValidationError) and hasattr(error, "error_dict"):
        names = view.input_names()
        by_input = {names.get(name, name): texts for name, texts in error.message_dict.items()}
        return list(_nested_causes(by_input))
    causes = [_cause(text) for text in refusal_messages(error)]
    if isinstance(error.__cause__, RuleError):
        for cause, violation in zip(causes, error.__cause__.violations, strict=True):
            cause["rule"] = violation.rule.value
    return causes


def _nested_causes(detail: object, field: str = "") -> Iterator[Cause]:
    if isinstance(detail, Mapping):
        for name, inner in detail.items():
            general = name in (NON_FIELD_ERRORS, api_settings.NON_FIELD_ERRORS_KEY)
            yield from _nested_causes(inner, field or ("" if general else name))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _nested_causes(inner, field)
    else:
        yield _cause(str(detail), field)


def _cause(message: str, field: str = "") -> Cause:
    # Both can repeat the caller's text, and JSON lets that hold half a surrogate pair.
    parts = {"message": message, "field": field} if field else {"message": message}
    return {key: text.encode(errors="backslashreplace").decode() for key, text in parts.items()}


def _sentence(cause: Cause) -> str:
    return f"{cause['field']}: {cause['message']}" if "field" in cause else cause["message"]
