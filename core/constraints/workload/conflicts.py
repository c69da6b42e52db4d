"""Sites that can never open, and pairs that cannot open together, given the required sites."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Mask, totals
from ...search.clock import Clock
from ...search.groups import row_entries
from .market import Market
from .running_totals import WorkloadRule


def impossible_sites(market: Market, required: Mask, excluded: Mask, clock: Clock) -> Mask:
    """Sites that are ruled out, or that break the rule with only the required sites beside them."""
    rule = WorkloadRule(market)
    impossible = excluded.copy()
    if required.any():
        for site in np.flatnonzero(~required & ~excluded):
            clock.monitor.check()
            impossible[site] = rule.first_opening(required, np.array([site])) is None
    return impossible


def failing_pairs(market: Market, required: Mask, free: Mask, clock: Clock) -> list[set[int]]:
    """For each free site, the others that it cannot open with. Some are missing if time runs out."""
    base = market.by_area @ required.astype(np.float64)
    strongest = np.zeros(len(base))
    for site in np.flatnonzero(free):
        areas = market.areas[site]
        strongest[areas] = np.maximum(strongest[areas], market.attraction[site])
    conflicts: list[set[int]] = [set() for _ in free]
    for site in np.flatnonzero(free).tolist():
        if clock.is_over():
            break
        areas, bid = market.areas[site], market.bid[site]
        total = base[areas] + market.attraction[site]
        if (bid / (total + strongest[areas])).sum() >= market.floors[site]:
            continue
        rows, entries = row_entries(market.by_area, areas)
        shares = bid / total
        lost = shares[rows] - bid[rows] / (total[rows] + market.by_area.data[entries])
        left = shares.sum() - totals(market.by_area.indices[entries], lost, len(free))
        others = market.neighbours[site]
        if required[others].any():
            others = market.rivals[site]
        for other in others[free[others] & (left[others] < market.floors[site])].tolist():
            conflicts[site].add(other)
            conflicts[other].add(site)
    return conflicts
