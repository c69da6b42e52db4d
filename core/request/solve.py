"""The one routine behind every model: pursue the aim, then check the plan or explain the lack of one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Ints, Mask
from ..base.errors import FailedCheck, NoPlanError
from ..plans.solution import Ending, Solution, SolverSettings
from ..search.clock import Clock
from .aim import Aim, Failure, Run
from .rule import PlanRule
from .site_count import SiteCount


@dataclass(frozen=True, eq=False)
class Request:
    aim: Aim
    sites: SiteCount
    rules: tuple[PlanRule, ...] = ()

    def allows(self, plan: Mask) -> bool:
        return all(rule.holds(plan) for rule in (self.sites, *self.rules))


def solve_request(
    request: Request, settings: SolverSettings, clock: Clock, start: Ints | None = None
) -> Solution:
    """The best plan found, scored and checked again by the plain formulas."""
    aim = request.aim
    verdict = aim.pursue(Run(request.sites.choices, request.rules, settings, clock, start))
    if isinstance(verdict, Failure):
        raise _refusal(request, verdict, clock.ending)
    score, bound = aim.score(verdict.plan), verdict.bound
    if not (aim.confirms(score, verdict) and request.allows(verdict.plan)):
        raise FailedCheck
    if bound is not None:
        bound = score if verdict.proven else max(bound, score) if aim.maximise else min(bound, score)
    return Solution(np.flatnonzero(verdict.plan), score, bound, verdict.proven, clock.ending)


def _refusal(request: Request, failure: Failure, ending: Ending) -> NoPlanError:
    sites, most = request.sites, int(failure.largest.sum())
    plan, needs = sites.need and f" with {sites.need}", ", and ".join(rule.need for rule in request.rules)
    remedies = [remedy for rule in (*request.rules, sites) for remedy in rule.remedies]
    if failure.proven:
        text = f"No plan{plan} {needs}. This is proven."
    else:
        when = {Ending.TIME_LIMIT: " within the time limit", Ending.STOPPED: " before the search was stopped"}
        text = (
            f"No plan{plan} that {needs} was found{when.get(ending, '')}. It is not proven that none exists."
        )
        if ending is Ending.TIME_LIMIT:
            remedies.append("allow more time (TIME_LIMIT)")
    if plan and most:
        remedies.insert(0, sites.fewer.format(most=most))
        if failure.is_most:
            text += f" The most sites that can be opened is {most:,}."
        else:
            text += f" The largest valid plan found has {sites.size_of(failure.largest)}."
    advice = ", or ".join(filter(None, (", ".join(remedies[:-1]), remedies[-1])))
    return NoPlanError(f"{text} {advice[0].upper()}{advice[1:]}.", most_sites=most, proven=failure.proven)
