"""Where the clients go under a plan, by the plain formulas, apart from any search's running totals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Mask, totals
from ...travel.costs import CostMatrix
from .demand import Demand, Servers
from .equilibrium import settle

# No client of a reported equilibrium could save more than this by going elsewhere.
TOLERANCE_MINUTES = 1e-3


@dataclass(frozen=True, eq=False)
class Attendance:
    """The `participants` on each of the `trips` that are made, and each site's `stays`.

    A stay is the minutes of waiting and service, and is zero in the model without queues.
    """

    trips: CostMatrix
    participants: Floats
    stays: Floats

    @property
    def total(self) -> float:
        return float(self.participants.sum())

    @property
    def by_site(self) -> Floats:
        return totals(self.trips.destinations, self.participants, self.trips.shape[1])

    @property
    def by_area(self) -> Floats:
        return totals(self.trips.origins, self.participants, self.trips.shape[0])


def attend_nearest(demand: Demand, plan: Mask) -> Attendance:
    """Clients use the nearest open site, and divide equally between equally near ones."""
    trips = demand.among(plan).trips
    trips = trips.select(trips.values == trips.least()[trips.origins])
    areas = trips.origins
    participants = (
        demand.willing[areas] * (1 - trips.values / demand.limit) / np.diff(trips.row_starts)[areas]
    )
    return Attendance(trips, participants, np.zeros(len(plan)))


def attend_queues(demand: Demand, servers: Servers, plan: Mask, check: Callable[[], None]) -> Attendance:
    """Clients settle into an equilibrium. The stays are worked out anew from the loads."""
    trips = demand.among(plan).trips
    participants = settle(demand, servers, plan, servers.service_minutes, check).participants(trips)
    trips, participants = trips.select(participants > 0), participants[participants > 0]
    return Attendance(trips, participants, servers.stay(totals(trips.destinations, participants, len(plan))))


def imbalance(demand: Demand, plan: Mask, attendance: Attendance) -> float:
    """By how many minutes, at worst, the conditions of an equilibrium are missed.

    Every trip that is made must be its area's quickest, and the area must take part at the rate that
    this time gives.
    """
    if (attendance.stays <= 0).any():
        return np.inf
    trips, made = demand.among(plan).trips, attendance.trips
    quickest = np.full(len(demand.willing), float(demand.limit))
    np.minimum.at(quickest, trips.origins, trips.values + attendance.stays[trips.destinations])
    detours = made.values + attendance.stays[made.destinations] - quickest[made.origins]
    peopled = demand.willing > 0
    implied = demand.limit * (1 - attendance.by_area[peopled] / demand.willing[peopled])
    return float(np.r_[detours, np.abs(implied - quickest[peopled])].max())
