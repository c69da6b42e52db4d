"""Share the clients among open sites of limited capacity, at the least cost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask, totals
from ..proof.highs import Highs
from ..proof.programme import Outcome, Programme, Rows
from .strings import DemandStrings
from .travel import TravelProblem

# Each area starts with this many sites to choose from, and gains as many each time that it wants others.
OPTIONS_PER_ROUND = 3
PRICE_TOLERANCE = 1e-10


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
    problem: TravelProblem, capacities: Floats, plan: Mask, highs: Highs, prices: Floats | None = None
) -> Shipment | None:
    """Solve the transportation problem by column generation, from likely `prices`. None if cut short."""
    strings = problem.strings.select(plan, problem.strings.ends)
    areas, _ = strings.heads(strings.ends)
    nearest = strings.firsts[strings.firsts < strings.ends]
    if (totals(strings.sites[nearest], problem.clients[areas[nearest]], len(plan)) <= capacities).all():
        return _shipment(
            problem, strings, areas, nearest, problem.clients[areas[nearest]], np.zeros(len(plan))
        )

    offered = np.zeros(len(areas), dtype=bool)
    priced = strings.costs if prices is None else strings.costs + prices[strings.sites]
    wanted = np.arange(len(areas))
    while len(wanted):
        offered[_cheapest_few(wanted, areas, priced)] = True
        trips = np.flatnonzero(offered)
        answer = highs.solve(_programme(problem, capacities, strings, areas[trips], trips))
        if answer.outcome is not Outcome.SOLVED or answer.values is None or answer.duals is None:
            return None
        paid, charges = answer.duals[: len(strings)], np.maximum(-answer.duals[len(strings) :], 0.0)
        priced = strings.costs + charges[strings.sites]
        wanted = np.flatnonzero(~offered & (priced < paid[areas] * (1 - PRICE_TOLERANCE)))
        values = answer.values
    return _shipment(problem, strings, areas, trips, values[: len(trips)], charges)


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


def members(rows: Ints, row_count: int, values: Floats | None = None) -> sparse.csr_matrix:
    """A matrix whose k-th column has its one entry in `rows[k]`."""
    entries = np.ones(len(rows)) if values is None else values
    return sparse.csr_matrix((entries, (rows, np.arange(len(rows)))), shape=(row_count, len(rows)))


def _cheapest_few(trips: Ints, areas: Ints, priced: Floats) -> Ints:
    trips = trips[np.lexsort((priced[trips], areas[trips]))]
    rank = np.arange(len(trips)) - np.searchsorted(areas[trips], areas[trips])
    return trips[rank < OPTIONS_PER_ROUND]


def _programme(
    problem: TravelProblem, capacities: Floats, strings: DemandStrings, areas: Ints, trips: Ints
) -> Programme:
    """The variables are the clients on each trip, and then each area's clients left out."""
    everyone = members(np.r_[areas, np.arange(len(strings))], len(strings))
    room = members(strings.sites[trips], len(capacities))
    costs = np.r_[strings.costs[trips], problem.fallback]
    rows = (Rows(everyone, problem.clients, problem.clients), Rows(room, upper=capacities))
    return Programme(costs, rows, np.zeros(len(costs), dtype=bool), upper=np.inf)


def _shipment(
    problem: TravelProblem, strings: DemandStrings, areas: Ints, trips: Ints, clients: Floats, prices: Floats
) -> Shipment:
    rounding = problem.negligible_clients / 100
    trips, clients = trips[clients > rounding], clients[clients > rounding]
    unserved = problem.clients - totals(areas[trips], clients, len(strings))
    unserved[unserved < problem.negligible_clients] = 0.0
    cost = float((clients * strings.costs[trips]).sum() + (unserved * problem.fallback).sum())
    return Shipment(areas[trips], strings.sites[trips], strings.costs[trips], clients, unserved, prices, cost)
