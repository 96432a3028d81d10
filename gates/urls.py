from django.urls import path

from gates import views

urlpatterns = [
    *views.GatePages().urls(),
    *views.ClosurePages().urls(),
    *views.AdjacencyPages().urls(),
    *views.PreferencePages().urls(),
    path("adjacency/split-stand/", views.split_stand, name="adjacency-split-stand"),
]
