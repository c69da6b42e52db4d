"""Branch and bound over the sites, for the congestion model, whose equilibrium no linear programme holds."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.arrays import Mask
from ...search.model import Choices, moved
from ...search.state import Search
from .bound import Prices
from .turnout import Turnout

# With more plans than this left by the prices, the tree would only use up the time limit.
MOST_PLANS = 300_000


def is_within_reach(choices: Choices) -> bool:
    free = int((~choices.required & ~choices.excluded).sum())
    if choices.counts is None:
        return 2**free <= MOST_PLANS
    return math.comb(free, choices.counts[0] - int(choices.required.sum())) <= MOST_PLANS


def explore(turnout: Turnout, choices: Choices, search: Search, prices: Prices) -> bool:
    """Offer the search every plan that could beat its best, and say whether all were seen in time."""
    branches = [(choices.required, choices.excluded)]
    while branches:
        if search.clock.is_over():
            return False
        plan, barred = branches.pop()
        branches += _split(turnout, replace(choices, required=plan, excluded=barred), search, prices)
    return True


def _split(turnout: Turnout, branch: Choices, search: Search, prices: Prices) -> list[tuple[Mask, Mask]]:
    """The two halves of a branch, or none if it holds no better plan."""
    plan = branch.required
    if prices.bound(branch) <= search.best_value or not turnout.allows(plan):
        return []
    search.offer(plan)
    sites = branch.entering(plan)
    wanted = len(sites) if branch.counts is None else branch.counts[0] - int(plan.sum())
    if not wanted or not len(sites):
        return []
    # No open site gains from a new one, so a new site adds at most its own load.
    loads = turnout.most_loads(plan, sites)
    viable = (loads >= turnout.floors[sites]) & ~prices.hopeless(branch, search.best_value)[sites]
    if viable.sum() < (1 if branch.counts is None else wanted):
        return []
    if turnout.value(plan) + np.sort(loads[viable])[-wanted:].sum() <= search.best_value:
        return []
    barred = branch.excluded.copy()
    barred[sites[~viable]] = True
    site = sites[viable][loads[viable].argmax()]
    return [(plan, moved(barred, entering=site)), (moved(plan, entering=site), barred)]
