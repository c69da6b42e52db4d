"""A classic model on plain arrays, and the trips that a plan makes clients take."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...travel.costs import CostMatrix


class Goal(IntEnum):
    """The values are those of the MODEL parameter."""

    MEDIAN = 0
    MAXIMAL_COVER = 1
    CENTER = 2
    SET_COVER = 3

    @property
    def is_covering(self) -> bool:
        return self in (Goal.MAXIMAL_COVER, Goal.SET_COVER)


@dataclass(frozen=True, eq=False)
class ClassicQuestion:
    """`costs` hold the trips that clients may make: for a covering model, those within the catchment.

    Set covering has no number of `facilities`. `capacities` are in clients.
    """

    goal: Goal
    clients: Floats
    costs: CostMatrix
    required: Mask
    excluded: Mask
    facilities: int | None
    capacities: Floats | None = None

    @cached_property
    def usable(self) -> CostMatrix:
        """The trips of areas with clients to sites that may open."""
        return self.trips_to(~self.excluded)

    @cached_property
    def counted(self) -> Mask:
        """The areas that the model plans for: those with clients and a usable trip."""
        return np.diff(self.usable.row_starts) > 0

    def trips_to(self, sites: Mask) -> CostMatrix:
        return self.costs.select(sites[self.costs.destinations] & (self.clients > 0)[self.costs.origins])


@dataclass(frozen=True, eq=False)
class Allocation:
    """The `clients` on each trip from an area to an open site, and each area's clients who have none."""

    areas: Ints
    sites: Ints
    costs: Floats
    clients: Floats
    unserved: Floats

    @property
    def served(self) -> float:
        return float(self.clients.sum())

    @property
    def total_cost(self) -> float:
        return float((self.clients * self.costs).sum())

    @property
    def longest_trip(self) -> float:
        return float(self.costs.max(initial=0.0))

    def loads(self, site_count: int) -> Floats:
        return totals(self.sites, self.clients, site_count)
