from django.urls import include, path

urlpatterns = [
    path("api/v1/", include("airportops.api.urls")),
    path("", include("airportops.site_urls")),
    path("", include("airportops.auth.urls")),
    path("", include("airportops.health")),
    path("", include("plans.urls")),
    path("", include("plans.board.urls")),
    path("", include("plans.exports.urls")),
    path("", include("plans.insights.urls")),
    path("airports/<slug:code>/", include("gates.urls")),
    path("airports/<slug:code>/", include("flights.urls")),
    path("airports/<slug:code>/", include("imports.urls")),
]
