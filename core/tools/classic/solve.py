"""Choose the sites for a classic model. See docs/reference/classic-models.md."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...analyses.answer import solve_request
from ...base.arrays import Ints, Mask
from ...base.errors import FailedCheck, InputError, NoPlanError
from ...base.monitor import Monitor
from ...base.notice import say
from ...model.request import Request
from ...model.rule import PlanRule
from ...model.site_count import SiteCount
from ...plans.solution import Solution, Solver, SolverSettings
from ...search.clock import Clock, Quiet
from ...search.model import Choices
from ...solve.driver import Driver, Verdict
from ...solve.highs import Highs
from .aims import aim_of, serving_all, total_travel
from .allocation import allocate
from .question import Allocation, ClassicQuestion, Goal

# How far a linear programme's sums may stray from the plain ones.
CHECK_TOLERANCE = 1e-6


class StrandedError(NoPlanError):
    """Not everyone can be served. `allocation` is that of the closest plan, which has `most_sites` sites."""

    def __init__(self, plan: Mask, allocation: Allocation, *, proven: bool) -> None:
        super().__init__(say("No plan serves every area."), most_sites=int(plan.sum()), proven=proven)
        self.allocation = allocation


@dataclass(frozen=True, eq=False)
class Allocated:
    solution: Solution
    allocation: Allocation


def solve_classic(
    question: ClassicQuestion,
    settings: SolverSettings,
    monitor: Monitor,
    start: Ints | None = None,
    rules: tuple[PlanRule, ...] = (),
) -> Allocated:
    """The best plan found, checked by the plain formulas. `start` is a hint, and need not be valid."""
    sites = SiteCount.of(question.required, question.excluded, question.facilities)
    if not question.counted.any():
        raise InputError(say("No client can reach any site that may open."))
    clock, goal, capacities = Clock(settings.time_limit_s, monitor), question.goal, question.capacities
    with Highs.patient(monitor) as highs:
        if goal is Goal.SET_COVER and capacities is not None and not rules:
            _require_room(question, ~question.excluded, highs, proven=True)
        own = () if goal is Goal.MAXIMAL_COVER else serving_all(question, highs)
        request = Request(aim_of(question, highs), sites, (*own, *rules))
        try:
            solution = solve_request(request, settings, clock, start, diagnose=bool(rules))
        except NoPlanError as error:
            if not rules:
                _require_room(question, _most_served(question, highs), highs, proven=error.proven)
            raise
        plan = np.isin(np.arange(len(question.required)), solution.open_sites)
        radius = solution.objective if goal is Goal.CENTER else math.inf
        if goal is not Goal.MEDIAN and capacities is None and not clock.is_over():
            nearer = _shortest_trips(
                question, plan, radius, rules, Clock(clock.remaining_s, Quiet(monitor)), highs
            )
            if request.allows(nearer) and math.isclose(
                request.aim.score(nearer), solution.objective, rel_tol=1e-12
            ):
                plan, solution = nearer, replace(solution, open_sites=np.flatnonzero(nearer))
                monitor.improved(solution.open_sites, solution.objective, solution.bound)
        allocation = allocate(question, plan, highs, radius)
    if capacities is not None and (allocation.loads(len(plan)) > capacities * (1 + CHECK_TOLERANCE)).any():
        raise FailedCheck
    return Allocated(solution, allocation)


def _require_room(question: ClassicQuestion, plan: Mask, highs: Highs, *, proven: bool) -> None:
    allocation = allocate(question, plan, highs)
    if allocation.unserved[question.counted].any():
        raise StrandedError(plan, allocation, proven=proven)


def _most_served(question: ClassicQuestion, highs: Highs) -> Mask:
    """A plan that leaves out few, for a request that cannot serve everyone."""
    aim = aim_of(replace(question, goal=Goal.MAXIMAL_COVER), highs)
    choices = Choices.of(question.required, question.excluded, question.facilities)
    with Driver(SolverSettings(Solver.INTERCHANGE), Clock(3.0, highs.clock.monitor)) as driver:
        found = driver.solve(aim, choices, ())
    return found.plan if isinstance(found, Verdict) else found.largest


def _shortest_trips(
    question: ClassicQuestion,
    plan: Mask,
    radius: float,
    rules: tuple[PlanRule, ...],
    clock: Clock,
    highs: Highs,
) -> Mask:
    """Swap sites for less total travel, while everyone served within the radius stays so.

    Once the longest trip or the cover is fixed, many sites could be almost anywhere. They would otherwise
    stay wherever the search happened to leave them.
    """
    trips = question.usable.within(radius)
    served = np.isfinite(trips.to_destinations(plan).least())
    if not served.any():
        return plan
    question, sites = replace(question, costs=trips.of_origins(served)), np.flatnonzero(plan)
    choices, clients = Choices.of(question.required, question.excluded, len(sites)), question.clients[served]
    with Driver(SolverSettings(Solver.INTERCHANGE), clock) as driver:
        found = driver.solve(
            total_travel(question, highs, 2 * clients.sum() / clients.min()), choices, rules, sites
        )
    return found.plan if isinstance(found, Verdict) else plan
