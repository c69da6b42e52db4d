"""What the rules that are plain rows share."""

from __future__ import annotations

from abc import abstractmethod
from functools import cached_property

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints
from ..model.programme import Rows
from ..model.relaxation import Constraints
from ..model.rule import PlanRule
from ..search.clock import Clock
from ..search.groups import PopulationGroups
from ..search.model import Choices
from ..search.penalty import LinearPenalty, Penalty
from ..travel.costs import CostMatrix

# A figure that equals its limit on paper must not fail on rounding.
TOLERANCE = 1e-9
ROWS_AT_ONCE = 512


class LinearRule(PlanRule):
    """The same rows guide the search and bind the proof."""

    @abstractmethod
    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        """The matrix and the limits of `matrix @ plan <= limits`, where 1 is about one site's worth."""

    def penalty(self) -> Penalty:
        return LinearPenalty(*self._rows)

    def constraints(self, choices: Choices, clock: Clock) -> Constraints:
        matrix, limits = self._rows
        return Constraints(Rows(matrix, upper=limits)) if len(limits) else Constraints()

    @cached_property
    def _rows(self) -> tuple[sparse.spmatrix, Floats]:
        return self.rows()


def one_open_for_each(options: CostMatrix, areas: Ints) -> tuple[sparse.spmatrix, Floats]:
    """Rows that open one of the options of each of these areas.

    An area whose options include all of another's needs no row, which leaves few in a city.
    """
    site_count = options.shape[1]
    if not np.diff(options.row_starts)[areas].all():
        return sparse.csr_matrix((1, site_count)), -np.ones(1)
    wanted = np.zeros(options.shape[0], dtype=bool)
    wanted[areas] = True
    sets = PopulationGroups.build(options.select(wanted[options.origins]), np.ones(len(wanted))).sites
    sets = sets[np.argsort(np.diff(sets.indptr), kind="stable")]
    kept = sets[:0]
    for first in range(0, sets.shape[0], ROWS_AT_ONCE):
        some = sets[first : first + ROWS_AT_ONCE]
        some = some[np.flatnonzero(_subsets_among(kept, some) == 0)]
        kept = sparse.vstack([kept, some[np.flatnonzero(_subsets_among(some, some) == 1)]], format="csr")
    return -kept, -np.ones(kept.shape[0])


def _subsets_among(parts: sparse.csr_matrix, sets: sparse.csr_matrix) -> Ints:
    shared = (sets @ parts.T).tocoo()
    return np.bincount(shared.row[shared.data == np.diff(parts.indptr)[shared.col]], minlength=sets.shape[0])
