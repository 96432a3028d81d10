from django.urls import path

from plans.insights import views

urlpatterns = [
    path("plans/<int:plan_id>/demand/", views.demand, name="plan-demand"),
    path("plans/<int:plan_id>/slices/", views.slices, name="plan-slices"),
    path("plans/<int:plan_id>/graph/", views.graph, name="plan-graph"),
    path("plans/<int:plan_id>/graph.graphml", views.graphml, name="plan-graphml"),
    path("airports/<slug:code>/compare/", views.compare, name="plan-compare"),
    path("airports/<slug:code>/today/", views.today, name="today"),
    path("airports/<slug:code>/trends/", views.trends, name="trends"),
]
