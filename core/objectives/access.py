"""The aim of Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Mask, totals
from ..model.covering import Covering, CoveringAim
from ..plans.assessment import access_and_coverage, assess
from ..plans.problem import Problem
from ..search.coverage import CoverageObjective
from ..search.groups import PopulationGroups
from ..search.model import Choices
from .room_to_cover import CoveringWithRoom


class AccessAim(CoveringAim):
    """Maximise Σ q_i A_i / Σ q_i + α × coverage, where A_i = Σ R_j w_ij over the open sites in reach.

    q_i is the clients times their priority. R_j is the site's supply for each client in its reach, and
    w_ij = max(d_ij, MIN_COST)^(−λ).
    """

    def __init__(self, problem: Problem, groups: PopulationGroups, alpha: float) -> None:
        super().__init__(CoverageObjective(groups, problem.site_access, alpha / problem.total_weight))
        self._problem, self._alpha = problem, alpha

    def score(self, plan: Mask) -> float:
        scored = assess(self._problem, np.flatnonzero(plan))
        access, coverage = access_and_coverage(scored.access, scored.covered, self._problem.weights)
        return access + self._alpha * coverage

    def relaxation(self, choices: Choices) -> Covering:
        groups = self._objective.groups
        clients = totals(groups.of_area + 1, self._problem.counted, len(groups) + 1)[1:]
        return (
            CoveringWithRoom(self._objective, choices, clients)
            if clients.any()
            else super().relaxation(choices)
        )
