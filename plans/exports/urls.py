from django.urls import path

from plans.exports import views

urlpatterns = [
    path("plans/<int:plan_id>/export.<slug:extension>", views.export, name="plan-export"),
]
