"""What the rules that are plain rows share."""

from __future__ import annotations

from abc import abstractmethod
from functools import cached_property

import numpy as np
from scipy import sparse

from ..base.arrays import Floats
from ..model.dual import free_sites, still_wanted
from ..model.programme import Rows
from ..model.relaxation import Formulation
from ..model.rule import PlanRule
from ..model.screen import Screen, within
from ..search.clock import Clock
from ..search.model import Choices
from ..search.penalty import LinearPenalty, Penalty

# A figure that equals its limit on paper must not fail on rounding.
TOLERANCE = 1e-9


class LinearRule(PlanRule):
    """The same rows guide the search and bind the proof."""

    @abstractmethod
    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        """The matrix and the limits of `matrix @ plan <= limits`, where 1 is about one site's worth."""

    def penalty(self) -> Penalty:
        return LinearPenalty(*self._rows)

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        matrix, limits = self._rows
        return Formulation(Rows(matrix, upper=limits))

    def screen(self) -> Screen:
        matrix, limits = sparse.csr_matrix(self._rows[0]).toarray(), self._rows[1] + TOLERANCE
        return lambda partial, sites, picks: within(matrix[:, sites], limits - matrix @ partial.plan, picks)

    def can_bind(self, choices: Choices) -> bool:
        matrix, limits = sparse.csr_matrix(self._rows[0]), self._rows[1]
        if not len(limits):
            return False
        rising = matrix.maximum(0).multiply(free_sites(choices)).tocsr()
        most, wanted = np.asarray(rising.sum(axis=1)).ravel(), still_wanted(choices)
        if wanted is not None:
            most = np.minimum(most, wanted * rising.max(axis=1).toarray().ravel())
        return bool((matrix @ choices.required + most > limits).any())

    @cached_property
    def _rows(self) -> tuple[sparse.spmatrix, Floats]:
        return self.rows()
