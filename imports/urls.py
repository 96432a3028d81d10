from django.urls import path

from imports import views

urlpatterns = [
    path("import/", views.new, name="import-new"),
    path("import/templates/<slug:name>.<slug:extension>", views.template, name="import-template"),
    path("import/<int:pk>/", views.detail, name="import"),
    path("import/<int:pk>/progress/", views.progress, name="import-progress"),
    path("import/<int:pk>/discard/", views.discard, name="import-discard"),
]
