"""A site as a fixed site or as a stop: each role is one column of an ordinary problem."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.checks import require_number
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say
from ...constraints.columns import between_columns, to_columns
from ...plans.problem import Problem
from ...travel.costs import CostMatrix, FurtherCosts


@dataclass(frozen=True)
class StopRules:
    """There are `count` stops, each within `base_range` of an open fixed site, counted from that site."""

    count: int
    size: float
    catchment: float
    min_workload: float
    base_range: float

    def __post_init__(self) -> None:
        if self.count < 0:
            raise InputError(
                say(
                    "The number of mobile stops (STOPS) is {count:count}. Enter zero or more.",
                    count=self.count,
                )
            )
        require_number(say("The size of a stop (STOP_SIZE)"), self.size, zero_allowed=False)
        require_number(say("The catchment of a stop (STOP_CATCHMENT)"), self.catchment, zero_allowed=False)
        require_number(say("The minimum workload of a stop (STOP_MIN_WORKLOAD)"), self.min_workload)
        require_number(say("The farthest a stop may be from its base (BASE_RANGE)"), self.base_range)


@dataclass(frozen=True, eq=False)
class Roles:
    """Column c is the site `sites[c]` of the `plain` problem, as a stop where `is_stop[c]`."""

    plain: Problem
    rules: StopRules
    sites: Ints
    is_stop: Mask

    @cached_property
    def base_costs(self) -> CostMatrix:
        """For each stop, the travel from each fixed site that could be its base."""
        costs = between_columns(self.plain.site_costs.within(self.rules.base_range), self.sites).transposed()
        return costs.select(self.is_stop[costs.origins] & ~self.is_stop[costs.destinations])

    def problem(self, required: Mask, excluded: Mask) -> Problem:
        plain, rules, parameters = self.plain, self.rules, self.plain.parameters
        costs = to_columns(plain.costs, self.sites)
        catchments = np.where(self.is_stop, rules.catchment, parameters.catchment)
        return Problem(
            clients=plain.clients,
            sizes=np.where(self.is_stop, rules.size, plain.sizes[self.sites]),
            costs=costs,
            site_costs=self._company(),
            required=required,
            excluded=excluded,
            parameters=replace(parameters, catchment=float(catchments.max()), remote=parameters.remote_cost),
            minimums=np.where(self.is_stop, rules.min_workload, parameters.min_workload),
            further=None if plain.further is None else self._further,
            monitor=plain.monitor,
            site_catchments=catchments,
        )

    def _further(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        """The `sites` that it is asked about are columns."""
        further = cast(FurtherCosts, self.plain.further)
        found = to_columns(further(areas, np.unique(self.sites[sites]), limits, monitor), self.sites)
        return found.to_destinations(np.isin(np.arange(len(self.sites)), sites))

    def _company(self) -> CostMatrix:
        """Only fixed sites end a fixed site's remoteness. A stop is put next to its bases, to have none."""
        near, bases = between_columns(self.plain.site_costs, self.sites), self.base_costs
        near = near.select(~self.is_stop[near.origins] & ~self.is_stop[near.destinations])
        return CostMatrix.from_pairs(
            near.shape,
            np.r_[near.origins, bases.origins],
            np.r_[near.destinations, bases.destinations],
            np.r_[near.values, np.zeros(len(bases))],
        )
