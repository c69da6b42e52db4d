"""The p-center model: bisect the longest trip, asking at each radius whether everyone can be served."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Mask
from ...objectives.trips.incumbent import Record
from .covers import Covers, Demand


def farthest_first(demand: Demand, count: int) -> Mask:
    """Open the nearest closed site of the worst-off area, until there are enough."""
    strings, plan = demand.strings, demand.required.copy()
    costs = strings.nearest_costs(plan)
    least = strings.cost_at(strings.firsts)
    for _ in range(count - int(plan.sum())):
        area = int(np.where(costs > least, np.minimum(costs, 1e300), -1.0).argmax())
        site = int(strings.sites[strings.firsts[area]])
        if plan[site]:  # Everyone has their nearest site already.
            site = int((~plan & ~demand.excluded).argmax())
        plan[site] = True
        areas, positions = strings.of_site(site)
        costs[areas] = np.minimum(costs[areas], strings.costs[positions])
    return plan


def shorten_longest_trip(covers: Covers, start: Mask, record: Record) -> None:
    """`start` serves everyone, however far."""
    strings = covers.demand.strings
    _offer(covers.demand, start, float(strings.cost_at(strings.ends - 1).max()), record)
    record.raise_bound(float(strings.cost_at(strings.firsts).max()))
    _bisect(covers, record, prove=False)
    if covers.effort.proving:
        _bisect(covers, record, prove=True)


def _bisect(covers: Covers, record: Record, *, prove: bool) -> None:
    strings, count = covers.demand.strings, int(record.plan.sum())
    low = record.bound
    while low < record.cutoff and not covers.effort.clock.is_over():
        firsts, stops = strings.stops(low, inclusive=False), strings.stops(record.cost, inclusive=False)
        between = strings.costs[((firsts + stops - 1) // 2)[firsts < stops]]
        radius = float(np.sort(between)[(len(between) - 1) // 2])
        attempt = covers.attempt(radius, count, record.plan, prove=prove)
        if attempt.serves_all:
            _offer(covers.demand, attempt.plan, radius, record)
        else:
            low = float(strings.cost_at(strings.stops(radius)).min())
            if attempt.impossible:
                record.raise_bound(low)


def _offer(demand: Demand, plan: Mask, radius: float, record: Record) -> None:
    """With capacities, the plan is known only to serve everyone within the radius."""
    record.offer(
        plan, float(demand.strings.nearest_costs(plan).max()) if demand.capacities is None else radius
    )
