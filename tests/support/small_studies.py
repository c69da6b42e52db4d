"""Small seeded studies as dense tables, for the models that are checked against enumeration."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from caresites.core.inputs.places import Places
from caresites.core.plans.study import Study
from caresites.core.travel.costs import CostMatrix, TravelCosts


@dataclass
class Case:
    clients: np.ndarray
    costs: np.ndarray
    site_costs: np.ndarray
    sizes: np.ndarray
    required: np.ndarray
    excluded: np.ndarray

    @classmethod
    def of(cls, clients, costs, site_costs=None):
        costs = np.array(costs, dtype=float)
        sites = costs.shape[1]
        site_costs = np.zeros((sites, sites)) if site_costs is None else np.array(site_costs, dtype=float)
        return cls(
            np.array(clients, dtype=float), costs, site_costs, np.ones(sites), *np.zeros((2, sites), bool)
        )

    @classmethod
    def seeded(cls, random, areas, sites):
        """With one-way costs and empty areas, and in some cases ties, stacked sites, sizes and pins."""
        homes, places = random.uniform(0, 50, (areas, 2)), random.uniform(0, 50, (sites, 2))
        costs, site_costs = (
            np.linalg.norm(points[:, None] - places, axis=2) * random.uniform(0.8, 1.2, (len(points), sites))
            for points in (homes, places)
        )
        if random.random() < 0.4:
            costs = np.round(costs / 5) * 5
        if random.random() < 0.2:
            costs[:, 1] = costs[:, 0]
        case = cls.of(random.integers(1, 400, areas) * (random.random(areas) < 0.9), costs, site_costs)
        if random.random() < 0.5:
            case.sizes = random.choice([0.5, 1.0, 2.0], sites)
        pins = random.permutation(sites)
        case.required[pins[: random.choice([0, 0, 1, 2])]] = True
        case.excluded[pins[-1]] = random.random() < 0.3
        return case

    def study(self, unit="minutes", existing=None, can_be_fixed=None, can_be_stop=None, **extra):
        marks = {"FIXED_SITES": can_be_fixed, "STOP_SITES": can_be_stop}
        sites = len(self.sizes)
        costs = TravelCosts(
            CostMatrix.from_dense(self.costs), CostMatrix.from_dense(self.site_costs), unit, ""
        )
        site_places = _places("sites", np.zeros(sites))
        return Study(
            _places("areas", self.clients),
            site_places,
            self.sizes,
            site_places.ids,
            costs,
            existing,
            self.required,
            self.excluded,
            marks={name: mask for name, mask in marks.items() if mask is not None},
            **extra,
        )

    def plans(self, count):
        """Every set of `count` sites, or of any number, that keeps the pins."""
        free, pinned = np.flatnonzero(~self.required & ~self.excluded), np.flatnonzero(self.required).tolist()
        sizes = range(len(free) + 1) if count is None else [count - len(pinned)]
        return [sorted([*pinned, *some]) for size in sizes for some in combinations(free.tolist(), size)]


def _places(layer, clients):
    rows = np.arange(len(clients))
    return Places(layer, tuple(map(str, rows)), rows, rows * 0.01, rows * 0.0, clients)
