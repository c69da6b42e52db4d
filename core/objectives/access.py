"""The aim of Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Mask
from ..model.covering import Covering
from ..plans.assessment import access_and_coverage, assess
from ..search.coverage import CoverageObjective
from ..search.model import Choices
from ..solve.aim import RelaxedAim
from .paper import PaperModel


class AccessAim(RelaxedAim):
    """Maximise Σ q_i A_i / Σ q_i + α × coverage, where A_i = Σ R_j w_ij over the open sites in reach.

    q_i is the clients times their priority. R_j is the site's supply for each client in its reach, and
    w_ij = max(d_ij, MIN_COST)^(−λ).
    """

    def __init__(self, model: PaperModel, alpha: float) -> None:
        self._problem, self._alpha, self._objective = model.problem, alpha, model.objective(alpha)

    def score(self, plan: Mask) -> float:
        scored = assess(self._problem, np.flatnonzero(plan))
        access, coverage = access_and_coverage(scored.access, scored.covered, self._problem.weights)
        return access + self._alpha * coverage

    def objective(self) -> CoverageObjective:
        return self._objective

    def relaxation(self, choices: Choices, impossible: Mask) -> Covering:
        return Covering(self._objective, choices, impossible)
