"""Have at least a certain share of the clients in reach."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.notice import say
from ..model.aim import Aim
from ..model.covering import CoveringAim
from ..model.rule import Dial
from ..search.coverage import CoverageObjective
from ..search.groups import PopulationGroups
from ..travel.costs import CostMatrix
from .at_least import AtLeast
from .declaration import Declaration, Kind, Scope, Setting
from .linear import TOLERANCE


class TargetCoverage(AtLeast):
    def __init__(self, reach: CostMatrix, clients: Floats, target: float, aim: Aim | None = None) -> None:
        if aim is None:
            aim = CoveringAim(
                CoverageObjective(PopulationGroups.build(reach, clients), None, 1 / clients.sum())
            )
        super().__init__(aim, target * (1 - TOLERANCE))
        self._reach, self._clients, self._target = reach, clients, target
        self.need = say("at least {percent:digits6}% of clients must be in reach", percent=100 * target)
        self.remedies = (say("lower the target (TARGET_COVERAGE)"), say("raise the catchment (CATCHMENT)"))

    def holds(self, plan: Mask) -> bool:
        covered = np.zeros(len(self._clients), dtype=bool)
        covered[self._reach.origins[plan[self._reach.destinations]]] = True
        return bool(self._clients[covered].sum() >= self._goal * self._clients.sum())

    def dials(self) -> list[Dial]:
        return [
            Dial(
                TARGET_COVERAGE.name,
                [step / 1000 for step in range(999, -1, -1) if step / 1000 < self._target],
                lambda target: TargetCoverage(self._reach, self._clients, target, self._aim),
                lambda target: say(
                    "lower the target to {target}, or {percent}% (TARGET_COVERAGE)",
                    target=target,
                    percent=100 * target,
                ),
            )
        ]


def _build(scope: Scope) -> TargetCoverage | None:
    target = scope.terms.target_coverage
    return (
        TargetCoverage(scope.columns.problem.reach, scope.ground.problem.counted, target) if target else None
    )


TARGET_COVERAGE = Setting(
    "TARGET_COVERAGE",
    Kind.SHARE,
    say("Coverage to reach (0 to 1)"),
    say("The least share of clients with a site within the catchment, such as 0.9 for 90%."),
)
RULE = Declaration(say("A target for those in reach"), (TARGET_COVERAGE,), _build)
