"""What a model hands to the search: the sites to choose from, an objective and a rule.

A plan is a mask over the sites. A model needs only `Objective.value` and, if it has a rule,
`Rule.shortfall`; the other methods fall back on those and exist to be made faster. Each call names the
plan, so an implementation that keeps running totals compares it with a copy of the last one it saw.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from ..base.arrays import Floats, Ints, Mask


def moved(plan: Mask, *, leaving: int | None = None, entering: int | None = None) -> Mask:
    """A copy of the plan with one site closed, one opened, or both."""
    result = plan.copy()
    if leaving is not None:
        result[leaving] = False
    if entering is not None:
        result[entering] = True
    return result


@dataclass(frozen=True, eq=False)
class Choices:
    """A plan opens `counts[c]` sites of class c, required ones included, or any number if it is None."""

    required: Mask
    excluded: Mask
    classes: Ints
    counts: tuple[int, ...] | None

    @classmethod
    def of(cls, required: Mask, excluded: Mask, count: int | None) -> Choices:
        """Sites that are all of one class."""
        return cls(required, excluded, np.zeros(len(required), np.int64), None if count is None else (count,))

    def leaving(self, plan: Mask) -> Ints:
        return (plan & ~self.required).nonzero()[0]

    def entering(self, plan: Mask) -> Ints:
        return np.flatnonzero(~plan & ~self.excluded)

    def room(self, plan: Mask) -> Ints:
        """For each site, how many more of its class may open. Negative where too many are open."""
        if self.counts is None:
            return np.full(len(plan), len(plan))
        return (self.counts - np.bincount(self.classes[plan], minlength=len(self.counts)))[self.classes]

    def is_full(self, plan: Mask) -> bool:
        """Whether a plan with no class over its count has all its sites."""
        return self.counts is None or int(plan.sum()) == sum(self.counts)


class Objective(ABC):
    """What the search maximises. It must be finite for every plan, the empty one included."""

    # The most entering sites in one call of `swap_gains`. Cancel is checked between calls.
    batch = 1
    # Whether every plan is worth the same, so that only the rules guide the search.
    is_constant = False

    @abstractmethod
    def value(self, plan: Mask) -> float: ...

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        """The change in value from opening each of these closed sites alone."""
        now = self.value(plan)
        return np.array([self.value(moved(plan, entering=site)) - now for site in entering])

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        """The change in value from closing each of these open sites alone."""
        now = self.value(plan)
        return np.array([self.value(moved(plan, leaving=site)) - now for site in leaving])

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """The change in value from each swap, with a row for each leaving site."""
        gains = [self.value(moved(plan, leaving=old, entering=new)) for old in leaving for new in entering]
        return np.reshape(gains, (len(leaving), len(entering))) - self.value(plan)


class Rule:
    """Which plans are valid. This base class allows them all.

    Plans are built one site at a time, so a valid plan must be reachable through valid smaller ones,
    from the required sites alone. Its other subsets need not be valid.
    """

    def shortfall(self, plan: Mask) -> Floats:
        """For each site, how badly it breaks the rule: zero if it does not, or is closed."""
        return np.zeros(len(plan))

    def rivals(self, plan: Mask, site: int) -> Ints:
        """The other open sites whose closing may mend this one, the likeliest first."""
        return np.flatnonzero(moved(plan, leaving=site))

    def allows(self, plan: Mask) -> bool:
        return not self.shortfall(plan).any()

    def first_opening(self, plan: Mask, entering: Ints) -> int | None:
        """The position of the first of these sites that can be added to a valid plan."""
        allowed = (at for at, site in enumerate(entering) if self.allows(moved(plan, entering=site)))
        return next(allowed, None)

    def first_swap(self, plan: Mask, leaving: Ints, entering: int) -> int | None:
        """The position of the first of `leaving` that `entering` can replace in a valid plan."""
        plans = (moved(plan, leaving=site, entering=entering) for site in leaving)
        return next((at for at, swapped in enumerate(plans) if self.allows(swapped)), None)


class AllRules(Rule):
    """Several rules at once. The earlier ones are asked first, and mended first."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = rules

    @classmethod
    def of(cls, rules: Sequence[Rule]) -> Rule:
        return cls(rules) if len(rules) > 1 else rules[0] if rules else Rule()

    def shortfall(self, plan: Mask) -> Floats:
        worst = self._rules[-1].shortfall(plan)
        for own in (rule.shortfall(plan) for rule in self._rules[-2::-1]):
            worst = np.where(own > 0, worst.max() + own, worst)
        return worst

    def rivals(self, plan: Mask, site: int) -> Ints:
        return next((r for r in self._rules if r.shortfall(plan)[site]), self._rules[-1]).rivals(plan, site)

    def first_opening(self, plan: Mask, entering: Ints) -> int | None:
        return self._first_of_all(lambda rule, at: rule.first_opening(plan, entering[at:]))

    def first_swap(self, plan: Mask, leaving: Ints, entering: int) -> int | None:
        return self._first_of_all(lambda rule, at: rule.first_swap(plan, leaving[at:], entering))

    def _first_of_all(self, first_from: Callable[[Rule, int], int | None]) -> int | None:
        """The rules take turns to skip what they refuse, until all stop at the same place."""
        at, agreed, rules = 0, 0, cycle(self._rules)
        while agreed < len(self._rules):
            if (skipped := first_from(next(rules), at)) is None:
                return None
            at, agreed = at + skipped, 1 if skipped else agreed + 1
        return at
