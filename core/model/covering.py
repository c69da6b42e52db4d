"""The covering programme: the relaxation of any aim that is a constant for each site plus coverage."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..search.coverage import CoverageObjective
from ..search.model import Choices
from .programme import Programme, Rows
from .relaxation import Relaxation, count_rows

# A goal is scaled up so that HiGHS's absolute tolerance cannot pass a plan that misses it.
GOAL_SCALE = 1e4


class Covering(Relaxation):
    """Its variables are the sites, then the uncovered share of each watched group, then a constant.

    A group counts as covered until some answer leaves it uncovered. In a city most groups never are, so
    the programme stays a small part of the whole, and its optimum is still a bound.
    """

    def __init__(self, objective: CoverageObjective, choices: Choices, impossible: Mask) -> None:
        self._objective = objective
        self._choices = choices
        self._possible = ~impossible
        in_reach = objective.groups.sites @ self._possible.astype(np.float64)
        self._values = np.where(in_reach > 0, objective.group_values, 0.0)
        self._watched = (self._values > 0) & (in_reach <= 2)

    @property
    def entries(self) -> int:
        """The size of the covering rows."""
        return int(np.diff(self._objective.groups.sites.indptr)[self._watched].sum())

    def plain_bound(self) -> float:
        """The best sites with every reachable client covered, which takes no solver."""
        values, required, counts = self._objective.site_values, self._choices.required, self._choices.counts
        optional = np.sort(values[self._possible & ~required])[::-1]
        chosen = optional[optional > 0] if counts is None else optional[: sum(counts) - required.sum()]
        return float(values[required].sum() + chosen.sum() + self._values.sum())

    def begin(self, plan: Mask) -> None:
        self.watch(plan, below=2)

    def watch(self, opened: Mask | Floats, below: float = 1 - 1e-6) -> bool:
        """Add the groups with too few of these sites in reach, and say whether any were new."""
        short = self._objective.groups.sites @ opened.astype(np.float64) < below
        new = short & ~self._watched & (self._values > 0)
        self._watched |= new
        return bool(new.any())

    def at_least(self, goal: float) -> Rows:
        """The rows that hold the coverage's part of the objective at a goal."""
        reach, values = self._objective.groups.sites[self._watched], self._values[self._watched]
        return Rows(
            sparse.vstack([reach, sparse.csr_matrix((1, reach.shape[1]))]),
            lower=np.r_[np.ones(len(values)), GOAL_SCALE * (goal - self._values.sum())],
            helpers=sparse.vstack(
                [sparse.identity(len(values)), sparse.csr_matrix(-GOAL_SCALE * values[None])]
            ),
        )

    def programme(self, *, integral: bool) -> Programme:
        choices = self._choices
        reach = self._objective.groups.sites[self._watched]
        groups, sites = reach.shape
        covered = (Rows(sparse.hstack([reach, sparse.identity(groups)]), lower=1.0),) if groups else ()
        return Programme(
            costs=np.r_[self._objective.site_values, -self._values[self._watched], self._values.sum()],
            rows=(*count_rows(choices), *covered),
            integral=np.r_[np.full(sites, integral), np.zeros(groups + 1, dtype=bool)],
            lower=np.r_[choices.required, np.zeros(groups), 1.0],
            upper=np.r_[self._possible, np.ones(groups + 1)],
            maximise=True,
        )
