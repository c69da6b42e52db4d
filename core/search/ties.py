"""A walk among equally good plans, for one that keeps the rules."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Mask
from .model import moved
from .state import Search, least_gain

STEPS = 40
# The swaps of one step are tried in a random order, and at most this many.
TRIES = 30


def walk_ties(search: Search, plan: Mask) -> None:
    """From a plan with an excess, take swaps that change nothing in the objective and add no excess."""
    if search.penalised is None or not search.rule.allows(plan):
        return
    plain, excess = search.penalised.plain, search.excess(plan)
    value = plain.value(plan)
    for _ in range(STEPS):
        leaving, entering = search.choices.leaving(plan), search.choices.entering(plan)
        if not excess or not len(leaving) or not len(entering) or search.is_over():
            break
        gains = np.hstack([plain.swap_gains(plan, leaving, some) for some in search.batches(entering)])
        before = plan
        for old, new in search.random.permutation(np.argwhere(np.abs(gains) <= least_gain(value)))[:TRIES]:
            tied = moved(plan, leaving=leaving[old], entering=entering[new])
            is_tied = search.choices.is_full(tied) and plain.value(tied) >= value - least_gain(value)
            if is_tied and (left := search.excess(tied)) <= excess and search.rule.allows(tied):
                plan, excess = tied, left
        if plan is before:
            break
    search.offer(plan)
