"""An airport's audit history."""

from django.db.models import QuerySet
from rest_framework import mixins, serializers

from airportops.api.fields import LocalTimeField
from airportops.api.inputs import Query
from airportops.api.views import AirportView
from airportops.models import AuditEvent


class EventSerializer(serializers.ModelSerializer):
    actor = serializers.CharField(read_only=True, help_text="A username; empty for a command.")
    action = serializers.CharField(read_only=True, help_text="A code, such as `plan.approved`.")
    before = serializers.DictField(read_only=True)
    after = serializers.DictField(read_only=True)
    sequence = serializers.IntegerField(read_only=True, help_text="Its place in the hash chain.")

    class Meta:
        model = AuditEvent
        fields = read_only_fields = (
            "sequence", "at", "actor", "action", "object_type", "label", "before", "after",
            "comment", "via", "request_id", "hash",
        )  # fmt: skip


class EventQuery(Query):
    actor = serializers.CharField(required=False)
    action = serializers.CharField(required=False)
    object_type = serializers.CharField(required=False, help_text="Such as `gate` or `plan`.")
    search = serializers.CharField(required=False, source="label__icontains", max_length=200)
    since = LocalTimeField(required=False, source="at__gte")
    until = LocalTimeField(required=False, source="at__lt")


class AirportHistoryView(mixins.ListModelMixin, AirportView):
    queryset = AuditEvent.objects.none()
    serializer_class = EventSerializer
    query_class = EventQuery

    def get_queryset(self) -> QuerySet[AuditEvent]:
        return self.airport.events.all()
