from django.urls import path

from flights.views.aircraft_types import AircraftTypePages
from flights.views.flights import FlightPages
from flights.views.relinking import relink

urlpatterns = [
    *FlightPages().urls(),
    *AircraftTypePages().urls(),
    path("flights/<int:pk>/relink/", relink, name="flight-relink"),
]
