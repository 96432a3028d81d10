"""How hard to try. It counts columns, nodes and tries, never seconds, so runs repeat."""

from typing import NamedTuple

from engine.result import Objective

_MOST_DOUBLINGS = 10


class Effort(NamedTuple):
    """One round's work on one step."""

    step: Objective
    round: int
    # Whether every earlier step is proven.
    leads: bool

    @property
    def level(self) -> int:
        """Work on a later step is lost when an earlier one improves, so it lags a round."""
        return self.round + self.leads

    def doubled(self, figure: int) -> int:
        """The first round's figure, doubled for each round since."""
        return figure << min(self.round, _MOST_DOUBLINGS)
