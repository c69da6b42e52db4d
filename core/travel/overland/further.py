"""Times over a raster past the cut-off. Each answer first spreads one wave from many points at once."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.limits import require_pairs
from ...base.monitor import Monitor
from ..costs import CostMatrix, Unseen
from ..roads.matrix import DECIMALS, Access, whole_costs
from .ground import FrictionSurface
from .search import GroundSearcher, one_wave

# Longer than any trip, and short enough to keep fractions of a second when it is added.
_NO_LIMIT = 1e8
_ROUNDING = 1e-3
# Each what-if asks again for today's sites, and a trial site for those of its plan.
_PLANS_KEPT = 4


@dataclass(frozen=True, eq=False)
class FurtherOverland:
    """Vertex i of `access` is the cell `cells[i]`."""

    ground: FrictionSurface
    cells: Ints
    access: Access
    _nearest: dict[bytes, tuple[Ints, Floats]] = field(default_factory=dict, init=False, repr=False)

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        """A wave from the areas finds the time that any has to spare at each cell. It bounds the others."""
        access, quiet = self.access, Unseen(monitor)
        allowed = np.full(len(access.vertices), -np.inf)
        allowed[areas] = limits
        areas, arrivals = access.tied(np.unique(areas)), access.tied(access.roles.arrivals[np.unique(sites)])
        found: list[tuple[Ints, Ints, Floats]] = [(areas[:0], areas[:0], np.zeros(0))]
        if len(areas) and len(arrivals):
            owed = -np.minimum(allowed[areas], _NO_LIMIT) - _ROUNDING
            spare = one_wave(self.ground, self._cells(areas), owed, 0.0, False, quiet)[0]
            np.negative(spare, out=spare)
            arrivals = arrivals[spare[self._cells(arrivals)] >= 0]
            searcher, pairs = GroundSearcher(self.ground, self.cells, spare), 0
            for block in whole_costs(searcher, access, arrivals, areas, allowed[areas].max(), True, quiet):
                kept = block.costs[0] <= allowed[block.targets]
                found.append((block.targets[kept], block.sources.repeat(kept.sum()), block.costs[0, kept]))
                pairs += len(found[-1][0])
                require_pairs(pairs)
        return self._matrix(*map(np.concatenate, zip(*found)))

    def nearest(self, areas: Ints, sites: Ints, monitor: Monitor) -> CostMatrix:
        """Each area's cheapest pair alone, however far that is."""
        access = self.access
        areas, arrivals = access.tied(areas), access.tied(access.roles.arrivals[sites])
        if not len(areas) or not len(arrivals):
            return self._matrix(areas[:0], areas[:0], np.zeros(0))
        key = arrivals.tobytes()
        owners, costs = found = self._nearest.pop(key, None) or self._wave_from(arrivals, monitor)
        self._nearest[key] = found
        for oldest in list(self._nearest)[:-_PLANS_KEPT]:
            self._nearest.pop(oldest, None)
        return self._matrix(areas, owners[areas], costs[areas])

    def _wave_from(self, arrivals: Ints, monitor: Monitor) -> tuple[Ints, Floats]:
        """For every area that is tied: the nearest of the `arrivals`, and its cost."""
        legs, areas = self.access.leg_costs, self.access.roles.areas
        minutes, owners = one_wave(
            self.ground, self._cells(arrivals), legs[arrivals], np.inf, True, Unseen(monitor)
        )
        cells = self._cells(areas)
        return arrivals[owners[cells]], np.round(minutes[cells] + legs[areas], DECIMALS)

    def _cells(self, rows: Ints) -> Ints:
        return self.cells[self.access.vertices[rows]]

    def _matrix(self, areas: Ints, arrivals: Ints, costs: Floats) -> CostMatrix:
        roles = self.access.roles
        return CostMatrix.from_pairs(
            (roles.area_count, roles.site_count), areas, arrivals - roles.area_count, costs
        )
