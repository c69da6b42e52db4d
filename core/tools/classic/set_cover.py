"""The set covering model: the fewest sites that serve everyone in reach."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Floats, Mask
from ...objectives.trips.incumbent import Record
from ...objectives.trips.travel import CLIENT_TOLERANCE
from .covers import Covers, Demand


def fewest_sites(covers: Covers, record: Record) -> None:
    """With capacities, opening every site must be known to serve everyone."""
    demand, proving = covers.demand, covers.effort.proving
    record.raise_bound(max(int(demand.required.sum()), 1))
    warm = covers.greedy(math.inf)
    if demand.capacities is None:
        record.offer(warm, int(warm.sum()))
        _drop_sites(covers, record)
    else:
        record.offer(~demand.excluded, int((~demand.excluded).sum()))
        record.raise_bound(fewest_by_capacity(demand, demand.capacities))
        _bisect(covers, record, warm, prove=False)
    if proving and not record.is_settled:
        plan, bound = covers.fewest(math.inf)
        if plan is not None and demand.capacities is None:
            record.offer(plan, int(plan.sum()))
        record.raise_bound(bound)
        if demand.capacities is not None:
            _bisect(covers, record, warm if plan is None else plan, prove=True)


def fewest_by_capacity(demand: Demand, capacities: Floats) -> int:
    """How many sites it takes to hold every client, wherever they are. More than there are if none do."""
    others = np.sort(capacities[~demand.required & ~demand.excluded])[::-1]
    room = capacities[demand.required].sum() + np.r_[0.0, np.cumsum(others)]
    needed = demand.clients.sum() * (1 - CLIENT_TOLERANCE)
    return int(demand.required.sum() + np.searchsorted(room, needed))


def _drop_sites(covers: Covers, record: Record) -> None:
    while not record.is_settled and not covers.effort.clock.is_over():
        attempt = covers.attempt(math.inf, int(record.cost) - 1, record.plan, prove=False)
        if not attempt.serves_all:
            return
        record.offer(attempt.plan, record.cost - 1)


def _bisect(covers: Covers, record: Record, warm: Mask, *, prove: bool) -> None:
    low = math.ceil(record.bound - 0.5)
    while low < record.cost and not covers.effort.clock.is_over():
        count = (low + int(record.cost) - 1) // 2
        attempt = covers.attempt(math.inf, count, warm, prove=prove)
        if attempt.serves_all:
            warm = attempt.plan
            record.offer(warm, count)
        else:
            low = count + 1
            if attempt.impossible:
                record.raise_bound(low)
