"""Who would take part where, and the queues that they would meet."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.checks import require_number
from ...base.notice import say
from ...plans.problem import Problem
from ...travel.costs import CostMatrix


@dataclass(frozen=True)
class Queue:
    """A site of size 1 serves `service_rate` clients an hour, for `open_hours` in each round of visits.

    Nobody takes part when a visit takes `total_time` minutes in all; None is the catchment.
    """

    service_rate: float
    open_hours: float
    total_time: float | None = None

    def __post_init__(self) -> None:
        require_number(say("The service rate (CLIENTS_AN_HOUR)"), self.service_rate, zero_allowed=False)
        require_number(say("The opening time (OPEN_HOURS)"), self.open_hours, zero_allowed=False)
        if self.total_time is not None:
            require_number(say("The longest total time (TOTAL_TIME)"), self.total_time, zero_allowed=False)


@dataclass(frozen=True, eq=False)
class Servers:
    """M/M/1 queues, each able to serve its `capacity` in clients during `open_minutes`."""

    capacity: Floats
    open_minutes: float

    @classmethod
    def of(cls, queue: Queue, sizes: Floats) -> Servers:
        return cls(sizes * queue.service_rate * queue.open_hours, 60 * queue.open_hours)

    def select(self, sites: Ints) -> Servers:
        return Servers(self.capacity[sites], self.open_minutes)

    @property
    def service_minutes(self) -> Floats:
        return self.open_minutes / self.capacity

    def stay(self, loads: Floats) -> Floats:
        """The mean minutes of waiting and service at these loads: 1 / (service rate - arrival rate)."""
        return self.open_minutes / (self.capacity - loads)

    def load(self, stays: Floats) -> Floats:
        """The inverse of `stay`. Sites run along the last axis."""
        return self.capacity - self.open_minutes / stays


@dataclass(frozen=True, eq=False)
class Demand:
    """Of an area's `willing` clients, the share 1 - cost / `limit` takes part.

    `trips` are the pairs in reach that anyone would make.
    """

    trips: CostMatrix
    willing: Floats
    limit: float

    @classmethod
    def of(cls, problem: Problem, max_share: float, limit: float) -> Demand:
        reach = problem.reach
        made = (reach.values < limit) & (problem.clients[reach.origins] > 0)
        return cls(reach.select(made), problem.clients * max_share, limit)

    @property
    def site_count(self) -> int:
        return self.trips.shape[1]

    @cached_property
    def shares(self) -> Floats:
        """The share that takes part, for each trip, when travel is the only cost."""
        return 1 - self.trips.values / self.limit

    @cached_property
    def rows(self) -> list[tuple[Ints, Floats]]:
        """The areas and the shares of each site."""
        by_site = self.trips.csr(self.shares).T.tocsr()
        cuts = by_site.indptr[1:-1]
        return list(zip(np.split(by_site.indices.astype(np.intp), cuts), np.split(by_site.data, cuts)))

    def trips_to(self, sites: Ints) -> tuple[Ints, Ints, Floats]:
        """For each trip to these sites: the site's position among them, the area and the share."""
        return _joined([self.rows[site] for site in sites.tolist()])

    def trips_above(self, sites: Ints, to_beat: Floats, deterrence: Floats) -> tuple[Ints, Ints, Floats]:
        """Likewise, with each site's deterrence taken off, where the share beats the area's `to_beat`."""
        rows = []
        for site in sites.tolist():
            areas, shares = self.rows[site]
            shares = shares - deterrence[site]
            better = (shares > to_beat[areas]).nonzero()[0]
            rows.append((areas[better], shares[better]))
        return _joined(rows)

    def among(self, sites: Mask) -> Demand:
        """The same demand without the trips to other sites."""
        return Demand(self.trips.select(sites[self.trips.destinations]), self.willing, self.limit)


def _joined(rows: list[tuple[Ints, Floats]]) -> tuple[Ints, Ints, Floats]:
    areas, shares = zip(*rows or [(np.zeros(0, np.intp), np.zeros(0))])
    positions = np.repeat(np.arange(len(areas)), [len(some) for some in areas])
    return positions, np.concatenate(areas), np.concatenate(shares)
