"""The market for a problem's way of counting workloads."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Mask, totals
from ...base.monitor import Monitor
from ...plans.assessment import exempt_sites, workloads
from ...plans.problem import Counting, Problem
from ...search.groups import PopulationGroups
from ...travel.costs import CostMatrix, CostsUnknown
from ...travel.nearest import nearest_pairs
from .estimates import Estimates, Sketch, TwoNearest
from .market import HuffMarket, Market, NearestMarket
from .outlook import Outlooks

# A market of nearest sites lists every pair if there are at most so many.
MOST_PAIRS = 20_000_000
# Otherwise each area lists at least so many sites, which leaves few without an open one.
FEWEST_LISTED = 30
WIDENINGS = (1.5, 2.5, 4.0, 8.0, 30.0)
# Keeps an attraction above zero under any decay.
LEAST_PULL = 1e-280


@dataclass(frozen=True, eq=False)
class Workloads:
    """What the rules on workloads share. `problem` has any costs that had to be found for the `market`."""

    problem: Problem
    market: Market
    estimates: Estimates
    outlooks: Outlooks | None

    @classmethod
    def build(cls, problem: Problem, groups: PopulationGroups, monitor: Monitor) -> Workloads:
        """`groups` are those of the catchment."""
        parameters, neighbours, clients = problem.parameters, problem.neighbours(), problem.clients
        if parameters.workload is Counting.NEAREST:
            problem = _with_far_costs(problem, monitor)
            market = NearestMarket.of(
                problem.costs.of_origins(clients > 0), clients, 1.0, neighbours, monitor
            )
            market.is_complete = problem.further is None
        else:
            if parameters.workload is Counting.SHARED:
                trips = problem.costs.of_origins(clients > 0)
                groups, least = (
                    PopulationGroups.build(trips, clients),
                    np.maximum(trips.least(), parameters.min_cost),
                )
                pull = np.maximum(trips.values, parameters.min_cost) / least[trips.origins]
                pull = np.maximum(pull**-parameters.decay, LEAST_PULL)
            else:
                trips, pull = problem.reach, problem.pull_of(problem.reach)
            pull *= problem.sizes[trips.destinations]
            market = HuffMarket.of(trips.csr(pull), clients, groups, neighbours, monitor)
        market = market.with_floors(problem.floors, exempt_sites(problem))
        outlooks = Outlooks(market) if market.is_complete else None
        return cls(problem, market, (Sketch if market.is_smooth else TwoNearest)(market), outlooks)

    def of(self, plan: Mask) -> Floats:
        """By the plain formulas."""
        return workloads(self.problem, plan)

    def unlisted(self, plan: Mask, standing: Floats) -> Floats | float:
        """What the sites get from the areas that have no open site in an incomplete market."""
        problem = self.problem
        if self.market.is_complete or not (missing := np.isinf(standing[0]) & (problem.clients > 0)).any():
            return 0.0
        nothing = problem.costs.of_origins(np.zeros(len(missing), dtype=bool))
        pairs = nearest_pairs(nothing, problem.further, plan, problem.monitor, missing)
        shares = problem.clients / np.maximum(np.diff(pairs.row_starts), 1)
        return totals(pairs.destinations, shares[pairs.origins], len(plan))


def _with_far_costs(problem: Problem, monitor: Monitor) -> Problem:
    """It keeps `further` only if some costs are still missing."""
    costs, further, sites = problem.costs, problem.further, np.arange(problem.site_count)
    if further is None:
        return problem
    is_small, longest = problem.area_count * problem.site_count <= MOST_PAIRS, costs.values.max(initial=0.0)
    try:
        for limit in (np.inf,) if is_small else (each * (longest or 1.0) for each in WIDENINGS):
            is_short = (problem.clients > 0) & (
                np.diff(costs.row_starts) < (len(sites) if is_small else FEWEST_LISTED)
            )
            if is_short.any():
                found = further(np.flatnonzero(is_short), sites, np.full(is_short.sum(), limit), monitor)
                columns = zip(*((each.origins, each.destinations, each.values) for each in (costs, found)))
                costs = CostMatrix.from_pairs(costs.shape, *map(np.concatenate, columns))
    except CostsUnknown:  # The source has said why, and those clients stay uncounted.
        is_small = True
    return replace(problem, costs=costs, further=None if is_small else further)
