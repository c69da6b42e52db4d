"""The most clients in reach."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Mask
from ..model.covering import Covering, CoveringAim
from ..model.dual import free_sites, still_wanted
from ..search.coverage import CoverageObjective
from ..search.groups import PopulationGroups
from ..search.model import Choices

# Comparing every two sites takes too long with more pairs of sites in the same groups than this.
MOST_PAIRS = 3e8
# So many linear programmes take about as long as HiGHS's two solves of an easy cover.
TREE_SOLVES = 15


class MaximalCover(CoveringAim):
    def __init__(self, groups: PopulationGroups, client_value: float = 1.0) -> None:
        super().__init__(CoverageObjective(groups, client_value=client_value))
        self.is_whole = bool((self._objective.group_values % 1 == 0).all())

    def relaxation(self, choices: Choices) -> Covering:
        relaxation = super().relaxation(choices)
        relaxation.tree_solves = TREE_SOLVES
        return relaxation

    def dominated(self, choices: Choices) -> Mask | bool:
        """Each site whose groups another covers too, while a choice is left. Of equals the first stays."""
        reach, free = self._objective.groups.sites, free_sites(choices)
        reach = reach[reach @ choices.required == 0].multiply(free).tocsr()
        reach.eliminate_zeros()
        if (np.diff(reach.indptr).astype(np.float64) ** 2).sum() > MOST_PAIRS:
            return False
        shared, sizes = (reach.T @ reach).tocoo(), np.bincount(reach.indices, minlength=len(free))
        own, other = sizes[shared.row], sizes[shared.col]
        dominated = sizes == 0
        dominated[shared.row[(shared.data == own) & ((other > own) | (shared.col < shared.row))]] = True
        dominated &= free
        return dominated & (np.cumsum(dominated) < free.sum() - (still_wanted(choices) or 0))
