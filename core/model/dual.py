"""Bounds that are linear in the open sites, as Lagrangian relaxation and linear programmes give them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Mask
from ..search.interchange import interchange
from ..search.model import Choices
from ..search.state import Search


def free_sites(choices: Choices) -> Mask:
    return ~choices.required & ~choices.excluded


def still_wanted(choices: Choices) -> int | None:
    """How many of the free sites are to open, if the sites are all of one class and their number is fixed."""
    counts = choices.counts
    return None if counts is None or len(counts) > 1 else counts[0] - int(choices.required.sum())


@dataclass(frozen=True, eq=False)
class LinearBound:
    """No valid plan is worth more than `base` plus the `values` of its sites, which may be minus infinity.

    `use` is how far the relaxation opens each site, and `prices` are where the next ascent should begin.
    """

    base: float
    values: Floats
    use: Floats | None = None
    prices: Floats | None = None

    def best_plan(self, choices: Choices) -> Mask:
        free, plan = np.flatnonzero(free_sites(choices)), choices.required.copy()
        values, wanted = self.values[free], still_wanted(choices)
        plan[free[values > 0 if wanted is None else np.argsort(-values, kind="stable")[:wanted]]] = True
        return plan

    def over(self, choices: Choices) -> float:
        return self.base + float(self.values[self.best_plan(choices)].sum())

    def fixed(self, choices: Choices, cutoff: float) -> Choices:
        """Reduced-cost fixing: decide each site that no plan above the cutoff can have the other way."""
        plan, free, values = self.best_plan(choices), free_sites(choices), self.values
        slack, last_in, first_out = self.base + float(values[plan].sum()) - cutoff, 0.0, 0.0
        if still_wanted(choices) is not None:
            last_in = values[free & plan].min(initial=np.inf)
            first_out = values[free & ~plan].max(initial=-np.inf)
        with np.errstate(invalid="ignore"):
            opening, closing = plan & (values - first_out >= slack), ~plan & (last_in - values >= slack)
        return replace(choices, required=choices.required | opening, excluded=choices.excluded | closing)


class Dual(ABC):
    """A Lagrangian relaxation of an aim. It knows of no rule but those that are part of the aim."""

    # Whether the aim has no relaxation, so that this bound must serve under any rules.
    stands_alone = False

    @abstractmethod
    def ascend(self, choices: Choices, prices: Floats | None, search: Search, *, root: bool) -> LinearBound:
        """A bound on the plans within `choices`. At the root it is worth more work, and binds the search."""

    def improve(self, search: Search, plan: Mask) -> None:
        """Search from the sites that the bound favours, which are often near the best."""
        interchange(search, plan)

    @abstractmethod
    def shakes(self, choices: Choices) -> int:
        """While the gap is wide, the search goes on until so many shakes have brought nothing."""

    @abstractmethod
    def suits_a_tree(self, choices: Choices) -> bool:
        """Whether branching on this bound is the quickest way to settle the choices that are left."""
