"""The REST API."""

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["airportops.api.authentication.TokenAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": [
        "airportops.api.formats.JSONParser",
        "rest_framework.parsers.FormParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "airportops.api.formats.IgnoreAccept",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_PAGINATION_CLASS": "airportops.api.paging.Paging",
    "DEFAULT_SCHEMA_CLASS": "airportops.api.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "airportops.api.errors.handle_exception",
    "URL_FORMAT_OVERRIDE": None,
}

SPECTACULAR_SETTINGS = {
    "TITLE": "AirportOps API",
    "VERSION": "1",
    "DESCRIPTION": (
        "Everything that a planner, a supervisor or an administrator does on the pages. "
        "Make a token on your account page, and send it as `Authorization: Token KEY`. "
        "Times are the airport's own, with their UTC offset."
    ),
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
}
