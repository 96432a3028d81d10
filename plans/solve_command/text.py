"""A plan for a person to read in a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from airportops.tables.writing import text_width
from engine.messages import Message
from engine.problem import Problem
from engine.result import Result
from engine.stays import stays_of

_HEADINGS = ("Gate", "From", "Until", "Id", "Flight", "Type", "Size", "")


def plan_text(problem: Problem, result: Result, notes: dict[str, Sequence[Message]]) -> str:
    """The summary comes last, where a long plan leaves it on the screen."""
    label = {flight.id: flight.full_label for flight in problem.flights}
    sections = {
        "Without a gate": [f"{label[u.flight]}: {u.reason}" for u in result.unassigned],
        "Moved": [
            f"{label[m.flight]}: {' '.join(m.from_gates)} -> {' '.join(m.to_gates) or 'no gate'}."
            f" {m.cause}"
            for m in result.moves
        ],
        "Warnings": list(map(str, result.warnings)),
    } | {title.capitalize(): list(map(str, messages)) for title, messages in notes.items()}
    lines = list(_aligned([_HEADINGS, *_rows(problem, result)]))
    for title, items in sections.items():
        lines += ["", f"{title}:", *(f"  {item}" for item in items)] if items else []
    return "".join(f"{printable(line)}\n" for line in (*lines, "", *_summary(result)))


def printable(text: str) -> str:
    """A file's text must not steer the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _rows(problem: Problem, result: Result) -> Iterator[tuple[str, ...]]:
    stays = stays_of(problem, result.assignments)
    for stay in sorted(stays, key=lambda stay: problem.gate_index[stay.gate.name]):
        flight = stay.flight
        notes = {
            "remote": not stay.gate.contact,
            "towed in": not stay.arrives,
            "towed out": not stay.departs,
        }
        yield (
            stay.gate.name,
            problem.time_label(stay.start),
            problem.time_label(stay.end),
            flight.id,
            flight.label if flight.label != flight.id else "",
            flight.aircraft_type,
            flight.size,
            ", ".join(note for note, applies in notes.items() if applies),
        )


def _aligned(rows: Sequence[Sequence[str]]) -> Iterable[str]:
    widths = [max(map(text_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, widths, strict=True)
        yield "  ".join(cell + " " * (width - text_width(cell)) for cell, width in cells).rstrip()


def _summary(result: Result) -> Iterator[str]:
    summary = result.summary
    proof = "proven optimal" if summary.proven else "not proven optimal"
    yield f"{summary.placed} of {summary.flights} flights on {summary.gates_used} gates, {proof}."
    figures = {
        "Contact movements": summary.contact_movements,
        "Tows": summary.tows,
        "Smallest gap (min)": summary.smallest_gap,
        "Moved": summary.moved,
    }
    yield " ".join(f"{name}: {value}." for name, value in figures.items() if value is not None)
    for step in result.steps:
        if not summary.proven and not step.proven and step.bound is not None:
            yield f"Best possible {step.objective.replace('_', ' ')}: no better than {step.bound}."
