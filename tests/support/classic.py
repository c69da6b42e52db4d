"""Seeded small cases of the classic models, and their optima by enumeration on dense arrays."""

import itertools
import math

import numpy as np
from scipy import optimize, sparse

from caresites.core.tools.classic.question import ClassicQuestion, Goal
from caresites.core.travel.costs import CostMatrix

from .data import real_data


def random_question(goal, seed, *, capacities=False, areas=14, sites=7):
    """Ties or real costs, missing routes, empty areas, and required and excluded sites, by turns."""
    random = np.random.default_rng([seed, goal])
    costs = random.uniform(0, 20, (areas, sites))
    clients = random.uniform(1, 50, areas) * (random.random(areas) > 0.15)
    limits = random.uniform(0.2, 0.7, sites) * clients.sum()
    if seed % 2:
        costs, clients, limits = costs.round(), clients.round(), limits.round()
    if goal.is_covering or seed % 3 == 0:
        costs[costs > random.uniform(5, 11)] = np.inf
    role = random.permutation(sites)
    required, excluded = role < random.integers(0, 2), role >= sites - random.integers(0, 2)
    facilities = None if goal is Goal.SET_COVER else int(random.integers(1, sites // 2 + 2))
    pairs = CostMatrix.from_dense(costs)
    return ClassicQuestion(
        goal, clients, pairs, required, excluded, facilities, limits if capacities else None
    )


def plans(question):
    free = np.flatnonzero(~question.required & ~question.excluded)
    required = np.flatnonzero(question.required).tolist()
    sizes = range(len(free) + 1) if question.facilities is None else [question.facilities - len(required)]
    for size in sizes:
        for others in itertools.combinations(free, size):
            if required or others:
                yield sorted([*required, *others])


def objective_of(question, sites):
    """The objective of a plan, or None if it fails to serve someone whom it must."""
    costs = question.costs.dense()
    counted = (question.clients > 0) & np.isfinite(costs[:, ~question.excluded]).any(axis=1)
    costs, clients = costs[counted][:, sites], question.clients[counted]
    limits = np.full(len(sites), np.inf) if question.capacities is None else question.capacities[sites]

    def served(radius):
        return _most_served(np.isfinite(costs) & (costs <= radius), clients, limits)

    if question.goal is Goal.MAXIMAL_COVER:
        return served(math.inf)
    everyone = clients.sum() - 1e-7
    if served(math.inf) < everyone:
        return None
    if question.goal is Goal.SET_COVER:
        return len(sites)
    if question.goal is Goal.CENTER:
        radii = np.unique(costs[costs >= costs.min(axis=1).max()])
        return next(radius for radius in radii if served(radius) >= everyone)
    return (
        clients @ costs.min(axis=1) if question.capacities is None else least_travel(costs, clients, limits)
    )


def optimum(question):
    """None if no plan is valid."""
    values = [value for sites in plans(question) if (value := objective_of(question, sites)) is not None]
    return (max if question.goal is Goal.MAXIMAL_COVER else min)(values, default=None)


def _most_served(reach, clients, limits):
    """By the max-flow min-cut theorem: fill some of the sites, and serve all who can reach another."""
    if np.isinf(limits).all():
        return clients[reach.any(axis=1)].sum()
    filled = np.array(list(itertools.product([0.0, 1.0], repeat=len(limits))))
    return (filled @ limits + ((1 - filled) @ reach.T > 0) @ clients).min()


def least_travel(costs, clients, limits):
    areas, sites = np.nonzero(np.isfinite(costs))
    at_site, from_area = sparse.eye(len(limits)).tocsc()[:, sites], sparse.eye(len(clients)).tocsc()[:, areas]
    return optimize.linprog(costs[areas, sites], at_site, limits, from_area, clients).fun


def san_francisco():
    """The parameters that read the San Francisco tables as they are published, in metres."""
    folder = real_data("san_francisco")
    return {
        "DEMAND": str(folder / "SF_demand_205_centroid_uniform_weight.csv"),
        "DEMAND_ID": "NAME",
        "POPULATION": "POP2000",
        "SITES": str(folder / "SF_store_site_16_longlat.csv"),
        "SITE_ID": "NAME",
        "COST_SOURCE": 1,
        "MATRIX": str(folder / "SF_network_distance_candidateStore_16_censusTract_205_new.csv"),
        "MATRIX_ORIGIN": "DestinationName",
        "MATRIX_DESTINATION": "name",
        "MATRIX_COST": "distance",
        "OUTPUT_SITES": "TEMPORARY_OUTPUT",
        "OUTPUT_AREAS": "TEMPORARY_OUTPUT",
    }
