"""Tags for the parts that every page shares."""

from django import template
from django.core.paginator import Page
from django.template import Context
from django.templatetags.static import static
from django.utils.html import format_html

from airportops.errors import translated
from airportops.navigation import Navigation, navigation_for

register = template.Library()
register.filter("said", translated)


@register.simple_tag(takes_context=True)
def navigation(context: Context) -> Navigation:
    return navigation_for(context.get("request"))


@register.simple_tag
def icon(name: str) -> str:
    sprite = static("airportops/icons.svg")
    return format_html(
        '<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>', sprite, name
    )


@register.filter
def nearby_pages(page: Page) -> list[object]:
    return list(page.paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1))
