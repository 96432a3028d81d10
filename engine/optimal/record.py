"""The best plan so far, and what has been proven about it."""

from collections.abc import Mapping

from engine.figures import summarise
from engine.optimal.budget import Budget
from engine.optimal.day import Day, Plan, signed
from engine.options import OnProgress, Progress
from engine.result import Objective, Step

# The greatest loss allowed on each of some steps.
Limits = Mapping[Objective, int]


class Record:
    def __init__(
        self, day: Day, plan: Plan, budget: Budget, on_progress: OnProgress | None
    ) -> None:
        self.day = day
        self.plan = plan
        self.summary = summarise(day.problem, plan)
        self._losses = day.losses(self.summary)
        self._floors: dict[Objective, list[tuple[Limits, int]]] = {step: [] for step in day.steps}
        self._budget, self._on_progress = budget, on_progress
        self._working_on = day.steps[0]

    def offer(self, plan: Plan) -> None:
        """Keeps the plan unless it is worse. An equal one gives the search somewhere new to go."""
        summary = summarise(self.day.problem, plan)
        losses, before = self.day.losses(summary), self._losses
        if losses <= before:
            self.plan, self.summary, self._losses = plan, summary, losses
        if losses < before:
            self._tell_of_step()

    def loss(self, step: Objective) -> int:
        return self._losses[self.day.steps.index(step)]

    def limits(self, step: Objective) -> Limits:
        """The best plan's losses on the steps before this one."""
        earlier = self.day.steps[: self.day.steps.index(step)]
        return dict(zip(earlier, self._losses, strict=False))

    def lasting_limits(self, step: Objective) -> Limits:
        """Those that every better plan keeps to: none after a step that may yet improve."""
        lasting = {}
        for earlier, loss in self.limits(step).items():
            lasting[earlier] = loss
            if not self.is_proven(earlier):
                break
        return lasting

    def leads(self, step: Objective) -> bool:
        """Whether every step before this one is proven."""
        return all(map(self.is_proven, self.limits(step)))

    def within(self, limits: Limits) -> bool:
        return all(self.loss(step) <= most for step, most in limits.items())

    def prove(self, step: Objective, limits: Limits, least: int) -> None:
        """Note that no plan within these limits loses less than `least` on this step."""
        before = self.floor(step)
        self._floors[step].append((limits, least))
        if step == self._working_on and self.floor(step) != before:
            self._tell_of_step()

    def floor(self, step: Objective) -> int | None:
        floors = (least for limits, least in self._floors[step] if self.within(limits))
        return max(floors, default=None)

    def is_proven(self, step: Objective) -> bool:
        return self.floor(step) == self.loss(step)

    def step(self, step: Objective) -> Step:
        floor = self.floor(step)
        bound = None if floor is None else signed(step, floor)
        return Step(step, signed(step, self.loss(step)), bound)

    def begin(self, step: Objective) -> None:
        self._working_on = step
        self._tell_of_step()

    def tell(self, step: Step) -> None:
        if self._on_progress:
            placed, seconds = -self.loss(Objective.PLACED), self._budget.elapsed
            self._on_progress(Progress(step.objective, step.value, step.bound, placed, seconds))

    def _tell_of_step(self) -> None:
        self.tell(self.step(self._working_on))
