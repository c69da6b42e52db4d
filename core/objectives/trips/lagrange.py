"""The Lagrangian dual of the p-median (Narula, Ogbu and Samuelsson 1977), with or without capacities.

Each area pays a price for each client, and in return need not be served exactly once. A site then earns
what the clients it would take save against their prices, the best-earning sites open, and the sum of
the prices less those earnings is a lower bound on the cost. The volume algorithm (Barahona and Anbil 2000)
raises it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, ranges, totals
from ...model.dual import Dual, LinearBound, free_sites, still_wanted
from ...search.model import Choices
from ...search.state import Search
from .transport import fill_sites
from .travel import TravelProblem

STEPS_PER_ROUND = 25
# The weight of the newest step in the running means of direction and of use.
SMOOTHING = 0.1
# So many steps in a row without a better bound shorten the stride.
PATIENCE = 6
FIRST_STRIDE = 0.15
# A round that closes less than this share of the gap has stalled.
ROOT_STALL, NODE_STALL = 0.01, 0.3
# With few sites to choose, branching on this bound beats HiGHS, whose programme is then dense.
FEW_SITES = 20
SHAKES = 30


class TripPrices(Dual):
    def __init__(self, problem: TravelProblem, choices: Choices) -> None:
        self._whole = problem
        self._root = self._last = (choices, problem)

    def shakes(self, choices: Choices) -> int:
        return SHAKES

    def suits_a_tree(self, choices: Choices) -> bool:
        return (still_wanted(choices) or 0) <= FEW_SITES

    def ascend(self, choices: Choices, prices: Floats | None, search: Search, *, root: bool) -> LinearBound:
        last, problem = self._last
        if (last.required & ~choices.required).any() or (last.excluded & ~choices.excluded).any():
            problem = self._root[1]
        problem = problem.within(choices)
        self._last = (choices, problem)
        self._root = self._last if root else self._root
        ascent, stalls = (
            Ascent(problem, choices, self._first(choices, search) if prices is None else prices),
            0,
        )
        while stalls < (3 if root else 1):
            before = ascent.bound
            ascent.climb(search.best_value, search.cutoff, search)
            plan = ascent.best.best_plan(choices)
            if problem.capacities is None and -problem.nearest_cost(plan) > search.cutoff:
                search.offer(plan)
            if root:
                search.tighten(ascent.bound)
            if ascent.bound <= search.cutoff or search.is_over():
                break
            stalled = before - ascent.bound <= (ROOT_STALL if root else NODE_STALL) * (
                ascent.bound - search.best_value
            )
            stalls = stalls + 1 if stalled else 0
        return replace(ascent.best, use=ascent.use)

    def _first(self, choices: Choices, search: Search) -> Floats:
        plan = search.largest if search.best is None else search.best
        return self._whole.strings.nearest_costs(plan, self._whole.fallback)


class Ascent:
    """`best` has the lowest `bound` on minus the cost so far. `use` is how often each site opened lately."""

    def __init__(self, problem: TravelProblem, choices: Choices, prices: Floats) -> None:
        self._problem, self._choices, self._stride = problem, choices, FIRST_STRIDE
        self._free, self._wanted = np.flatnonzero(free_sites(choices)), still_wanted(choices)
        self._floor = np.minimum(problem.strings.cost_at(problem.strings.firsts), problem.fallback)
        self.prices = np.clip(prices, self._floor, problem.fallback)
        self._focus()
        self.best, self.bound, self.use, self._direction = self._at(self.prices)
        self._is_focused = True

    def climb(self, target: float, cutoff: float, search: Search) -> None:
        """One round of steps towards a `target` below the bound. It ends early at the cutoff."""
        clients, failures = self._problem.clients, 0
        if not self._is_focused:
            self._focus()
        self._is_focused = False
        for _ in range(STEPS_PER_ROUND):
            direction = np.where((self.prices >= self._top) & (self._direction > 0), 0.0, self._direction)
            length = float((clients * direction * direction).sum())
            if length < 1e-300 or self.bound <= cutoff or search.clock.is_over():
                return
            step = self._stride * (self.bound - target) / length
            prices = np.minimum(np.maximum(self.prices + step * direction, self._floor), self._top)
            found, bound, opened, shortage = self._at(prices)
            self._direction = self._direction + SMOOTHING * (shortage - self._direction)
            self.use += SMOOTHING * (opened - self.use)
            if bound < self.bound:
                self.best, self.bound, self.prices, failures = found, bound, prices, 0
                if (clients * direction * shortage).sum() > 0:
                    self._stride = min(self._stride * 1.2, 2.0)
            elif (failures := failures + 1) == PATIENCE:
                self._stride, failures = self._stride * 0.6, 0

    def _focus(self) -> None:
        """Keep to the heads of the strings for a round, by capping each price a few sites further out."""
        problem, strings = self._problem, self._problem.strings
        stops = strings.stops(self.prices)
        stops = np.minimum(stops + (stops - strings.firsts) // 4 + 2, strings.ends)
        self._top = np.minimum(strings.cost_at(stops), problem.fallback)
        positions, starts = strings.heads(stops)[1], np.r_[0, np.cumsum(stops - strings.firsts)]
        shape = (len(strings), strings.site_count)
        self._table = sparse.csr_matrix(
            (strings.costs[positions], strings.sites[positions], starts), shape
        ).tocsc()
        self._areas = self._table.indices.astype(np.intp)
        self._clients, self._lengths = problem.clients[self._areas], np.diff(self._table.indptr)

    def _at(self, prices: Floats) -> tuple[LinearBound, float, Floats, Floats]:
        """The bound of these prices, its value, the sites that it opens, and each area's unserved share."""
        problem, plan = self._problem, self._choices.required.copy()
        savings, taken, firsts = prices.take(self._areas), self._clients, self._table.indptr[:-1]
        np.maximum(np.subtract(savings, self._table.data, out=savings), 0.0, out=savings)
        if problem.capacities is not None:
            taken = fill_sites(
                np.repeat(np.arange(len(plan)), self._lengths), savings, taken, problem.capacities
            )
        savings *= taken
        earnings, is_used = np.zeros(len(plan)), self._lengths > 0
        earnings[is_used] = np.add.reduceat(savings, firsts[is_used])
        plan[self._free[np.argsort(-earnings[self._free], kind="stable")[: self._wanted]]] = True
        used = ranges(firsts[plan], self._lengths[plan])
        shortage = (
            1.0 - totals(self._areas[used], taken[used] * (savings[used] > 0), len(prices)) / problem.clients
        )
        found = LinearBound(-float((problem.clients * prices).sum()), earnings, prices=prices)
        return found, found.base + float(earnings[plan].sum()), plan.astype(np.float64), shortage
