"""The one routine behind every model: solve the request, then check the plan or explain the lack of one."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..base.arrays import Ints, Mask
from ..base.errors import FailedCheck, NoPlanError
from ..model.aim import Aim
from ..model.dual import still_wanted
from ..model.request import Request
from ..plans.solution import Ending, Solution, SolverSettings
from ..search.clock import Clock
from ..search.model import moved
from ..solve.driver import Driver, Failure
from .refusal import refusal

# A site that changes only this share of the score owes that to rounding.
NEGLIGIBLE_SHARE = 1e-12


def solve_request(
    request: Request,
    settings: SolverSettings,
    clock: Clock,
    start: Ints | None = None,
    *,
    diagnose: bool = True,
) -> Solution:
    """The best plan found, scored and checked again by the plain formulas.

    With `diagnose`, a refusal takes the time to find the rules that conflict and the values that work.
    """
    aim, choices, rules = request.aim, request.sites.choices, request.rules
    with Driver(settings, clock) as driver:
        found = driver.solve(aim, choices, rules, start)
        is_nested = not any(rule.penalty() or rule.is_part_of_aim for rule in rules)
        if isinstance(found, Failure) and found.proven and is_nested and isinstance(aim, Aim):
            found = driver.most_sites(aim, choices, rules, found.largest) if still_wanted(choices) else found
    verdict = (
        refusal(request, found, settings, clock, diagnose=diagnose) if isinstance(found, Failure) else found
    )
    if isinstance(verdict, NoPlanError):
        raise verdict
    score, bound = aim.score(verdict.plan), verdict.bound
    if not (
        math.isclose(score, verdict.value, rel_tol=aim.tolerance, abs_tol=aim.tolerance / 10)
        and request.allows(verdict.plan)
    ):
        raise FailedCheck
    if bound is not None:
        bound = score if verdict.proven else max(bound, score) if aim.maximise else min(bound, score)
    ending = Ending.TIME_LIMIT if clock.was_cut_short and clock.ending is Ending.FINISHED else clock.ending
    return Solution(np.flatnonzero(verdict.plan), score, bound, verdict.proven, ending)


def with_fewest_changes(request: Request, solution: Solution, today: Mask | None, clock: Clock) -> Solution:
    """Where the number of sites is free, none opens and none closes for no gain."""
    aim, plan = request.aim, np.isin(np.arange(len(request.sites.choices.required)), solution.open_sites)
    today = np.zeros(len(plan), dtype=bool) if today is None else today
    for site in (*np.flatnonzero(today & ~plan), *np.flatnonzero(plan & ~today)):
        clock.monitor.check()
        if isinstance(aim, Aim) and plan[site]:
            objective = aim.objective()
            if objective.closing_gains(plan, np.array([site]))[0] < -1e-6 * abs(objective.value(plan)):
                continue
        other = moved(plan, entering=site) if today[site] else moved(plan, leaving=site)
        if math.isclose(aim.score(other), solution.objective, rel_tol=NEGLIGIBLE_SHARE) and request.allows(
            other
        ):
            plan = other
    return replace(solution, open_sites=np.flatnonzero(plan))
