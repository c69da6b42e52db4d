"""Linear inequalities on the open sites that every valid plan keeps."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask, totals
from ..search.clock import Clock
from .programme import Rows
from .relaxation import Formulation

# A plan breaks a cut only by more than this, which is well above HiGHS's own tolerance.
VIOLATION = 1e-4
# A clique grows by the best of this many candidates.
CLIQUE_CHOICES = 8


class Cuts(Formulation):
    """Rows of `weights @ open <= limit`, as flat arrays with one entry a weight.

    A row's `owner` is the site whose rule it comes from.
    """

    def __init__(self, site_count: int) -> None:
        self.site_count = site_count
        self.row_of: Ints = np.zeros(0, dtype=np.intp)
        self.sites: Ints = np.zeros(0, dtype=np.intp)
        self.weights: Floats = np.zeros(0)
        self.limits: Floats = np.zeros(0)
        self.owners: Ints = np.zeros(0, dtype=np.intp)

    def __len__(self) -> int:
        return len(self.limits)

    def add(self, owner: int, sites: Ints, weights: Floats, limit: float) -> None:
        self._extend([owner], [sites], weights, [limit])

    def add_cliques(self, cliques: list[Ints]) -> None:
        """Sets of sites of which at most one may open."""
        weights = np.ones(sum(map(len, cliques)))
        self._extend([clique[0] for clique in cliques], cliques, weights, [1.0] * len(cliques))

    def slack(self, plan: Mask | Floats) -> Floats:
        return self.limits - totals(self.row_of, self.weights * plan[self.sites], len(self))

    def rows(self) -> tuple[Rows, ...]:
        matrix = sparse.coo_matrix((self.weights, (self.row_of, self.sites)), (len(self), self.site_count))
        return (Rows(matrix.tocsr(), upper=self.limits),)

    def _extend(self, owners: list[int], sites: list[Ints], weights: Floats, limits: list[float]) -> None:
        lengths = np.array([len(row) for row in sites], dtype=np.intp)
        self.row_of = np.concatenate([self.row_of, np.repeat(len(self) + np.arange(len(sites)), lengths)])
        self.sites = np.concatenate([self.sites, *sites])
        self.weights = np.concatenate([self.weights, weights])
        self.limits = np.concatenate([self.limits, limits])
        self.owners = np.concatenate([self.owners, np.array(owners, dtype=np.intp)])


def covering_cliques(conflicts: list[set[int]], clock: Clock) -> list[Ints]:
    """Large sets of mutually conflicting sites that hold every pair. They bound far better than pairs."""
    uncovered = [set(others) for others in conflicts]
    cliques: list[Ints] = []
    for site in sorted(range(len(conflicts)), key=lambda site: -len(conflicts[site])):
        while uncovered[site] and not clock.is_over():
            clique, candidates = [site], conflicts[site]
            while candidates:
                preferred = sorted(candidates & uncovered[site] or candidates)[:CLIQUE_CHOICES]
                clique.append(preferred[np.argmax([len(conflicts[k] & candidates) for k in preferred])])
                candidates = candidates & conflicts[clique[-1]]
            for member in clique:
                uncovered[member].difference_update(clique)
            cliques.append(np.array(clique))
    return cliques
