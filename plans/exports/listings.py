"""The tables that people read, in their language. The PDF and the workbook share them."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.problem import Flight
from engine.stays import Stay
from plans.exports.extract import Extract

Row = tuple[str, ...]


@dataclass(frozen=True)
class Listing:
    title: str
    # Each column's heading, and its share of the width.
    columns: tuple[tuple[str, int], ...]
    rows: list[Row]

    @property
    def headings(self) -> Row:
        return tuple(heading for heading, _share in self.columns)


def by_gate(extract: Extract) -> Listing:
    rows = [
        (gate.name, *_period(extract, stay), *_aircraft(stay.flight), stay_note(extract, stay))
        for gate, stays in extract.stays_by_gate.items()
        for stay in stays
    ]
    columns = ((_("Gate"), 9), *_period_columns(), *_aircraft_columns(), (_("Note"), 17))
    return Listing(_("By gate"), columns, rows)


def by_time(extract: Extract) -> Listing:
    """With the flights that have no gate, so that every flight can be looked up here."""
    rows = [
        (s.start, (*_period(extract, s), s.gate.name, *_aircraft(s.flight), stay_note(extract, s)))
        for s in extract.stays
    ]
    rows += [
        (flight.on_block, (*_blocks(extract, flight), "–", *_aircraft(flight), _("NO GATE")))
        for flight, _reason in extract.unassigned
    ]
    rows.sort(key=lambda pair: pair[0])
    columns = (*_period_columns(), (_("Gate"), 9), *_aircraft_columns(), (_("Note"), 17))
    return Listing(_("By time"), columns, [row for _start, row in rows])


def tows(extract: Extract) -> Listing:
    rows: list[Row] = [
        (extract.time(after.start), before.gate.name, after.gate.name, *_aircraft(after.flight))
        for before, after in extract.tows
    ]
    columns = ((_("Time"), 16), (_("From gate"), 12), (_("To gate"), 12), *_aircraft_columns())
    return Listing(_("Tows"), columns, rows)


def unassigned(extract: Extract) -> Listing:
    rows: list[Row] = [
        (flight.full_label, *_blocks(extract, flight), _type(flight), reason)
        for flight, reason in extract.unassigned
    ]
    columns = (
        (_("Flight"), 19),
        (_("On-block"), 11),
        (_("Off-block"), 11),
        (_("Type"), 9),
        (_("Reason"), 52),
    )
    return Listing(_("Flights without a gate"), columns, rows)


def closures(extract: Extract) -> Listing:
    shown = {gate.name for gate in extract.stays_by_gate}
    rows: list[Row] = [
        (closure.gate, extract.time(closure.start), extract.time(closure.end), closure.reason)
        for closure in extract.problem.closures
        if closure.gate in shown
    ]
    return Listing(_("Closures"), ((_("Gate"), 9), *_period_columns(), (_("Reason"), 60)), rows)


def broken_rules(extract: Extract) -> Listing:
    rows: list[Row] = [(rule.gate, translated(rule.message)) for rule in extract.broken_rules]
    return Listing(_("Broken rules"), ((_("Gate"), 9), (_("Rule"), 91)), rows)


def comments(extract: Extract) -> Listing:
    """The supervisor's comment says what is to be done with the flights that have no gate."""
    plan = extract.plan
    written = ((plan.submitted_by, plan.submit_comment), (plan.decided_by, plan.decision_comment))
    rows: list[Row] = [(str(author), text) for author, text in written if text]
    return Listing(_("Comments"), ((_("Who"), 19), (_("Comment"), 83)), rows)


def stay_note(extract: Extract, stay: Stay) -> str:
    return " ".join(_notes(extract, stay))


def _notes(extract: Extract, stay: Stay) -> Iterator[str]:
    if gate := extract.towed_from(stay):
        yield _("Tow from %(gate)s.") % {"gate": gate}
    if gate := extract.towed_to(stay):
        yield _("Tow to %(gate)s.") % {"gate": gate}
    if stay.end > stay.flight.off_block:
        yield _("Off-block at %(time)s.") % {"time": extract.time(stay.flight.off_block)}


def _period_columns() -> tuple[tuple[str, int], ...]:
    return (_("From"), 16), (_("Until"), 16)


def _aircraft_columns() -> tuple[tuple[str, int], ...]:
    return (_("Flight"), 27), (_("Type"), 10), (_("Registration"), 13)


def _period(extract: Extract, stay: Stay) -> Row:
    return extract.time(stay.start), extract.time(stay.end)


def _blocks(extract: Extract, flight: Flight) -> Row:
    return extract.time(flight.on_block), extract.time(flight.off_block)


def _aircraft(flight: Flight) -> Row:
    # Without a flight number, only the airline says whose aircraft it is.
    name = flight.full_label if flight.label != flight.id else f"{flight.airline} {flight.id}"
    return name.strip(), _type(flight), flight.registration


def _type(flight: Flight) -> str:
    if flight.aircraft_type and flight.size:
        return f"{flight.aircraft_type} ({flight.size})"
    return flight.aircraft_type or flight.size
