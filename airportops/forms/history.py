"""The filters of the audit history."""

from datetime import date, datetime, time, timedelta

from django import forms
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from airportops.audit.labels import OBJECT_TYPES
from airportops.forms.fields import DayField
from airportops.forms.filters import SearchForm
from airportops.models import AuditEvent

_COLUMNS = {"type": "object_type", "object": "object_id", "actor": "actor__iexact"}


class HistoryForm(SearchForm):
    type = forms.ChoiceField(
        label=_("What"), required=False, choices={"": _("Everything"), **OBJECT_TYPES}
    )
    actor = forms.CharField(label=_("Who"), required=False, max_length=150)
    since = DayField(label=_("From"), required=False)
    until = DayField(label=_("Until"), required=False)
    object = forms.CharField(required=False, max_length=32, widget=forms.HiddenInput)

    def narrow(self, events: QuerySet[AuditEvent]) -> QuerySet[AuditEvent]:
        """Days are those of the current time zone."""
        chosen = self.chosen()
        lookups = {column: chosen[name] for name, column in _COLUMNS.items() if name in chosen}
        if "since" in chosen:
            lookups["at__gte"] = _midnight(chosen["since"])
        if "until" in chosen:
            lookups["at__lt"] = _midnight(chosen["until"] + timedelta(days=1))
        return events.filter(self.matching("label", "comment", "action", "request_id"), **lookups)


def _midnight(day: date) -> datetime:
    return datetime.combine(day, time(), timezone.get_current_timezone())
