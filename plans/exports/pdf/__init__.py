"""A plan as a PDF for the wall: the chart first, then the lists."""

from functools import partial
from io import BytesIO

from django.utils.translation import get_language
from django.utils.translation import gettext as _
from reportlab.pdfgen.canvas import Canvas

from plans.exports import heading, listings
from plans.exports.extract import Extract
from plans.exports.pdf import cover, frame
from plans.exports.pdf.fonts import font_for
from plans.exports.pdf.gantt import gantt_pages
from plans.exports.pdf.tables import add_bookmark, table_pages

# What needs action comes before what is looked up.
_LISTINGS = (
    listings.broken_rules,
    listings.comments,
    listings.unassigned,
    listings.tows,
    listings.closures,
    listings.by_gate,
    listings.by_time,
)


def plan_pdf(extract: Extract) -> bytes:
    pages = [
        *gantt_pages(extract, frame.TOP - cover.HEIGHT),
        *table_pages(listing(extract) for listing in _LISTINGS),
    ]
    pages[0][:0] = [
        partial(add_bookmark, title=_("Chart")),
        partial(cover.draw_cover, extract=extract),
    ]
    stream = BytesIO()
    canvas = _new_canvas(stream, heading.title(extract.plan))
    for number, page in enumerate(pages, start=1):
        for draw in page:
            draw(canvas)
        frame.draw_frame(canvas, extract, number, len(pages))
        canvas.showPage()
    canvas.save()
    return stream.getvalue()


def _new_canvas(stream: BytesIO, title: str) -> Canvas:
    # Else every page would name Helvetica, which is not embedded.
    font, _width = font_for(" ", False)
    size = frame.WIDTH, frame.HEIGHT
    canvas = Canvas(stream, size, pageCompression=1, initialFontName=font, lang=get_language())
    canvas.setTitle(title)
    canvas.setAuthor("AirportOps")
    canvas.setCreator("AirportOps")
    canvas.setSubject(title)
    return canvas
