"""Each area's trip to its nearest open site, however far that is."""

from __future__ import annotations

from typing import Protocol, runtime_checkable

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.monitor import Monitor
from .costs import CostMatrix, TravelCosts

# The limits of the searches past the cut-off, as multiples of the longest cost in hand. Few areas are left
# for the wide ones, so the pairs in memory stay few.
WIDENINGS = (2.0, 4.0, 10.0, 30.0, np.inf)


@runtime_checkable
class FindsNearest(Protocol):
    """Further costs that can find everyone's nearest site in one search."""

    def nearest(self, areas: Ints, sites: Ints, monitor: Monitor) -> CostMatrix:
        """Each area's cheapest pair alone, with the shape and the numbering of the whole study."""


def nearest_sites(costs: TravelCosts, is_open: Mask, monitor: Monitor) -> tuple[Ints, Floats]:
    """The site and the cost for each area: -1 and infinity without a route."""
    known = costs.area_site
    nearest, trips = known.to_destinations(is_open).cheapest()
    longest = float(known.values.max(initial=0.0)) or 1.0
    for widening in WIDENINGS:
        areas = np.flatnonzero(nearest < 0)
        if costs.further is None or not len(areas) or not is_open.any():
            break
        if isinstance(costs.further, FindsNearest):
            found = costs.further.nearest(areas, np.flatnonzero(is_open), monitor)
            nearest[areas], trips[areas] = (each[areas] for each in found.cheapest())
            break
        found = costs.further(
            areas, np.flatnonzero(is_open), np.full(len(areas), widening * longest), monitor
        )
        nearest[areas], trips[areas] = (each[areas] for each in found.cheapest())
    return nearest, trips
