"""The least cost of serving clients at sites of limited capacity, as an aim with its relaxation."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...model.aim import Aim
from ...model.programme import Auxiliary, Rows, members
from ...model.relaxation import Relaxation
from ...search.interchange import interchange
from ...search.model import Choices, Rule
from ...search.start import repair
from ...search.state import Search
from ...solve.highs import Highs
from .allocation_table import MedianObjective
from .capacity import CapacityObjective
from .lagrange import Ascent, TripPrices
from .transport import ship
from .travel import TravelProblem

# Rounds of the ascent without the capacities, for its first prices with them.
UNLIMITED_ROUNDS = 16
# A shake is slow, and HiGHS does better on up to this many areas.
FEW_AREAS = 2_000


class Capacitated(Aim):
    """The least total travel if the problem serves all, and otherwise the most clients with a place."""

    # How far a linear programme's sums may stray from each other.
    tolerance = 1e-6
    is_slow = True

    def __init__(self, problem: TravelProblem, capacities: Floats, highs: Highs) -> None:
        self._problem, self._capacities, self._highs = problem, capacities, highs
        self._objective = CapacityObjective(problem, capacities, highs)
        self.maximise, self.is_whole = not problem.serve_all, problem.has_whole_costs

    def score(self, plan: Mask) -> float:
        shipment = ship(self._problem, self._capacities, plan, self._highs)
        return float(shipment.clients.sum() if self.maximise else shipment.clients @ shipment.costs)

    def in_own_terms(self, value: float) -> float:
        return float(self._problem.clients.sum()) + value if self.maximise else -value

    def objective(self) -> CapacityObjective:
        return self._objective

    def relaxation(self, choices: Choices) -> Relaxation:
        return _Shipping(self._problem.within(choices), self._capacities, self._objective)

    def dual(self, choices: Choices) -> TripPrices:
        return _PricesWithRoom(self._problem, choices, self._objective)

    def first_guess(self, search: Search) -> Ints | None:
        """A good plan without regard to capacities, since each value with them takes a linear programme."""
        problem, choices = self._problem, search.choices
        if not problem.serve_all:
            return None
        nearest = MedianObjective(problem.clients, problem.strings, problem.fallback, search.clock.monitor)
        unlimited = Search(choices, nearest, Rule(), search.clock, 0)
        return np.flatnonzero(interchange(unlimited, repair(unlimited, choices.required)))


class _PricesWithRoom(TripPrices):
    def __init__(self, problem: TravelProblem, choices: Choices, objective: CapacityObjective) -> None:
        super().__init__(problem, choices)
        self._objective = objective

    def suits_a_tree(self, choices: Choices) -> bool:
        return False

    def shakes(self, choices: Choices) -> int:
        return super().shakes(choices) if len(self._whole.clients) > FEW_AREAS else 0

    def improve(self, search: Search, plan: Mask) -> None:
        """Location and allocation by turns (Maranzana 1964), and then interchange."""
        search.offer(plan)
        while self._whole.serve_all and not search.is_over():
            if np.array_equal(plan, plan := self._objective.recentred(plan, search.choices)):
                break
            search.offer(plan)
        interchange(search, plan if search.best is None else search.best)

    def _first(self, choices: Choices, search: Search) -> Floats:
        """The prices that suit the problem without capacities, which give a bound at least as good."""
        prices = super()._first(choices, search)
        ascent, target = (
            Ascent(replace(self._whole, capacities=None), choices, prices),
            -float(self._whole.clients @ prices),
        )
        for _ in range(UNLIMITED_ROUNDS):
            ascent.climb(target, target, search)
        return ascent.prices


class _Shipping(Relaxation):
    """The capacitated facility location programme, on the head of each demand string.

        minimise Σ P_i d_ij y_ij   subject to   Σ_j y_ij = 1,   Σ_i P_i y_ij ≤ C_j x_j,   y_ij ≤ x_j

    A client who goes further is charged the cost of the first site left out, until the string is lengthened.
    """

    def __init__(self, problem: TravelProblem, capacities: Floats, objective: CapacityObjective) -> None:
        self._problem, self._capacities, self._objective = problem, capacities, objective
        self.site_values, strings = np.zeros(len(capacities)), problem.strings
        self._stops = self._further(strings.stops(strings.cost_at(strings.firsts)))

    def __len__(self) -> int:
        return int((self._stops - self._problem.strings.firsts).sum())

    def plain_bound(self) -> float:
        return -replace(self._problem, capacities=None).nearest_cost(
            np.ones(len(self._capacities), dtype=bool)
        )

    def begin(self, plan: Mask | None) -> None:
        if plan is not None:
            self.separate(plan.astype(np.float64))

    def separate(self, opened: Floats) -> None:
        if (opened % 1 == 0).all():
            needed = self._problem.strings.stops(self._objective.area_prices(opened > 0))
            self._stops = np.where(needed > self._stops, self._further(needed), self._stops)

    def block(self) -> Rows:
        """The auxiliary variables are the share of its area on each trip, and each area's share beyond."""
        problem, strings, stops = self._problem, self._problem.strings, self._stops
        areas, positions = strings.heads(stops)
        sites, clients, count = strings.sites[positions], problem.clients[areas], strings.site_count
        one = sparse.identity
        table = sparse.bmat(
            [
                [None, members(areas, len(strings)), one(len(strings))],
                [-one(count), members(sites, count, clients / self._capacities[sites]), None],
                [-members(sites, count).T, one(len(sites)), None],
            ],
            format="csc",
        )
        may_stay_out = (stops < strings.ends) | (not problem.serve_all)
        beyond = problem.clients * strings.cost_at(stops, problem.fallback) * may_stay_out
        upper, costs = (
            np.r_[np.ones(len(sites)), may_stay_out],
            -np.r_[clients * strings.costs[positions], beyond],
        )
        is_area = np.arange(table.shape[0]) < len(strings)
        shares = Auxiliary(table[:, count:], 0.0, upper, costs)
        return Rows(table[:, :count], np.where(is_area, 1.0, -np.inf), is_area, shares)

    def _further(self, stops: Ints) -> Ints:
        strings = self._problem.strings
        return np.minimum(stops + (stops - strings.firsts) // 2 + 2, strings.ends)
