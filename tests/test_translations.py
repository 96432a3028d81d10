"""When one of these fails, run `python -m tools.translations` and fill in what it adds."""

import re

import pytest
from django.conf import settings
from django.urls import reverse

from tests.plans.steps import generated, small_day
from tools.translations import CATALOGUES, compiled, forms, marked_strings, read_catalogue

every_catalogue = pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.parts[-3])


def entries(catalogue):
    return {(entry.context, forms(entry.id)[0]): entry for entry in catalogue if entry.id}


def holes(text):
    return set(re.findall(r"%\(\w+\)[.\d]*[a-z]|%[sd%]|\{\w+\}|</?\w+", text))


def test_every_language_but_english_has_a_catalogue():
    offered = {code for code, _name in settings.LANGUAGES} - {"en"}
    assert {path.parts[-3].lower().replace("_", "-") for path in CATALOGUES} == offered


@every_catalogue
def test_every_marked_string_is_translated_and_nothing_else_is(path):
    translated = {
        key
        for key, entry in entries(read_catalogue(path)).items()
        if all(forms(entry.string)) and not entry.fuzzy
    }
    assert translated == set(entries(marked_strings()))


@every_catalogue
def test_a_translation_has_the_holes_of_its_english(path):
    wrong = [
        entry.id
        for entry in entries(read_catalogue(path)).values()
        if any(holes(text) != holes(forms(entry.id)[-1]) for text in forms(entry.string))
    ]
    assert wrong == []


@every_catalogue
def test_the_compiled_catalogue_is_current(path):
    assert path.with_suffix(".mo").read_bytes() == compiled(read_catalogue(path))


@pytest.mark.parametrize(("chosen", "browser"), [("", "zh-CN"), ("zh-hans", "en")])
def test_a_plan_made_in_english_gives_its_reasons_in_chinese(
    client, airport, planner, viewer, chosen, browser
):
    small_day(airport)
    plan = generated(planner, airport, closed_gates=("G1", "G2"))
    viewer.language = chosen
    viewer.save()
    client.force_login(viewer)
    page = client.get(reverse("plan", args=[plan.pk]), headers={"Accept-Language": browser})
    reason = page.context["details"]["unassigned"][0]["reason"]
    assert "机位" in reason
    assert reason in page.text
    assert not re.search("[a-z]{2}", reason)
