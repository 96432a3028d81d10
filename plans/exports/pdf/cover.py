"""The top of the first page: the airport, the approval and the headline figures."""

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from reportlab.pdfgen.canvas import Canvas

from plans.exports import heading
from plans.exports.extract import Extract
from plans.exports.pdf.frame import LEFT, RIGHT, SHADE, TOP, box
from plans.exports.pdf.text import ALERT, MUTED, Style
from plans.freshness import freshness
from plans.headline import headline_figures
from plans.models import Status

HEIGHT = 104
_TILE, _TILE_GAP = 108, 5

_NAME = Style(22, bold=True)
_DAY = Style(13)
_LABEL = Style(8, colour=MUTED)
_FACT = Style(10)
_FIGURE = Style(13, bold=True)
_NOTICE = Style(10, bold=True, colour=ALERT)


def draw_cover(canvas: Canvas, extract: Extract) -> None:
    plan = extract.plan
    figures = headline_figures(plan.result)
    tiles_left = RIGHT - len(figures) * (_TILE + _TILE_GAP) + _TILE_GAP
    _NAME.draw(canvas, LEFT, TOP - 20, _NAME.shorten(plan.airport.name, tiles_left - LEFT - 16))
    _DAY.draw(canvas, LEFT, TOP - 41, date_format(plan.date, "l Y-m-d"))
    for index, figure in enumerate(figures):
        x = tiles_left + index * (_TILE + _TILE_GAP)
        box(canvas, x, TOP - 46, _TILE, 46, SHADE)
        _LABEL.draw(canvas, x + 7, TOP - 12, _LABEL.shorten(figure.label, _TILE - 10))
        _FIGURE.draw(canvas, x + 7, TOP - 29, _FIGURE.shorten(figure.value, _TILE - 10))
        _LABEL.draw(canvas, x + 7, TOP - 41, _LABEL.shorten(figure.note, _TILE - 10))
    if heading.scope(extract):
        _LABEL.draw(canvas, RIGHT, TOP - 57, _("Figures of the whole plan"), anchor=1)
    _draw_facts(canvas, heading.facts(extract))
    _NOTICE.draw(canvas, LEFT, TOP - 96, _notice(extract))


def _draw_facts(canvas: Canvas, facts: list[heading.Fact]) -> None:
    x = LEFT
    for label, value in facts:
        shown = _FACT.shorten(value, min(300, RIGHT - x))
        _LABEL.draw(canvas, x, TOP - 64, label)
        _FACT.draw(canvas, x, TOP - 77, shown)
        x += max(_LABEL.width(label), _FACT.width(shown)) + 26


def _notice(extract: Extract) -> str:
    """The chart cannot show a flight that has no gate, so its reader must be told."""
    sentences = []
    if extract.broken_rules:
        sentences.append(_("This plan breaks the rules."))
    if extract.plan.status == Status.APPROVED and freshness(extract.plan).midnight:
        sentences.append(_("This plan disagrees with the previous day's approved plan."))
    if count := len(extract.unassigned):
        text = _("Flights without a gate: %(count)d. They are listed after the chart.")
        sentences.append(text % {"count": count})
    return " ".join(sentences)
