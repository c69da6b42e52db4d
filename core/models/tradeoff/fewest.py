"""The fewest sites that reach a given mean accessibility and a given coverage together."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...base.arrays import Mask
from ...proof.constraints import impossible_under, rows_of
from ...proof.covering import Covering
from ...proof.highs import Highs
from ...proof.programme import PROOF_TOLERANCE, Outcome, Programme, Rows
from ...search.clock import Clock
from ...search.coverage import CoverageObjective
from ...search.model import Choices, moved
from ..access.paper import PaperModel

# The two goals are scaled up so that HiGHS's absolute tolerance cannot pass a plan that misses them.
GOAL_SCALE = 1e4


class FewestSites:
    """`plan` is the smallest valid plan known to meet both goals, and none has fewer than `at_least` sites.

    `at_least` is infinite once it is proven that no valid plan meets them.
    """

    def __init__(self, model: PaperModel, mean_access: float, coverage: float, clock: Clock) -> None:
        problem = model.problem
        self.plan: Mask | None = None
        self.at_least: float = max(int(problem.required.sum()), 1)
        self._model = model
        self._clock = clock
        self._rule = model.rule()
        self._access_goal = mean_access * (1 - PROOF_TOLERANCE)
        self._coverage_goal = coverage * (1 - PROOF_TOLERANCE)
        no_access = np.zeros(problem.site_count)
        self._coverage = CoverageObjective(model.groups, model.strings, no_access, 1 / problem.total_clients)

    @property
    def is_proven(self) -> bool:
        return self.at_least >= (math.inf if self.plan is None else self.plan.sum())

    def consider(self, plans: Iterable[Mask]) -> None:
        """Keep the smallest of these that is valid and meets the goals, less the sites it can spare."""
        for plan in plans:
            if min(self._spare(plan)) >= 0 and self._rule.allows(plan):
                smaller = self._thinned(plan)
                if self.plan is None or smaller.sum() < self.plan.sum():
                    self.plan = smaller

    def prove(self) -> None:
        """Minimise the number of sites, cutting off plans that fail the workload rule."""
        problem, clock = self._model.problem, self._clock
        choices = Choices.of(problem.required, problem.excluded, None)
        constraints = [rule.constraints(choices, clock) for rule in self._model.rules()]
        relaxation = Covering(self._coverage, choices, impossible_under(choices, constraints))
        with Highs(clock) as highs:
            while not self.is_proven:
                answer = highs.solve(
                    self._with_goals(relaxation.programme(integral=True).with_rows(rows_of(constraints)))
                )
                if answer.outcome is Outcome.INFEASIBLE and self.plan is None:
                    self.at_least = math.inf
                if answer.bound is not None:
                    self.at_least = max(self.at_least, math.ceil(answer.bound - 1e-4))
                if answer.values is None:
                    return
                plan = answer.values[: problem.site_count] > 0.5
                self.consider([plan])
                for each in constraints:
                    each.cut(plan, problem.site_access)
                if not relaxation.watch(plan) and self._rule.allows(plan):
                    return

    def _with_goals(self, covering: Programme) -> Programme:
        access = self._model.problem.site_access
        scale = GOAL_SCALE / (self._access_goal or 1.0)
        goals = (
            Rows(sparse.csr_matrix(access * scale), lower=self._access_goal * scale),
            Rows(sparse.csr_matrix(covering.costs * GOAL_SCALE), lower=self._coverage_goal * GOAL_SCALE),
            Rows(sparse.csr_matrix(np.ones(len(access))), lower=self.at_least),
        )
        counting = covering.integral.astype(np.float64)
        return replace(covering, costs=counting, rows=(*covering.rows, *goals), maximise=False)

    def _spare(self, plan: Mask) -> tuple[float, float]:
        """How far the plan is above each goal."""
        access = float(self._model.problem.site_access[plan].sum())
        return access - self._access_goal, self._coverage.value(plan) - self._coverage_goal

    def _thinned(self, plan: Mask) -> Mask:
        """Close, one by one, the site that uses least of the room above the goals. The rest stay valid."""
        problem = self._model.problem
        while plan.sum() > 1:
            self._clock.monitor.check()
            sites = np.flatnonzero(plan & ~problem.required)
            losses = np.array([problem.site_access[sites], -self._coverage.closing_gains(plan, sites)])
            spare = np.array(self._spare(plan))[:, None]
            possible = (losses <= spare).all(axis=0)
            if not possible.any():
                break
            used = (losses[:, possible] / np.maximum(spare, 1e-300)).sum(axis=0)
            plan = moved(plan, leaving=sites[possible][used.argmin()])
        return plan
