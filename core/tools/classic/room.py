"""The rule that every client has a place within the capacities."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.notice import say
from ...model.cuts import Cuts
from ...model.relaxation import Formulation
from ...model.rule import PlanRule
from ...objectives.trips.capacity import CapacityObjective
from ...objectives.trips.transport import fill_sites
from ...objectives.trips.travel import TravelProblem
from ...search.clock import Clock
from ...search.groups import PopulationGroups
from ...search.model import Choices
from ...search.penalty import LinearPenalty, Penalty, breach
from ...search.state import Search
from ...solve.highs import Highs
from ...travel.costs import CostMatrix


class HasRoom(PlanRule, Penalty):
    """Every client has a place at a site among their `trips`.

    The prices of a plan that leaves some out give Benders's feasibility cut, a row that it breaks and every
    valid plan keeps: the open sites can take the clients who are short of room. That row also estimates what
    a move would do.
    """

    need = say("the sites must have room for everyone")
    remedies = (say("raise the capacity (CAPACITY)"),)

    def __init__(self, trips: CostMatrix, clients: Floats, capacities: Floats, highs: Highs) -> None:
        self._problem = TravelProblem.covering(PopulationGroups.build(trips, clients), capacities)
        self._served = CapacityObjective(self._problem, capacities, highs)
        self._capacities, self._unit = capacities, float(np.median(capacities))

    def holds(self, plan: Mask) -> bool:
        return not self._served.value(plan)

    def penalty(self) -> Penalty:
        return self

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        return _RoomCuts(self, len(self._capacities))

    def excess(self, plan: Mask) -> float:
        return float(breach(np.array(-self._served.value(plan) / self._unit)))

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        return self._estimate(plan).flips(plan, sites)

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        return self._estimate(plan).swaps(plan, leaving, entering)

    def row(self, plan: Mask | None) -> tuple[Floats, float]:
        """`room @ plan >= wanted`, in usual capacities. It is about everyone, unless this plan is short."""
        strings, clients = self._problem.strings, self._problem.clients
        prices = np.ones(len(clients)) if plan is None or self.holds(plan) else self._served.area_prices(plan)
        areas = strings.heads(strings.ends)[0]
        taken = fill_sites(strings.sites, prices[areas], clients[areas], self._capacities)
        room = totals(strings.sites, taken * prices[areas], len(self._capacities))
        return room / self._unit, float(clients @ prices) * (1 - 1e-9) / self._unit

    def _estimate(self, plan: Mask) -> Penalty:
        room, wanted = self.row(plan)
        return LinearPenalty(sparse.csr_matrix(-room), np.array([-wanted]))


class _RoomCuts(Cuts):
    def __init__(self, rule: HasRoom, site_count: int) -> None:
        super().__init__(site_count)
        self._rule = rule
        self._add_row(None)

    def cut(self, plan: Mask, search: Search) -> None:
        self._add_row(plan)

    def _add_row(self, plan: Mask | None) -> None:
        room, wanted = self._rule.row(plan)
        if plan is None or room @ plan < wanted - 1e-4:
            self.add(0, np.arange(len(room)), -room, -wanted)
