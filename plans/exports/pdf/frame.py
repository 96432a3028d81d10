"""The sheet of paper, and what every page says at its head and foot."""

from collections.abc import Callable

from django.utils.translation import gettext as _
from reportlab.lib.colors import Color, HexColor, white
from reportlab.lib.pagesizes import A3, landscape
from reportlab.pdfgen.canvas import Canvas

from plans.exports import heading
from plans.exports.extract import Extract
from plans.exports.pdf.text import ALERT, INK, MUTED, Style

# Pages are laid out first and drawn afterwards, when their number is known.
Drawing = Callable[[Canvas], None]
Page = list[Drawing]

WIDTH, HEIGHT = landscape(A3)
LEFT, RIGHT = 32.0, WIDTH - 32
TOP, BOTTOM = HEIGHT - 70, 46.0

LINE = HexColor("#c5ccd6")
SHADE = HexColor("#f1f4f8")
_APPROVED = HexColor("#17653a")
_WATERMARK = Color(0.7, 0.15, 0.12, alpha=0.1)

_TITLE = Style(15, bold=True)
_SCOPE = Style(11, bold=True)
_STAMP = Style(12, bold=True, colour=white)
_FOOT = Style(8.5, colour=MUTED)


def draw_frame(canvas: Canvas, extract: Extract, number: int, count: int) -> None:
    """Drawn last, so that nothing covers the mark of a plan that is not approved."""
    plan, baseline = extract.plan, HEIGHT - 46
    caution = heading.caution(plan)
    stamp = caution or _("APPROVED")
    stamp_width = _STAMP.width(stamp) + 24
    box(canvas, RIGHT - stamp_width, baseline - 7, stamp_width, 23, ALERT if caution else _APPROVED)
    _STAMP.draw(canvas, RIGHT - 12, baseline, stamp, anchor=1)
    _TITLE.draw(canvas, LEFT, baseline, heading.title(plan))
    scope = _SCOPE.shorten(heading.scope(extract), 400)
    _SCOPE.draw(canvas, RIGHT - stamp_width - 16, baseline, scope, anchor=1)
    rule(canvas, LEFT, baseline - 12, RIGHT, baseline - 12, INK, 1)
    _draw_foot(canvas, extract, number, count)
    if caution:
        _draw_watermark(canvas, caution)


def box(canvas: Canvas, x: float, y: float, width: float, height: float, fill: Color) -> None:
    canvas.setFillColor(fill)
    canvas.rect(x, y, width, height, stroke=0, fill=1)


def rule(
    canvas: Canvas,
    x: float,
    y: float,
    to_x: float,
    to_y: float,
    colour: Color = LINE,
    weight: float = 0.4,
) -> None:
    canvas.setStrokeColor(colour)
    canvas.setLineWidth(weight)
    canvas.line(x, y, to_x, to_y)


def _draw_foot(canvas: Canvas, extract: Extract, number: int, count: int) -> None:
    plan = extract.plan
    parts = [_("Times are local: %(zone)s") % {"zone": extract.problem.clock.timezone}]
    if plan.digest:
        parts.append(_("Approval digest: %(digest)s") % {"digest": plan.digest})
    else:
        parts.append(_("Revision %(revision)d") % {"revision": plan.revision})
    _FOOT.draw(canvas, LEFT, 28, "   ·   ".join(parts))
    page = _("Page %(number)d of %(count)d") % {"number": number, "count": count}
    _FOOT.draw(canvas, RIGHT, 28, page, anchor=1)


def _draw_watermark(canvas: Canvas, text: str) -> None:
    size = min(130, 1000 / Style(1, bold=True).width(text))
    canvas.saveState()
    canvas.translate(WIDTH / 2, HEIGHT / 2)
    canvas.rotate(25)
    Style(size, bold=True, colour=_WATERMARK).draw(canvas, 0, -size / 3, text, anchor=0.5)
    canvas.restoreState()
