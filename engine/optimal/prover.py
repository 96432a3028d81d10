"""Which bounds to look for, from the cheapest up: counting, the relaxation, and branching."""

from engine.optimal.bounds import Bounds
from engine.optimal.effort import Effort
from engine.optimal.improver import Improver
from engine.optimal.model import Model
from engine.optimal.models import Models
from engine.optimal.record import Record
from engine.optimal.tows import Tow
from engine.rules import violations

# Sizes are in columns. A relaxation of 20,000 takes about a second.
_LARGEST_TO_RELAX = 400_000
# In the first round: the largest models to narrow and to branch on, and the nodes to visit.
_NARROW, _BRANCH, _NODES = 20_000, 4_000, 50
# Rows of turns can take seconds to branch on, so each step has its first try before that.
_BRANCH_ON_TURNS = 100
# However small a model is, branching on it takes about as long as on one of this size.
_SMALLEST_BRANCH = 400


class Prover:
    def __init__(self, record: Record, models: Models, bounds: Bounds, improver: Improver) -> None:
        self._record, self._models, self._bounds, self._improver = record, models, bounds, improver

    def count(self, effort: Effort) -> None:
        self._bounds.count(next(self._models.for_bounds(effort.step)), effort.step)

    def relax(self, effort: Effort) -> None:
        record, step = self._record, effort.step
        if effort.round and not effort.leads:
            return
        for model in self._models.for_bounds(step):
            if len(model) > _LARGEST_TO_RELAX:
                return
            self._bounds.relax(model, step, record.lasting_limits(step))
            if record.is_proven(step):
                return

    def branch(self, effort: Effort) -> None:
        """Narrows the tows' spans for as long as the solutions rely on loose ones."""
        step = effort.step
        allowance = effort.doubled(_BRANCH) // 2 if effort.leads else effort.level
        while allowance > 0 and not self._record.is_proven(step):
            *_, model = self._models.for_bounds(step)
            if not self._can_branch(model, effort):
                self._narrow_by_relaxation(model, effort)
                return
            loose = self._branch(model, effort)
            if not loose or self._record.is_proven(step):
                return
            self._models.narrow_tows(loose)
            # Such a solution often works as it is, given the right minutes.
            self._models.vary_tows(self._record.plan)
            self._improver.dive(effort)
            allowance -= max(len(model), _SMALLEST_BRANCH)

    def _can_branch(self, model: Model, effort: Effort) -> bool:
        slow = model.exempting and not effort.round
        largest = _BRANCH_ON_TURNS if slow else effort.doubled(_BRANCH)
        return bool(self._bounds.hopeful(model, effort.step).sum() <= largest)

    def _branch(self, model: Model, effort: Effort) -> list[Tow]:
        """Returns the loose tows of a solution that beats the best plan, if it has any."""
        chosen = self._bounds.branch(model, effort.step, effort.doubled(effort.doubled(_NODES)))
        if chosen is None:
            return []
        if loose := model.loose_tows(chosen.astype(float)):
            return loose
        plan = model.plan(chosen)
        if not violations(model.day.problem, plan):
            self._record.offer(plan)
            self._models.vary_tows(self._record.plan)
        elif (exact := self._models.for_proof(effort.step)) is not model:
            return self._branch(exact, effort) if self._can_branch(exact, effort) else []
        return []

    def _narrow_by_relaxation(self, model: Model, effort: Effort) -> None:
        if effort.leads and model.pieces.spans and len(model) <= effort.doubled(_NARROW):
            shares = self._bounds.relax(model, effort.step, self._record.limits(effort.step))
            if loose := model.loose_tows(shares):
                self._models.narrow_tows(loose)
