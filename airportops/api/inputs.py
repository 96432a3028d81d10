"""Serializers that read a body or a query string. They check form; services check meaning."""

from collections.abc import Mapping
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _
from rest_framework import serializers

LARGEST_ID = 2**63 - 1


# Reads JSON and forms alike. A name that it does not know is refused, never ignored.
# A docstring here would become the description of every body in the schema.
class Input(serializers.Serializer):
    ignores_unknown_names = False

    @classmethod
    def read(cls, data: object, **options: Any) -> dict[str, Any]:
        # As a plain dict, since DRF takes a form's missing checkbox for "no".
        plain = _flattened(data) if isinstance(data, QueryDict) else data
        serializer = cls(data=plain, **options)
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return super().to_internal_value(data)
        faults = self._unknown_names(data)
        try:
            values = super().to_internal_value(self._with_blanks_read(data))
        except serializers.ValidationError as error:
            faults |= serializers.as_serializer_error(error)
        if faults:
            raise serializers.ValidationError(faults)
        return values

    def _unknown_names(self, data: Mapping[str, Any]) -> dict[str, Any]:
        unknown = [name for name in data if name not in self.fields]
        if not unknown or self.ignores_unknown_names:
            return {}
        known = ", ".join(name for name, field in self.fields.items() if not field.read_only)
        text = _("This name is not known here. Use any of: %(names)s.") % {"names": known}
        return dict.fromkeys(unknown, text)

    def _with_blanks_read(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """Null and "" both mean "no value", as an empty cell does in a file."""
        values = {name: value for name, value in data.items() if name in self.fields}
        for name in [name for name, value in values.items() if value in (None, "")]:
            field = self.fields[name]
            if field.allow_null:
                values[name] = None
            elif getattr(field, "allow_blank", False):
                values[name] = ""
            elif not field.required:
                del values[name]
        return values


class Query(Input):
    """Several of these share one query string."""

    ignores_unknown_names = True


def _flattened(form: QueryDict) -> dict[str, Any]:
    return {name: values[0] if len(values) == 1 else values for name, values in form.lists()}
