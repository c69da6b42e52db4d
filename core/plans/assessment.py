"""Score a set of open sites by the plain formulas, apart from any search's running totals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats, Ints, Mask, totals
from ..base.notice import say
from ..travel.costs import CostMatrix, CostsUnknown
from ..travel.nearest import nearest_pairs
from .problem import Counting, Problem

# The bands of the paper's Table 3. The first holds exactly zero.
BAND_LABELS = (say("0"), say("0 to 0.5"), say("0.5 to 1"), say("1 or more"))


@dataclass(frozen=True, eq=False)
class Flows:
    """The clients who go from each area to each open site, in the order of the areas."""

    areas: Ints
    sites: Ints
    costs: Floats
    shares: Floats
    clients: Floats


@dataclass(frozen=True, eq=False)
class Assessment:
    """What a set of open sites achieves. Arrays run over all areas or over all sites.

    Out of reach, `nearest` is -1 and `nearest_cost` is infinite. A closed site has no workload,
    is not remote and does not meet the minimum. `in_reach` are the pairs of an area and an open site within
    the catchment, and `uncounted` the clients in no workload.
    """

    is_open: Mask
    workload: Floats
    remote: Mask
    meets_min: Mask
    access: Floats
    nearest: Ints
    nearest_cost: Floats
    flows: Flows
    in_reach: CostMatrix
    uncounted: float
    mean_access: float
    max_access: float
    coverage: float
    objective: float

    @property
    def open_sites(self) -> Ints:
        return np.flatnonzero(self.is_open)

    @property
    def covered(self) -> Mask:
        return self.nearest >= 0

    @property
    def failing(self) -> Mask:
        """Open sites that are below the minimum workload and not remote."""
        return self.is_open & ~self.meets_min & ~self.remote

    @property
    def exempt_as_remote(self) -> Mask:
        return self.remote & ~self.meets_min

    def clients_by_band(self, clients: Floats) -> Floats:
        """The clients in each of `BAND_LABELS`."""
        bands = np.where(self.access > 0, 1 + np.digitize(self.access, (0.5, 1.0)), 0)
        return totals(bands, clients, len(BAND_LABELS))


def assess(problem: Problem, open_sites: ArrayLike) -> Assessment:
    """Score the sites with the given indices."""
    is_open = np.zeros(problem.site_count, dtype=bool)
    is_open[np.asarray(open_sites, dtype=np.int64)] = True
    pairs = problem.in_reach(problem.costs.to_destinations(is_open))
    pull = problem.pull_of(pairs)
    areas, sites = pairs.origins, pairs.destinations

    access = totals(areas, problem.ratio[sites] * pull, problem.area_count)
    flows = flows_to(problem, is_open, pairs)
    workload = totals(flows.sites, flows.clients, problem.site_count)
    is_counted = np.zeros(problem.area_count, dtype=bool)
    is_counted[flows.areas] = True
    nearest, nearest_cost = pairs.cheapest()
    return Assessment(
        is_open=is_open,
        workload=workload,
        remote=problem.remote(is_open),
        meets_min=is_open & (workload >= problem.floors),
        access=access,
        nearest=nearest,
        nearest_cost=nearest_cost,
        flows=flows,
        in_reach=pairs,
        uncounted=float(problem.clients[~is_counted].sum()),
        **figures_of(problem, access, nearest >= 0),
    )


def workloads(problem: Problem, is_open: Mask) -> Floats:
    """Those of `assess`, without the rest."""
    flows = flows_to(problem, is_open)
    return totals(flows.sites, flows.clients, problem.site_count)


def flows_to(problem: Problem, is_open: Mask, in_reach: CostMatrix | None = None) -> Flows:
    """By the problem's way of counting. `in_reach` saves finding the open sites' pairs again."""
    parameters = problem.parameters
    if parameters.workload is Counting.NEAREST:
        pairs = _nearest(problem, is_open)
        attraction = np.ones(len(pairs))
    elif parameters.workload is Counting.SHARED:
        pairs = problem.costs.to_destinations(is_open)
        # Against the nearest site, so that a steep decay leaves a far area some pull.
        least = np.maximum(pairs.least(), parameters.min_cost)[pairs.origins]
        pull = (np.maximum(pairs.values, parameters.min_cost) / least) ** -parameters.decay
        attraction = problem.sizes[pairs.destinations] * pull
    else:
        pairs = problem.in_reach(problem.costs.to_destinations(is_open)) if in_reach is None else in_reach
        attraction = problem.sizes[pairs.destinations] * problem.pull_of(pairs)
    areas = pairs.origins
    shares = attraction / totals(areas, attraction, problem.area_count)[areas]
    return Flows(areas, pairs.destinations, pairs.values, shares, problem.clients[areas] * shares)


def _nearest(problem: Problem, is_open: Mask) -> CostMatrix:
    try:
        return nearest_pairs(problem.costs, problem.further, is_open, problem.monitor, problem.clients > 0)
    except CostsUnknown:  # The source has said why, and these clients stay uncounted.
        return nearest_pairs(problem.costs, None, is_open, problem.monitor)


def figures_of(problem: Problem, access: Floats, covered: Mask) -> dict[str, Any]:
    """The numbers of an assessment. None counts neighbours, and only the objective weighs by priority."""
    mean_access, coverage = access_and_coverage(access, covered, problem.counted)
    aimed_access, aimed_coverage = access_and_coverage(access, covered, problem.weights)
    return {
        "mean_access": mean_access,
        "max_access": float(access.max() if problem.priority is None else access[problem.priority > 0].max()),
        "coverage": coverage,
        "objective": aimed_access + problem.parameters.alpha * aimed_coverage,
    }


def access_and_coverage(access: Floats, covered: Mask, weights: Floats) -> tuple[float, float]:
    total = float(weights.sum())
    return float((weights * access).sum()) / total, float(np.where(covered, weights, 0.0).sum()) / total


def exempt_sites(problem: Problem) -> Mask:
    """Required sites that fail the workload rule even when only the required sites are open."""
    return assess(problem, np.flatnonzero(problem.required)).failing
