"""The fewest sites that do as well as today's."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Mask
from ...model.covering import GOAL_SCALE, Covering
from ...model.programme import PROOF_TOLERANCE, Outcome, Programme, Rows
from ...model.relaxation import Relaxation, impossible_under, rows_of
from ...search.clock import Clock
from ...search.coverage import CoverageObjective
from ...search.model import Choices, moved
from ...solve.highs import Highs
from ..planning import Planning
from .scores import Score


class FewestSites:
    """`plan` is the smallest valid plan known to meet both goals, and none has fewer than `at_least` sites.

    `at_least` is infinite once it is proven that no valid plan meets them. The paper's aim has a goal of
    accessibility and one of coverage. An aim in trips is its own goal, with an accessibility of nothing.
    """

    def __init__(self, planning: Planning, today: Score, clock: Clock) -> None:
        problem = self._problem = planning.problem
        self.plan: Mask | None = None
        self.at_least: float = max(int(problem.required.sum()), 1)
        self._rules, self._clock = planning.rules, clock
        self._today, nothing = planning.mask(today.open_sites), np.zeros(problem.site_count)
        self._relax: Callable[[Choices, Mask], Relaxation]
        self._access: Floats
        self._is_trips = planning.aiming.is_trips
        if self._is_trips:
            aim = planning.trips_aim(self._today)
            self._objective, self._relax, self._access = aim.objective(), aim.relaxation, nothing
            self._access_goal, self._goal = 0.0, aim.value_of(self._today) * (1 + PROOF_TOLERANCE)
            if self._goal > 0:  # Today does better than all the sites that may open.
                self.at_least = math.inf
        else:
            model = planning.paper
            coverage = CoverageObjective(model.groups, model.strings, nothing, 1 / problem.total_weight)
            self._objective, self._relax, self._access = (
                coverage,
                partial(Covering, coverage),
                problem.site_access,
            )
            self._access_goal = today.aimed_access * (1 - PROOF_TOLERANCE)
            self._goal = today.aimed_coverage * (1 - PROOF_TOLERANCE)

    @property
    def is_proven(self) -> bool:
        return self.at_least >= (math.inf if self.plan is None else self.plan.sum())

    def consider(self, plans: Iterable[Mask]) -> None:
        """Keep the smallest of these that is valid and meets the goals, less the sites it can spare."""
        for plan in plans:
            if min(self._spare(plan)) >= 0 and self._allows(plan):
                smaller = self._thinned(plan)
                if self.plan is None or smaller.sum() < self.plan.sum():
                    self.plan = smaller

    def prove(self) -> None:
        """Minimise the number of sites, cutting off plans that fail a rule."""
        problem, clock = self._problem, self._clock
        choices = Choices.of(problem.required, problem.excluded, None)
        constraints = [rule.constraints(choices, clock) for rule in self._rules]
        relaxation = self._relax(choices, impossible_under(choices, constraints))
        if self._is_trips:
            relaxation.begin(self._today)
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
                known = sum(map(len, constraints))
                for each in constraints:
                    each.cut(plan, self._access)
                is_new = relaxation.watch(plan) + sum(each.watch(plan) for each in constraints)
                if not is_new and sum(map(len, constraints)) == known:
                    return

    def _with_goals(self, covering: Programme) -> Programme:
        access = self._access
        scale = GOAL_SCALE / (self._access_goal or 1.0)
        own = GOAL_SCALE / (-self._goal if self._goal < 0 else 1.0)
        goals = (
            Rows(sparse.csr_matrix(access * scale), lower=self._access_goal * scale),
            Rows(sparse.csr_matrix(covering.costs * own), lower=self._goal * own),
            Rows(sparse.csr_matrix(np.ones(len(access))), lower=self.at_least),
        )
        counting = covering.integral.astype(np.float64)
        return replace(covering, costs=counting, rows=(*covering.rows, *goals), maximise=False)

    def _spare(self, plan: Mask) -> tuple[float, float]:
        """How far the plan is above each goal."""
        access = float(self._access[plan].sum())
        return access - self._access_goal, self._objective.value(plan) - self._goal

    def _thinned(self, plan: Mask) -> Mask:
        """Close, one by one, the site that uses least of the room above the goals."""
        problem = self._problem
        while plan.sum() > 1:
            self._clock.monitor.check()
            sites = np.flatnonzero(plan & ~problem.required)
            losses = np.array([self._access[sites], -self._objective.closing_gains(plan, sites)])
            spare = np.array(self._spare(plan))[:, None]
            possible = (losses <= spare).all(axis=0)
            used = (losses[:, possible] / np.maximum(spare, 1e-300)).sum(axis=0)
            smaller = (moved(plan, leaving=site) for site in sites[possible][np.argsort(used, kind="stable")])
            if (found := next(filter(self._allows, smaller), None)) is None:
                break
            plan = found
        return plan

    def _allows(self, plan: Mask) -> bool:
        return all(rule.holds(plan) for rule in self._rules)
