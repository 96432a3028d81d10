"""What a planner asked for. Plans store these fields by name: add, never rename."""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from airportops.models import Airport
from engine.clock import Minute
from engine.options import Options
from engine.problem import Pin, Settings


@dataclass(frozen=True)
class PlanRequest:
    settings: Settings = field(default_factory=Settings)
    options: Options = field(default_factory=Options)
    # What if: shut for this plan's day, without touching the airport's data.
    closed_gates: tuple[str, ...] = ()
    # Pins from the board of the plan that this one was made from.
    pins: tuple[Pin, ...] = ()
    freeze_until: Minute | None = None

    def changed(self, **choices: Any) -> "PlanRequest":
        """With any of its own fields, or of its settings' or options', replaced by name."""
        settings = _take(choices, Settings)
        options = _take(choices, Options)
        return replace(
            self,
            settings=replace(self.settings, **settings),
            options=replace(self.options, **options),
            **choices,
        )


def default_request(airport: Airport) -> PlanRequest:
    return PlanRequest(airport.settings)


def _take(choices: dict[str, Any], kind: type) -> dict[str, Any]:
    return {f.name: choices.pop(f.name) for f in fields(kind) if f.name in choices}
