"""Rules that a valid plan's subsets need not keep, so that the search must be free to break them.

The search then maximises the objective less a weight times the plan's excess over these rules. The weight
is usually so high that less excess always wins. Interchange lowers it for a while, to cross to other plans.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import reduce

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask, ranges, totals
from .groups import row_entries
from .model import Objective

# Any breach costs this much more, so that the search does not settle for a very small one.
FIRST_STEP = 0.02
# The prohibitive weight, as a multiple of the objective's size.
PROHIBITIVE = 1e7


def breach(amounts: Floats) -> Floats:
    """The excess for each amount by which a limit is passed. An amount of 1 is about one site's worth."""
    return np.where(amounts > 0, amounts + FIRST_STEP, 0.0)


class Penalty(ABC):
    """`excess` is exact, and zero for a plan that keeps the rule. The changes may be estimates."""

    is_slow = False

    @abstractmethod
    def excess(self, plan: Mask) -> float: ...

    @abstractmethod
    def flips(self, plan: Mask, sites: Ints) -> Floats:
        """The change in excess from opening each of these sites alone, or from closing each."""

    @abstractmethod
    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """The change in excess from each swap, with a row for each leaving site."""


class LinearPenalty(Penalty):
    """For the rows `matrix @ plan <= limits`."""

    def __init__(self, matrix: sparse.spmatrix, limits: Floats) -> None:
        self._by_row, self._limits = sparse.csr_matrix(matrix, dtype=np.float64), limits
        self._by_site = self._by_row.T.tocsr()
        self._last = (b"", limits)

    @classmethod
    def merged(cls, penalties: Sequence[Penalty]) -> list[Penalty]:
        """With the linear ones as one, which is quicker to ask."""
        linear = [each for each in penalties if isinstance(each, cls)]
        if len(linear) < 2:
            return list(penalties)
        both = cls(
            sparse.vstack([each._by_row for each in linear]),
            np.concatenate([each._limits for each in linear]),
        )
        return [both, *(each for each in penalties if each not in linear)]

    def excess(self, plan: Mask) -> float:
        return float(breach(self._over(plan)).sum())

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        at, rows, weights = self._entries(sites)
        over = self._over(plan)[rows]
        return totals(
            at, breach(over + np.where(plan[sites[at]], -weights, weights)) - breach(over), len(sites)
        )

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """The two flips, corrected for the rows that hold both sites."""
        (old, old_rows, taken), (new, rows, added) = self._entries(leaving), self._entries(entering)
        by_row, in_row = (
            np.argsort(old_rows, kind="stable"),
            np.bincount(old_rows, minlength=len(self._limits)),
        )
        at = np.repeat(np.arange(len(rows)), in_row[rows])
        entries = by_row[ranges((np.cumsum(in_row) - in_row)[rows], in_row[rows])]
        over, added, taken = self._over(plan)[rows[at]], added[at], taken[entries]
        shared = breach(over + added - taken) - breach(over + added) - breach(over - taken) + breach(over)
        cells = old[entries].astype(np.int64) * len(entering) + new[at]
        both = totals(cells, shared, len(leaving) * len(entering)).reshape(len(leaving), len(entering))
        return both + self.flips(plan, leaving)[:, None] + self.flips(plan, entering)

    def _over(self, plan: Mask) -> Floats:
        if (key := plan.tobytes()) != self._last[0]:
            self._last = (key, self._by_row @ plan.astype(np.float64) - self._limits)
        return self._last[1]

    def _entries(self, sites: Ints) -> tuple[Ints, Ints, Floats]:
        at, entries = row_entries(self._by_site, sites)
        return at, self._by_site.indices[entries], self._by_site.data[entries]


class Penalised(Objective):
    """`weight` is infinite for the prohibitive one. At the `adaptive` one, half of all descents end valid."""

    def __init__(self, plain: Objective, penalties: Sequence[Penalty]) -> None:
        self.plain, self.batch, self.is_constant = plain, plain.batch, plain.is_constant
        self._penalties = LinearPenalty.merged(penalties)
        self.is_slow = any(penalty.is_slow for penalty in penalties)
        self._prohibitive = 0.0
        self.weight = math.inf
        self.adaptive: float | None = None

    def excess(self, plan: Mask) -> float:
        return sum(penalty.excess(plan) for penalty in self._penalties)

    def value(self, plan: Mask) -> float:
        return self.plain.value(plan) - self._weight(plan) * self.excess(plan)

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        return self._less(
            plan, self.plain.opening_gains(plan, entering), [p.flips(plan, entering) for p in self._penalties]
        )

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        return self._less(
            plan, self.plain.closing_gains(plan, leaving), [p.flips(plan, leaving) for p in self._penalties]
        )

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        changes = [penalty.swaps(plan, leaving, entering) for penalty in self._penalties]
        return self._less(
            plan, 0.0 if self.is_constant else self.plain.swap_gains(plan, leaving, entering), changes
        )

    def _less(self, plan: Mask, gains: Floats | float, changes: list[Floats]) -> Floats:
        # The weight would turn the rounding in a change of zero into a gain.
        return gains - self._weight(plan) * np.round(reduce(np.add, changes), 10)

    def _weight(self, plan: Mask) -> float:
        """The first plan that is seen gives the objective's size."""
        if not self._prohibitive:
            plain, closed = self.plain, np.flatnonzero(~plan)[: self.batch]
            gains = plain.opening_gains(plan, closed) if len(closed) else np.zeros(0)
            changes = np.r_[plain.value(plan), gains, plain.closing_gains(plan, np.flatnonzero(plan))]
            self._prohibitive = PROHIBITIVE * (float(np.abs(changes).max()) or 1.0)
        return min(self.weight, self._prohibitive)
