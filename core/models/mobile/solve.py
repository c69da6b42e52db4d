"""Choose fixed sites and stops with the search and the proof of the paper's model."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.arrays import Ints, Mask
from ...base.monitor import Culprit, Monitor
from ...plans.assessment import assess
from ...plans.problem import Problem
from ...plans.solution import Solution, SolverSettings
from ...search.clock import Clock
from ...search.model import Choices
from ...search.state import Search
from ..access.best import best_plan
from ..access.paper import PaperModel
from .bases import BaseRule
from .refusal import no_plan
from .roles import Roles


def solve_with_stops(
    roles: Roles, choices: Choices, settings: SolverSettings, monitor: Monitor, start: Ints | None
) -> Solution:
    """The solution and `start` are in columns of `roles`, and the monitor is told of sites."""
    clock = Clock(settings.time_limit_s, _InSites(monitor, roles.sites))
    model = PaperModel.build(_excusing_required_stops(roles, choices), monitor)
    objective = model.objective(roles.plain.parameters.alpha)
    rule = BaseRule(roles, choices, model.rule())

    def report(columns: Ints, value: float) -> None:
        clock.monitor.improved(
            columns, value, max(search.ceiling, value) if math.isfinite(search.ceiling) else None
        )

    search = Search(choices, objective, rule, clock, settings.seed, report)
    verdict = best_plan(search, objective, model.market, settings.solver, start, rule.rows())
    if verdict.plan is None:
        raise no_plan(
            roles,
            sum(choices.counts or ()) - roles.rules.count,
            search.largest,
            clock.ending,
            proven=verdict.proven,
        )
    return Solution(
        np.flatnonzero(verdict.plan), search.best_value, verdict.bound, verdict.proven, clock.ending
    )


def short_stops(problem: Problem, is_stop: Mask) -> Mask:
    """Required stops that miss their minimum when only the required sites are open, and so are exempt."""
    return problem.required & is_stop & ~assess(problem, np.flatnonzero(problem.required)).meets_min


def _excusing_required_stops(roles: Roles, choices: Choices) -> Problem:
    """The usual exemption would miss a stop whose base is not required, which looks remote without it."""
    problem = roles.problem(choices.required, choices.excluded)
    exempt = short_stops(problem, roles.is_stop)
    if not exempt.any() or problem.minimums is None:
        return problem
    return replace(problem, minimums=np.where(exempt, 0.0, problem.minimums))


class _InSites(Monitor):
    """Passes on what a solver says, with columns turned into sites."""

    def __init__(self, monitor: Monitor, sites: Ints) -> None:
        super().__init__()
        self._monitor, self._sites, self.notices = monitor, sites, monitor.notices

    def cancelled(self) -> bool:
        return self._monitor.cancelled()

    def stop_requested(self) -> bool:
        return self._monitor.stop_requested()

    def progress(self, fraction: float) -> None:
        self._monitor.progress(fraction)

    def warn(self, kind: str, message: str, culprits: tuple[Culprit, ...] = ()) -> None:
        self._monitor.warn(kind, message, culprits)

    def improved(self, open_sites: Ints, objective: float, bound: float | None = None) -> None:
        self._monitor.improved(np.sort(self._sites[open_sites]), objective, bound)
