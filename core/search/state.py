"""One run of the search: its model, its random numbers, its clock and its best plan."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from .clock import Clock
from .model import Choices, Objective, Rule
from .penalty import Penalised, Penalty

# A gain below this share of the value is rounding, and following it could cycle for ever.
GAIN_TOLERANCE = 1e-11


class Search:
    """`on_better` is called with the open sites and the value of each new best plan.

    A caller that knows an upper bound sets `ceiling`, and the search ends on reaching it. `largest` is
    the valid plan with the most sites so far, for the message when no full one is found. With `penalties`, a
    plan that the rule allows may still have an excess. It is then never the best, and may be the `nearest`.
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
        self.best_value = -np.inf
        self.ceiling = np.inf
        self.largest = choices.required
        self.nearest: Mask | None = None
        self._least_excess = np.inf
        self.on_better = on_better

    def excess(self, plan: Mask) -> float:
        return self.penalised.excess(plan) if self.penalised else 0.0

    def offer(self, plan: Mask) -> bool:
        """Record a valid plan, and say whether it is full and the best so far."""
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
        self.best, self.best_value = plan, value
        if self.on_better:
            self.on_better(np.flatnonzero(plan), value)
        return True

    def is_over(self) -> bool:
        at_ceiling = self.best is not None and self.best_value + least_gain(self.best_value) >= self.ceiling
        return at_ceiling or self.clock.is_over()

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
