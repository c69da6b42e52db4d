"""Search for the plan of least cost, bound it, and prove it."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...search.coverage import CoverageObjective
from ...search.groups import CandidateStrings
from ...search.interchange import interchange
from ...search.model import Objective, Rule
from ...search.run import improve
from ...search.start import repair
from ...search.state import Search
from ...search.vns import vns
from .allocation_table import MedianObjective
from .capacity import CapacityObjective, fill_in_turn
from .incumbent import Effort, Record
from .lagrange import Ascent, Branch
from .programmes import linear_cover, prove
from .travel import TravelProblem

# A round of the ascent that closes less than this share of the gap has stalled.
ROOT_STALL, BRANCH_STALL = 0.01, 0.3
# The search before the proof ends after this many shakes without a gain.
SHAKES = 30
# With capacities a shake is slow, and HiGHS does better on up to this many trips.
FEW_TRIPS = 30_000
# Within this share of the bound, the proof finds a better plan sooner than shaking does.
SHAKE_GAP = 0.01
# With few sites to choose, branching on the Lagrangian bound beats HiGHS, whose programme is then dense.
FEW_SITES = 20
# A covering programme with up to this many entries is solved before the bound could shrink it.
SMALL_COVER = 200_000
# With more entries than this, the prices of its linear form first decide most of the sites.
TINY_COVER = 15_000
# So many branches on those prices take about as long as HiGHS's two solves of an easy cover.
COVER_BRANCHES = 12
# Rounds of the ascent without capacities, for its first prices with them.
UNLIMITED_ROUNDS = 16
# Until several sites are open, each greedy step reads nearly every trip. With so many, it starts from seeds.
MANY_TRIPS, SEEDS = 1_000_000, 16

# From a branch, prices to begin at and whether it is the root, to prices with a good bound.
Lift = Callable[[Branch, Floats, bool], Ascent]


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
        plan[self._seeds() if warm is None else warm] = True
        plan = repair(self._unlimited, plan & ~self.problem.choices.excluded)
        if self.problem.capacities is None or warm is None:
            plan = interchange(self._unlimited, plan)
        self.offer(plan)
        if self.problem.capacities is not None and self.problem.groups is not None and not self._is_over():
            self.offer(fill_in_turn(self.problem.groups, self.problem.capacities, self.problem.choices))
        return plan

    def offer(self, plan: Mask) -> None:
        if isinstance(self.search.objective, CapacityObjective):
            self.search.objective.insist(plan)
        self.search.offer(plan)
        self._note(plan)

    def finish(self) -> None:
        """Needs a valid plan in the record."""
        if self.record.is_settled:
            return
        if not self.effort.proving:
            improve(self.search, self.effort.settings.solver, self.record.plan)
            return
        problem, root = self.problem, Branch.root(self.problem)
        every_site_open = problem.strings.cost_at(problem.strings.firsts)
        self.record.raise_bound(float((problem.clients * every_site_open).sum()))
        if root.only_plan is not None:
            self._tighten(root, problem.fallback, root=True)
        elif problem.capacities is None and problem.groups and len(root.strings.sites) <= SMALL_COVER:
            self._prove_cover(root)
        if not self._is_over():
            self._bound_and_prove(root)

    def _prove_cover(self, branch: Branch) -> None:
        fallback = self.problem.fallback
        if len(branch.strings.sites) > TINY_COVER:
            if (ascent := self._tighten(branch, fallback, root=True, lift=self._price)) is None:
                return
            if self.record.bound >= self.record.cost * (1 - SHAKE_GAP):
                self._branch(ascent, self._price, COVER_BRANCHES)
            branch = ascent.branch
        prove(branch, fallback, self.record, self.effort, self.offer)

    def _bound_and_prove(self, root: Branch) -> None:
        problem, ascent = self.problem, self._tighten(root, self._first_prices(), root=True)
        for step in (self._interchange, self._shake):
            if ascent is None or self._is_over():
                return
            cost = self.record.cost
            step(ascent)
            if self.record.cost < cost:
                ascent = self._tighten(ascent.branch, ascent.best.prices, root=True)
        if ascent is None or self._is_over():
            return
        if problem.capacities is None and problem.groups is None and ascent.branch.wanted <= FEW_SITES:
            self._branch(ascent)
        else:
            prove(ascent.branch, ascent.best.prices, self.record, self.effort, self.offer)

    def _seeds(self) -> Ints:
        """The nearest sites of a few areas, spread by clients, where the first greedy steps would be slow."""
        problem = self.problem
        if problem.groups is not None or len(problem.strings.sites) < MANY_TRIPS:
            return np.zeros(0, dtype=np.int64)
        running, count = np.cumsum(problem.clients), min(SEEDS, problem.count)
        areas = np.searchsorted(running, (np.arange(count) + 0.5) / count * running[-1])
        return problem.strings.sites[problem.strings.firsts[areas]]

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

    def _first_prices(self) -> Floats:
        """With capacities, the prices that suit the problem without them: a bound at least as good."""
        problem, record = self.problem, self.record
        prices = problem.strings.nearest_costs(record.plan, problem.fallback)
        if problem.capacities is None:
            return prices
        if problem.groups is not None:
            largest = np.sort(problem.capacities[~problem.choices.excluded])[-problem.count :]
            record.raise_bound(float(problem.clients.sum() - largest.sum()))
        unlimited = Branch.root(replace(problem, capacities=None))
        if unlimited.only_plan is not None:  # Only the capacities give a reason to open another site.
            return prices
        ascent = Ascent(unlimited, prices)
        target = float(problem.clients @ prices)
        for _ in range(UNLIMITED_ROUNDS):
            ascent.climb(target, target, self.effort.clock)
        return ascent.best.prices

    def _is_over(self) -> bool:
        return self.record.is_settled or self.effort.clock.is_over()

    def _favoured(self, ascent: Ascent) -> Mask:
        branch = ascent.branch
        use = np.where(branch.free, ascent.use, np.where(branch.opened, np.inf, -np.inf))
        favoured = np.argsort(-use, kind="stable")[: self.problem.count]
        return np.isin(np.arange(len(ascent.use)), favoured)

    def _interchange(self, ascent: Ascent) -> None:
        """Improve the sites that the bound favours, which are often nearer the best than the greedy plan."""
        plan = self._favoured(ascent)
        self.offer(plan)
        objective = self.search.objective
        if not isinstance(objective, CapacityObjective):
            interchange(self.search, plan)
        elif self.problem.serve_all:
            while not self._is_over() and not np.array_equal(plan, moved := objective.recentred(plan)):
                plan = moved
        interchange(self.search, self.record.plan)

    def _shake(self, ascent: Ascent) -> None:
        strings = ascent.branch.strings
        trips = (strings.stops(ascent.best.prices) - strings.firsts).sum()
        worthwhile = self.problem.capacities is None or trips > FEW_TRIPS
        if worthwhile and self.record.bound < self.record.cost * (1 - SHAKE_GAP):
            vns(self.search, self.record.plan, SHAKES)

    def _tighten(
        self, branch: Branch, prices: Floats, *, root: bool, lift: Lift | None = None
    ) -> Ascent | None:
        """Raise the bound and decide sites by turns. None when the branch holds no better plan."""
        record, lift = self.record, lift or self._climb
        while (plan := branch.only_plan) is None:
            ascent = lift(branch, prices, root)
            branch = ascent.branch
            if ascent.best.bound >= record.cutoff:
                return None
            opening, closing = ascent.decisions(record.cutoff)
            if (opening | closing).sum() <= branch.free.sum() // 20 or self.effort.clock.is_over():
                return ascent
            branch, prices = branch.decided(opening, closing), ascent.best.prices
        self.offer(plan)
        if root:
            record.raise_bound(np.inf)
        return None

    def _price(self, branch: Branch, prices: Floats, root: bool) -> Ascent:
        """By a cover's linear form. The bound is by the plain formula, so a wrong price only weakens it."""
        branch = _without_outdone(branch)
        linear = linear_cover(branch, self.effort)
        ascent = Ascent(branch, prices if linear is None else linear[0])
        if linear is not None:
            ascent.use[:] = linear[1]
        if root:
            self._interchange(ascent)
            self.record.raise_bound(ascent.best.bound)
        else:
            self._note(self._favoured(ascent))
        return ascent

    def _climb(self, branch: Branch, prices: Floats, root: bool) -> Ascent:
        ascent, record, clock, stalls = Ascent(branch, prices), self.record, self.effort.clock, 0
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

    def _branch(self, ascent: Ascent, lift: Lift | None = None, most: float = np.inf) -> None:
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
            if self.record.is_settled or (most := most - 1) < 0:
                return
            _, _, opened, free, prices = heapq.heappop(waiting)
            found = self._tighten(root.decided(opened & ~root.opened, ~free), prices, root=False, lift=lift)


def _without_outdone(branch: Branch) -> Branch:
    """Close each site whose areas another covers too, while a choice is left. Of equals the first stays."""
    strings = branch.strings
    reach = strings.reach(strings.firsts, strings.ends)
    covers = reach.csr(np.ones(len(reach)))
    shared = (covers.T @ covers).tocoo()
    sizes = np.bincount(reach.destinations, minlength=strings.site_count)
    own, other = sizes[shared.row], sizes[shared.col]
    outdone = sizes == 0
    outdone[shared.row[(shared.data == own) & ((other > own) | (shared.col < shared.row))]] = True
    outdone &= branch.free
    outdone &= np.cumsum(outdone) < branch.free.sum() - branch.wanted
    return branch.decided(np.zeros_like(outdone), outdone)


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
