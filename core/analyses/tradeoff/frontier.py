"""The plans that are each the best for some weight of coverage."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...search.state import PROOF_TOLERANCE
from .scores import Score, WeightedPlan


def tie(left: Score, right: Score) -> float:
    """The α at which two plans are equally good. The right one has more coverage."""
    return (left.aimed_access - right.aimed_access) / (right.aimed_coverage - left.aimed_coverage)


def hull_of(plans: Sequence[WeightedPlan]) -> tuple[WeightedPlan, ...]:
    """The plans that alone are the best of these for some α, by rising coverage. Of equals, the first."""

    def beats(plan: WeightedPlan, other: WeightedPlan, alpha: float) -> bool:
        return plan.objective(alpha) > other.objective(alpha) * (1 + PROOF_TOLERANCE)

    hull: list[WeightedPlan] = []
    for plan in sorted(
        plans, key=lambda plan: (round(plan.aimed_coverage, 12), -round(plan.aimed_access, 12))
    ):
        if hull and plan.aimed_coverage <= hull[-1].aimed_coverage + 1e-12:
            continue
        while hull and not beats(hull[-1], plan, tie(*hull[-2:]) if len(hull) > 1 else 0.0):
            hull.pop()
        hull.append(plan)
    return tuple(hull)


def ties_by_length(hull: Sequence[WeightedPlan]) -> list[float]:
    """The α between each two neighbours, those first that leave the largest hole in the chart."""
    access, coverage = (
        hull[0].aimed_access - hull[-1].aimed_access,
        hull[-1].aimed_coverage - hull[0].aimed_coverage,
    )

    def length(pair: tuple[WeightedPlan, WeightedPlan]) -> float:
        left, right = pair
        across = (right.aimed_coverage - left.aimed_coverage) / coverage
        return math.hypot((left.aimed_access - right.aimed_access) / access, across)

    return [tie(*pair) for pair in sorted(zip(hull, hull[1:]), key=length, reverse=True)]
