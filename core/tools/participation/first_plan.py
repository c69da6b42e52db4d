"""A first plan, built several sites at a time, because each step can cost an equilibrium."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints, Mask
from ...search.state import Search, best_first
from .congestion import QueueTurnout

# A site joins a round if it gains at least this share of what the round's best does.
NEARLY_BEST = 0.7


def rough_plan(turnout: QueueTurnout, search: Search) -> Ints:
    """Greedy sites for the search to start from. They need not be valid, nor make a full plan."""
    choices, rows = search.choices, turnout.demand.rows
    plan, barred = choices.required.copy(), choices.excluded.copy()
    while len(added := _next_sites(turnout, search, plan, barred)):
        plan[added] = True
        crowded = np.zeros(len(turnout.demand.willing), dtype=bool)
        for site in np.flatnonzero(turnout.shortfall(plan)):
            crowded[rows[site][0]] = True
        for site in added:
            if crowded[rows[site][0]].any():
                plan[site], barred[site] = False, True
    return np.flatnonzero(plan)


def _next_sites(turnout: QueueTurnout, search: Search, plan: Mask, barred: Mask) -> list[int]:
    """The best sites that share no area, so that each one's gain hardly depends on the others."""
    sites, room = np.flatnonzero(~plan & ~barred), search.choices.room(plan)[0]
    if not len(sites) or not room:
        return []
    gains = np.concatenate(
        [
            turnout.opening_gains(plan, some) * (turnout.most_loads(plan, some) >= turnout.floors[some])
            for some in search.batches(sites)
        ]
    )
    added, claimed = [], np.zeros(len(turnout.demand.willing), dtype=bool)
    for site in sites[best_first(gains, NEARLY_BEST * gains.max())].tolist():
        areas = turnout.demand.rows[site][0]
        if not claimed[areas].any():
            added.append(site)
        claimed[areas] = True
    return added[:room]
