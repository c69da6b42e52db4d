"""Each area's trip to its nearest open site, and how a plan changes the trips of today."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.monitor import Monitor
from ..travel.costs import CostsUnknown, TravelCosts
from ..travel.nearest import nearest_sites
from .equity import NOTICEABLE


@dataclass(frozen=True)
class TripFigures:
    """Some people's trips. The figures leave out those without one, and are NaN if that is everyone."""

    mean: float
    p90: float
    longest: float
    no_route: float
    unknown: float

    @property
    def without(self) -> float:
        return self.no_route + self.unknown


@dataclass(frozen=True, eq=False)
class Trips:
    """By area. Without a trip, `site` is -1 and `cost` is infinite.

    Such an area has no route if `horizon` is infinite. Otherwise its trip is only known to be longer.
    """

    site: Ints
    cost: Floats
    horizon: float

    @property
    def at_least(self) -> Floats:
        return np.where(self.found, self.cost, self.horizon)

    def of(self, areas: Ints) -> Trips:
        return Trips(self.site[areas], self.cost[areas], self.horizon)

    @property
    def found(self) -> Mask:
        return self.site >= 0

    def figures(self, people: Floats) -> TripFigures:
        counted = self.found & (people > 0)
        missing = float(people[~self.found].sum())
        without = (missing, 0.0) if math.isinf(self.horizon) else (0.0, missing)
        if not counted.any():
            return TripFigures(math.nan, math.nan, math.nan, *without)
        costs, weights = self.cost[counted], people[counted]
        return TripFigures(
            mean_of(costs, weights), quantile(costs, weights, 0.9), float(costs.max()), *without
        )


def trips_to(costs: TravelCosts, is_open: Mask, monitor: Monitor) -> Trips:
    try:
        (site, cost), horizon = nearest_sites(costs, is_open, monitor), costs.horizon
    except CostsUnknown:
        (site, cost), horizon = nearest_sites(replace(costs, further=None), is_open, monitor), costs.in_hand
    return Trips(site, cost, horizon if is_open.any() else math.inf)


@dataclass(frozen=True)
class Shift:
    """People whose trip changes one way. `mean` and `most` are of the `measured`, who have both trips."""

    people: float
    mean: float
    most: float
    measured: float


@dataclass(frozen=True)
class TripChange:
    """Gaining a route counts as a shorter trip, and losing one as a longer trip."""

    shorter: Shift
    longer: Shift


def directions(today: Trips, plan: Trips) -> tuple[Mask, Mask]:
    """The areas whose trip is noticeably shorter, and those whose trip is noticeably longer."""
    return plan.cost < today.at_least * (1 - NOTICEABLE), plan.at_least > today.cost * (1 + NOTICEABLE)


def extra_travel(today: Trips, plan: Trips) -> Floats:
    """The plan's trip less today's, and NaN where either is missing."""
    both = today.found & plan.found
    return np.subtract(plan.cost, today.cost, out=np.full(len(both), np.nan), where=both)


def trip_change(today: Trips, plan: Trips, people: Floats) -> TripChange:
    size = np.abs(extra_travel(today, plan))

    def shift(areas: Mask) -> Shift:
        measured = areas & np.isfinite(size) & (people > 0)
        most = float(size[measured].max()) if measured.any() else math.nan
        mean = mean_of(size[measured], people[measured])
        return Shift(float(people[areas].sum()), mean, most, float(people[measured].sum()))

    shorter, longer = directions(today, plan)
    return TripChange(shift(shorter), shift(longer))


def mean_of(values: Floats, weights: Floats) -> float:
    """NaN where there is no weight."""
    total = float(weights.sum())
    return float((values * weights).sum()) / total if total else math.nan


def quantile(values: Floats, weights: Floats, share: float) -> float:
    """The least value that at least this share of the weight does not exceed."""
    order = np.argsort(values)
    running = np.cumsum(weights[order])
    return float(values[order][np.searchsorted(running, share * running[-1] * (1 - 1e-12))])
