"""Solve a relaxation, cut off what breaks a rule, and repeat until the plan passes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..base.arrays import Floats, Mask
from ..model.programme import Answer, Outcome, Programme, Rows, closes_gap
from ..model.relaxation import Constraints, Relaxation, all_but, impossible_under, rows_of
from ..search.interchange import interchange
from ..search.model import Choices
from ..search.start import make_room, repair, restart
from ..search.state import Search
from ..search.vns import vns
from .highs import Highs
from .tree import Tree

# With more sites than this, a round stops at a share of the present gap: its plan is likely to fail anyway.
MANY_SITES = 300
GAP_SHARE = 0.2
SMALLEST_GAP = 1e-5
# A large programme, or one that is slow to close a wide gap, may outlast the time limit in one round.
# The search then has a turn during each, so that the plan is good even so.
MANY_ENTRIES = 8_000
QUICK_ROUNDS = 2
WIDE_GAP = 0.0005
SHAKES_IN_A_TURN = 40
KICKS = 20
# HiGHS's bound may fall this far below a valid plan by its tolerances. Further, and it has gone wrong.
BOUND_TOLERANCE = 1e-6
# A round that adds nothing to the programme may still second a bound, or replace a wrong answer.
IDLE_ROUNDS = 3
# A tree that has not closed after so many solves gives way to HiGHS's own.
MOST_SOLVES = 1500
# With many sites the doubts lie far apart, and a tree would try every combination of them.
FEW_SOLVES = 8
BRANCHES_FOR_A_ROUNDING = 4


class Proof:
    """Improves the best plan of a search and lowers `bound` until they meet.

    `relax` gives the relaxation of the search's objective without some impossible sites, and `constraints`
    stand for its rules. `settled` means that its best plan is optimal, or that there is none.

    HiGHS is now and then wrong, so `bound` falls only as far as two rounds, each in its own order of rows
    and columns, have both allowed.
    """

    def __init__(
        self,
        search: Search,
        relax: Callable[[Choices, Mask], Relaxation],
        constraints: Sequence[Constraints],
        highs: Highs,
    ) -> None:
        self.search = search
        self.settled = False
        self.bound = math.inf
        self._claim = math.inf  # the lowest bound of any one round
        self._rounds = 0
        self._constraints = constraints
        self._refused: list[Rows] = []
        self._highs = highs
        self._relaxation = relax(search.choices, impossible_under(search.choices, constraints))
        if search.best is not None:
            self._relaxation.begin(search.best)
        for each in constraints:
            each.begin(search)
        self._lower_bound(self._relaxation.plain_bound())

    def run(self, *, any_plan: bool = False, most_rounds: float = math.inf) -> None:
        """Go on until it is settled or the clock is over, or with `any_plan` until there is a plan."""
        search = self.search
        self._solve_linear()
        if self._relaxation.suits_a_tree and not any_plan:
            self._branch()
        idle = 0
        while not self.settled and self._rounds < most_rounds and not (any_plan and search.best is not None):
            is_hard = self._relaxation.entries > MANY_ENTRIES or self._rounds >= QUICK_ROUNDS
            if is_hard and search.best is None:
                self._take_turn()
                if self.settled or (any_plan and search.best is not None):
                    break
            gap = self._gap_to_ask()
            meanwhile = self._take_turn if is_hard and search.best is not None else None
            answer = self._highs.solve_once(self.programme(integral=True), gap, self._rounds, meanwhile)
            self._rounds += 1
            idle = 0 if self._learn(answer, gap) else idle + 1
            if answer.outcome is Outcome.UNFINISHED or idle >= IDLE_ROUNDS:
                # Unless the clock is over, the solver is missing or has failed.
                self._search_further(math.inf)
                break
        self._lower_bound(self.bound)

    def tighten(self, opened: Floats) -> bool:
        known_cuts = sum(map(len, self._constraints))
        for each in self._constraints:
            each.cut_fractional(opened)
        return self.watch(opened) or sum(map(len, self._constraints)) > known_cuts

    def judge(self, plan: Mask) -> bool:
        search, is_new = self.search, self.watch(plan)
        if search.rule.allows(plan) and not search.excess(plan):
            if search.offer(plan):
                interchange(search, plan)
            return is_new
        known_cuts = sum(map(len, self._constraints))
        for each in self._constraints:
            each.cut(plan, search.worth(plan))
        if not is_new and sum(map(len, self._constraints)) == known_cuts:
            self._refused.append(all_but(plan))
        return True

    def _branch(self) -> None:
        search = self.search
        if search.best is None or self.settled:
            return
        tree, branches = Tree(search, self, self._highs, self.bound), 0
        most = MOST_SOLVES if len(search.best) <= MANY_SITES else FEW_SOLVES
        while not self.settled and tree.solves < most and tree.grow():
            self._lower_bound(tree.bound)
            self._relaxation.forget()
            branches += 1
            if branches % BRANCHES_FOR_A_ROUNDING == 0 and not self.settled:
                self._improve_from(tree.last_answer > search.random.uniform(0.3, 0.7))

    def _take_turn(self) -> None:
        """The search's share of a hard round."""
        for each in self._constraints:
            each.take_turn()
        if self._gap() > WIDE_GAP:
            # Shakes under penalties are slow. Few sites need few, as does a request that may have no plan.
            search, shakes = self.search, SHAKES_IN_A_TURN
            few = min(len(search.largest), shakes * 4 if search.best is not None else shakes) // 4
            self._search_further(few if search.penalised else shakes)
        self._lower_bound(self.bound)

    def _solve_linear(self) -> None:
        """Find a first bound, and with it most of the groups that matter."""
        opened = None
        while not self.settled:
            answer = self._highs.solve(self.programme(integral=False))
            bound = _claimed(answer)
            if bound is None or not self._is_credible(bound):
                break
            self._lower_bound(bound)
            if answer.values is None:
                break
            opened = answer.values[: len(self.search.largest)]
            if not self.watch(opened):
                break
        if opened is not None and not self.settled:
            self._improve_from(opened > 0.5)

    def _learn(self, answer: Answer, gap: float) -> bool:
        """Take a round's plan and bound. Say whether the next round has more to go on."""
        search = self.search
        if answer.values is None:
            self._second(_claimed(answer))
            return False
        plan = answer.values[: len(search.largest)] > 0.5
        is_new = self.watch(plan)
        is_valid = search.choices.is_full(plan) and search.rule.allows(plan) and not search.excess(plan)
        is_better = is_valid and search.offer(plan)
        is_best = is_valid and answer.outcome is Outcome.SOLVED and gap == 0 and not is_new
        is_met = is_best and math.isclose(answer.bound or 0.0, search.best_value, rel_tol=BOUND_TOLERANCE)
        self._second(search.best_value if is_met else answer.bound)
        if is_best or self.settled:
            return is_better
        if is_valid:
            self._improve_from(plan)
            return is_new or self._gap_to_ask() < gap
        known_cuts, mended = sum(map(len, self._constraints)), plan
        for each in self._constraints:
            mended = each.explore(search, mended)
        self._improve_from(mended)
        is_new = is_new or sum(map(len, self._constraints)) > known_cuts
        if not is_new and search.excess(plan):
            self._refused.append(all_but(plan))
            return True
        return is_new

    def watch(self, opened: Mask | Floats) -> bool:
        return bool(self._relaxation.watch(opened) + sum(each.watch(opened) for each in self._constraints))

    def programme(self, *, integral: bool) -> Programme:
        return self._relaxation.programme(integral=integral).with_rows(
            (*rows_of(self._constraints), *self._refused)
        )

    def _is_credible(self, bound: float) -> bool:
        """Whether no plan in hand refutes it."""
        best = self.search.best_value
        return bound >= best - BOUND_TOLERANCE * abs(best)

    def _likely_bound(self) -> float:
        """The lowest that is not refuted, even if only one round has given it."""
        return min(self.bound, self._claim) if self._is_credible(self._claim) else self.bound

    def _second(self, bound: float | None) -> None:
        """Lower the bound as far as this round's and an earlier one's both allow."""
        if bound is not None and self._is_credible(bound):
            claim = self._likely_bound()
            self._claim = min(claim, bound)
            self._lower_bound(max(claim, bound))

    def _gap_to_ask(self) -> float:
        gap = GAP_SHARE * self._gap()
        return gap if gap >= SMALLEST_GAP and len(self.search.largest) > MANY_SITES else 0.0

    def _gap(self) -> float:
        """What is likely left to close, for deciding where to spend time."""
        bound, best = self._likely_bound(), self.search.best_value
        if bound <= 0 and best < 0:
            return max(1 - bound / best, 0.0) if math.isfinite(best) else 1.0
        return max(1 - max(best, 0.0) / bound, 0.0) if bound > 0 else 0.0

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
        elif search.nearest is not None:
            vns(search, search.nearest, most_shakes=shakes)
        elif not search.choices.is_full(make_room(search, search.largest)):
            restart(search)
        self._lower_bound(self.bound)

    def _lower_bound(self, bound: float) -> None:
        """Take a bound if it is tighter, and see whether the best plan has met it."""
        search = self.search
        is_tighter = bound < self.bound
        self.bound = search.ceiling = max(min(bound, self.bound), search.best_value)
        if search.best is None:
            self.settled = self.bound == -math.inf
        else:
            self.settled = closes_gap(search.best_value, self.bound)
            if is_tighter and search.on_better:
                search.on_better(np.flatnonzero(search.best), search.best_value)


def _claimed(answer: Answer) -> float | None:
    """An infeasible programme bounds every plan by minus infinity."""
    return -math.inf if answer.outcome is Outcome.INFEASIBLE else answer.bound
