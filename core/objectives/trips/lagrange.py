"""A Lagrangian bound on the total cost, and the sites that it decides.

Each area pays a price for each client, and in return need not be served exactly once. A site then earns
what the clients it would take save against their prices, the best-earning sites open, and the sum of
the prices less those earnings is a lower bound. The volume algorithm raises it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.clock import Clock
from .strings import DemandStrings
from .transport import fill_sites
from .travel import TravelProblem

STEPS_PER_ROUND = 25
# The weight of the newest step in the running means of direction and of use.
SMOOTHING = 0.1
# So many steps in a row without a better bound shorten the stride.
PATIENCE = 6
FIRST_STRIDE = 0.15


@dataclass(frozen=True, eq=False)
class Branch:
    """The plans that hold every `opened` site, and take the rest from the `free` ones.

    No client costs more than the `ceiling` of their area, so `strings` hold only the trips below it.
    """

    problem: TravelProblem
    opened: Mask
    free: Mask
    strings: DemandStrings
    ceiling: Floats

    @classmethod
    def root(cls, problem: TravelProblem) -> Branch:
        required, excluded = problem.choices.required, problem.choices.excluded
        whole = cls(problem, np.zeros_like(required), ~excluded, problem.strings, problem.fallback)
        return whole.decided(required, excluded) if required.any() else whole

    @property
    def wanted(self) -> int:
        """How many of the free sites are to open."""
        return self.problem.count - int(self.opened.sum())

    @property
    def only_plan(self) -> Mask | None:
        """A best plan of the branch, if there is no choice left or it makes no difference."""
        if self.wanted in (0, self.free.sum()) or not len(self.strings.sites):
            return self.opened | (self.free & (np.cumsum(self.free) <= self.wanted))
        return None

    def decided(self, opening: Mask, closing: Mask) -> Branch:
        opened, free, strings = self.opened | opening, self.free & ~opening & ~closing, self.strings
        if self.problem.capacities is not None:
            return replace(
                self, opened=opened, free=free, strings=strings.select(opened | free, strings.ends)
            )
        if not opening.any():
            return replace(self, free=free, strings=strings.select(free, strings.ends))
        stops = strings.next_open(opening, strings.firsts, strings.ends)
        return Branch(
            self.problem, opened, free, strings.select(free, stops), strings.cost_at(stops, self.ceiling)
        )


@dataclass(frozen=True, eq=False)
class Point:
    """Prices with their bound, each site's earnings, the plan they choose, and each area's unserved share."""

    prices: Floats
    bound: float
    earnings: Floats
    plan: Mask
    shortage: Floats


class Ascent:
    """Raises the bound of a branch. `use` is how often each site was chosen lately, from 0 to 1."""

    def __init__(self, branch: Branch, prices: Floats) -> None:
        self.branch = branch
        self.stride = FIRST_STRIDE
        self._free = np.flatnonzero(branch.free)
        self._wanted = branch.wanted
        self._floor = branch.strings.cost_at(branch.strings.firsts, branch.ceiling)
        prices = np.clip(prices, self._floor, branch.ceiling)
        self._focus(prices)
        self.best = self._point(prices)
        self.use = self.best.plan.astype(np.float64)
        self._direction = self.best.shortage
        self._focused = True

    def climb(self, target: float, cutoff: float, clock: Clock) -> None:
        """One round of steps towards a `target` above the bound. It ends early at the cutoff."""
        clients, failures = self.branch.problem.clients, 0
        if not self._focused:
            self._focus(self.best.prices)
        self._focused = False
        for _ in range(STEPS_PER_ROUND):
            prices = self.best.prices
            direction = np.where((prices >= self._top) & (self._direction > 0), 0.0, self._direction)
            length = float((clients * direction * direction).sum())
            if length < 1e-300 or self.best.bound >= cutoff or clock.is_over():
                return
            step = self.stride * (target - self.best.bound) / length
            point = self._point(np.minimum(np.maximum(prices + step * direction, self._floor), self._top))
            self._direction = self._direction + SMOOTHING * (point.shortage - self._direction)
            self.use += SMOOTHING * (point.plan - self.use)
            if point.bound > self.best.bound:
                self.best, failures = point, 0
                if (clients * direction * point.shortage).sum() > 0:
                    self.stride = min(self.stride * 1.2, 2.0)
            elif (failures := failures + 1) == PATIENCE:
                self.stride, failures = self.stride * 0.6, 0

    def decisions(self, cutoff: float) -> tuple[Mask, Mask]:
        """The free sites that are open, and those that are closed, in every plan below the cutoff."""
        best, free = self.best, self.branch.free
        chosen, passed = free & best.plan, free & ~best.plan
        slack = cutoff - best.bound
        opening = chosen & (best.earnings - best.earnings[passed].max() >= slack)
        closing = passed & (best.earnings[chosen].min() - best.earnings >= slack)
        return opening, closing

    def _focus(self, prices: Floats) -> None:
        """Keep to the heads of the strings for a round, by capping each price a few sites further out."""
        strings = self.branch.strings
        stops = strings.stops(prices)
        stops = np.minimum(stops + (stops - strings.firsts) // 4 + 2, strings.ends)
        self._top = strings.cost_at(stops, self.branch.ceiling)
        self._areas, positions = strings.heads(stops)
        self._sites: Ints = strings.sites[positions].astype(np.intp)
        self._costs = strings.costs[positions]
        self._clients = self.branch.problem.clients[self._areas]

    def _point(self, prices: Floats) -> Point:
        problem = self.branch.problem
        savings = prices.take(self._areas) - self._costs
        if problem.capacities is None:
            taken = self._clients * (savings > 0)
        else:
            taken = fill_sites(self._sites, savings, self._clients, problem.capacities)
        earnings = totals(self._sites, taken * savings, len(self.branch.free))
        plan = self.branch.opened.copy()
        plan[self._free[np.argsort(-earnings[self._free], kind="stable")[: self._wanted]]] = True
        used = np.flatnonzero(plan.take(self._sites))
        served = totals(self._areas[used], taken[used], len(prices))
        bound = float((problem.clients * prices).sum() - earnings[plan].sum())
        return Point(prices, bound, earnings, plan, 1.0 - served / problem.clients)
