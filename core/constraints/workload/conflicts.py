"""Sites that can never open, and pairs that cannot open together, given the required sites."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Mask
from ...search.clock import Clock
from .market import Market
from .running_totals import WorkloadRule


def impossible_sites(market: Market, required: Mask, excluded: Mask, clock: Clock) -> Mask:
    """Sites that are ruled out, or that break the rule with only the required sites beside them."""
    rule = WorkloadRule(market)
    impossible = excluded.copy()
    if required.any() or not market.allows_remote:
        for site in np.flatnonzero(~required & ~excluded):
            clock.monitor.check()
            impossible[site] = rule.first_opening(required, np.array([site])) is None
    return impossible


def failing_pairs(market: Market, required: Mask, free: Mask, clock: Clock) -> list[set[int]]:
    """For each free site, the others that it cannot open with. Some are missing if time runs out."""
    base, crowd = market.standing(required), market.standing(required)
    strongest = np.full(len(market.clients), -np.inf)
    for site in np.flatnonzero(free):
        strongest[market.areas[site]] = np.maximum(strongest[market.areas[site]], market.claims[site])
    conflicts: list[set[int]] = [set() for _ in free]
    for site in np.flatnonzero(free).tolist():
        if clock.is_over():
            break
        areas = market.areas[site]
        crowd[:, areas] = base[:, areas]
        market.enter(crowd, site)
        wins = market.wins(crowd, site)
        if (wins / (1 + market.pulls(crowd, strongest[areas], areas))).sum() >= market.floors[site]:
            continue
        left = wins.sum() - market.losses(crowd, site)
        others = market.rivals[site] if market.has_company(site, required) else market.neighbours[site]
        for other in others[free[others] & (left[others] < market.floors[site])].tolist():
            conflicts[site].add(other)
            conflicts[other].add(site)
    return conflicts
