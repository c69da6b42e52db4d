"""Find by cheap swaps the plans that the programme would propose next, and cut them off in advance.

SciPy's solver starts afresh for each added cut. A city has many nearly equal plans that all fail, and
meeting them one solve at a time would take most of the run.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator

import numpy as np

from ...base.arrays import Ints, Mask
from ...model.cuts import VIOLATION
from ...search.model import moved
from ...search.state import Search, best_first
from .separation import Separator

PLANS_FOR_EACH_PLACE = 250
SWAPS_FOR_EACH_SITE = 2


def chase(search: Search, cuts: Separator, plan: Mask) -> Mask:
    """Cut off a plan that breaks the rule, and mend it one place at a time as far as swaps can."""
    failing = np.flatnonzero(cuts.rule.shortfall(plan))
    worth = search.worth(plan)
    for site in failing:
        if search.is_over():
            return plan
        cuts.cut_off(plan, site, worth)
        if search.best is None:
            cuts.limit_crowding(np.r_[site, cuts.rule.rivals(plan, site)], plan)
    margin = search.objective.value(plan) - search.best_value
    visited = np.zeros(len(plan), dtype=bool)
    for site in failing:
        if not visited[site]:
            place = np.zeros(len(plan), dtype=bool)
            place[site] = place[cuts.market.rivals[site]] = True
            visited |= place
            plan = _mend_place(search, cuts, plan, place, search.objective.value(plan) - margin)
    return plan


def _mend_place(search: Search, cuts: Separator, start: Mask, place: Mask, floor: float) -> Mask:
    """Best first, look for a plan worth more than `floor` in which no site of the place fails."""
    queue = [(-search.objective.value(start), 0, start)]
    seen = {start.tobytes()}
    for _ in range(PLANS_FOR_EACH_PLACE):
        if not queue or search.is_over():
            break
        negated, _, plan = heapq.heappop(queue)
        # A plan at or below the floor needs no cut, but may be a step towards one that does.
        is_low = -negated <= floor
        blamed = plan & place if is_low else _blamed(search, cuts, plan, place)
        if blamed is None:
            return plan
        for gain, swapped in _swaps(search, cuts, plan, search.choices.leaving(blamed)):
            if (gain > 0 or not is_low) and swapped.tobytes() not in seen:
                seen.add(swapped.tobytes())
                heapq.heappush(queue, (negated - gain, len(seen), swapped))
    return start


def _blamed(search: Search, cuts: Separator, plan: Mask, place: Mask) -> Mask | None:
    """The open sites of the place's most broken cut, made now if need be. None if no site there fails."""
    if not (place[cuts.owners] & (cuts.slack(plan) < -VIOLATION)).any():
        shortfall = cuts.rule.shortfall(plan) * place
        if not shortfall.any():
            return None
        cuts.cut_off(plan, int(shortfall.argmax()), search.worth(plan))
    row = np.where(place[cuts.owners], cuts.slack(plan), np.inf).argmin() if len(cuts) else -1
    members = np.zeros(len(plan), dtype=bool)
    members[cuts.sites[cuts.row_of == row]] = True
    return plan & members


def _swaps(search: Search, cuts: Separator, plan: Mask, leaving: Ints) -> Iterator[tuple[float, Mask]]:
    """For each leaving site, its best swaps that add to no broken cut."""
    entering = np.flatnonzero(~plan & ~cuts.impossible)
    if not len(leaving) or not len(entering):
        return
    gains, slack = search.swap_gains(plan, leaving, entering), cuts.slack(plan)
    tight = np.flatnonzero(~plan[cuts.sites] & (cuts.weights > slack[cuts.row_of] + VIOLATION))
    rows, sites, weights = cuts.row_of[tight], cuts.sites[tight], cuts.weights[tight]
    for site, site_gains in zip(leaving, gains):
        search.clock.monitor.check()
        own = cuts.sites == site
        freed = slack.copy()
        freed[cuts.row_of[own]] += cuts.weights[own]
        barred = np.zeros(len(plan), dtype=bool)
        barred[sites[weights > freed[rows] + VIOLATION]] = True
        allowed = np.flatnonzero(~barred[entering])
        for best in allowed[best_first(site_gains[allowed])[:SWAPS_FOR_EACH_SITE]]:
            yield site_gains[best], moved(plan, leaving=site, entering=entering[best])
