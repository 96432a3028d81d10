"""Closures, adjacency rules and preferences."""

from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from airportops.api.fields import CodeField, LocalTimeField, WordsField
from airportops.api.records import RecordSerializer, RecordView
from gates.api.gates import GateField
from gates.models import Adjacency, Closure, Preference


class ClosureSerializer(RecordSerializer):
    gate = GateField()
    # "from" is a keyword.
    locals()["from"] = LocalTimeField(source="start")
    until = LocalTimeField(source="end")

    class Meta:
        model = Closure
        fields = ("id", "gate", "from", "until", "reason", "revision")


class ClosureView(RecordView):
    queryset = Closure.objects.select_related("gate")
    serializer_class = ClosureSerializer
    search_fields = ("gate__name", "reason")


class AdjacencySerializer(RecordSerializer):
    gate = GateField()
    from_size = CodeField(max_length=1)
    other_gate = GateField()
    other_from_size = CodeField(max_length=1)

    class Meta:
        model = Adjacency
        fields = ("id", "gate", "from_size", "other_gate", "other_from_size", "revision")


class AdjacencyView(RecordView):
    queryset = Adjacency.objects.select_related("gate", "other_gate")
    serializer_class = AdjacencySerializer
    search_fields = ("gate__name", "other_gate__name")


class _GatesField(WordsField):
    child = GateField()

    def to_representation(self, data: Any) -> list[Any]:
        return super().to_representation(data.all())


class PreferenceSerializer(RecordSerializer):
    value = CodeField(required=True)
    gates = _GatesField()

    class Meta:
        model = Preference
        fields = ("id", "subject", "value", "avoid", "terminal", "gates", "weight", "revision")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        stored = getattr(self.context["view"], "record", None)
        place = {"terminal": stored.terminal, "gates": stored.gates.all()} if stored else {}
        if not any((place | attrs).get(name) for name in ("terminal", "gates")):
            raise serializers.ValidationError(_("Choose a terminal or some gates."))
        return attrs


class PreferenceView(RecordView):
    queryset = Preference.objects.prefetch_related("gates")
    serializer_class = PreferenceSerializer
    search_fields = ("value", "terminal")
