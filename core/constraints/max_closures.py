"""Close at most so many of today's sites."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..base.notice import say
from ..model.rule import Dial
from .declaration import Declaration, Kind, Setting
from .linear import LinearRule


class MaxClosures(LinearRule):
    def __init__(self, today: Mask, most: int) -> None:
        self._today, self._most = today, most
        self.pins, self.favours = today & (most == 0), (today, most)
        self.need = (
            say("at most {n} of today's sites may close", n=most)
            if most
            else say("all of today's sites must stay open")
        )
        self.remedies = (say("allow more closures (MAX_CLOSURES)"),)

    def holds(self, plan: Mask) -> bool:
        return bool((self._today & ~plan).sum() <= self._most)

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        return -sparse.csr_matrix(self._today, dtype=np.float64), np.array(
            [self._most - self._today.sum()], float
        )

    def dials(self) -> list[Dial]:
        return [
            Dial(
                MAX_CLOSURES.name,
                range(self._most + 1, int(self._today.sum()) + 1),
                lambda most: MaxClosures(self._today, int(most)),
                lambda most: say("let at least {n} of today's sites close (MAX_CLOSURES)", n=most),
            )
        ]


MAX_CLOSURES = Setting(
    "MAX_CLOSURES",
    Kind.WHOLE,
    say("Most of today's sites that may close"),
    say("In sites. 0 keeps them all. Empty lets any close. It needs the sites open today (EXISTING)."),
    needs_today=True,
    is_advanced=False,
)
RULE = Declaration(
    say("A limit on closures"),
    (MAX_CLOSURES,),
    lambda scope: MaxClosures(scope.as_today, scope.terms.max_closures),
)
