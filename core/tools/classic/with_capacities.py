"""Capacities as an aim and as a rule, so that they can go with further rules."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.notice import say
from ...model.cuts import Cuts
from ...model.programme import Programme, Rows
from ...model.relaxation import Constraints, Relaxation
from ...model.rule import PlanRule
from ...objectives.trips.lagrange import Branch
from ...objectives.trips.programmes import by_trip, further
from ...objectives.trips.transport import fill_sites, ship
from ...objectives.trips.travel import TravelProblem
from ...search.clock import Clock
from ...search.groups import PopulationGroups
from ...search.model import Choices
from ...search.penalty import LinearPenalty, Penalty, breach
from ...solve.highs import Highs
from ...travel.costs import CostMatrix


def _prices(problem: TravelProblem, capacities: Floats, plan: Mask, highs: Highs) -> tuple[Floats, float]:
    """What one more client of each area would cost, and the clients who find no place."""
    strings, shipment = problem.strings, ship(problem, capacities, plan, highs)
    priced = np.where(plan[strings.sites], strings.costs + shipment.prices[strings.sites], np.inf)
    return np.minimum(np.minimum.reduceat(priced, strings.firsts), problem.fallback), float(
        shipment.unserved.sum()
    )


class Shipping(Relaxation):
    """The relaxation of the least cost within capacities. Only the head of each demand string enters it."""

    def __init__(self, problem: TravelProblem, capacities: Floats, highs: Highs) -> None:
        self._problem, self._capacities, self._highs = problem, capacities, highs
        self._root = Branch.root(problem)
        strings = self._root.strings
        self._stops: Ints = further(self._root, strings.stops(strings.cost_at(strings.firsts)))

    @property
    def entries(self) -> int:
        return 4 * int((self._stops - self._root.strings.firsts).sum())

    def plain_bound(self) -> float:
        strings = self._problem.strings
        return -float(self._problem.clients @ strings.cost_at(strings.firsts))

    def begin(self, plan: Mask) -> None:
        self.watch(plan)

    def watch(self, opened: Mask | Floats) -> bool:
        if opened.dtype != bool:
            return False
        needed = self._root.strings.stops(
            _prices(self._problem, self._capacities, opened > 0, self._highs)[0]
        )
        short = needed > self._stops
        self._stops = np.where(short, further(self._root, needed), self._stops)
        return bool(short.any())

    def programme(self, *, integral: bool) -> Programme:
        least, _ = by_trip(self._root, self._capacities, self._stops)
        return replace(least, costs=-least.costs, integral=least.integral & integral, maximise=True)


class HasRoom(PlanRule, Penalty):
    """Every client has a place at a site among their `trips`.

    The prices of a plan that leaves some out give a row that it breaks and every valid plan keeps: the open
    sites can take the clients who are short of room. That row also estimates what a move would do.
    """

    need = say("the sites must have room for everyone")
    remedies = ("raise the capacity (CAPACITY)",)

    def __init__(self, trips: CostMatrix, clients: Floats, capacities: Floats, highs: Highs) -> None:
        none = np.zeros(len(capacities), dtype=bool)
        groups = PopulationGroups.build(trips, clients)
        self._problem = TravelProblem.covering(groups, capacities, Choices.of(none, none, None))
        self._capacities, self._highs, self._unit = capacities, highs, float(np.median(capacities))
        self._known: dict[bytes, tuple[float, Floats, float]] = {}

    def holds(self, plan: Mask) -> bool:
        return not self.excess(plan)

    def penalty(self) -> Penalty:
        return self

    def constraints(self, choices: Choices, clock: Clock) -> Constraints:
        return _RoomCuts(self)

    def excess(self, plan: Mask) -> float:
        return float(breach(np.array(self.shortage(plan)[0])))

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        return self._estimate(plan).flips(plan, sites)

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        return self._estimate(plan).swaps(plan, leaving, entering)

    def shortage(self, plan: Mask) -> tuple[float, Floats, float]:
        """The clients without a place, and the row `room @ plan >= wanted`, all in usual capacities."""
        key = plan.tobytes()
        if key not in self._known:
            prices, unserved = _prices(self._problem, self._capacities, plan, self._highs)
            if len(self._known) > 1000:
                self._known.clear()
            self._known[key] = (
                unserved / self._unit,
                *self.row(prices if unserved else np.ones(len(prices))),
            )
        return self._known[key]

    def row(self, prices: Floats | None = None) -> tuple[Floats, float]:
        strings, clients = self._problem.strings, self._problem.clients
        prices = np.ones(len(clients)) if prices is None else prices
        areas = strings.heads(strings.ends)[0]
        taken = fill_sites(strings.sites, prices[areas], clients[areas], self._capacities)
        room = totals(strings.sites, taken * prices[areas], len(self._capacities))
        return room / self._unit, float(clients @ prices) * (1 - 1e-9) / self._unit

    def _estimate(self, plan: Mask) -> Penalty:
        _, room, wanted = self.shortage(plan)
        return LinearPenalty(sparse.csr_matrix(-room), np.array([-wanted]))


class _RoomCuts(Constraints):
    def __init__(self, rule: HasRoom) -> None:
        room, wanted = rule.row()
        self._rule, self._cuts = rule, Cuts(len(room))
        self._cuts.add(0, np.arange(len(room)), -room, -wanted)

    def __len__(self) -> int:
        return len(self._cuts)

    def rows(self) -> tuple[Rows, ...]:
        return (self._cuts.as_rows(),)

    def cut(self, plan: Mask, worth: Floats) -> None:
        short, room, wanted = self._rule.shortage(plan)
        if short > 1e-4:
            self._cuts.add(0, np.arange(len(room)), -room, -wanted)
