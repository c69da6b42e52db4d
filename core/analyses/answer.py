"""The one routine behind every model: pursue the aim, then check the plan or explain the lack of one."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints
from ..base.errors import FailedCheck, NoPlanError
from ..plans.solution import Ending, Solution, SolverSettings
from ..search.clock import Clock
from ..solve.aim import Failure, Run
from ..solve.request import Request
from .refusal import refusal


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
    aim = request.aim
    found = aim.seek(Run(request.sites.choices, request.rules, settings, clock, start))
    verdict = (
        refusal(request, found, settings, clock, diagnose=diagnose) if isinstance(found, Failure) else found
    )
    if isinstance(verdict, NoPlanError):
        raise verdict
    score, bound = aim.score(verdict.plan), verdict.bound
    if not (aim.confirms(score, verdict) and request.allows(verdict.plan)):
        raise FailedCheck
    if bound is not None:
        bound = score if verdict.proven else max(bound, score) if aim.maximise else min(bound, score)
    ending = Ending.TIME_LIMIT if clock.was_cut_short and clock.ending is Ending.FINISHED else clock.ending
    return Solution(np.flatnonzero(verdict.plan), score, bound, verdict.proven, ending)
