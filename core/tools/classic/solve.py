"""Choose the sites for a classic model. See docs/reference/classic-models.md."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...analyses.answer import solve_request
from ...base.arrays import Ints, Mask
from ...base.errors import InputError, NoPlanError
from ...base.monitor import Monitor
from ...model.rule import PlanRule
from ...model.site_count import SiteCount
from ...objectives.trips.incumbent import Effort, Record
from ...objectives.trips.least_cost import LeastCost
from ...objectives.trips.strings import DemandStrings
from ...objectives.trips.travel import TravelProblem
from ...plans.solution import Solution, SolverSettings
from ...search.clock import Clock
from ...solve.aim import Aim, Run, Verdict
from ...solve.highs import Highs
from ...solve.request import Request
from .allocation import allocate, patient_highs
from .center import farthest_first, shorten_longest_trip
from .covers import Covers, Demand
from .question import Allocation, Goal, Question
from .set_cover import fewest_by_capacity, fewest_sites
from .ties import shorten_trips
from .with_rules import CHECK_TOLERANCE, request_under


class StrandedError(NoPlanError):
    """Not everyone can be served. `allocation` is that of the closest plan, which has `most_sites` sites."""

    def __init__(self, plan: Mask, allocation: Allocation, *, proven: bool) -> None:
        super().__init__("No plan serves every area.", most_sites=int(plan.sum()), proven=proven)
        self.allocation = allocation


@dataclass(frozen=True, eq=False)
class Answer:
    solution: Solution
    allocation: Allocation


def solve_classic(
    question: Question,
    settings: SolverSettings,
    monitor: Monitor,
    start: Ints | None = None,
    rules: tuple[PlanRule, ...] = (),
) -> Answer:
    """The best plan found, checked by the plain formulas. `start` is a hint, and need not be valid."""
    sites = SiteCount.of(question.required, question.excluded, question.facilities)
    if not question.counted.any():
        raise InputError("No client can reach any site that may open.")
    clock = Clock(settings.time_limit_s, monitor)
    with Highs(clock) as highs, patient_highs(monitor) as patient:
        effort = Effort(settings, clock, highs, patient)
        if rules:
            return _under_rules(question, request_under(question, sites, rules, effort), effort, start)
        strings = DemandStrings.build(question.usable, monitor)
        clients = question.clients[question.counted]
        aim = _ClassicAim(
            question,
            Demand(clients, strings, question.required, question.excluded, question.capacities),
            effort,
        )
        return Answer(solve_request(Request(aim, sites), settings, clock, start), aim.allocation)


def _under_rules(question: Question, request: Request, effort: Effort, start: Ints | None) -> Answer:
    solution = solve_request(request, effort.settings, effort.clock, start)
    plan = np.isin(np.arange(len(question.required)), solution.open_sites)
    radius = solution.objective if question.goal is Goal.CENTER else math.inf
    if question.goal is not Goal.MEDIAN and question.capacities is None and not effort.clock.is_over():
        nearer = shorten_trips(question, plan, radius, effort, request.rules)
        if request.allows(nearer) and math.isclose(
            request.aim.score(nearer), solution.objective, rel_tol=1e-12
        ):
            plan, solution = nearer, replace(solution, open_sites=np.flatnonzero(nearer))
    return Answer(solution, allocate(question, plan, effort.patient_highs, radius))


class _ClassicAim(Aim):
    """`allocation` is that of the plan last scored."""

    allocation: Allocation

    def __init__(self, question: Question, demand: Demand, effort: Effort) -> None:
        self.question = question
        self.demand = demand
        self.effort = effort
        self.covers = Covers(demand, effort)
        self.maximise = question.goal is Goal.MAXIMAL_COVER
        self._radius = math.inf

    def pursue(self, run: Run) -> Verdict:
        goal, demand, count = self.question.goal, self.demand, self.question.facilities
        if count is None:
            self._require_room()
            record = Record(self._announce, whole=True)
            fewest_sites(self.covers, record)
        elif goal is Goal.CENTER:
            record = Record(self._announce)
            shorten_longest_trip(self.covers, self._serving_all(farthest_first(demand, count)), record)
        else:
            if goal is Goal.MEDIAN:
                choices = demand.choices(count)
                problem = TravelProblem.median(demand.clients, demand.strings, demand.capacities, choices)
            else:
                problem = self.covers.problem(math.inf, count)
            record = Record(self._announce, whole=problem.has_whole_costs)
            solver = LeastCost(problem, self.effort, record)
            plan = solver.start(run.start)
            if not len(record.plan):
                plan = self._serving_all(plan)
                record.offer(plan, self._cost(plan, self._allocate(plan)))
                solver.offer(plan)
            solver.finish()
        self._radius = record.cost if goal is Goal.CENTER else math.inf
        if goal is not Goal.MEDIAN and demand.capacities is None and not self.effort.clock.is_over():
            record.prefer(shorten_trips(self.question, record.plan, self._radius, self.effort))
        proven = self.effort.proving and record.is_settled
        return Verdict(record.plan, self._objective(record.cost), self._bound(record), proven)

    def score(self, plan: Mask) -> float:
        self.allocation = self._allocate(plan, self._radius)
        return self.allocation.served if self.maximise else self._cost(plan, self.allocation)

    def confirms(self, score: float, verdict: Verdict) -> bool:
        """A plan may beat its value: with capacities, p-center knows only a radius that works."""
        question, allocation = self.question, self.allocation
        slack = CHECK_TOLERANCE * (self.demand.clients.sum() if self.maximise else score)
        bound = verdict.bound if verdict.bound is not None else math.inf if self.maximise else 0.0
        capacities = np.inf if question.capacities is None else question.capacities
        return bool(
            (allocation.loads(len(verdict.plan)) <= capacities * (1 + CHECK_TOLERANCE)).all()
            and (self.maximise or not allocation.unserved[question.counted].any())
            and min(bound, verdict.value) - slack <= score <= max(bound, verdict.value) + slack
        )

    def _serving_all(self, plan: Mask) -> Mask:
        """The plan if it serves everyone, however far, and otherwise one of its size that does."""
        demand, count = self.demand, int(plan.sum())
        allocation = self._allocate(plan)
        if not allocation.unserved[self.question.counted].any():
            return plan
        if demand.capacities is not None and fewest_by_capacity(demand, demand.capacities) > count:
            raise StrandedError(plan, allocation, proven=True)
        attempt = self.covers.attempt(math.inf, count, plan, prove=True)
        if not attempt.serves_all:
            raise StrandedError(attempt.plan, self._allocate(attempt.plan), proven=attempt.impossible)
        return attempt.plan

    def _require_room(self) -> None:
        if self.demand.capacities is not None:
            allocation = self._allocate(~self.demand.excluded)
            if allocation.unserved[self.question.counted].any():
                raise StrandedError(~self.demand.excluded, allocation, proven=True)

    def _allocate(self, plan: Mask, longest_trip: float = math.inf) -> Allocation:
        return allocate(self.question, plan, self.effort.patient_highs, longest_trip)

    def _cost(self, plan: Mask, allocation: Allocation) -> float:
        return {
            Goal.MEDIAN: allocation.total_cost,
            Goal.MAXIMAL_COVER: float(allocation.unserved[self.question.counted].sum()),
            Goal.CENTER: allocation.longest_trip,
            Goal.SET_COVER: float(plan.sum()),
        }[self.question.goal]

    def _objective(self, cost: float) -> float:
        """Maximal covering is solved as the fewest clients left out, and reported as the most served."""
        return float(self.demand.clients.sum() - cost if self.question.goal is Goal.MAXIMAL_COVER else cost)

    def _bound(self, record: Record) -> float | None:
        return self._objective(record.bound) if self.effort.proving else None

    def _announce(self, record: Record) -> None:
        sites = np.flatnonzero(record.plan)
        self.effort.clock.monitor.improved(sites, self._objective(record.cost), self._bound(record))
