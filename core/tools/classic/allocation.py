"""Send the clients to the sites of a plan by the plain formulas, apart from any search's running totals."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Mask
from ...objectives.trips.strings import DemandStrings
from ...objectives.trips.transport import ship
from ...objectives.trips.travel import CLIENT_TOLERANCE, TravelProblem
from ...search.groups import PopulationGroups
from ...solve.highs import Highs
from .question import Allocation, ClassicQuestion


def allocate(
    question: ClassicQuestion, plan: Mask, highs: Highs, longest_trip: float = math.inf
) -> Allocation:
    """To the nearest open site, or with capacities as many clients as fit, with the least travel."""
    trips, clients = question.trips_to(plan).within(longest_trip), question.clients
    sites, costs = trips.cheapest()
    areas, unserved = np.flatnonzero(sites >= 0), np.where(sites >= 0, 0.0, clients)
    if question.capacities is None or not len(areas):
        return Allocation(areas, sites[areas], costs[areas], clients[areas], unserved)
    strings = DemandStrings.build(trips, highs.clock.monitor)
    problem = TravelProblem.serving_all(clients[areas], strings, question.capacities, int(plan.sum()))
    shipment = ship(problem, question.capacities, plan, highs)
    unserved[areas] = shipment.unserved
    return Allocation(areas[shipment.areas], shipment.sites, shipment.costs, shipment.clients, unserved)


def allocate_closely(question: ClassicQuestion, plan: Mask, highs: Highs) -> Allocation:
    """As p-center places clients: as many as fit, with the shortest longest trip, then the least travel."""
    best = allocate(question, plan, highs)
    if question.capacities is None:
        return best
    trips, most = question.trips_to(plan), best.served * (1 - CLIENT_TOLERANCE)
    # Where everyone with a trip has a place, the farthest from any site most often sets the answer.
    shortest = 0.0 if best.unserved[trips.origins].any() else trips.cheapest()[1][best.areas].max(initial=0.0)
    radii = np.unique(trips.values[(trips.values >= shortest) & (trips.values < best.longest_trip)])
    low, high, at = 0, len(radii), 0
    while low < high:
        groups = PopulationGroups.build(trips.within(float(radii[at])), question.clients)
        problem = TravelProblem.covering(groups, question.capacities)
        if ship(problem, question.capacities, plan, highs).clients.sum() >= most:
            high = at
        else:
            low = at + 1
        at = (low + high) // 2
    return best if low == len(radii) else allocate(question, plan, highs, float(radii[low]))
