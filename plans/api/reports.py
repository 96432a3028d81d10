"""The shape of `engine.report`, for the schema. The engine makes the data itself."""

from rest_framework import serializers

from airportops.api.fields import LocalTimeField
from engine.result import Objective


def _flight_id() -> serializers.CharField:
    return serializers.CharField(help_text="The flight's id.")


class AssignmentSerializer(serializers.Serializer):
    id = _flight_id()
    gate = serializers.CharField()
    start = LocalTimeField()
    end = LocalTimeField()


class UnassignedSerializer(serializers.Serializer):
    id = _flight_id()
    reason = serializers.CharField()


class FiguresSerializer(serializers.Serializer):
    flights = serializers.IntegerField()
    placed = serializers.IntegerField()
    contact_movements = serializers.IntegerField()
    tows = serializers.IntegerField()
    gates_used = serializers.IntegerField()
    smallest_gap = serializers.IntegerField(allow_null=True, help_text="In minutes.")
    moved = serializers.IntegerField(allow_null=True, help_text="Null unless it is a replan.")
    preference_cost = serializers.IntegerField()
    proven = serializers.BooleanField()


class SummarySerializer(FiguresSerializer):
    bounds = serializers.DictField(child=serializers.IntegerField(allow_null=True))


class StepSerializer(serializers.Serializer):
    objective = serializers.ChoiceField([objective.value for objective in Objective])
    value = serializers.IntegerField()
    bound = serializers.IntegerField(allow_null=True)
    proven = serializers.BooleanField()


class MovedFlightSerializer(serializers.Serializer):
    id = _flight_id()
    from_gates = serializers.ListField(child=serializers.CharField())
    to_gates = serializers.ListField(child=serializers.CharField())
    cause = serializers.CharField()


class MissedPreferenceSerializer(serializers.Serializer):
    id = _flight_id()
    gate = serializers.CharField()
    weight = serializers.IntegerField()
    wish = serializers.CharField()


class PeakSerializer(serializers.Serializer):
    at = LocalTimeField()
    flights = serializers.ListField(child=serializers.CharField())
    explanation = serializers.CharField()


class FragilePairSerializer(serializers.Serializer):
    gate = serializers.CharField()
    first = _flight_id()
    second = _flight_id()
    gap = serializers.IntegerField()
    probability = serializers.FloatField()


class RiskSerializer(serializers.Serializer):
    expected_clashes = serializers.FloatField()
    fragile_pairs = FragilePairSerializer(many=True)
    source = serializers.CharField()  # type: ignore[assignment]


class ReportSerializer(serializers.Serializer):
    assignments = AssignmentSerializer(many=True)
    unassigned = UnassignedSerializer(many=True)
    warnings = serializers.ListField(child=serializers.CharField())
    summary = SummarySerializer(allow_null=True)
    steps = StepSerializer(many=True)
    order = serializers.ListField(child=_flight_id(), help_text="As `paper` coloured them.")
    moves = MovedFlightSerializer(many=True)
    missed_preferences = MissedPreferenceSerializer(many=True)
    peak = PeakSerializer(allow_null=True)
    risk = RiskSerializer(allow_null=True)
