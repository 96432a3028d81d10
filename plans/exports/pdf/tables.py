"""Listings, flowing down two columns a page. Cells wrap, so no text is cut off."""

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import accumulate

from django.utils.translation import gettext as _
from reportlab.pdfgen.canvas import Canvas

from plans.exports.listings import Listing, Row
from plans.exports.pdf.frame import BOTTOM, LEFT, RIGHT, SHADE, TOP, Page, box, rule
from plans.exports.pdf.text import Style

_GUTTER = 24
_WIDTH = (RIGHT - LEFT - _GUTTER) / 2
_LEADING, _PADDING = 11, 3
_TITLE_HEIGHT, _GAP = 22, 14
# A longer row is split, so that any part of it fits under a title and headings.
_MOST_LINES = 40

_TITLE = Style(13, bold=True)
_CELL = Style(8.5)
_STRONG = Style(8.5, bold=True)

# The lines of each cell of a row.
_Cells = list[list[str]]


def table_pages(listings: Iterable[Listing]) -> list[Page]:
    """Listings without rows are left out."""
    flow = _Flow()
    for listing in listings:
        flow.add(listing)
    return flow.pages


class _Flow:
    def __init__(self) -> None:
        self.pages: list[Page] = []
        self._columns = 0
        self._x, self._y = LEFT, BOTTOM

    def add(self, listing: Listing) -> None:
        total = sum(share for _heading, share in listing.columns)
        widths = [_WIDTH * share / total for _heading, share in listing.columns]
        headings = _wrapped(listing.headings, widths, _STRONG)
        parts = (part for row in listing.rows for part in _parts(_wrapped(row, widths, _CELL)))
        for index, cells in enumerate(parts):
            opening = 0 if index else _TITLE_HEIGHT + _height(headings)
            overflows = self._y - opening - _height(cells) < BOTTOM
            if overflows:
                self._next_column()
            if overflows or not index:
                continued = _("%(title)s (continued)") % {"title": listing.title}
                self._put_title(continued if index else listing.title, bookmark=not index)
                self._put_row(headings, widths, heading=True)
            self._put_row(cells, widths)
        if listing.rows:
            self._y -= _GAP

    def _next_column(self) -> None:
        side = self._columns % 2
        if not side:
            self.pages.append([])
        self._x, self._y = LEFT + side * (_WIDTH + _GUTTER), TOP
        self._columns += 1

    def _put_title(self, text: str, *, bookmark: bool) -> None:
        self._y -= _TITLE_HEIGHT
        self.pages[-1].append(partial(_TITLE.draw, x=self._x, y=self._y + 7, text=text))
        if bookmark:
            self.pages[-1].append(partial(add_bookmark, title=text))

    def _put_row(self, cells: _Cells, widths: Sequence[float], *, heading: bool = False) -> None:
        lefts = list(accumulate(widths, initial=self._x))
        draw = partial(_draw_row, cells=cells, lefts=lefts, top=self._y, heading=heading)
        self.pages[-1].append(draw)
        self._y -= _height(cells)


def add_bookmark(canvas: Canvas, title: str) -> None:
    key = title.encode().hex()
    canvas.bookmarkPage(key)
    canvas.addOutlineEntry(title, key)


def _wrapped(row: Row, widths: Sequence[float], style: Style) -> _Cells:
    return [style.wrap(text, width - 2 * _PADDING) for text, width in zip(row, widths, strict=True)]


def _parts(cells: _Cells) -> list[_Cells]:
    starts = range(0, max(map(len, cells)), _MOST_LINES)
    return [[lines[start : start + _MOST_LINES] for lines in cells] for start in starts]


def _height(cells: _Cells) -> float:
    return max(map(len, cells)) * _LEADING + _PADDING


def _draw_row(
    canvas: Canvas, *, cells: _Cells, lefts: Sequence[float], top: float, heading: bool
) -> None:
    bottom = top - _height(cells)
    if heading:
        box(canvas, lefts[0], bottom, _WIDTH, _height(cells), SHADE)
    rule(canvas, lefts[0], bottom, lefts[-1], bottom)
    style = _STRONG if heading else _CELL
    for left, lines in zip(lefts, cells, strict=False):
        for number, line in enumerate(lines, start=1):
            style.draw(canvas, left + _PADDING, top - number * _LEADING + 1, line)
