"""Leave nobody out of reach who has a site in reach today."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints
from ..base.notice import say
from ..model.rule import Dial
from ..travel.costs import CostMatrix
from .declaration import Change, Declaration, Kind, Scope, Setting
from .reach import Reaches


class KeepInReach(Reaches):
    """`areas` are those with clients that are in reach today."""

    def __init__(self, reach: CostMatrix, areas: Ints) -> None:
        remedy = say("let some clients drop out of reach (KEEP_IN_REACH)")
        super().__init__(reach, areas, say("no one may drop out of reach"), remedy)

    def dials(self) -> list[Dial]:
        return [Dial(KEEP_IN_REACH.name, [False], lambda _: None, lambda _: self.remedies[0])]


def _build(scope: Scope) -> KeepInReach:
    problem = scope.ground.problem
    reached = np.unique(problem.reach.origins[scope.today[problem.reach.destinations]])
    return KeepInReach(scope.columns.problem.reach, reached[problem.counted[reached] > 0])


KEEP_IN_REACH = Setting(
    "KEEP_IN_REACH",
    Kind.SWITCH,
    say("Let no one drop out of reach"),
    say("No area that has a site within the catchment today is left without one."),
    needs_today=True,
)
RULE = Declaration(say("No one drops out of reach"), (KEEP_IN_REACH,), _build, limits=Change.CLOSING)
