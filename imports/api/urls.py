from django.urls import path

from imports.api.importing import ImportView
from imports.models import Kind

_upload = ImportView.as_view({"post": "upload"})

urlpatterns = [
    path(f"{kind}/import/", _upload, {"kind": kind}, f"api-import-{kind}") for kind in Kind.values
]
