"""Turn an engine's searches into costs from areas to sites and between sites."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.monitor import Monitor
from ..costs import CostMatrix, CostRequest
from ..forecast import forecast, require_room
from ..pairs import PairCollector
from .search import Block, Searcher
from .ties import TiedRows
from .waiting import cancellable

# With no more digits than this, a cost survives being written to a text table and read again.
DECIMALS = 10
# With more possible pairs than this, a sample of the searches first shows how many are within the cut-offs.
SAMPLED_ABOVE = 5_000_000
_SAMPLED_SEARCHES = 64


@dataclass(frozen=True, eq=False)
class Access:
    """For each row of `roles`: its vertex, or -1, and the cost of the straight leg to that vertex."""

    roles: TiedRows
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
    cutoffs = np.full(len(access.vertices), request.cutoff, dtype=np.float64)
    cutoffs[departures] = request.site_cutoff or 0
    finder = _Finder(searcher, access, cutoffs, monitor)
    sweeps = [_Sweep(arrivals, np.r_[areas, departures], backwards=True)]
    if access.fewer_areas:
        sweeps = [_Sweep(areas, arrivals, backwards=False), _Sweep(arrivals, departures, backwards=True)]
    sweeps = [sweep for sweep in sweeps if len(sweep.sources) and len(sweep.targets)]
    if request.cutoff == np.inf:
        require_room(len(areas) * len(arrivals), 0, roles.site_count, request)
    if (len(areas) + len(departures)) * len(arrivals) > SAMPLED_ABOVE:
        area_pairs, site_pairs, seconds = np.sum([finder.estimate(sweep) for sweep in sweeps], axis=0)
        forecast(area_pairs, site_pairs, roles.site_count, seconds, request, monitor)

    area_site = PairCollector((roles.area_count, roles.site_count))
    site_site = PairCollector((roles.site_count, roles.site_count))
    site_site.add(np.arange(roles.site_count), np.arange(roles.site_count), np.zeros(roles.site_count))
    done, searches = 0, sum(len(sweep.sources) for sweep in sweeps)
    for sweep in sweeps:
        for searched, from_areas, from_sites in finder.pairs(sweep):
            area_site.add(*from_areas)
            site_site.add(*from_sites)
            require_room(area_site.count, site_site.count, roles.site_count, request)
            done += searched
            monitor.progress(done / searches)
    return (
        cancellable(monitor, area_site.matrix, monitor),
        None if request.site_cutoff is None else cancellable(monitor, site_site.matrix, monitor),
    )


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


_Pairs = tuple[Ints, Ints, Floats]


@dataclass(frozen=True, eq=False)
class _Sweep:
    """A search from each of `sources`. They are the origins, or with `backwards` the destinations."""

    sources: Ints
    targets: Ints
    backwards: bool


@dataclass(frozen=True, eq=False)
class _Finder:
    """Finds the pairs whose whole cost, legs included, is within their origin's cut-off."""

    searcher: Searcher
    access: Access
    cutoffs: Floats
    monitor: Monitor

    def pairs(self, sweep: _Sweep) -> Iterator[tuple[int, _Pairs, _Pairs]]:
        """For each block: its searches, its pairs from areas and its pairs from sites, by their numbers."""
        areas, sites = self.access.roles.area_count, self.access.roles.site_count
        limit = float(self.cutoffs[sweep.targets if sweep.backwards else sweep.sources].max())
        for block in whole_costs(
            self.searcher, self.access, sweep.sources, sweep.targets, limit, sweep.backwards, self.monitor
        ):
            origins, destinations, costs = block.sources, block.targets, block.costs
            if sweep.backwards:
                origins, destinations, costs = destinations, origins, costs.T
            kept = (costs <= self.cutoffs[origins, None]) & (costs < np.inf)
            kept &= origins[:, None] != destinations + sites  # a site's trip to itself is known
            from_area, ends = origins < areas, (destinations - areas).astype(np.int32)
            starts = np.where(from_area, origins, origins - (areas + sites)).astype(np.int32)
            from_areas, from_sites = (
                (starts[rows], ends[columns], costs[rows, columns])
                for rows, columns in map(np.nonzero, (kept & from_area[:, None], kept & ~from_area[:, None]))
            )
            yield len(block.sources), from_areas, from_sites

    def estimate(self, sweep: _Sweep) -> Floats:
        """The pairs from areas, the pairs from sites and the seconds that the sweep will come to."""
        count = len(sweep.sources)
        size = min(max(count // 40, 1), _SAMPLED_SEARCHES)
        sample = replace(sweep, sources=sweep.sources[((np.arange(size) + 0.5) * count / size).astype(int)])
        start = time.perf_counter()
        found = np.sum([(len(ones[2]), len(others[2])) for _, ones, others in self.pairs(sample)], axis=0)
        return np.asarray(np.r_[found, time.perf_counter() - start] * count / size)
