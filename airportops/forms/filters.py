"""The forms above lists."""

from typing import Any

from django import forms
from django.db.models import Q
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _


class SearchForm(forms.Form):
    q = forms.CharField(
        label=_("Search"),
        required=False,
        max_length=100,
        widget=forms.TextInput({"type": "search"}),
    )

    def __init__(self, data: QueryDict) -> None:
        super().__init__(data)
        self.full_clean()

    def chosen(self) -> dict[str, Any]:
        """The filters in use. One that is not valid shows its error and filters nothing."""
        return {name: value for name, value in self.cleaned_data.items() if value}

    def words(self) -> list[str]:
        return self.chosen().get("q", "").split()

    def matching(self, *columns: str) -> Q:
        """Every word must be found, each in any of the columns."""
        found = Q()
        for word in self.words():
            found &= Q(*((f"{name}__icontains", word) for name in columns), _connector=Q.OR)
        return found
