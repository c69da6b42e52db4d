"""Each area's trip to its nearest open site, however far that is."""

from __future__ import annotations

from typing import Protocol, runtime_checkable

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.monitor import Monitor
from .costs import CostMatrix, FurtherCosts, TravelCosts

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
    return nearest_pairs(costs.area_site, costs.further, is_open, monitor).cheapest()


def nearest_pairs(
    known: CostMatrix,
    further: FurtherCosts | None,
    is_open: Mask,
    monitor: Monitor,
    wanted: Mask | bool = True,
) -> CostMatrix:
    """Each area's cheapest pairs, with their ties. `further` is asked only about the `wanted` areas."""
    parts = [_least(known.to_destinations(is_open))]
    missing, sites = wanted & (np.diff(parts[0].row_starts) == 0), np.flatnonzero(is_open)
    if further is None or not missing.any() or not len(sites):
        return parts[0]
    if isinstance(further, FindsNearest):
        parts.append(further.nearest(np.flatnonzero(missing), sites, monitor))
    else:
        longest = float(known.values.max(initial=0.0)) or 1.0
        for widening in WIDENINGS:
            if len(areas := np.flatnonzero(missing)):
                parts.append(_least(further(areas, sites, np.full(len(areas), widening * longest), monitor)))
                missing[parts[-1].origins] = False
    columns = zip(*((each.origins, each.destinations, each.values) for each in parts))
    return CostMatrix.from_pairs(known.shape, *map(np.concatenate, columns))


def _least(pairs: CostMatrix) -> CostMatrix:
    return pairs.select(pairs.values == pairs.least()[pairs.origins])
