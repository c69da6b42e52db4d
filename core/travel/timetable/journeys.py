"""Door-to-door costs: the median over the window of the faster of riding and walking all the way."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats, Ints, ranges
from ...base.limits import require_pairs
from ...base.monitor import Monitor
from ..costs import CostMatrix, CostRequest, FurtherCosts, TravelCosts, Unseen
from ..forecast import require_room
from ..pairs import PairCollector
from ..roads.further import REMEMBERED_PAIRS
from ..roads.matrix import DECIMALS
from ..roads.waiting import cancellable
from .changes import Changes
from .scan import Scan
from .schedule import Connections


def doubled(request: CostRequest) -> CostRequest:
    """A median within a cut-off may be the mean of a very short trip and one of twice the cut-off."""
    site_cutoff = None if request.site_cutoff is None else 2 * request.site_cutoff
    return CostRequest(2 * request.cutoff, site_cutoff, request.bytes_a_pair)


@dataclass(frozen=True, eq=False)
class Journeys:
    """The rows of `to_stops` are the areas and then the sites. People set out at each of the `minutes`."""

    connections: Connections
    changes: Changes
    to_stops: CostMatrix
    area_count: int
    minutes: int

    def costs(
        self, on_foot: TravelCosts, request: CostRequest, monitor: Monitor
    ) -> tuple[CostMatrix, CostMatrix | None]:
        """`on_foot` must answer the `doubled` request."""
        areas, sites = on_foot.area_site.shape
        walks, limits = on_foot.area_site, np.full(areas, request.cutoff, dtype=np.float64)
        if request.cutoff == math.inf:
            require_room(areas * sites, 0, sites, request)
        if request.site_cutoff is not None and on_foot.site_site is not None:
            walks, limits = (
                _stacked(walks, on_foot.site_site),
                np.r_[limits, np.full(sites, request.site_cutoff)],
            )
        area_site, site_site = PairCollector((areas, sites)), PairCollector((sites, sites))
        for rows, columns, costs in self.blocks(np.arange(sites), walks, limits, monitor):
            ones, others = np.nonzero((costs <= limits[rows, None]) & (costs < math.inf))
            origins, destinations, values = rows[ones], columns[others], costs[ones, others]
            own = origins < areas
            area_site.add(origins[own], destinations[own], values[own])
            site_site.add(origins[~own] - areas, destinations[~own], values[~own])
            require_room(area_site.count, site_site.count, sites, request)
        return (
            cancellable(monitor, area_site.matrix, monitor),
            None if request.site_cutoff is None else cancellable(monitor, site_site.matrix, monitor),
        )

    def blocks(
        self, sites: Ints, walks: CostMatrix, limits: Floats, monitor: Monitor
    ) -> Iterator[tuple[Ints, Ints, Floats]]:
        """Origins, sites and their minutes, which are exact up to each origin's limit."""
        origins, limit_s = np.arange(len(limits)), 60 * float(limits.max(initial=0)) + 1
        latest_s = 60 * (self.minutes - 1) + 2 * limit_s
        scan = cancellable(
            monitor, Scan, self.connections, self.changes, self.to_stops, self.minutes, latest_s
        )
        parts = np.array_split(sites, -(-len(sites) // scan.sites_at_once))
        for step, columns in enumerate(parts):
            place = np.full(walks.shape[1], len(columns))
            place[columns] = np.arange(len(columns))
            with monitor.stage(step / len(parts), (step + 1) / len(parts)):
                for rows, lower_s, upper_s in scan.middles(
                    origins, self.area_count + columns, limit_s, monitor
                ):
                    counts = walks.row_starts[rows + 1] - walks.row_starts[rows]
                    pairs = ranges(walks.row_starts[rows], counts)
                    walk = np.full((len(rows), len(columns) + 1), np.inf)  # the last is for the other sites
                    owners = np.repeat(np.arange(len(rows)), counts)
                    walk[owners, place[walks.destinations[pairs]]] = walks.values[pairs]
                    walk = walk[:, :-1]
                    middle = (np.minimum(lower_s / 60, walk) + np.minimum(upper_s / 60, walk)) / 2
                    yield rows, columns, np.where(middle < walk, np.round(middle, DECIMALS), walk)


@dataclass(frozen=True, eq=False)
class FurtherByTimetable:
    """A scan takes as long for one area as for all, so it finds all trips to a site and remembers them."""

    journeys: Journeys
    on_foot: FurtherCosts
    _columns: dict[int, Floats] = field(default_factory=dict, init=False, repr=False)
    _lock: threading.Lock = field(default_factory=threading.Lock, init=False, repr=False)

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        count = self.journeys.area_count
        shape, allowed = (count, self.journeys.to_stops.shape[0] - count), np.full(count, -np.inf)
        allowed[areas] = limits
        found: list[tuple[Ints, Ints, Floats]] = [(areas[:0], areas[:0], np.zeros(0))]
        pairs = 0
        with self._lock:
            for site, column in self._each(np.unique(sites), Unseen(monitor)):
                rows = np.flatnonzero((column <= allowed) & (column < math.inf))
                found.append((rows, np.full(len(rows), site), column[rows]))
                pairs += len(rows)
                require_pairs(pairs)
        return CostMatrix.from_pairs(shape, *map(np.concatenate, zip(*found)))

    def _each(self, sites: Ints, monitor: Monitor) -> Iterator[tuple[int, Floats]]:
        count, known = self.journeys.area_count, self._columns
        yield from [(site, known[site]) for site in sites.tolist() if site in known]
        missing = np.setdiff1d(sites, np.array(list(known), dtype=sites.dtype))
        room, everything = max(REMEMBERED_PAIRS // count, 1), np.full(count, np.inf)
        for part in (missing[first : first + room] for first in range(0, len(missing), room)):
            walks = self.on_foot(np.arange(count), part, everything, monitor)
            table = np.empty((len(part), count))
            for rows, columns, costs in self.journeys.blocks(part, walks, everything, monitor):
                table[np.searchsorted(part, columns)[:, None], rows] = costs.T
            if len(known) + len(part) <= room:
                known.update(zip(part.tolist(), table))
            yield from zip(part.tolist(), table)


def _stacked(upper: CostMatrix, lower: CostMatrix) -> CostMatrix:
    return CostMatrix(
        (upper.shape[0] + lower.shape[0], upper.shape[1]),
        np.r_[upper.origins, lower.origins + upper.shape[0]],
        np.r_[upper.destinations, lower.destinations],
        np.r_[upper.values, lower.values],
    )
