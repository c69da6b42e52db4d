"""The objective of a model whose sites have capacities."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.model import Choices, Objective, moved
from ...solve.highs import Highs
from ...travel.costs import CostMatrix
from .strings import spans
from .transport import fill_sites, ship
from .travel import TravelProblem


@dataclass(frozen=True, eq=False)
class _Options:
    """Each area's cheapest open site with its price added (-1 for none), that cost, and the next cheapest."""

    site: Ints
    first: Floats
    second: Floats


class CapacityObjective(Objective):
    """Minus the least cost of sharing the clients among the open sites.

    A value takes a linear programme, so gains are worked out from the prices of the last one. For swaps
    they are upper limits, and the search checks a move by its value before taking it.
    """

    batch = 16

    def __init__(self, problem: TravelProblem, capacities: Floats, highs: Highs) -> None:
        self._problem, self._capacities, self._highs = problem, capacities, highs
        self._known: dict[bytes, tuple[float, Floats]] = {}
        self._prices: Floats = np.zeros(len(capacities))
        self._options_for: tuple[bytes, _Options] | None = None

    def value(self, plan: Mask) -> float:
        key = np.packbits(plan).tobytes()
        if key not in self._known:
            shipment = ship(self._problem, self._capacities, plan, self._highs, self._prices)
            self._known[key] = (shipment.cost, shipment.prices[plan])
        cost, self._prices[plan] = self._known[key]
        return -cost

    def area_prices(self, plan: Mask) -> Floats:
        """What one more client of each area would cost."""
        self.value(plan)
        return self._options(plan).first

    def recentred(self, plan: Mask, choices: Choices) -> Mask:
        """Move each site to a closed one that could take the same clients with less travel, all at once."""
        problem, strings = self._problem, self._problem.strings
        shipment = ship(problem, self._capacities, plan, self._highs, self._prices)
        for site in choices.leaving(plan).tolist():
            self._highs.clock.monitor.check()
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
            self._highs.clock.monitor.check()
            gains[row] = self._savings(
                entering, areas, columns, np.where(owners == leaving[row], moving, staying)
            )
        return gains + self.closing_gains(plan, leaving)[:, None]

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
