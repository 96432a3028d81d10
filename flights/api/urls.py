from django.urls import path

from flights.api.aircraft_types import AircraftTypeView
from flights.api.flights import FlightView
from flights.api.relinking import RelinkView

urlpatterns = [
    *FlightView.routes("flights", "flight"),
    *AircraftTypeView.routes("aircraft-types", "aircraft-type"),
    *(
        path(f"relink/{how}/", RelinkView.as_view({"post": how}), name=f"api-relink-{how}")
        for how in ("swap", "split", "join")
    ),
]
