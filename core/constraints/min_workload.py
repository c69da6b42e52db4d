"""The paper's rule: each open site has its minimum workload, or is remote."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Ints, Mask
from ..base.notice import say
from ..model.relaxation import Formulation, Unprovable
from ..model.rule import Dial, PlanRule, round_numbers
from ..model.screen import Partial, Screen
from ..plans.assessment import assess, exempt_sites
from ..search.clock import Clock
from ..search.model import Choices, Rule
from ..search.state import Search
from .declaration import Declaration, Kind, Scope, Setting, Unit
from .workload.advance_cuts import chase
from .workload.counting import Workloads
from .workload.running_totals import WorkloadRule
from .workload.separation import Separator


class MinWorkload(PlanRule):
    """Opening a site can only lower other workloads and end remoteness, so it holds for every subset."""

    has_weak_cuts = True

    def __init__(
        self, workloads: Workloads, today: Mask | None = None, *, exempt_today: bool = False
    ) -> None:
        """With `exempt_today`, those of `today`'s sites that fail today may stay."""
        self._workloads, self._today, self._exempt_today = workloads, today, exempt_today
        self._problem = problem = workloads.problem
        self._market = market = workloads.market
        if exempt_today and today is not None:
            excused = assess(problem, np.flatnonzero(today)).failing
            self._market = market.with_floors(np.where(excused, 0.0, market.floors), market.exempt | excused)
        minimum, remote = problem.parameters.min_workload, problem.parameters.remote_cost
        self.need = (
            say(
                "each site needs a workload of {minimum}, unless it is remote or misses that today",
                minimum=minimum,
            )
            if exempt_today
            else say("each site needs a workload of {minimum}, unless it is remote", minimum=minimum)
        )
        self.remedies = (
            say("lower the minimum workload (MIN_WORKLOAD)"),
            say("lower the remote limit from {remote} (REMOTE)", remote=remote),
        )

    def holds(self, plan: Mask) -> bool:
        return not (assess(self._problem, np.flatnonzero(plan)).failing & ~self._market.exempt).any()

    def guard(self, choices: Choices) -> Rule:
        return WorkloadRule(self._market)

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        """A market that leaves out some clients would cut off valid plans."""
        return WorkloadCuts(self._market, choices, clock) if self._market.is_complete else Unprovable()

    def screen(self) -> Screen | None:
        outlooks, market, near = self._workloads.outlooks, self._market, self._problem.neighbours()
        if outlooks is None:
            return None

        def passing(partial: Partial, sites: Ints, picks: Ints) -> Ints:
            floors = np.where(
                ~market.exempt & (near @ partial.plan), market.floors - outlooks.margin, -np.inf
            )
            opened, loads, taken, own = outlooks.loads(partial, sites)
            fits = (own >= floors[sites]) & (taken <= (loads - floors[opened])[:, None]).all(axis=0)
            return picks.compress(fits[picks].all(axis=0), axis=1)

        return passing

    def dials(self) -> list[Dial]:
        problem, today = self._problem, self._today
        if problem.minimums is not None:
            return []
        lower = Dial(
            MIN_WORKLOAD.name,
            round_numbers(problem.parameters.min_workload, 0.0),
            self._lowered,
            lambda minimum: say("lower the minimum workload to {minimum} (MIN_WORKLOAD)", minimum=minimum),
        )
        exempt = Dial(
            EXEMPT_TODAY.name,
            [True],
            lambda _: MinWorkload(self._workloads, today, exempt_today=True),
            lambda _: say("exempt the sites that miss the minimum today (EXEMPT_TODAY)"),
        )
        return [lower] if today is None or self._exempt_today else [exempt, lower]

    def _lowered(self, minimum: float) -> MinWorkload | None:
        if not minimum:
            return None
        problem = replace(self._problem, parameters=replace(self._problem.parameters, min_workload=minimum))
        market = self._workloads.market.with_floors(problem.floors, exempt_sites(problem))
        return MinWorkload(
            replace(self._workloads, problem=problem, market=market),
            self._today,
            exempt_today=self._exempt_today,
        )


class WorkloadCuts(Separator):
    def explore(self, plan: Mask, search: Search) -> Mask:
        return chase(search, self, plan)


def _build(scope: Scope) -> MinWorkload | None:
    if not scope.ground.problem.floors.any():
        return None
    return MinWorkload(scope.workloads(), scope.ground.today, exempt_today=scope.terms.exempt_today)


MIN_WORKLOAD = Setting(
    "MIN_WORKLOAD",
    Kind.NUMBER,
    say("Minimum workload of a site"),
    say("Every open site must expect at least this many, unless it is remote. 0 sets no minimum."),
    unit=Unit.CLIENTS,
)
EXEMPT_TODAY = Setting(
    "EXEMPT_TODAY",
    Kind.SWITCH,
    say("Let today's small sites stay"),
    say("A site that misses the minimum workload today may stay open, and is flagged."),
    needs_today=True,
)
RULE = Declaration(
    say("A minimum workload"), (MIN_WORKLOAD, EXEMPT_TODAY), _build, is_on_workloads=True, is_of_model=True
)
