"""One run of the search and its proof: the model, the clock, the incumbent and the bound."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from .clock import Clock
from .model import Choices, Objective, Rule
from .penalty import Penalised, Penalty

# A gain below this share of the value is rounding, and following it could cycle for ever.
GAIN_TOLERANCE = 1e-11
# A plan is called the best when no other can beat it by more than this share of the objective.
PROOF_TOLERANCE = 1e-9
# A bound this little below a whole number may be rounding, so it is not rounded down to the one before.
WHOLE_TOLERANCE = 1e-3


class Search:
    """`best` is the incumbent, and no valid plan is worth more than `bound`. The search ends when they meet.

    `on_better` is called with the open sites and the value whenever either improves. With `is_whole`, every
    value is a whole number. `largest` is the valid plan with the most sites so far, for the message when no
    full one is found. With `penalties`, a plan that the rule allows may still have an excess. It is then
    never the best, and may be the `nearest`.
    """

    def __init__(
        self,
        choices: Choices,
        objective: Objective,
        rule: Rule,
        clock: Clock,
        seed: int,
        on_better: Callable[[Ints, float], None] | None = None,
        penalties: Sequence[Penalty] = (),
    ) -> None:
        self.choices = choices
        self.penalised = Penalised(objective, penalties) if penalties else None
        self.objective = self.penalised or objective
        self.rule = rule
        self.clock = clock
        self.random = np.random.default_rng(seed)
        self.best: Mask | None = None
        self.best_value, self.bound = -math.inf, math.inf
        self.is_whole = self.ends_at_a_plan = False
        self.largest = choices.required
        self.nearest: Mask | None = None
        self._least_excess = np.inf
        self.on_better = on_better

    @property
    def cutoff(self) -> float:
        """Plans that cannot be worth more than this are of no interest."""
        if self.best is None:
            return -math.inf
        step = 1 - WHOLE_TOLERANCE if self.is_whole else 1e-300
        return self.best_value + max(PROOF_TOLERANCE * abs(self.best_value), step)

    @property
    def is_settled(self) -> bool:
        """Whether the incumbent is proven the best or, without one, that there is no valid plan."""
        return self.bound <= self.cutoff

    def gap(self, bound: float | None = None) -> float:
        """From the incumbent to the bound, as a share of the larger. It decides where time is spent."""
        bound = self.bound if bound is None else bound
        size = max(abs(bound), abs(self.best_value))
        return 1.0 if math.isinf(size) else max(bound - self.best_value, 0.0) / (size or 1.0)

    def excess(self, plan: Mask) -> float:
        return self.penalised.excess(plan) if self.penalised else 0.0

    def is_valid(self, plan: Mask) -> bool:
        return self.choices.is_full(plan) and self.rule.allows(plan) and not self.excess(plan)

    def offer(self, plan: Mask) -> bool:
        """Record a plan that the rule allows, and say whether it is the new incumbent."""
        if plan.sum() > self.largest.sum():
            self.largest = plan
        if not self.choices.is_full(plan):
            return False
        if excess := self.excess(plan):
            if excess <= self._least_excess:
                self.nearest, self._least_excess = plan, excess
            return False
        value = self.objective.value(plan)
        if value - least_gain(value) <= self.best_value:
            return False
        self.best, self.best_value, self.bound = plan, value, max(self.bound, value)
        self._announce()
        return True

    def tighten(self, bound: float) -> None:
        """Take a bound, which need hold only for the plans that beat the cutoff."""
        if self.is_whole and math.isfinite(bound):
            bound = math.floor(bound + WHOLE_TOLERANCE)
        if (bound := max(bound, self.best_value)) < self.bound:
            self.bound = bound
            self._announce()

    @property
    def is_done(self) -> bool:
        return self.is_settled or (self.ends_at_a_plan and self.best is not None)

    def is_over(self) -> bool:
        return self.is_done or self.clock.is_over()

    def _announce(self) -> None:
        if self.on_better and self.best is not None:
            self.on_better(np.flatnonzero(self.best), self.best_value)

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """The objective's gains, with minus infinity for swaps that would change a class's count."""
        gains = self.objective.swap_gains(plan, leaving, entering)
        classes, counts = self.choices.classes, self.choices.counts
        if counts is None or len(counts) == 1:
            return gains
        return np.where(classes[leaving, None] == classes[entering], gains, -np.inf)

    def worth(self, plan: Mask) -> Floats:
        """What each site is worth to the plan, were it to close or to open."""
        worth = np.zeros(len(plan))
        worth[plan] = -self.objective.closing_gains(plan, np.flatnonzero(plan))
        worth[~plan] = self.objective.opening_gains(plan, np.flatnonzero(~plan))
        return worth

    def batches(self, sites: Ints) -> Iterator[Ints]:
        """The sites, as many at a time as the objective takes."""
        for first in range(0, len(sites), self.objective.batch):
            self.clock.monitor.check()
            yield sites[first : first + self.objective.batch]


def least_gain(value: float) -> float:
    return GAIN_TOLERANCE * abs(value) + 1e-300


def best_first(gains: Floats, above: float = -np.inf) -> Ints:
    """The positions of the gains above a threshold, largest first and equals in their order."""
    positions = (gains > above).nonzero()[0]
    return positions[(-gains[positions]).argsort(kind="stable")]
