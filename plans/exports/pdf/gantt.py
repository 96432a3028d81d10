"""The Gantt chart. Its rows keep their height, and take as many pages as the gates need."""

from collections.abc import Iterator
from functools import partial

from django.utils.translation import gettext as _
from reportlab.pdfgen.canvas import Canvas

from engine.clock import Minute
from engine.problem import Gate
from engine.stays import Stay, carried_stays
from plans.exports.extract import Extract
from plans.exports.pdf import bars
from plans.exports.pdf.bars import Area, Look
from plans.exports.pdf.frame import BOTTOM, LEFT, RIGHT, SHADE, TOP, Page, box, rule
from plans.exports.pdf.text import INK, MUTED, Style
from plans.exports.timeline import busy_span, full_hours, hour_text

_NAMES_WIDTH = 104
_PLOT_LEFT, _PLOT_RIGHT = LEFT + _NAMES_WIDTH, RIGHT - 12
_AXIS, _KEY, _ROW, _BAND = 16, 20, 21, 14
_NARROWEST_BAR = 2

_HOUR = Style(8.5, bold=True)
_GATE = Style(9.5, bold=True)
_DETAIL = Style(7, colour=MUTED)
_TERMINAL = Style(8.5, bold=True)

# A gate, or the name of the terminal whose gates follow.
_Row = Gate | str


def gantt_pages(extract: Extract, first_top: float) -> list[Page]:
    """At least one page. The chart on the first begins at `first_top`."""
    chart = _Chart(extract)
    return [[partial(chart.draw, top=top, rows=rows)] for top, rows in _split(extract, first_top)]


def _split(extract: Extract, top: float) -> Iterator[tuple[float, list[_Row]]]:
    named = any(gate.terminal for gate in extract.stays_by_gate)
    rows: list[_Row] = []
    terminal = None
    for gate in extract.stays_by_gate:
        if top - _AXIS - sum(map(_height, rows)) - _BAND - _ROW < BOTTOM + _KEY:
            yield top, rows
            top, rows, terminal = TOP, [], None
        if named and gate.terminal != terminal:
            terminal = gate.terminal
            rows.append(terminal)
        rows.append(gate)
    yield top, rows


def _height(row: _Row) -> int:
    return _ROW if isinstance(row, Gate) else _BAND


