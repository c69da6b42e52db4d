"""Give certain areas an open site among their options."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask
from ..base.notice import Words, say
from ..travel.costs import CostMatrix
from .linear import LinearRule, one_open_for_each


class Reaches(LinearRule):
    def __init__(self, options: CostMatrix, areas: Ints, need: Words, *remedies: Words) -> None:
        self._options, self._areas, self.need, self.remedies = options, areas, need, remedies

    @classmethod
    def any_site(cls, site_count: int) -> Reaches:
        """Where the number of sites is free, it is still not zero."""
        rule = cls(
            CostMatrix.from_dense(np.zeros((1, site_count))), np.arange(1), say("at least one site must open")
        )
        rule.is_asked_for = False
        return rule

    def holds(self, plan: Mask) -> bool:
        reached = np.zeros(self._options.shape[0], dtype=bool)
        reached[self._options.origins[plan[self._options.destinations]]] = True
        return bool(reached[self._areas].all())

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        return one_open_for_each(self._options, self._areas)
