"""The classic models under further rules.

Their own proofs rest on every set of sites being a plan, so here they use the shared one.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.arrays import Mask
from ...base.notice import say
from ...constraints.reach import Reaches
from ...model.covering import Covering
from ...model.relaxation import Relaxation
from ...model.rule import PlanRule
from ...model.site_count import SiteCount
from ...objectives.trips.aims import ShortTrips, Trips
from ...objectives.trips.capacity import CapacityObjective
from ...objectives.trips.incumbent import Effort, Record
from ...objectives.trips.strings import DemandStrings
from ...objectives.trips.travel import TravelProblem
from ...plans.solution import Solver
from ...search.coverage import CoverageObjective
from ...search.groups import CandidateStrings, PopulationGroups
from ...search.model import Choices, Objective
from ...solve.aim import Aim, Failure, RelaxedAim, Run, Verdict
from ...solve.request import Request
from ...solve.tally import Tally, any_plan
from .allocation import allocate, allocate_closely
from .question import Goal, Question
from .with_capacities import HasRoom, Shipping

# How far a linear programme's sums may stray from the plain ones.
CHECK_TOLERANCE = 1e-6


def request_under(
    question: Question, sites: SiteCount, rules: tuple[PlanRule, ...], effort: Effort
) -> Request:
    goal = question.goal
    aim: Aim
    if goal is Goal.SET_COVER:
        aim = Tally(len(question.required))
    elif goal is Goal.CENTER:
        aim = _LongestTrip(question, effort)
    elif goal is Goal.MEDIAN and question.capacities is None:
        trips, clients = question.usable, question.clients * question.counted
        cap = 2 * float(trips.values.max()) + 1
        aim = ShortTrips(Trips(trips, clients, question.excluded, cap, effort.clock.monitor), total=True)
    else:
        aim = _Served(question, sites.choices, effort)
    return Request(
        aim, sites, rules if goal is Goal.MAXIMAL_COVER else (*_serving_all(question, effort), *rules)
    )


def _serving_all(question: Question, effort: Effort, radius: float = math.inf) -> tuple[PlanRule, ...]:
    trips = question.usable.within(radius)
    remedy = "raise the catchment (CATCHMENT)" if question.goal.is_covering else "allow longer trips (CUTOFF)"
    reaches = Reaches(trips, np.flatnonzero(question.counted), say("everyone must be served"), remedy)
    if question.capacities is None:
        return (reaches,)
    return reaches, HasRoom(trips, question.clients, question.capacities, effort.patient_highs)


class _Served(RelaxedAim):
    """Maximal covering, or p-median with capacities."""

    def __init__(self, question: Question, choices: Choices, effort: Effort) -> None:
        self._question, self._effort = question, replace(effort, highs=effort.patient_highs)
        self.maximise = question.goal is Goal.MAXIMAL_COVER
        if self.maximise:
            groups = PopulationGroups.build(question.usable, question.clients)
            self._problem = TravelProblem.covering(groups, question.capacities, choices)
            no_constants = np.zeros(len(question.required))
            self._coverage = CoverageObjective(groups, CandidateStrings.build(groups), no_constants, 1.0)
        else:
            strings = DemandStrings.build(question.usable, effort.clock.monitor)
            self._problem = TravelProblem.median(
                question.clients[question.counted], strings, question.capacities, choices
            )

    def score(self, plan: Mask) -> float:
        allocation = allocate(self._question, plan, self._effort.highs)
        return allocation.served if self.maximise else allocation.total_cost

    def confirms(self, score: float, verdict: Verdict) -> bool:
        return math.isclose(score, verdict.value, rel_tol=CHECK_TOLERANCE, abs_tol=CHECK_TOLERANCE)

    def objective(self) -> Objective:
        capacities = self._question.capacities
        return (
            self._coverage
            if capacities is None
            else CapacityObjective(self._problem, capacities, self._effort, Record())
        )

    def relaxation(self, choices: Choices, impossible: Mask) -> Relaxation:
        capacities = self._question.capacities
        if capacities is None:
            return Covering(self._coverage, choices, impossible)
        return Shipping(self._problem, capacities, self._effort.highs)

    def in_own_terms(self, value: float) -> float:
        if self._question.capacities is None:
            return value
        return float(self._problem.clients.sum()) + value if self.maximise else -value


class _LongestTrip(Aim):
    """p-center, by bisecting the longest trip and asking for any plan that serves everyone within it."""

    maximise = False

    def __init__(self, question: Question, effort: Effort) -> None:
        self._question, self._effort = question, effort

    def score(self, plan: Mask) -> float:
        return allocate_closely(self._question, plan, self._effort.patient_highs).longest_trip

    def pursue(self, run: Run) -> Verdict | Failure:
        question, clock, proving = self._question, run.clock, run.settings.solver is Solver.BEST
        found = any_plan(run, clock.remaining_s + 1e-9)
        if isinstance(found, Failure):
            clock.is_over()
            return found
        plan, costs = found.plan, question.usable.values
        radii = np.unique(costs[costs >= question.usable.cheapest()[1][question.counted].max()])
        low = bound = 0
        high = int(np.searchsorted(radii, self.score(plan)))
        while True:
            clock.monitor.improved(
                np.flatnonzero(plan), float(radii[high]), float(radii[bound]) if proving else None
            )
            if low >= high or clock.is_over():
                break
            middle = (low + high) // 2
            rules = (*_serving_all(question, self._effort, float(radii[middle])), *run.rules)
            found = any_plan(
                replace(run, rules=rules, start=np.flatnonzero(plan)), clock.remaining_s / 2 + 1e-9
            )
            if isinstance(found, Verdict):
                plan, high = found.plan, int(np.searchsorted(radii, self.score(found.plan)))
            else:
                low, bound = middle + 1, middle + 1 if found.proven else bound
                clock.was_cut_short |= not found.proven
        return Verdict(
            plan, float(radii[high]), float(radii[bound]) if proving else None, proving and bound >= high
        )
