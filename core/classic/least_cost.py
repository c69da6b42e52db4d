"""Search for the plan of least cost, bound it, and prove it."""

from __future__ import annotations

import heapq
import itertools

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..search.coverage import CoverageObjective
from ..search.groups import CandidateStrings
from ..search.interchange import interchange
from ..search.model import Objective, Rule
from ..search.run import improve
from ..search.start import repair
from ..search.state import Search
from ..search.vns import vns
from .allocation_table import MedianObjective
from .capacity import CapacityObjective
from .lagrange import Ascent, Branch
from .programmes import prove
from .record import Effort, Record
from .travel import TravelProblem

# A round of the ascent that closes less than this share of the gap has stalled.
ROOT_STALL, BRANCH_STALL = 0.01, 0.3
# The search before the proof ends after this many shakes without a gain.
SHAKES = 30
# With few sites to choose, branching on the Lagrangian bound beats HiGHS, whose programme is then dense.
FEW_SITES = 20


class LeastCost:
    """Solves a `TravelProblem` into a record. `start` gives a first plan, and `finish` does the rest."""

    def __init__(self, problem: TravelProblem, effort: Effort, record: Record) -> None:
        self.problem = problem
        self.effort = effort
        self.record = record
        self._unlimited = self._search(_nearest_site_objective(problem, effort))
        self.search = self._unlimited
        if problem.capacities is not None:
            self.search = self._search(CapacityObjective(problem, problem.capacities, effort, record))

    def start(self, warm: Ints | None = None) -> Mask:
        """The greedy plan without regard to capacities, after interchange. It may strand clients."""
        plan = self.problem.choices.required.copy()
        if warm is not None:
            plan[warm] = True
        plan = repair(self._unlimited, plan & ~self.problem.choices.excluded)
        if self.problem.capacities is None or warm is None:
            plan = interchange(self._unlimited, plan)
        self.offer(plan)
        return plan

    def offer(self, plan: Mask) -> None:
        self.search.offer(plan)
        self._note(plan)

    def finish(self) -> None:
        """Needs a valid plan in the record."""
        if self.record.is_settled:
            return
        if not self.effort.proving:
            improve(self.search, self.effort.settings.solver, self.record.plan)
            return
        prices = self.problem.strings.nearest_costs(self.record.plan, self.problem.fallback)
        ascent = self._tighten(Branch.root(self.problem), prices, root=True)
        for step in (self._interchange, self._shake):
            if ascent is None or self._is_over():
                return
            step(ascent)
            ascent = self._tighten(ascent.branch, ascent.best.prices, root=True)
        if ascent is None or self._is_over():
            return
        if self.problem.capacities is None and ascent.branch.wanted <= FEW_SITES:
            self._branch(ascent)
        else:
            prove(ascent.branch, ascent.best.prices, self.record, self.effort, self.offer)

    def _search(self, objective: Objective) -> Search:
        def note(sites: Ints, _: float) -> None:
            self._note(np.isin(np.arange(self.problem.strings.site_count), sites))

        return Search(
            self.problem.choices, objective, Rule(), self.effort.clock, self.effort.settings.seed, note
        )

    def _note(self, plan: Mask) -> None:
        """Record a plan at its cost by the plain formula. With capacities, the objective does that."""
        problem = self.problem
        if problem.capacities is None:
            costs = problem.strings.nearest_costs(plan, np.inf if problem.serve_all else problem.fallback)
            self.record.offer(plan, float((problem.clients * costs).sum()))
        if self.record.is_settled:
            self.search.ceiling = -np.inf

    def _is_over(self) -> bool:
        return self.record.is_settled or self.effort.clock.is_over()

    def _interchange(self, ascent: Ascent) -> None:
        """Improve the sites that the bound favours, which are often nearer the best than the greedy plan."""
        favoured = np.argsort(-ascent.use, kind="stable")[: self.problem.count]
        self.offer(np.isin(np.arange(len(ascent.use)), favoured))
        interchange(self.search, self.record.plan)
        if self.problem.capacities is None:
            interchange(self.search, np.isin(np.arange(len(ascent.use)), favoured))

    def _shake(self, _: Ascent) -> None:
        vns(self.search, self.record.plan, SHAKES if self.problem.capacities is None else 2)

    def _tighten(self, branch: Branch, prices: Floats, *, root: bool) -> Ascent | None:
        """Raise the bound and decide sites by turns. None when the branch holds no better plan."""
        record = self.record
        while (plan := branch.only_plan) is None:
            ascent = self._climb(Ascent(branch, prices), root=root)
            if ascent.best.bound >= record.cutoff:
                return None
            opening, closing = ascent.decisions(record.cutoff)
            if (opening | closing).sum() <= branch.free.sum() // 20 or self.effort.clock.is_over():
                return ascent
            branch, prices = branch.decided(opening, closing), ascent.best.prices
        self.offer(plan)
        # With capacities, a plan that time ran out on has not been costed.
        if root and not self.effort.clock.is_over():
            record.raise_bound(np.inf)
        return None

    def _climb(self, ascent: Ascent, *, root: bool) -> Ascent:
        record, clock, stalls = self.record, self.effort.clock, 0
        while stalls < (3 if root else 1):
            before = ascent.best.bound
            ascent.climb(record.cost, record.cutoff, clock)
            bound = ascent.best.bound
            if self.problem.capacities is None:
                self._note(ascent.best.plan)
            if root:
                record.raise_bound(bound)
            if bound >= record.cutoff or clock.is_over():
                break
            stalled = bound - before <= (ROOT_STALL if root else BRANCH_STALL) * (record.cost - bound)
            stalls = stalls + 1 if stalled else 0
        return ascent

    def _branch(self, ascent: Ascent) -> None:
        """Branch and bound, lowest bound first. A waiting branch keeps only its decisions and prices."""
        root, order = ascent.branch, itertools.count()
        waiting: list[tuple[float, int, Mask, Mask, Floats]] = []
        found: Ascent | None = ascent
        while not self.effort.clock.is_over():
            if found is not None:
                opening, closing = found.decisions(self.record.cutoff)
                opened, free = found.branch.opened | opening, found.branch.free & ~opening & ~closing
                for part in _halves(opened, free, found.use, self.problem.count):
                    heapq.heappush(waiting, (found.best.bound, next(order), *part, found.best.prices))
            self.record.raise_bound(waiting[0][0] if waiting else np.inf)
            if self.record.is_settled:
                return
            _, _, opened, free, prices = heapq.heappop(waiting)
            found = self._tighten(root.decided(opened & ~root.opened, ~free), prices, root=False)


def _halves(opened: Mask, free: Mask, use: Floats, count: int) -> list[tuple[Mask, Mask]]:
    """Split on the site that the bound is least sure of, unless only one plan is left."""
    if count - opened.sum() in (0, free.sum()):
        return [(opened, free)]
    site = np.arange(len(free)) == np.where(free, np.abs(use - 0.6), np.inf).argmin()
    return [(opened | site, free & ~site), (opened, free & ~site)]


def _nearest_site_objective(problem: TravelProblem, effort: Effort) -> Objective:
    if problem.groups is None:
        return MedianObjective(problem.clients, problem.strings, problem.fallback, effort.clock.monitor)
    no_constants = np.zeros(problem.strings.site_count)
    return CoverageObjective(problem.groups, CandidateStrings.build(problem.groups), no_constants, 1.0)
