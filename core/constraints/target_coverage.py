"""Have at least a certain share of the clients in reach."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.notice import say
from ..model.covering import Covering
from ..model.programme import Rows
from ..model.relaxation import Constraints
from ..model.rule import Dial, PlanRule
from ..search.clock import Clock
from ..search.coverage import CoverageObjective
from ..search.groups import CandidateStrings, PopulationGroups
from ..search.model import Choices
from ..search.penalty import Penalty, breach
from ..travel.costs import CostMatrix
from .declaration import Declaration, Kind, Scope, Setting
from .linear import TOLERANCE

# About the coverage that one site adds.
SITES_WORTH = 0.02


class TargetCoverage(PlanRule):
    def __init__(
        self, reach: CostMatrix, clients: Floats, target: float, groups: PopulationGroups | None = None
    ) -> None:
        self._reach, self._clients, self._target = reach, clients, target
        self._groups = PopulationGroups.build(reach, clients) if groups is None else groups
        self._goal = target * (1 - TOLERANCE)
        self.need = say("at least {percent:digits6}% of clients must be in reach", percent=100 * target)
        self.remedies = (say("lower the target (TARGET_COVERAGE)"), say("raise the catchment (CATCHMENT)"))

    def holds(self, plan: Mask) -> bool:
        covered = np.zeros(len(self._clients), dtype=bool)
        covered[self._reach.origins[plan[self._reach.destinations]]] = True
        return bool(self._clients[covered].sum() >= self._goal * self._clients.sum())

    def penalty(self) -> Penalty:
        return _Shortage(self._coverage, self._goal)

    def constraints(self, choices: Choices, clock: Clock) -> Constraints:
        return _CoverageRows(Covering(self._coverage, choices, choices.excluded), self._goal)

    def dials(self) -> list[Dial]:
        return [
            Dial(
                TARGET_COVERAGE.name,
                [step / 1000 for step in range(999, -1, -1) if step / 1000 < self._target],
                lambda target: TargetCoverage(self._reach, self._clients, target, self._groups),
                lambda target: say(
                    "lower the target to {target}, or {percent}% (TARGET_COVERAGE)",
                    target=target,
                    percent=100 * target,
                ),
            )
        ]

    @cached_property
    def _coverage(self) -> CoverageObjective:
        groups, no_constants = self._groups, np.zeros(self._reach.shape[1])
        return CoverageObjective(
            groups, CandidateStrings.build(groups), no_constants, 1 / self._clients.sum()
        )


class _Shortage(Penalty):
    def __init__(self, coverage: CoverageObjective, goal: float) -> None:
        self._coverage, self._goal = coverage, goal

    def excess(self, plan: Mask) -> float:
        return float(self._after(plan, np.zeros(1))[0])

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        opening, closing = (
            self._coverage.opening_gains(plan, sites),
            self._coverage.closing_gains(plan, sites),
        )
        return self._after(plan, np.where(plan[sites], closing, opening)) - self.excess(plan)

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        return self._after(plan, self._coverage.swap_gains(plan, leaving, entering)) - self.excess(plan)

    def _after(self, plan: Mask, gains: Floats) -> Floats:
        return breach((self._goal - self._coverage.value(plan) - gains) / SITES_WORTH)


class _CoverageRows(Constraints):
    def __init__(self, covering: Covering, goal: float) -> None:
        self._covering, self._goal = covering, goal

    def rows(self) -> tuple[Rows, ...]:
        return (self._covering.at_least(self._goal),)

    def watch(self, opened: Mask | Floats) -> bool:
        return self._covering.watch(opened)


def _build(scope: Scope) -> TargetCoverage | None:
    target = scope.terms.target_coverage
    return TargetCoverage(scope.columns.reach, scope.ground.problem.counted, target) if target else None


TARGET_COVERAGE = Setting(
    "TARGET_COVERAGE",
    Kind.SHARE,
    say("Coverage to reach (0 to 1)"),
    say("The least share of clients with a site within the catchment, such as 0.9 for 90%."),
)
RULE = Declaration(say("A target for those in reach"), (TARGET_COVERAGE,), _build)
