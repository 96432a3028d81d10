from collections.abc import Sequence
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import ngettext
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.errors import CauseSerializer, refusal
from airportops.api.fields import JsonTextField
from airportops.api.formats import JSONParser
from airportops.api.inputs import Input
from airportops.api.views import AirportView
from airportops.errors import translated
from airportops.models.airports import validate_timezone
from airportops.tables import Fault, ReadError
from airportops.tables.limits import MAX_BYTES, MAX_ROWS
from flights.models import validate_year
from imports.services import import_file
from imports.summary import Summary


class UploadSerializer(Input):
    """What is left out is detected from the file."""

    file = serializers.FileField(allow_empty_file=True)
    date = serializers.DateField(
        required=False, validators=[validate_year], help_text="For a file that holds only times."
    )
    timezone = serializers.CharField(
        required=False,
        source="times_in",
        validators=[validate_timezone],
        help_text="That of the file's times, if it is not the airport's.",
    )
    date_order = serializers.ChoiceField(["dmy", "mdy", "ymd"], required=False)
    encoding = serializers.CharField(required=False)
    sheet = serializers.CharField(required=False)
    header_row = serializers.IntegerField(required=False, min_value=0, max_value=MAX_ROWS)
    columns = JsonTextField(
        serializers.DictField(child=serializers.CharField()),
        help_text='The header of each column that is not recognised: {"on_block": "ETA"}.',
    )
    separator = serializers.CharField(required=False, trim_whitespace=False)
    airport_code = serializers.CharField(
        required=False, max_length=16, help_text="Whose flights to take from an SSIM file."
    )
    meanings = JsonTextField(
        serializers.DictField(child=serializers.DictField(child=serializers.CharField())),
        help_text='What to read in place of some values: {"size": {"Jumbo": "E"}}.',
    )
    skip_bad_rows = serializers.BooleanField(required=False)
    remove_missing = serializers.BooleanField(
        required=False, help_text="Remove what the file no longer lists."
    )
    dry_run = serializers.BooleanField(
        required=False, help_text="Say what would happen, and store nothing."
    )


class ImportSummarySerializer(serializers.Serializer):
    added = serializers.IntegerField()
    changed = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    removed = serializers.IntegerField()
    missing = serializers.IntegerField(help_text="Stored, but not in the file; removed or not.")
    skipped = serializers.IntegerField()
    unknown_types = serializers.DictField(
        child=serializers.IntegerField(),
        help_text="Aircraft types that need a size, each with its number of flights.",
    )
    unused_columns = serializers.ListField(child=serializers.CharField())
    warnings = serializers.SerializerMethodField()
    faults = serializers.SerializerMethodField(help_text="Of the rows that were skipped.")

    def get_warnings(self, summary: Summary) -> list[str]:
        return [translated(warning) for warning in summary.warnings]

    @extend_schema_field(CauseSerializer(many=True))
    def get_faults(self, summary: Summary) -> list[dict[str, Any]]:
        return [_cause(fault) for fault in summary.skipped_faults]


class ImportView(AirportView):
    # JSON only so that its sender hears that the file is missing.
    parser_classes = (MultiPartParser, JSONParser)
    serializer_class = UploadSerializer

    @extend_schema(responses=ImportSummarySerializer)
    def upload(self, request: Request, code: str, kind: str) -> Response:
        """Store all of a file or none of it. A 400 lists every fault."""
        options = self.read_body()
        options["columns"] = {key: name for name, key in (options.get("columns") or {}).items()}
        file: UploadedFile = options.pop("file")
        # One byte past the limit is enough for the reader to refuse it.
        source = {"name": file.name, "content": file.read(MAX_BYTES + 1)}
        try:
            summary = import_file(
                actor=self.actor, airport=self.airport, kind=kind, **source, **options
            )
        except ReadError as error:
            return _refusal(error.faults)
        return Response(ImportSummarySerializer(summary).data)


def _refusal(faults: Sequence[Fault]) -> Response:
    text = ngettext(
        "The file has %(count)d fault, so nothing was imported.",
        "The file has %(count)d faults, so nothing was imported.",
        len(faults),
    )
    return refusal(400, [_cause(fault) for fault in faults], text % {"count": len(faults)})


def _cause(fault: Fault) -> dict[str, Any]:
    place = {"row": fault.row, "column": fault.column, "value": fault.value}
    return {"message": translated(fault.message)} | place