class _Chart:
    def __init__(self, extract: Extract) -> None:
        self._extract, self._problem = extract, extract.problem
        self._start, self._end = busy_span(self._problem)
        self._broken = {flight for broken in extract.broken_rules for flight in broken.flights}
        self._carried = [] if extract.airline else carried_stays(self._problem)

    def draw(self, canvas: Canvas, *, top: float, rows: list[_Row]) -> None:
        y = top - _AXIS
        self._draw_axis(canvas, y, y - sum(map(_height, rows)))
        for row in rows:
            y -= _height(row)
            if isinstance(row, Gate):
                self._draw_gate(canvas, row, y)
            else:
                _draw_terminal(canvas, row, y)
        bars.draw_key(canvas, _PLOT_LEFT, y - 16)

    def _draw_axis(self, canvas: Canvas, top: float, bottom: float) -> None:
        for hour in full_hours(self._problem, self._start, self._end):
            x = self._x(hour)
            _HOUR.draw(canvas, x, top + 5, hour_text(self._problem, hour), anchor=0.5)
            rule(canvas, x, top + 2, x, bottom)
        rule(canvas, LEFT, top, RIGHT, top, INK)

    def _draw_gate(self, canvas: Canvas, gate: Gate, y: float) -> None:
        rule(canvas, LEFT, y, RIGHT, y)
        _draw_name(canvas, gate, y)
        for closure in self._problem.closures:
            if closure.gate == gate.name and self._shows(closure.start, closure.end):
                area = self._area(closure.start, closure.end, y)
                bars.draw_closure(canvas, area, closure.reason or _("Closed"))
        for stay in self._carried:
            if stay.gate.name == gate.name and self._shows(stay.start, stay.end):
                area = self._area(stay.start, stay.end, y)
                bars.draw_bar(canvas, area, Look.CARRIED, [stay.flight.label])
        for stay in self._extract.stays_by_gate[gate]:
            # One that leaves at 00:00 is still of this day.
            if self._shows(stay.start, stay.end + 1):
                self._draw_stay(canvas, stay, y)

    def _draw_stay(self, canvas: Canvas, stay: Stay, y: float) -> None:
        buffer = self._problem.settings.buffer
        if buffer and stay.end < self._end:
            bars.draw_buffer(canvas, self._area(stay.end, stay.end + buffer, y))
        look = Look.STAY if stay.arrives and stay.departs else Look.TOWED
        area = self._area(stay.start, stay.end, y)
        bars.draw_bar(
            canvas,
            area,
            Look.BROKEN if stay.flight.id in self._broken else look,
            self._label(stay, area.width),
            tow_in=not stay.arrives and stay.start >= self._start,
            tow_out=not stay.departs and stay.end <= self._end,
        )
        if stay.start < self._start:
            _GATE.draw(canvas, _PLOT_LEFT - 1.5, y + 8, "«", anchor=1)
        if stay.end > self._end:
            _GATE.draw(canvas, _PLOT_RIGHT + 1.5, y + 8, "»")

    def _label(self, stay: Stay, room: float) -> list[str]:
        """Flight numbers above details; in a short bar, one number above the other."""
        flight = stay.flight
        numbers = flight.label.split("/", 1)
        if len(numbers) > 1 and _DETAIL.width(flight.label) * 1.1 > room:
            return numbers
        airline = flight.airline if flight.label == flight.id else ""
        aircraft = f"{airline} {flight.aircraft_type or flight.size}".strip()
        start, end = (self._problem.clock.local(minute) for minute in (stay.start, stay.end))
        within = self._start <= stay.start and stay.end <= self._end
        longer = f"{aircraft}  {start:%H:%M}–{end:%H:%M}".strip()
        details = longer if within and _DETAIL.width(longer) + 10 < room else aircraft
        return [flight.label, details] if details else [flight.label]

    def _shows(self, start: Minute, end: Minute) -> bool:
        return start < self._end and end > self._start

    def _area(self, start: Minute, end: Minute, y: float) -> Area:
        left, right = self._x(start), self._x(end)
        return Area(left, y + 2, max(right - left, _NARROWEST_BAR), _ROW - 4)

    def _x(self, minute: Minute) -> float:
        share = (minute - self._start) / (self._end - self._start)
        return _PLOT_LEFT + min(max(share, 0), 1) * (_PLOT_RIGHT - _PLOT_LEFT)


def _draw_name(canvas: Canvas, gate: Gate, y: float) -> None:
    room: float = _NAMES_WIDTH - 12
    details = " ".join(filter(None, (gate.size, "" if gate.contact else _("remote"))))
    _DETAIL.draw(canvas, LEFT + room, y + 7, details, anchor=1)
    room -= _DETAIL.width(details) + 5
    if _GATE.width(gate.name) <= room:
        _GATE.draw(canvas, LEFT + 2, y + 7, gate.name)
        return
    # Long names often differ only at their end.
    small = Style(7, bold=True)
    first, *rest = small.wrap(gate.name, room)
    small.draw(canvas, LEFT + 2, y + (11.5 if rest else 7), first)
    small.draw(canvas, LEFT + 2, y + 3.5, small.shorten(" ".join(rest), room))


def _draw_terminal(canvas: Canvas, name: str, y: float) -> None:
    box(canvas, LEFT, y, RIGHT - LEFT, _BAND - 0.3, SHADE)
    text = _("Terminal %(name)s") % {"name": name} if name else _("No terminal")
    _TERMINAL.draw(canvas, LEFT + 2, y + 4, _TERMINAL.shorten(text, RIGHT - LEFT))
