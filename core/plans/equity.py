"""Who gains, who loses, and how unequal accessibility is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from .assessment import Assessment

# A change smaller than this share of an area's accessibility is not worth a decision maker's attention.
NOTICEABLE = 0.01


def gini(values: Floats, weights: Floats) -> float:
    """The weighted Gini coefficient: 0 when everyone has the same, near 1 when a few have it all."""
    order = np.argsort(values)
    people = weights[order] / weights.sum()
    held = np.cumsum(values[order] * people)
    if held[-1] == 0:
        return 0.0
    lorenz = np.r_[0.0, held / held[-1]]
    return max(float(1 - (people * (lorenz[1:] + lorenz[:-1])).sum()), 0.0)


@dataclass(frozen=True, eq=False)
class Shifts:
    """Clients by what the plan does for them. The six numbers add up to all clients."""

    newly_covered: float
    better: float
    same: float
    worse: float
    no_longer_covered: float
    never_covered: float


def shifts(today: Assessment, plan: Assessment, clients: Floats) -> Shifts:
    change = plan.access - today.access
    both = today.covered & plan.covered
    moved = np.abs(change) > NOTICEABLE * today.access
    groups = (
        plan.covered & ~today.covered,
        both & moved & (change > 0),
        both & ~moved,
        both & moved & (change < 0),
        today.covered & ~plan.covered,
        ~today.covered & ~plan.covered,
    )
    new, better, same, worse, lost, never = (float(clients[group].sum()) for group in groups)
    return Shifts(new, better, same, worse, lost, never)
