"""Turn an engine's searches into costs from areas to sites and between sites."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints
from ...base.limits import require_pairs
from ...base.monitor import Monitor
from ..costs import CostMatrix, CostRequest
from .search import Block, Searcher
from .ties import Roles
from .waiting import cancellable

# With no more digits than this, a cost survives being written to a text table and read again.
DECIMALS = 10


@dataclass(frozen=True, eq=False)
class Access:
    """For each row of `roles`: its vertex, or -1, and the cost of the straight leg to that vertex."""

    roles: Roles
    vertices: Ints
    leg_costs: Floats

    def tied(self, rows: Ints) -> Ints:
        return rows[self.vertices[rows] >= 0]

    @property
    def fewer_areas(self) -> bool:
        return len(self.tied(self.roles.areas)) < len(self.tied(self.roles.arrivals))

    def search_ends(self) -> tuple[Ints, Ints]:
        """The vertices that `route` may search from, and those that it may search for, in any request."""
        areas, arrivals, departures = (
            self.vertices[self.tied(rows)]
            for rows in (self.roles.areas, self.roles.arrivals, self.roles.departures)
        )
        if self.fewer_areas:
            return np.r_[areas, arrivals], np.r_[arrivals, departures]
        return arrivals, np.r_[areas, departures]


def route(
    searcher: Searcher, access: Access, request: CostRequest, monitor: Monitor
) -> tuple[CostMatrix, CostMatrix | None]:
    """Search from the smaller side. A search from a site runs against the traffic, towards the origins.

    The side depends on nothing in the request, so a pair costs the same to the last bit in any request.
    """
    roles = access.roles
    areas, arrivals = access.tied(roles.areas), access.tied(roles.arrivals)
    departures = access.tied(roles.departures)[: 0 if request.site_cutoff is None else None]
    if math.isinf(request.cutoff):
        require_pairs(len(areas) * len(arrivals))
    cutoffs = np.full(len(access.vertices), request.cutoff, dtype=np.float64)
    cutoffs[departures] = request.site_cutoff or 0
    pairs = _Pairs(searcher, access, cutoffs, monitor)
    if not access.fewer_areas:
        pairs.find(np.r_[areas, departures], arrivals, backwards=True)
    else:
        share = len(areas) / (len(areas) + len(departures) or 1)
        with monitor.stage(0, share):
            pairs.find(areas, arrivals, backwards=False)
        with monitor.stage(share, 1):
            pairs.find(departures, arrivals, backwards=True)
    area_site, site_site = cancellable(monitor, pairs.matrices)
    return area_site, None if request.site_cutoff is None else site_site


def whole_costs(
    searcher: Searcher,
    access: Access,
    sources: Ints,
    targets: Ints,
    limit: float,
    backwards: bool,
    monitor: Monitor,
) -> Iterator[Block]:
    """An engine's search between rows of `access`, with both legs added. Some costs may pass `limit`."""
    vertices, legs = access.vertices, access.leg_costs
    for block in searcher.search(
        vertices[sources], vertices[targets], limit + 10.0**-DECIMALS, backwards, monitor
    ):
        ones, others = sources[block.sources], targets[block.targets]
        yield Block(ones, others, np.round(block.costs + (legs[ones, None] + legs[others]), DECIMALS))


class _Pairs:
    """Collects the pairs whose whole cost, legs included, is within their origin's cut-off."""

    def __init__(self, searcher: Searcher, access: Access, cutoffs: Floats, monitor: Monitor) -> None:
        self._searcher, self._access, self._cutoffs, self._monitor = searcher, access, cutoffs, monitor
        roles = access.roles
        self._found: list[tuple[Ints, Ints, Floats]] = [
            (roles.departures.astype(np.int32), roles.arrivals.astype(np.int32), np.zeros(roles.site_count))
        ]
        self._count = 0

    def find(self, origins: Ints, destinations: Ints, backwards: bool) -> None:
        if not len(origins) or not len(destinations):
            return
        sources, targets = (destinations, origins) if backwards else (origins, destinations)
        limit = float(self._cutoffs[origins].max())
        done = 0
        for block in whole_costs(
            self._searcher, self._access, sources, targets, limit, backwards, self._monitor
        ):
            cutoffs = self._cutoffs[block.targets] if backwards else self._cutoffs[block.sources, None]
            kept = (block.costs <= cutoffs) & (block.costs < np.inf)
            if backwards:  # a site's trip to itself is there already
                kept &= block.targets != block.sources[:, None] + self._access.roles.site_count
            rows, columns = np.nonzero(kept)
            ends = block.sources.astype(np.int32)[rows], block.targets.astype(np.int32)[columns]
            origin, destination = ends[::-1] if backwards else ends
            self._count += len(rows)
            require_pairs(self._count)
            self._found.append((origin, destination, block.costs[kept]))
            done += len(block.sources)
            self._monitor.progress(done / len(sources))

    def matrices(self) -> tuple[CostMatrix, CostMatrix]:
        areas, sites = self._access.roles.area_count, self._access.roles.site_count
        origins, destinations, costs = map(np.concatenate, zip(*self._found))
        self._found.clear()
        shape = (areas + 2 * sites, sites)
        # SciPy puts rows in order by counting, several times faster than a sort.
        order = sparse.coo_matrix(
            (np.arange(1, len(costs) + 1), (origins, destinations - areas)), shape
        ).tocsr()
        rows = np.repeat(np.arange(shape[0], dtype=np.int32), np.diff(order.indptr))
        both = CostMatrix(shape, rows, order.indices.astype(np.int32, copy=False), costs[order.data - 1])
        cut = int(np.searchsorted(both.origins, areas))
        return (
            CostMatrix((areas, sites), both.origins[:cut], both.destinations[:cut], both.values[:cut]),
            CostMatrix(
                (sites, sites),
                both.origins[cut:] - (areas + sites),
                both.destinations[cut:],
                both.values[cut:],
            ),
        )
