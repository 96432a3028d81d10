"""The OpenAPI schema and the page that shows it. Neither holds data, so neither needs a login."""

from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import translation
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiYamlRenderer


@cache
def openapi_schema() -> dict[str, Any]:
    with translation.override("en"):
        return SchemaGenerator().get_schema(public=True)


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    if request.GET.get("format") == "json" or "json" in request.headers.get("Accept", ""):
        return JsonResponse(openapi_schema())
    text = OpenApiYamlRenderer().render(openapi_schema())
    return HttpResponse(text, content_type="application/yaml; charset=utf-8")


@require_safe
def browser(request: HttpRequest) -> HttpResponse:
    return render(request, "api/docs.html")
