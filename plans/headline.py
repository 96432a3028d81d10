"""A plan's figures, and how far each is proven, in the reader's language."""

from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from engine.result import Objective, Result, Step
from plans.models import Plan

OBJECTIVE_NAMES = {
    Objective.PLACED: gettext_lazy("Flights placed"),
    Objective.MOVED: gettext_lazy("Flights moved"),
    Objective.CONTACT_MOVEMENTS: gettext_lazy("Contact movements"),
    Objective.TOWS: gettext_lazy("Tows"),
    Objective.PREFERENCES: gettext_lazy("Preference points missed"),
    Objective.GATES_USED: gettext_lazy("Gates used"),
    Objective.GAPS: gettext_lazy("Smallest gap"),
}


@dataclass(frozen=True)
class Figure:
    label: str
    value: str
    note: str = ""
    # "ok", "bad" or nothing.
    tone: str = ""


def headline_figures(result: Result) -> list[Figure]:
    summary = result.summary
    steps = {step.objective: step for step in result.steps}

    def figure(objective: Objective, value: object, tone: str = "") -> Figure:
        return Figure(
            str(OBJECTIVE_NAMES[objective]), str(value), proof(steps.get(objective)), tone
        )

    placed = _("%(placed)d of %(flights)d") % {"placed": summary.placed, "flights": summary.flights}
    figures = [figure(Objective.PLACED, placed, "bad" if result.unassigned else "ok")]
    if summary.moved is not None:
        figures.append(figure(Objective.MOVED, summary.moved))
    figures.append(figure(Objective.CONTACT_MOVEMENTS, summary.contact_movements))
    if summary.tows or Objective.TOWS in steps:
        figures.append(figure(Objective.TOWS, summary.tows))
    figures.append(figure(Objective.GATES_USED, summary.gates_used))
    if summary.smallest_gap is not None:
        gap = _("%(minutes)d min") % {"minutes": summary.smallest_gap}
        figures.append(Figure(str(OBJECTIVE_NAMES[Objective.GAPS]), gap))
    if result.risk:
        clashes = f"{result.risk.expected_clashes:.1f}"
        figures.append(Figure(_("Expected clashes"), clashes, _("under delays")))
    return figures


def proof(step: Step | None) -> str:
    if step is None or step.bound is None:
        return ""
    if step.proven:
        return _("proven best")
    text = _("at most %(bound)d") if step.bound > step.value else _("at least %(bound)d")
    return text % {"bound": step.bound}


def verdict(plan: Plan) -> str:
    return (
        _("Proven optimal") if plan.summary and plan.summary["proven"] else _("Not proven optimal")
    )
