"""Aims that are a constant for each open site plus coverage, and their relaxation."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..search.coverage import CoverageObjective
from ..search.groups import PopulationGroups
from ..search.model import Choices
from ..travel.costs import CostMatrix
from .aim import Aim
from .dual import LinearBound
from .programme import Auxiliary, Rows
from .relaxation import Relaxation


class Covering(Relaxation):
    """Maximal covering (Church and ReVelle 1974), with a constant c_j for each site.

        maximise  Σ c_j x_j + Σ v_g (1 − u_g)   subject to   u_g + Σ_{j reaches g} x_j ≥ 1

    A group g gets its row only once some answer leaves it uncovered. In a city most never are, so the
    programme stays a small part of the whole, and its optimum is still a bound.
    """

    def __init__(self, objective: CoverageObjective, choices: Choices) -> None:
        self.site_values, self._reach, self._choices = objective.site_values, objective.groups.sites, choices
        in_reach = self._reach @ (~choices.excluded).astype(np.float64)
        self._values = np.where(in_reach > 0, objective.group_values, 0.0)
        self.is_monotone = bool((self.site_values >= 0).all())
        self._listed = (self._values > 0) & (in_reach <= 2)

    def __len__(self) -> int:
        return int(self._listed.sum())

    def plain_bound(self) -> float:
        return LinearBound(float(self._values.sum()), self.site_values).over(self._choices)

    def begin(self, plan: Mask | None) -> None:
        if plan is not None:
            self.separate(plan / 2)

    def separate(self, opened: Floats) -> None:
        self._listed |= (self._reach @ opened < 1 - 1e-6) & (self._values > 0)

    def block(self) -> Rows:
        """The last variable is fixed at 1, and carries the constant."""
        values, groups = self._values, int(self._listed.sum())
        fixed, costs = np.arange(groups + 1) == groups, np.r_[-values[self._listed], values.sum()]
        uncovered = Auxiliary(sparse.eye(groups, groups + 1), fixed, 1.0, costs)
        return Rows(self._reach[self._listed], lower=1.0, auxiliary=uncovered)


class CoveringAim(Aim):
    def __init__(self, objective: CoverageObjective) -> None:
        self._objective = objective

    def score(self, plan: Mask) -> float:
        own = self._objective
        covered = own.groups.sites @ plan.astype(np.float64) > 0
        return self.in_own_terms(float(own.site_values[plan].sum() + own.group_values[covered].sum()))

    def objective(self) -> CoverageObjective:
        return self._objective

    def relaxation(self, choices: Choices) -> Covering:
        return Covering(self._objective, choices)

    def worths(self) -> tuple[Floats, sparse.spmatrix]:
        own = self._objective
        return own.site_values, own.groups.strings @ sparse.diags(own.group_values)


class Tally(CoveringAim):
    """Minimise the number of open sites times `each`. With 0, every valid plan is the best.

    Under a rule that everyone is in reach, it is set covering (Toregas, Swain, ReVelle and Bergman 1971).
    """

    maximise, is_whole = False, True

    def __init__(self, site_count: int, each: int = 1) -> None:
        nobody = PopulationGroups.build(CostMatrix.from_pairs((1, site_count), [0], [0], [0]), np.zeros(1))
        values = np.full(site_count, -float(each))
        super().__init__(CoverageObjective(nobody, values, 0.0))

    def in_own_terms(self, value: float) -> float:
        return abs(value)
