"""The shapes on the Gantt chart. Each differs in more than colour, for printers without it."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from django.utils.translation import gettext as _
from reportlab.lib.colors import HexColor, white
from reportlab.pdfgen.canvas import Canvas

from plans.exports.pdf.frame import box, rule
from plans.exports.pdf.text import ALERT, INK, MUTED, Style

_SIZES = (7.5, 6.5, 5.5)
_MARK = 4.0
_HATCH = 5
_BUFFER = HexColor("#9aa5b4")
_KEY = Style(8, colour=MUTED)


class Area(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Look(Enum):
    """Fill, outline, the outline's weight and its dashes."""

    STAY = (HexColor("#d6e6fa"), HexColor("#2f5f9e"), 0.5, ())
    TOWED = (HexColor("#fdeab8"), HexColor("#8a5a00"), 0.5, ())
    CARRIED = (white, MUTED, 0.5, (2, 2))
    BROKEN = (HexColor("#fbd9d6"), ALERT, 1.6, ())


def draw_bar(
    canvas: Canvas,
    area: Area,
    look: Look,
    lines: Sequence[str] = (),
    *,
    tow_in: bool = False,
    tow_out: bool = False,
) -> None:
    fill, outline, weight, dashes = look.value
    canvas.saveState()
    canvas.setFillColor(fill)
    canvas.setStrokeColor(outline)
    canvas.setLineWidth(weight)
    canvas.setDash(list(dashes))
    canvas.rect(*area, stroke=1, fill=1)
    canvas.restoreState()
    if tow_in:
        _draw_tow_mark(canvas, area.x, area)
    if tow_out:
        _draw_tow_mark(canvas, area.x + area.width - _MARK, area)
    x, width = area.x + _MARK * tow_in, area.width - _MARK * (tow_in + tow_out)
    _draw_label(canvas, area._replace(x=x, width=width), lines)


def draw_buffer(canvas: Canvas, area: Area) -> None:
    box(canvas, area.x, area.y + area.height / 2 - 1, area.width, 2, _BUFFER)


def draw_closure(canvas: Canvas, area: Area, text: str = "") -> None:
    x, y, width, height = area
    canvas.saveState()
    outline = canvas.beginPath()
    outline.rect(*area)
    canvas.setStrokeColor(MUTED)
    canvas.setLineWidth(0.5)
    canvas.clipPath(outline, stroke=1)
    for offset in range(-int(height), int(width) + 1, _HATCH):
        rule(canvas, x + offset, y, x + offset + height, y + height, MUTED)
    canvas.restoreState()
    style = Style(_SIZES[0])
    if text and width > 30:
        shown = style.shorten(text, width - 12)
        box(canvas, x + 3, y + height / 2 - 5, style.width(shown) + 6, 10, white)
        style.draw(canvas, x + 6, y + height / 2 - 2.7, shown)


def draw_key(canvas: Canvas, x: float, y: float) -> None:
    keys = (
        (_("On the gate"), lambda area: draw_bar(canvas, area, Look.STAY)),
        (_("Towed on"), lambda area: draw_bar(canvas, area, Look.TOWED, tow_in=True)),
        (_("Towed off"), lambda area: draw_bar(canvas, area, Look.TOWED, tow_out=True)),
        (_("Buffer"), lambda area: draw_buffer(canvas, area)),
        (_("Closed"), lambda area: draw_closure(canvas, area)),
        (_("From another day's plan"), lambda area: draw_bar(canvas, area, Look.CARRIED)),
    )
    for label, draw in keys:
        draw(Area(x, y - 2, 22, 10))
        _KEY.draw(canvas, x + 27, y, label)
        x += _KEY.width(label) + 45
    _KEY.draw(canvas, x, y, _("« » The stay goes on beyond this day."))


def _draw_tow_mark(canvas: Canvas, x: float, area: Area) -> None:
    arrow = canvas.beginPath()
    arrow.moveTo(x, area.y)
    arrow.lineTo(x + _MARK, area.y + area.height / 2)
    arrow.lineTo(x, area.y + area.height)
    canvas.setFillColor(INK)
    canvas.drawPath(arrow, stroke=0, fill=1)


def _draw_label(canvas: Canvas, area: Area, lines: Sequence[str]) -> None:
    """Up to two lines, in the largest size that fits. The tables name a bar that is too short."""
    room = area.width - 2
    if room < 9:
        return
    middle = area.y + area.height / 2
    offsets = (0.9, -6.6) if len(lines) > 1 else (-2.7,)
    for index, (line, offset) in enumerate(zip(lines, offsets, strict=False)):
        styles = [Style(size, bold=index == 0) for size in _SIZES]
        style = next((each for each in styles if each.width(line) <= room), styles[-1])
        text = style.shorten(line, room)
        style.draw(canvas, area.x + area.width / 2, middle + offset, text, anchor=0.5)
