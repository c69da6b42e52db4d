"""Who competes with whom for clients: what the workload rule needs, laid out by site."""

from __future__ import annotations

from copy import copy

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from ...plans.assessment import exempt_sites
from ...plans.problem import Problem
from ...search.groups import CandidateStrings, PopulationGroups

SITES_AT_ONCE = 32


class Market:
    """For site j, `areas[j]` are the areas in its reach and `attraction[j]` is S_j w_ij for each.

    Its workload is the sum of `bid[j]`, which is P_i S_j w_ij, over each area's total attraction.
    `rivals[j]` are the other sites that share an area with j or lie within the remote threshold, either
    way round. No other site can change whether j passes.
    """

    def __init__(
        self, problem: Problem, groups: PopulationGroups, strings: CandidateStrings, monitor: Monitor
    ) -> None:
        reach = problem.reach
        self.clients = problem.clients
        self.floors = problem.floors
        self.exempt = exempt_sites(problem)
        self.by_area = reach.csr(problem.sizes[reach.destinations] * problem.pull)
        monitor.check()
        self.by_site = self.by_area.T.tocsr()
        self.areas = _rows(self.by_site)
        self.attraction = np.split(self.by_site.data, self.by_site.indptr[1:-1])
        self.bid = [self.clients[areas] * pull for areas, pull in zip(self.areas, self.attraction)]
        self.neighbours = _rows(problem.neighbours)
        self.neighbour_of = _rows(problem.neighbours.T.tocsr())
        near = (problem.neighbours + problem.neighbours.T).tocsr()
        self.rivals: list[Ints] = []
        for first in range(0, problem.site_count, SITES_AT_ONCE):
            monitor.check()
            some = slice(first, first + SITES_AT_ONCE)
            linked = (strings.groups[some] @ groups.sites + near[some]).tocsr()
            linked.sort_indices()
            self.rivals += [row[row != site] for site, row in enumerate(_rows(linked), first)]

    def with_floors(self, floors: Floats, exempt: Mask) -> Market:
        other = copy(self)
        other.floors, other.exempt = floors, exempt
        return other


def _rows(matrix: sparse.csr_matrix) -> list[Ints]:
    # NumPy indexes fastest with its own integer size.
    return np.split(matrix.indices.astype(np.intp), matrix.indptr[1:-1])
