"""Who competes with whom for clients: what the workload rule needs, laid out by site."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from ...plans.assessment import exempt_sites
from ...plans.problem import Problem
from ...search.groups import CandidateStrings, PopulationGroups

SITES_AT_ONCE = 32
# Where groups reach more than this share of the sites, rows of bits are joined faster than lists of sites.
DENSE_SHARE = 0.05
# NumPy indexes fastest with its own integer size, which is worth a copy of up to so many indices.
MOST_WIDENED = 10_000_000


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
        self.by_area = reach.csr(problem.sizes[reach.destinations] * problem.pull_of(reach))
        monitor.check()
        self.by_site = self.by_area.T.tocsr()
        self.areas = _rows(self.by_site)
        self.attraction = np.split(self.by_site.data, self.by_site.indptr[1:-1])
        self.bid = [self.clients[areas] * pull for areas, pull in zip(self.areas, self.attraction)]
        neighbours = problem.neighbours()
        self.neighbours, self.neighbour_of = _rows(neighbours), _rows(neighbours.T.tocsr())
        self.rivals: list[Ints] = []
        for site, sharing in enumerate(_sharing(groups, strings)):
            monitor.check()
            sharing[self.neighbours[site]] = sharing[self.neighbour_of[site]] = True
            sharing[site] = False
            rivals = np.flatnonzero(sharing)
            self.rivals.append(rivals if problem.site_count**2 <= MOST_WIDENED else rivals.astype(np.int32))

    def with_floors(self, floors: Floats, exempt: Mask) -> Market:
        other = copy(self)
        other.floors, other.exempt = floors, exempt
        return other


def _sharing(groups: PopulationGroups, strings: CandidateStrings) -> Iterator[Mask]:
    """For each site in turn, the sites that share an area with it."""
    table, site_count = groups.sites, groups.sites.shape[1]
    if table.nnz <= DENSE_SHARE * len(groups) * site_count:
        for first in range(0, site_count, SITES_AT_ONCE):
            yield from (strings.groups[first : first + SITES_AT_ONCE] @ table).toarray() > 0
        return
    words = -(-site_count // 64)
    bits = np.zeros((len(groups), words), dtype=np.uint64)
    for group, sites in enumerate(np.split(table.indices, table.indptr[1:-1])):
        marks = np.zeros(64 * words, dtype=bool)
        marks[sites] = True
        bits[group] = np.packbits(marks).view(np.uint64)
    for site in range(site_count):
        joined = np.bitwise_or.reduce(bits[strings.of(site)], axis=0)
        yield np.unpackbits(joined.view(np.uint8))[:site_count].astype(bool)


def _rows(matrix: sparse.csr_matrix) -> list[Ints]:
    indices = matrix.indices.astype(np.intp) if matrix.nnz <= MOST_WIDENED else matrix.indices
    return np.split(indices, matrix.indptr[1:-1])
