"""The best plan and the best bound so far, and the means that every stage of a run shares."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Mask
from ...model.programme import PROOF_TOLERANCE
from ...plans.solution import Solver, SolverSettings
from ...search.clock import Clock
from ...search.model import Choices, Objective, Rule
from ...search.state import Search
from ...solve.highs import Highs

# A bound this little above a whole number may be rounding, so it is not rounded up to the next.
WHOLE_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Effort:
    """`highs` ends with the clock. `patient_highs` is for work without which there is no answer at all."""

    settings: SolverSettings
    clock: Clock
    highs: Highs
    patient_highs: Highs

    @property
    def proving(self) -> bool:
        return self.settings.solver is Solver.BEST

    def search(self, choices: Choices, objective: Objective) -> Search:
        return Search(choices, objective, Rule(), self.clock, self.settings.seed)


class Record:
    """A valid `plan` at a `cost`, and a `bound` below which no plan's cost lies.

    `whole` says that costs are whole numbers. With an `aim`, only plans that cost less than it are sought.
    """

    def __init__(
        self,
        on_change: Callable[[Record], None] | None = None,
        *,
        whole: bool = False,
        aim: float = math.inf,
    ) -> None:
        self.plan: Mask = np.zeros(0, dtype=bool)
        self.cost = math.inf
        self.bound = 0.0
        self.whole = whole
        self._aim = aim
        self._on_change = on_change

    @property
    def cutoff(self) -> float:
        """Plans that cannot cost less than this are of no interest."""
        cutoff = self.cost * (1 - PROOF_TOLERANCE)
        return min(self._aim, min(cutoff, self.cost - 1 + WHOLE_TOLERANCE) if self.whole else cutoff)

    @property
    def is_settled(self) -> bool:
        """Whether the plan is proven the best, or the aim is met or proven out of reach."""
        return self.bound >= self.cutoff or self.cost < self._aim < math.inf

    def offer(self, plan: Mask, cost: float) -> None:
        if cost < self.cost:
            self.plan, self.cost = plan, cost
            self.bound = min(self.bound, cost)
            self._announce()

    def prefer(self, plan: Mask) -> None:
        """Take a plan that costs no more, and is better in some other way."""
        self.plan = plan
        self._announce()

    def raise_bound(self, bound: float) -> None:
        """`bound` need hold only for the plans that cost less than the cutoff."""
        bound = min(bound, self.cutoff)
        if bound > self.bound:
            self.bound = max(bound, math.ceil(bound - WHOLE_TOLERANCE)) if self.whole else bound
            self._announce()

    def _announce(self) -> None:
        if self._on_change is not None and math.isfinite(self.cost):
            self._on_change(self)
