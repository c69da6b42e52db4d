"""Branch and cut on linear programmes, for a relaxation that is nearly exact but for a few sites.

Cuts come as they are needed, so nothing is solved twice. HiGHS's own tree cannot be given cuts on the way,
and on such a programme it spends seconds where this needs a few dozen quick solves.
"""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, Protocol

import numpy as np

from ..base.arrays import Floats, Mask
from ..model.programme import PROOF_TOLERANCE, Outcome, Programme
from ..search.state import Search
from .highs import Highs

# A variable this near to 0 or 1 is whole.
WHOLE = 1e-6
# A fractional answer is solved again while new cuts close more than this share of its gap.
PROGRESS = 0.15
LEAST_PRESSURE = 0.02


class Rounds(Protocol):
    """What the tree shares with the proof that runs it."""

    def programme(self, *, integral: bool) -> Programme: ...

    def tighten(self, opened: Floats) -> bool:
        """Cut off a fractional answer if possible, and say whether the programme has changed."""

    def judge(self, plan: Mask) -> bool:
        """Offer a plan or cut it off, and say whether the programme has changed."""


@dataclass(frozen=True, eq=False)
class _Branch:
    opened: Mask
    closed: Mask


class Tree:
    """It branches on the doubtful site that the rules press on hardest."""

    def __init__(self, search: Search, rounds: Rounds, highs: Highs, bound: float) -> None:
        self._search, self._rounds, self._highs = search, rounds, highs
        none, self._order = np.zeros(len(search.largest), dtype=bool), count()
        self._waiting = [(-bound, next(self._order), _Branch(none, none))]
        self.solves = 0
        self.last_answer: Floats = np.zeros(len(none))

    @property
    def bound(self) -> float:
        """On the plans that beat the search's best."""
        return -self._waiting[0][0] if self._waiting and self._beats(-self._waiting[0][0]) else -math.inf

    def grow(self) -> bool:
        """Work on the branch with the highest bound, and say whether HiGHS could."""
        negated, _, branch = heapq.heappop(self._waiting)
        bound, sites = -negated, len(branch.opened)
        while True:
            programme = _within(self._rounds.programme(integral=False), branch)
            answer, self.solves = self._highs.solve(programme), self.solves + 1
            if answer.outcome is Outcome.INFEASIBLE:
                return True
            if answer.values is None or answer.bound is None or answer.duals is None:
                self._wait(bound, branch)
                return False
            before, bound = bound, min(bound, answer.bound)
            if not self._beats(bound):
                return True
            opened = self.last_answer = answer.values[:sites]
            reduced, pressure = _prices(programme, answer.duals, sites)
            # Moving a site off its answer costs at least its reduced cost.
            is_decided = ~self._beats(answer.bound - np.abs(reduced))
            branch = _Branch(
                branch.opened | (is_decided & (opened > 1 - WHOLE)),
                branch.closed | (is_decided & (opened < WHOLE)),
            )
            doubt = np.minimum(opened, 1 - opened)
            if doubt.max() < WHOLE:
                if self._rounds.judge(opened > 0.5):
                    continue
                return True
            is_new = self._rounds.tighten(opened)
            if not is_new or before - bound < PROGRESS * (bound - self._search.best_value):
                break
        pressure = pressure / (pressure.max() or 1.0) + LEAST_PRESSURE
        site = np.arange(sites) == np.where(doubt >= WHOLE, doubt * pressure, -1.0).argmax()
        self._wait(bound, replace(branch, opened=branch.opened | site))
        self._wait(bound, replace(branch, closed=branch.closed | site))
        return True

    def _wait(self, bound: float, branch: _Branch) -> None:
        heapq.heappush(self._waiting, (-bound, next(self._order), branch))

    def _beats(self, bound: Any) -> Any:
        best = self._search.best_value
        return bound > best + PROOF_TOLERANCE * abs(best)


def _within(programme: Programme, branch: _Branch) -> Programme:
    lower, upper = (
        np.zeros(len(programme.costs)) + np.asarray(each) for each in (programme.lower, programme.upper)
    )
    lower[np.flatnonzero(branch.opened)], upper[np.flatnonzero(branch.closed)] = 1.0, 0.0
    return replace(programme, lower=lower, upper=upper)


def _prices(programme: Programme, duals: Floats, sites: int) -> tuple[Floats, Floats]:
    """Each site's reduced cost, and how much of the duals of the rules' inequalities falls on it."""
    reduced, pressure, first = programme.costs.copy(), np.zeros(sites), 0
    for rows in programme.rows:
        height, width = rows.matrix.shape
        own, first = duals[first : first + height], first + height
        reduced[:width] -= rows.matrix.T @ own
        if width == sites and np.isinf(np.asarray(rows.lower)).all():
            pressure += abs(rows.matrix).T @ np.abs(own)
    return reduced[:sites], pressure
