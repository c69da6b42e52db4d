"""The objective of a model whose sites have capacities."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.groups import CandidateStrings, PopulationGroups
from ...search.model import Choices, Objective, moved
from ...solve.highs import Highs
from ...travel.costs import CostMatrix
from .incumbent import Effort, Record
from .strings import spans
from .transport import OutOfTime, Shipment, fill_sites, ship
from .travel import TravelProblem


@dataclass(frozen=True, eq=False)
class _Options:
    """Each area's cheapest open site with its price added (-1 for none), that cost, and the next cheapest."""

    site: Ints
    first: Floats
    second: Floats


class CapacityObjective(Objective):
    """Minus the least cost of sharing the clients among the open sites. Valid plans go to the record.

    A value takes a linear programme, so gains are worked out from the prices of the last one. For swaps
    they are upper limits, and the search checks a move by its value before taking it.
    """

    batch = 16

    def __init__(self, problem: TravelProblem, capacities: Floats, effort: Effort, record: Record) -> None:
        self._problem = problem
        self._capacities = capacities
        self._effort = effort
        self._record = record
        self._known: dict[bytes, tuple[float, Floats]] = {}
        self._prices: Floats = np.zeros(len(capacities))
        self._options_for: tuple[bytes, _Options] | None = None

    def value(self, plan: Mask) -> float:
        """Once time is up, a plan that is not yet known is as bad as one that serves nobody."""
        with suppress(OutOfTime):
            return -self._cost(plan, self._effort.highs)
        return -float(self._problem.clients @ self._problem.fallback)

    def insist(self, plan: Mask) -> None:
        """Work out the value of a plan even if time is up."""
        self._cost(plan, self._effort.patient_highs)

    def recentred(self, plan: Mask) -> Mask:
        """Move each site to a closed one that could take the same clients with less travel, all at once."""
        problem, strings = self._problem, self._problem.strings
        try:
            shipment = ship(problem, self._capacities, plan, self._effort.highs, self._prices)
        except OutOfTime:
            return plan
        self._keep(plan, shipment)
        for site in problem.choices.leaving(plan).tolist():
            self._effort.clock.monitor.check()
            trips = np.flatnonzero(shipment.sites == site)
            areas, clients = shipment.areas[trips], shipment.clients[trips]
            rows, positions = spans(strings.firsts[areas], strings.ends[areas])
            sites = strings.sites[positions]
            travel = totals(sites, clients[rows] * strings.costs[positions], len(plan))
            reaches_all = np.bincount(sites, minlength=len(plan)) == len(areas)
            fits = self._capacities >= clients.sum() - problem.negligible_clients
            better = np.flatnonzero(~plan & reaches_all & fits & (travel < travel[site]))
            if len(better):
                plan = moved(plan, leaving=site, entering=better[travel[better].argmin()])
        return plan

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        options = self._options(plan)
        areas, columns, costs = self._trips(entering, options.first)
        return self._savings(entering, areas, columns, options.first[areas] - costs)

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        options = self._options(plan)
        detours = totals(
            options.site + 1, self._problem.clients * (options.second - options.first), len(plan) + 1
        )
        return (self._prices * self._capacities - detours[1:])[leaving]

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        self.value(plan)
        options = self._options(plan)
        areas, columns, costs = self._trips(entering, options.second)
        owners, staying, moving = (
            options.site[areas],
            options.first[areas] - costs,
            options.second[areas] - costs,
        )
        gains = np.tile(self._savings(entering, areas, columns, staying), (len(leaving), 1))
        for row in np.flatnonzero(np.isin(leaving, owners)):
            self._effort.clock.monitor.check()
            gains[row] = self._savings(
                entering, areas, columns, np.where(owners == leaving[row], moving, staying)
            )
        return gains + self.closing_gains(plan, leaving)[:, None]

    def _cost(self, plan: Mask, highs: Highs) -> float:
        key = np.packbits(plan).tobytes()
        if key not in self._known:
            if highs.clock.is_over():
                raise OutOfTime
            self._keep(plan, ship(self._problem, self._capacities, plan, highs, self._prices))
        cost, self._prices[plan] = self._known[key]
        return cost

    def _keep(self, plan: Mask, shipment: Shipment) -> None:
        self._known[np.packbits(plan).tobytes()] = (shipment.cost, shipment.prices[plan])
        if plan.sum() == self._problem.count and not (self._problem.serve_all and shipment.unserved.any()):
            self._record.offer(plan, shipment.cost)

    def _options(self, plan: Mask) -> _Options:
        key = np.where(plan, self._prices, -1.0).tobytes()
        if self._options_for is None or self._options_for[0] != key:
            fallback, sites = self._problem.fallback, np.flatnonzero(plan)
            areas, columns, costs = self._trips(sites, fallback)
            shape = (len(fallback), len(plan))
            priced = CostMatrix.from_pairs(shape, areas, sites[columns], costs + self._prices[sites[columns]])
            site, first = priced.cheapest()
            _, second = priced.select(priced.destinations != site[priced.origins]).cheapest()
            self._options_for = (
                key,
                _Options(site, np.minimum(first, fallback), np.minimum(second, fallback)),
            )
        return self._options_for[1]

    def _trips(self, sites: Ints, limits: Floats) -> tuple[Ints, Ints, Floats]:
        """The trips to these sites that cost less than each area's limit: area, place in `sites`, cost."""
        strings = self._problem.strings
        found = [strings.of_site(site) for site in sites.tolist()] or [(sites, sites)]
        areas, positions = (np.concatenate(part) for part in zip(*found))
        columns = np.repeat(np.arange(len(found)), [len(each) for each, _ in found])
        costs = strings.costs[positions]
        kept = costs < limits[areas]
        return areas[kept], columns[kept], costs[kept]

    def _savings(self, sites: Ints, areas: Ints, columns: Ints, savings: Floats) -> Floats:
        taken = fill_sites(columns, savings, self._problem.clients[areas], self._capacities[sites])
        return totals(columns, taken * savings, len(sites))


def fill_in_turn(groups: PopulationGroups, capacities: Floats, choices: Choices) -> Mask:
    """A greedy cover: open the site that can take the most waiting clients, and fill it.

    Clients with few sites to go to come first, both in choosing among equals and in filling.
    """
    strings, options = CandidateStrings.build(groups), np.diff(groups.sites.indptr)
    waiting, plan = groups.clients.copy(), np.zeros(len(capacities), dtype=bool)
    while not choices.is_full(plan):
        pending = choices.required & ~plan
        sites = np.flatnonzero(pending) if pending.any() else choices.entering(plan)
        taken = np.minimum(strings.groups @ waiting, capacities)[sites]
        sites = sites[taken == taken.max()]
        site = sites[(strings.groups @ (waiting / options))[sites].argmax()]
        queue = strings.of(site)[np.argsort(options[strings.of(site)], kind="stable")]
        waiting[queue] = np.clip(np.cumsum(waiting[queue]) - capacities[site], 0.0, waiting[queue])
        plan[site] = True
    return plan
