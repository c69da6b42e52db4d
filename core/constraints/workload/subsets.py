"""The most that a site's open rivals can weigh while it keeps its minimum, by trying their subsets."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Ints
from ...search.clock import Clock

MOST_RIVALS = 21
# The most subsets times areas, of which about a tenth is tried.
MOST_CELLS = 1.5e9
CELLS_AT_ONCE = 60_000
FIRST_SAMPLE = 500
# Single precision is twice as fast. A subset this close to the minimum counts as passing.
ROUNDING = 1e-4
# Lowering a pull can only let more subsets pass, and this one cannot overflow.
LARGEST_PULL = 1e12


def most_rivals(areas: int) -> int:
    """How many rivals can be tried in a fraction of a second."""
    return min(int(np.log2(MOST_CELLS / areas)), MOST_RIVALS)


def heaviest_passing(
    clients: Floats, pull: Floats, weights: Floats, floor: float, clock: Clock
) -> float | None:
    """The largest weight of rivals that leaves a workload of `floor`, or None if it reaches 1.

    The site wins clients / (1 + the pull of its open rivals) from each area. A superset of a failing set
    fails too, so only the sets that are just heavier than the best so far need trying.
    """
    half = len(weights) // 2
    single = np.minimum(pull, LARGEST_PULL).astype(np.float32)
    low, high = 1 + _over_subsets(np.add, single[:half], 0), _over_subsets(np.add, single[half:], 0)
    weight = _over_subsets(np.add, weights, 0)
    less_lightest = weight - _over_subsets(np.minimum, weights, np.inf)
    clients = clients.astype(np.float32)

    def passing(subsets: Ints) -> Ints:
        total = low[subsets & (len(low) - 1)]
        total += high[subsets >> half]
        return subsets[np.reciprocal(total, out=total) @ clients >= floor * (1 - ROUNDING)]

    heaviest, sample, step = 0.0, FIRST_SAMPLE, CELLS_AT_ONCE // len(clients) + 1
    untried = np.ones(len(weight), dtype=bool)
    while len(subsets := np.flatnonzero(untried & (weight > heaviest) & (less_lightest <= heaviest + 1e-9))):
        subsets = subsets[:: len(subsets) // sample + 1]
        untried[subsets] = False
        before = heaviest
        for first in range(0, len(subsets), step):
            heaviest = weight[passing(subsets[first : first + step])].max(initial=heaviest)
            if heaviest >= 1 or clock.is_over():
                return None
        sample *= 1 if heaviest > before else 8
    return float(heaviest)


def _over_subsets(combine: np.ufunc, items: Floats, empty: float) -> Floats:
    """A result for each subset of the items, at the index whose bits say which are in it."""
    results = np.full((1, *items.shape[1:]), empty, dtype=items.dtype)
    for item in items:
        results = np.concatenate([results, combine(results, item)])
    return results
