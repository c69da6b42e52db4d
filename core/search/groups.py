"""The paper's two accelerating structures: population groups and candidate strings."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, totals
from ..travel.costs import CostMatrix


@dataclass(frozen=True, eq=False)
class PopulationGroups:
    """Areas that are in reach of exactly the same sites (the paper's Table 1).

    Groups are numbered by their first area. `of_area` is -1 for an area that reaches nothing, and
    `sites` has a row for each group, with a 1 for each site in its reach.
    """

    of_area: Ints
    clients: Floats
    sites: sparse.csr_matrix

    @classmethod
    def build(cls, reach: CostMatrix, clients: Floats) -> PopulationGroups:
        starts = reach.row_starts.tolist()
        numbers: dict[bytes, int] = {}
        of_area = np.full(reach.shape[0], -1, dtype=np.int64)
        reached = np.flatnonzero(np.diff(reach.row_starts))
        of_area[reached] = [
            numbers.setdefault(reach.destinations[starts[area] : starts[area + 1]].tobytes(), len(numbers))
            for area in reached.tolist()
        ]
        first_areas = reached[np.unique(of_area[reached], return_index=True)[1]]
        numbers.clear()
        sites = reach.csr(np.ones(len(reach), dtype=np.int8))[first_areas]
        sites.data = np.ones(sites.nnz)
        return cls(of_area, totals(of_area[reached], clients[reached], len(first_areas)), sites)

    def __len__(self) -> int:
        return len(self.clients)

    @cached_property
    def strings(self) -> sparse.csr_matrix:
        """The candidate strings (the paper's Table 2): a row of groups for each site. It shares the ones."""
        sites = self.sites
        marks = sparse.csr_matrix((np.ones(sites.nnz, np.int8), sites.indices, sites.indptr), sites.shape)
        strings = marks.T.tocsr()
        strings.data = sites.data
        return strings

    def string_of(self, site: int) -> Ints:
        strings = self.strings
        return strings.indices[strings.indptr[site] : strings.indptr[site + 1]]


def row_entries(matrix: sparse.csr_matrix, rows: Ints) -> tuple[Ints, Ints]:
    """For each entry of some rows: its row's position in `rows`, and its own in the matrix's arrays.

    SciPy's own row selection costs more than the search's whole step on small problems.
    """
    starts = matrix.indptr[rows]
    lengths = matrix.indptr[rows + 1] - starts
    positions = np.repeat(np.arange(len(rows)), lengths)
    return positions, np.arange(len(positions)) + (starts - np.cumsum(lengths) + lengths)[positions]
