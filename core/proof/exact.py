"""Solve the covering programme, cut off what fails the workload rule, and repeat until the plan passes."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Mask
from ..search.coverage import CoverageObjective
from ..search.interchange import interchange
from ..search.start import make_room, repair, restart
from ..search.state import Search
from ..search.vns import vns
from .chase import chase
from .highs import Highs
from .programme import Answer, Outcome, Rows, closes_gap
from .relaxation import Relaxation
from .separation import Separator

# With more sites than this, a round stops at a share of the present gap: its plan is likely to fail anyway.
MANY_SITES = 300
GAP_SHARE = 0.2
SMALLEST_GAP = 1e-5
# A large programme, or one that is slow to close a wide gap, may outlast the time limit in one round.
# The search then has a turn before each, so that the plan is good even so.
MANY_ENTRIES = 8_000
QUICK_ROUNDS = 2
WIDE_GAP = 0.0005
SHAKES_IN_A_TURN = 40
KICKS = 20
# HiGHS's bound may fall this far below a valid plan by its tolerances. Further, and it has gone wrong.
BOUND_TOLERANCE = 1e-6


class Proof:
    """Improves the best plan of a search and lowers `bound` until they meet.

    The search's objective is `objective`. Its rule is the workload rule of the separator, if there is
    one, together with `rows`. `settled` means that its best plan is optimal, or that there is none.
    """

    def __init__(
        self,
        search: Search,
        objective: CoverageObjective,
        separator: Separator | None,
        highs: Highs,
        rows: tuple[Rows, ...] = (),
    ) -> None:
        self.search = search
        self.settled = False
        self.bound = math.inf
        self._separator = separator
        self._highs = highs
        self._rows = rows
        impossible = separator.impossible if separator else search.choices.excluded
        self._relaxation = Relaxation(objective, search.choices, impossible)
        if search.best is not None:
            self._relaxation.watch(search.best, below=2)
        elif separator and not impossible.all():
            separator.limit_crowding(np.flatnonzero(~impossible), ~impossible)
        self._lower_bound(self._relaxation.plain_bound())

    def run(self, *, any_plan: bool = False, most_rounds: float = math.inf) -> None:
        """Go on until it is settled or the clock is over, or with `any_plan` until there is a plan."""
        search = self.search
        self._solve_linear()
        rounds = 0
        while not self.settled and rounds < most_rounds and not (any_plan and search.best is not None):
            is_hard = self._relaxation.entries > MANY_ENTRIES or rounds >= QUICK_ROUNDS
            if is_hard and self._gap() > WIDE_GAP:
                self._search_further(SHAKES_IN_A_TURN)
                if any_plan and search.best is not None:
                    break
            rounds += 1
            if not self._round():
                # Unless the clock is over, the solver is missing or has failed.
                self._search_further(math.inf)
                break
        self._lower_bound(self.bound)

    def _solve_linear(self) -> None:
        """Find a first bound, and with it most of the groups that matter."""
        opened = None
        while not self.settled:
            answer = self._solve(integral=False)
            if answer.values is None:
                break
            opened = answer.values[: len(self.search.largest)]
            if not self._relaxation.watch(opened):
                break
        if opened is not None and not self.settled:
            self._improve_from(opened > 0.5)

    def _round(self) -> bool:
        """Solve once more and learn from the answer. Say whether another round could do more."""
        search, separator = self.search, self._separator
        gap = self._gap_to_ask()
        answer = self._solve(integral=True, gap=gap)
        if answer.values is None or self.settled:
            return self.settled
        plan = answer.values[: len(search.largest)] > 0.5
        new_groups = self._relaxation.watch(plan)
        if search.choices.is_full(plan) and search.rule.allows(plan):
            search.offer(plan)
            if answer.outcome is Outcome.SOLVED and gap == 0 and not new_groups:
                self._lower_bound(search.best_value)
                return True
            self._improve_from(plan)
            return answer.outcome is Outcome.SOLVED and (new_groups or self._gap_to_ask() < gap)
        known_cuts = len(separator.cuts) if separator else 0
        self._improve_from(chase(search, separator, plan) if separator else plan)
        new_cuts = separator is not None and len(separator.cuts) > known_cuts
        return answer.outcome is Outcome.SOLVED and (new_groups or new_cuts)

    def _solve(self, *, integral: bool, gap: float = 0.0) -> Answer:
        if self.settled:
            return Answer(Outcome.UNFINISHED)
        rows = (*self._rows, self._separator.cuts.as_rows()) if self._separator else self._rows
        answer = self._highs.solve(self._relaxation.programme(rows, integral=integral), gap)
        best = self.search.best_value
        if answer.outcome is Outcome.INFEASIBLE:
            self.settled = self.search.best is None
        elif answer.bound is not None:
            if answer.bound < best - BOUND_TOLERANCE * abs(best):
                return Answer(Outcome.UNFINISHED)
            self._lower_bound(answer.bound)
        return answer

    def _gap_to_ask(self) -> float:
        gap = GAP_SHARE * self._gap()
        return gap if gap >= SMALLEST_GAP and len(self.search.largest) > MANY_SITES else 0.0

    def _gap(self) -> float:
        return 1 - max(self.search.best_value, 0.0) / self.bound if self.bound > 0 else 0.0

    def _improve_from(self, plan: Mask) -> None:
        search = self.search
        plan = make_room(search, repair(search, plan), KICKS)
        if search.choices.is_full(plan):
            self._relaxation.watch(interchange(search, plan))
        self._lower_bound(self.bound)

    def _search_further(self, shakes: float) -> None:
        search = self.search
        if self.settled:
            return
        if search.best is not None:
            vns(search, search.best, most_shakes=shakes)
        elif not search.choices.is_full(make_room(search, search.largest)):
            restart(search)
        self._lower_bound(self.bound)

    def _lower_bound(self, bound: float) -> None:
        """Take a bound if it is tighter, and see whether the best plan has met it."""
        search = self.search
        is_tighter = bound < self.bound
        self.bound = search.ceiling = max(min(bound, self.bound), search.best_value)
        if search.best is not None:
            self.settled = closes_gap(search.best_value, self.bound)
            if is_tighter:
                search.clock.monitor.improved(np.flatnonzero(search.best), search.best_value, self.bound)
