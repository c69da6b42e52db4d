"""Differ from an earlier plan: a no-good cut, widened to a distance."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..base.notice import say
from .linear import LinearRule


class Differs(LinearRule):
    """Open at least `least` sites that `earlier` does not. With `closures`, closing its sites counts too."""

    is_asked_for = False
    need = say("the plan must differ from the earlier options")

    def __init__(self, earlier: Mask, least: int, *, closures: bool) -> None:
        self._weights = np.where(earlier, -float(closures), 1.0)
        self._least = least - closures * int(earlier.sum())

    def holds(self, plan: Mask) -> bool:
        return bool(self._weights[plan].sum() >= self._least)

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        return sparse.csr_matrix(-self._weights), np.array([-float(self._least)])
