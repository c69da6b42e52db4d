"""Choose the sites for the paper's model. See docs/internals/solvers.md."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Ints
from ...base.errors import FailedCheck
from ...base.monitor import Monitor
from ...plans.assessment import assess, keeps_rules
from ...plans.problem import Problem
from ...plans.solution import Solution, SolverSettings
from ...search.clock import Clock
from ...search.model import Choices
from ...search.state import Search
from .best import best_plan, most_sites
from .paper import PaperModel
from .refusal import check_count, check_reach, no_plan


def solve(
    problem: Problem, facilities: int, settings: SolverSettings, monitor: Monitor, start: Ints | None = None
) -> Solution:
    """The best plan found with exactly `facilities` sites. `start` is a hint, and need not be valid."""
    check_count(facilities, problem.required, problem.excluded)
    check_reach(problem)
    clock = Clock(settings.time_limit_s, monitor)
    model = PaperModel.build(problem, monitor)
    return solve_model(model, problem.parameters.alpha, facilities, settings, clock, start)


def solve_model(
    model: PaperModel,
    alpha: float,
    facilities: int,
    settings: SolverSettings,
    clock: Clock,
    start: Ints | None = None,
) -> Solution:
    """Solve a checked request at this α, on structures that other solves share."""

    def report(open_sites: Ints, value: float) -> None:
        bound = max(search.ceiling, value) if math.isfinite(search.ceiling) else None
        clock.monitor.improved(open_sites, value, bound)

    problem, objective = model.problem, model.objective(alpha)
    choices = Choices.of(problem.required, problem.excluded, facilities)
    search = Search(choices, objective, model.rule(), clock, settings.seed, report)
    verdict = best_plan(search, objective, model.market, settings.solver, start)
    if verdict.plan is None:
        most, is_most = int(search.largest.sum()), False
        if verdict.proven and model.market:
            most, is_most = most_sites(search, objective, model.market, facilities)
        raise no_plan(problem, facilities, most, clock.ending, proven=verdict.proven, most_is_proven=is_most)

    plan = assess(problem, np.flatnonzero(verdict.plan))
    value = plan.mean_access + alpha * plan.coverage
    agrees = math.isclose(value, search.best_value, rel_tol=1e-9) and len(plan.open_sites) == facilities
    if not (agrees and keeps_rules(problem, plan)):
        raise FailedCheck
    bound = None if verdict.bound is None else value if verdict.proven else max(verdict.bound, value)
    return Solution(plan.open_sites, value, bound, verdict.proven, clock.ending)
