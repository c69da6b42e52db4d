"""The cutting-plane loop: solve a relaxation, cut off what breaks a rule or is overrated, and repeat."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..model.dual import LinearBound
from ..model.programme import Answer, Programme, Rows, Status
from ..model.relaxation import Formulation, Relaxation, Unprovable
from ..search.interchange import interchange
from ..search.model import Choices
from ..search.start import fill, make_room, repair, restart
from ..search.state import Search
from ..search.vns import vns
from .highs import Highs
from .tree import Node, branch_and_bound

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
# With many sites the doubts lie far apart, and a tree would try every combination of them.
FEW_SOLVES = 8
NODES_FOR_A_ROUNDING = 4
# A variable this near to 0 or 1 is whole.
WHOLE = 1e-6
# A node is solved again while new cuts close more than this share of its gap.
PROGRESS = 0.15
LEAST_PRESSURE = 0.02


class CuttingPlanes:
    """Improves the incumbent of a search and lowers its bound, over the plans within `choices`.

    Linear programmes come first, in a tree if the relaxation suits one. Then each round is a mixed-integer
    programme. HiGHS now and then ends one at a wrong optimum, and not when its rows and columns come in
    another order. So each round has its own order, and the bound falls only as far as two have allowed.
    """

    def __init__(
        self, search: Search, choices: Choices, aim: Relaxation, rules: Sequence[Formulation], highs: Highs
    ) -> None:
        self._search, self._choices, self._aim, self._rules, self._highs = search, choices, aim, rules, highs
        self._parts = (aim, *rules)
        self._is_monotone = all(each.is_monotone for each in self._parts)
        self._is_cover = self._is_monotone and search.objective.is_constant
        self._no_goods: list[Rows] = []
        self._root: LinearBound | None = None
        self._claim = math.inf  # the lowest bound of any one round
        self._rounds = self._solves = self._nodes = 0
        for each in self._parts:
            if each.capacities is not None:
                aim.allow_for(each.capacities)
            each.begin(search.best)
        search.tighten(aim.plain_bound())

    def run(self, most_rounds: float = math.inf) -> None:
        search, idle = self._search, 0
        if not self._is_cover:
            self.solve_root()
        elif search.nearest is not None:
            self._separate(search.nearest)
        if search.best is not None:
            most = self._aim.tree_solves
            most = self._solves + (most if len(search.best) <= MANY_SITES else min(most, FEW_SOLVES))
            branch_and_bound(
                search, Node(self._left(), search.bound), self._examine, lambda: self._solves < most
            )
        while self._rounds < most_rounds and not search.is_done:
            is_hard = self._aim.block().matrix.nnz > MANY_ENTRIES or self._rounds >= QUICK_ROUNDS
            if is_hard and search.best is None and not self._is_cover:
                self._take_turn()
                if search.is_done:
                    break
            gap, meanwhile = (
                self._gap_to_ask(),
                self._take_turn if is_hard and search.best is not None else None,
            )
            answer = self._solve_round(gap, meanwhile)
            self._rounds += 1
            idle = 0 if self._learn(answer, gap) else idle + 1
            if answer.status is Status.UNFINISHED or idle >= IDLE_ROUNDS:
                # Unless the clock is over, the solver is missing or has failed.
                self._search_further(math.inf)
                break

    def _solve_round(self, gap: float, meanwhile: Callable[[], None] | None) -> Answer:
        """With "at most" so many sites, HiGHS's dominance presolve can drop most of them."""
        programme = self._programme(self._left(), at_most=self._is_monotone)
        if not self._is_cover:
            return self._highs.solve(programme, gap, self._rounds, meanwhile)
        # Any answer will do, but HiGHS is far quicker when it looks for a small one.
        fewest = replace(programme, costs=-1.0 * programme.integral)
        return replace(self._highs.solve(fewest, 1.0, self._rounds), bound=None)

    def _programme(self, choices: Choices, *, at_most: bool = False) -> Programme:
        counts, rows = choices.counts, [rows for each in self._parts for rows in each.rows()]
        if counts is not None:
            classes = sparse.csr_matrix(choices.classes == np.arange(len(counts))[:, None])
            rows.insert(0, Rows(classes, -np.inf if at_most else counts, counts))
        sites = np.ones(len(choices.required), dtype=bool)
        bare = Programme(self._aim.site_values, (), sites, choices.required, ~choices.excluded, maximise=True)
        return bare.with_rows((*rows, *self._no_goods))

    def _left(self) -> Choices:
        """After reduced-cost fixing."""
        search, choices = self._search, self._choices
        if self._root is None or search.best is None:
            return choices
        return with_incumbent(self._root.fixed(choices, search.cutoff), search)

    def _size(self) -> int:
        return sum(map(len, self._parts)) + len(self._no_goods)

    def _separate(self, opened: Floats | Mask) -> bool:
        size = self._size()
        for each in self._parts:
            each.separate(opened.astype(np.float64))
        return self._size() > size

    def _solve_linear(self, choices: Choices) -> tuple[float, LinearBound, Floats, Floats] | float | None:
        """The optimum, the bound of its duals, its sites, and the rules' pressure on each site.

        Without a solution it is minus infinity, and None if HiGHS did not finish.
        """
        programme, sites = self._programme(choices).linear(), len(choices.required)
        answer, self._solves = self._highs.solve(programme), self._solves + 1
        if answer.values is None or answer.bound is None or answer.duals is None:
            return -math.inf if answer.status is Status.INFEASIBLE else None
        reduced, pressure, first = programme.costs.copy(), np.zeros(sites), 0
        for rows in programme.rows:
            height, width = rows.matrix.shape
            duals, first = answer.duals[first : first + height], first + height
            reduced[:width] -= rows.matrix.T @ duals
            if width == sites and np.isinf(np.asarray(rows.lower)).all():
                pressure += abs(rows.matrix).T @ np.abs(duals)
        opened, reduced = answer.values[:sites], reduced[:sites]
        return answer.bound, LinearBound(answer.bound - float(reduced @ opened), reduced), opened, pressure

    def solve_root(self) -> tuple[Choices, LinearBound | None]:
        """Find a first bound, and most of the rows that matter. Gives the choices that it leaves."""
        search, opened = self._search, None
        while not search.is_done:
            found = self._solve_linear(self._left())
            if not isinstance(found, tuple):
                if found is not None and search.best is None:
                    search.tighten(found)
                break
            if not self._is_credible(found[0]):
                break
            self._choices = self._left()
            bound, self._root, opened, _ = found
            search.tighten(bound)
            if not self._separate(opened):
                break
        if opened is not None and not search.is_done:
            self._improve_from(opened > 0.5)
        return self._left(), self._root

    def _examine(self, node: Node) -> Node | None:
        """Branch and cut. It branches on the fractional site that the rules press on hardest."""
        search, choices, bound = self._search, node.choices, node.bound
        while True:
            if not isinstance(found := self._solve_linear(choices), tuple):
                return node if found is None else None
            before, (optimum, linear, opened, pressure) = bound, found
            if (bound := min(bound, optimum)) <= search.cutoff:
                return None
            choices, doubt = linear.fixed(choices, search.cutoff), np.minimum(opened, 1 - opened)
            size = self._size()
            if doubt.max() < WHOLE:
                self._judge(opened > 0.5)
                if self._size() == size:
                    return None if search.is_valid(opened > 0.5) else node
                continue
            for each in self._parts:
                each.cut_fractional(opened)
            self._separate(opened)
            if self._size() == size or before - bound < PROGRESS * (bound - search.best_value):
                break
        for each in self._parts:
            each.forget()
        self._nodes += 1
        if self._nodes % NODES_FOR_A_ROUNDING == 0:
            self._improve_from(opened > search.random.uniform(0.3, 0.7))
        pressure = pressure / (pressure.max() or 1.0) + LEAST_PRESSURE
        return Node(choices, bound, np.where(doubt >= WHOLE, doubt * pressure, -1.0))

    def _judge(self, plan: Mask) -> None:
        """Offer a plan or cut it off."""
        search, size = self._search, self._size()
        self._separate(plan)
        if search.is_valid(plan):
            if search.offer(plan):
                interchange(search, plan)
            return
        for each in self._rules:
            each.cut(plan, search)
        self._exclude(plan, size)

    def _exclude(self, plan: Mask, size: int) -> None:
        """A no-good cut, for an invalid plan that no other row has caught."""
        if self._size() == size and not any(isinstance(each, Unprovable) for each in self._rules):
            self._no_goods.append(Rows(sparse.csr_matrix(np.where(plan, 1.0, -1.0)), upper=plan.sum() - 1))

    def _learn(self, answer: Answer, gap: float) -> bool:
        """Take a round's plan and bound. Say whether the next round has more to go on."""
        search, size = self._search, self._size()
        if answer.values is None:
            self._second(-math.inf if answer.status is Status.INFEASIBLE else answer.bound)
            return False
        plan = answer.values[: len(search.largest)] > 0.5
        is_new = self._separate(plan)
        plan = plan if search.choices.is_full(plan) else fill(search, plan)
        is_valid = search.is_valid(plan)
        is_better = is_valid and search.offer(plan)
        is_best = is_valid and answer.status is Status.SOLVED and gap == 0 and not is_new
        is_met = is_best and math.isclose(answer.bound or 0.0, search.best_value, rel_tol=BOUND_TOLERANCE)
        self._second(search.best_value if is_met else answer.bound)
        if is_best or search.is_settled:
            return is_better
        if is_valid:
            self._improve_from(plan)
            return is_new or self._gap_to_ask() < gap
        mended = plan
        for each in self._rules:
            mended = each.explore(mended, search)
        self._improve_from(mended)
        self._exclude(plan, size)
        return self._size() > size

    def _is_credible(self, bound: float) -> bool:
        """Whether the incumbent does not refute it."""
        best = self._search.best_value
        return bound >= best - BOUND_TOLERANCE * abs(best)

    def _likely_bound(self) -> float:
        """The lowest that is not refuted, even if only one round has given it."""
        return min(self._search.bound, self._claim if self._is_credible(self._claim) else math.inf)

    def _second(self, bound: float | None) -> None:
        """Lower the bound as far as this round's and an earlier one's both allow."""
        if bound is not None and self._is_credible(bound):
            claim = self._likely_bound()
            self._claim = min(claim, bound)
            self._search.tighten(max(claim, bound))

    def _gap_to_ask(self) -> float:
        gap = GAP_SHARE * self._search.gap(self._likely_bound())
        return gap if gap >= SMALLEST_GAP and len(self._search.largest) > MANY_SITES else 0.0

    def _take_turn(self) -> None:
        """The search's share of a hard round."""
        search, shakes = self._search, SHAKES_IN_A_TURN
        if search.gap(self._likely_bound()) > WIDE_GAP:
            # Shakes under penalties are slow. Few sites need few, as does a request that may have no plan.
            few = min(len(search.largest), shakes * 4 if search.best is not None else shakes) // 4
            self._search_further(few if search.penalised else shakes)

    def _improve_from(self, plan: Mask) -> None:
        search = self._search
        plan = make_room(search, repair(search, plan), KICKS)
        if search.choices.is_full(plan):
            self._aim.separate(interchange(search, plan).astype(np.float64))

    def _search_further(self, shakes: float) -> None:
        search = self._search
        plan = search.nearest if search.best is None else search.best
        if search.is_done:
            return
        if plan is not None:
            vns(search, plan, most_shakes=shakes)
        elif not search.choices.is_full(make_room(search, search.largest)):
            restart(search)


def with_incumbent(choices: Choices, search: Search) -> Choices:
    """The choices, widened to hold the incumbent. It then refutes any answer of HiGHS that is too low."""
    if search.best is None:
        return choices
    return replace(choices, required=choices.required & search.best, excluded=choices.excluded & ~search.best)
