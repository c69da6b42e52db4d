"""Seeded small problems, and their solution by enumeration with dense formulas of its own."""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from caresites.core.plans.problem import Parameters, Problem
from caresites.core.travel.costs import CostMatrix


@dataclass(frozen=True, eq=False)
class Case:
    clients: np.ndarray
    sizes: np.ndarray
    costs: np.ndarray
    site_costs: np.ndarray
    required: np.ndarray
    excluded: np.ndarray
    parameters: Parameters
    facilities: int
    row_catchments: np.ndarray = None

    @property
    def catchment(self):
        return self.parameters.catchment if self.row_catchments is None else self.row_catchments

    @cached_property
    def problem(self):
        costs, site_costs = CostMatrix.from_dense(self.costs), CostMatrix.from_dense(self.site_costs)
        return Problem(
            self.clients, self.sizes, costs, site_costs, self.required, self.excluded, self.parameters
        )

    @cached_property
    def pull(self):
        rules = self.parameters
        return (self.catchment >= self.costs.T).T / np.clip(self.costs, rules.min_cost, 1e6) ** rules.decay

    def measures(self, sites):
        """Mean accessibility and coverage."""
        pull = self.pull[:, list(sites)]
        in_reach = self.clients @ (pull > 0)
        ratio = (
            self.parameters.per_people * self.sizes[list(sites)] / np.where(in_reach > 0, in_reach, np.inf)
        )
        shares = self.clients / self.clients.sum()
        return shares @ (pull @ ratio), shares @ pull.any(axis=1)

    def value(self, sites, alpha=None):
        access, coverage = self.measures(sites)
        return access + (self.parameters.alpha if alpha is None else alpha) * coverage

    def workloads(self, sites):
        rules, costs = self.parameters, self.costs[:, sites]
        attraction = self.pull[:, sites] * self.sizes[sites]
        if rules.workload == 1:
            attraction = (costs == costs.min(axis=1, keepdims=True, initial=np.inf)) & np.isfinite(costs)
        if rules.workload == 2:
            attraction = (
                np.isfinite(costs) * self.sizes[sites] / np.clip(costs, rules.min_cost, 1e6) ** rules.decay
            )
        total = attraction.sum(axis=1, keepdims=True)
        return self.clients @ (attraction / np.where(total > 0, total, 1))

    def failing(self, sites):
        sites = list(sites)
        workload = self.workloads(sites)
        near = self.site_costs[np.ix_(sites, sites)] <= self.parameters.remote_cost
        np.fill_diagonal(near, False)
        below = workload < self.parameters.min_workload * (1 - 1e-9)
        return {site for site, fails in zip(sites, below & near.any(axis=1)) if fails}

    @cached_property
    def exempt(self):
        return self.failing(np.flatnonzero(self.required))

    def is_valid(self, sites):
        has_required = set(np.flatnonzero(self.required)) <= set(sites)
        return has_required and not self.excluded[list(sites)].any() and self.failing(sites) <= self.exempt

    def valid_plans(self, count):
        required = np.flatnonzero(self.required).tolist()
        optional = np.flatnonzero(~self.required & ~self.excluded).tolist()
        if count < len(required):
            return []
        plans = (sorted([*required, *some]) for some in combinations(optional, count - len(required)))
        return [plan for plan in plans if self.is_valid(plan)]

    def mask(self, sites):
        return np.isin(np.arange(len(self.sizes)), sites)


def small_case(seed, areas=30, sites=None):
    """Some have ties, stacked sites, one-way costs, sizes, steep decay, or required and ruled-out sites."""
    draw = np.random.RandomState(seed)
    sites = sites or draw.randint(5, 12)
    side = draw.choice([25, 50, 90])
    area_points, site_points = draw.uniform(0, side, (areas, 2)), draw.uniform(0, side, (sites, 2))
    if draw.rand() < 0.3:
        site_points[1] = site_points[0]
    points = np.r_[area_points, site_points]
    costs = np.linalg.norm(points[:, None] - site_points, axis=2)
    clients = draw.randint(0, 200, areas).astype(float)
    if draw.rand() < 0.5:
        costs *= draw.uniform(0.6, 1.6, costs.shape)
        costs[draw.rand(*costs.shape) < 0.05] = np.inf
    if draw.rand() < 0.3:
        costs, clients = np.round(costs / 10) * 10, np.full(areas, 100.0)
    costs[0, -1], clients[0] = 10.0, 100.0
    role = draw.rand(sites) if draw.rand() < 0.5 else np.full(sites, 0.5)
    role[-1] = min(role[-1], 0.5)
    required, excluded = role < 0.2, role > 0.9
    facilities = draw.randint(max(required.sum(), 1), max(min((~excluded).sum(), 7), required.sum()) + 1)
    share = draw.choice([0, 0.3, 0.5, 0.6, 0.7, 0.8, 1.0])
    parameters = Parameters(
        catchment=draw.choice([20, 30]),
        min_workload=50 * round(share * clients.sum() / facilities / 50),
        remote=draw.choice([None, None, 10, 30]),
        alpha=draw.choice([0, 0.5, 30, 30_000]),
        decay=draw.choice([0, 1, 1, 2, 12]),
    )
    sizes = draw.choice([0.5, 1, 3], sites) if draw.rand() < 0.4 else np.ones(sites)
    return Case(clients, sizes, costs[:areas], costs[areas:], required, excluded, parameters, int(facilities))


def crowded_case(seed=0, facilities=7):
    """Few enough sites to enumerate, with a rule that binds and coverage that no plan completes."""
    draw = np.random.RandomState(seed)
    points = draw.normal(0, 22, (80 + 15, 2))
    costs = np.linalg.norm(points[:, None] - points[80:], axis=2)
    clients, none = draw.randint(1, 200, 80).astype(float), np.zeros(15, dtype=bool)
    parameters = Parameters(catchment=20, min_workload=500, alpha=3)
    return Case(clients, np.ones(15), costs[:80], costs[80:], none, none, parameters, facilities)
