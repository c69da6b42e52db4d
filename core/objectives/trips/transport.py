"""Share the clients among open sites of limited capacity, at the least cost.

This is a transportation problem with far more areas than sites, which HiGHS solves slowly. Once the price
of a place at each site is roughly known, though, most areas have only one site worth going to. So the
prices are held in a box, only the areas in doubt enter the programme, and the box moves and grows until
it no longer binds (the boxstep method of Marsten, Hogan and Blankenship 1975).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.errors import CareSitesError
from ...base.notice import say
from ...model.programme import Programme, Rows, Status, members
from ...solve.highs import Highs
from .prices import estimate_prices
from .strings import DemandStrings
from .travel import TravelProblem

# With so few areas, estimating the prices takes longer than the whole programme.
FEW_AREAS = 300
FAILURE = say(
    "The clients could not be shared among the sites. Capacities (CAPACITY) need SciPy 1.10 or newer, and "
    "enough memory. Clear the capacity, or use fewer and larger areas."
)


@dataclass(frozen=True, eq=False)
class Shipment:
    """The `clients` on each trip, and those of each area who find no room.

    A site's price is what one more place there would save. With it added to the cost of the trip, every
    client goes to the cheapest site.
    """

    areas: Ints
    sites: Ints
    costs: Floats
    clients: Floats
    unserved: Floats
    prices: Floats
    cost: float


def ship(
    problem: TravelProblem, capacities: Floats, plan: Mask, highs: Highs, likely_prices: Floats | None = None
) -> Shipment:
    strings = problem.strings.select(plan, problem.strings.ends)
    trips = _Trips(problem, strings, strings.heads(strings.ends)[0])
    reached = strings.firsts < strings.ends
    prices: Floats = np.zeros(len(plan))
    nearest, clients = strings.firsts[reached], problem.clients[reached]
    if (totals(strings.sites[nearest], clients, len(plan)) <= capacities).all():
        return trips.shipment(nearest, clients, prices)
    highest = margin = 2 * float(problem.fallback.max())
    if len(strings) > FEW_AREAS and strings.costs.any():
        prices, margin = estimate_prices(problem, strings, capacities, likely_prices, highs.clock.monitor)
    while True:
        box = np.maximum(prices - margin, 0.0), np.minimum(prices + margin, highest)
        found = trips.solve_within(*box, capacities, highs)
        if isinstance(found, Shipment):
            return found
        if margin >= highest:
            raise CareSitesError(FAILURE)
        prices, margin = found, 2 * margin


@dataclass(frozen=True, eq=False)
class _Trips:
    """The trips to the open sites, with the area of each."""

    problem: TravelProblem
    strings: DemandStrings
    areas: Ints

    def solve_within(self, low: Floats, high: Floats, capacities: Floats, highs: Highs) -> Shipment | Floats:
        """The best shipment if its prices lie in the box, and otherwise the best prices that do.

        The variables are the clients on each trip in doubt, those left out of each area in doubt, and the
        places that each site buys at the high price and sells at the low one.
        """
        problem, strings, areas = self.problem, self.strings, self.areas
        dearest, reached = problem.fallback.copy(), strings.firsts < strings.ends
        at_most = np.minimum.reduceat(strings.costs + high[strings.sites], strings.firsts[reached])
        dearest[reached] = np.minimum(dearest[reached], at_most)
        possible = strings.costs + low[strings.sites] <= dearest[areas]
        may_stay_out = problem.fallback <= dearest
        in_doubt = np.bincount(areas[possible], minlength=len(strings)) + may_stay_out > 1
        settled, doubtful = (np.flatnonzero(possible & (in_doubt[areas] == each)) for each in (False, True))
        staying_out = np.flatnonzero(in_doubt & may_stay_out)

        row_of, clients = np.cumsum(in_doubt) - 1, problem.clients[in_doubt]
        everyone = members(row_of[np.r_[areas[doubtful], staying_out]], len(clients))
        sites = np.unique(strings.sites)
        places, nothing = sparse.identity(len(sites)), sparse.csr_matrix((len(sites), len(staying_out)))
        taking = members(np.searchsorted(sites, strings.sites[doubtful]), len(sites))
        room = capacities - totals(strings.sites[settled], problem.clients[areas[settled]], len(capacities))
        rows = (
            Rows(sparse.hstack([taking, nothing, -places, places]), upper=room[sites]),
            Rows(everyone, clients, clients),
        )
        costs = np.r_[strings.costs[doubtful], problem.fallback[staying_out], high[sites], -low[sites]]
        answer = highs.solve(Programme(costs, rows, np.zeros(len(costs), dtype=bool), upper=np.inf))
        if answer.status is not Status.SOLVED or answer.values is None or answer.duals is None:
            raise CareSitesError(FAILURE)
        prices = np.zeros(len(capacities))
        prices[sites] = np.maximum(-answer.duals[: len(sites)], 0.0)
        bought, sold = answer.values[-2 * len(sites) :].reshape(2, -1)
        if (bought + sold * (low[sites] > 0)).max() > problem.negligible_clients / 100:
            return prices
        sent = np.r_[problem.clients[areas[settled]], answer.values[: len(doubtful)]]
        return self.shipment(np.r_[settled, doubtful], sent, prices)

    def shipment(self, trips: Ints, clients: Floats, prices: Floats) -> Shipment:
        problem, strings = self.problem, self.strings
        taken = clients > problem.negligible_clients / 100
        trips, clients = trips[taken], clients[taken]
        areas, costs = self.areas[trips], strings.costs[trips]
        unserved = problem.clients - totals(areas, clients, len(strings))
        unserved[unserved < problem.negligible_clients] = 0.0
        cost = float((clients * costs).sum() + (unserved * problem.fallback).sum())
        return Shipment(areas, strings.sites[trips], costs, clients, unserved, prices, cost)


def fill_sites(sites: Ints, savings: Floats, clients: Floats, capacities: Floats) -> Floats:
    """How many of the clients on each trip a site takes, if it takes those who save most until it is full."""
    taken = np.where(savings > 0, clients, 0.0)
    crowded = np.flatnonzero((totals(sites, taken, len(capacities)) > capacities)[sites] & (savings > 0))
    if len(crowded):
        crowded = crowded[np.argsort(-savings[crowded])]
        # NumPy sorts short integers by radix, which is several times faster.
        keys = sites[crowded].astype(np.min_scalar_type(len(capacities)))
        queue = crowded[np.argsort(keys, kind="stable")]
        wanting, where = taken[queue], sites[queue]
        at_site = totals(where, wanting, len(capacities))
        ahead = np.cumsum(wanting) - wanting - (np.cumsum(at_site) - at_site)[where]
        taken[queue] = np.clip(capacities[where] - ahead, 0.0, wanting)
    return taken
