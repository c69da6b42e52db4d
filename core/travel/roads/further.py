"""Road costs past the cut-off, searched for when they are asked for and then remembered."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints
from ...base.limits import require_pairs
from ...base.monitor import Monitor
from ..costs import CostMatrix, Unseen
from .connectivity import Connectivity
from .matrix import Access, whole_costs
from .search import Searcher

REMEMBERED_PAIRS = 8_000_000  # 12 bytes each


@dataclass(frozen=True, eq=False)
class Router:
    """What a search needs. `xyz` is the place on the roads of each row of `access`."""

    searcher: Searcher
    access: Access
    connectivity: Connectivity
    xyz: Floats
    most_metres_a_unit: float


@dataclass(frozen=True, eq=False)
class _Searched:
    """Every point of the other kind that costs at most `limit` from or to one point."""

    limit: float
    others: Ints
    costs: Floats


class FurtherOnRoads:
    """It searches from the same side as `route`, so a pair costs the same to the last bit either way."""

    def __init__(self, router: Router | Callable[[Monitor], Router]) -> None:
        """After a cache hit there is no router yet, and one is made only if it is needed."""
        self._router = router
        self._searched: dict[int, _Searched] = {}
        self._lock = threading.Lock()

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        with self._lock:
            return self._pairs(self._ready(monitor), areas, sites, limits, Unseen(monitor))

    def among(self, sites: Ints, monitor: Monitor) -> CostMatrix:
        """Every pair of two of these sites."""
        with self._lock:
            router = self._ready(monitor)
            access, roles = router.access, router.access.roles
            ends = access.tied(roles.arrivals[sites]), access.tied(roles.departures[sites])
            blocks = (
                whole_costs(router.searcher, access, *ends, np.inf, True, Unseen(monitor))
                if len(sites)
                else ()
            )
            pairs: list[tuple[Ints, Ints, Floats]] = [(sites, sites, np.zeros(len(sites)))]
            for block in blocks:
                arrivals, departures = np.broadcast_arrays(block.sources[:, None], block.targets)
                starts = departures.ravel() - roles.area_count - roles.site_count
                pairs.append((starts, arrivals.ravel() - roles.area_count, block.costs.ravel()))
        return CostMatrix.from_pairs((roles.site_count,) * 2, *map(np.concatenate, zip(*pairs)))

    def _ready(self, monitor: Monitor) -> Router:
        if not isinstance(self._router, Router):
            self._router = self._router(Unseen(monitor))
        return self._router

    def _pairs(
        self, router: Router, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor
    ) -> CostMatrix:
        access, roles = router.access, router.access.roles
        origins, arrivals = _joined(router, np.unique(areas), roles.arrivals[np.unique(sites)])
        allowed = np.full(len(access.vertices), -np.inf)
        allowed[areas], allowed[arrivals] = limits, np.inf
        sources, targets = (origins, arrivals) if access.fewer_areas else (arrivals, origins)
        wanted = allowed[sources] if access.fewer_areas else allowed[origins].max(initial=0)
        wanted = np.broadcast_to(wanted, sources.shape)
        if len(sources):
            apart_m = cKDTree(router.xyz[targets]).query(router.xyz[sources])[0]
            in_reach = apart_m <= wanted * router.most_metres_a_unit + 1
            sources, wanted = sources[in_reach], wanted[in_reach]

        found: list[tuple[Ints, Ints, Floats]] = [(sources[:0], sources[:0], np.zeros(0))]
        pair_count = 0

        def collect(source: int, searched: _Searched) -> None:
            nonlocal pair_count
            kept = searched.costs <= np.minimum(allowed[searched.others], allowed[source])
            found.append(
                (np.full(np.count_nonzero(kept), source), searched.others[kept], searched.costs[kept])
            )
            pair_count += len(found[-1][0])
            require_pairs(pair_count)

        missing = np.ones(len(sources), dtype=bool)
        for row, source in enumerate(sources.tolist()):
            if source in self._searched and self._searched[source].limit >= wanted[row]:
                missing[row] = False
                collect(source, self._searched[source])
        if missing.any():
            self._search(router, sources[missing], float(wanted[missing].max()), collect, monitor)
        ones, others, costs = map(np.concatenate, zip(*found))
        starts, ends = (ones, others) if access.fewer_areas else (others, ones)
        return CostMatrix.from_pairs(
            (roles.area_count, roles.site_count), starts, ends - roles.area_count, costs
        )

    def _search(
        self,
        router: Router,
        sources: Ints,
        limit: float,
        collect: Callable[[int, _Searched], None],
        monitor: Monitor,
    ) -> None:
        """Each search is to every point of the other kind, because the next call will ask for others."""
        access = router.access
        targets = access.tied(access.roles.arrivals if access.fewer_areas else access.roles.areas)
        room = REMEMBERED_PAIRS - sum(len(each.costs) for each in self._searched.values())
        for block in whole_costs(
            router.searcher, access, sources, targets, limit, not access.fewer_areas, monitor
        ):
            for source, costs in zip(block.sources.tolist(), block.costs):
                kept = (costs <= limit) & (costs < np.inf)
                searched = _Searched(limit, block.targets[kept].astype(np.int32), costs[kept])
                collect(source, searched)
                # Once it is full the first stay: to replace them in turn would leave none for a repeat.
                if len(searched.costs) <= room:
                    self._searched[source] = searched
                    room -= len(searched.costs)


def _joined(router: Router, areas: Ints, arrivals: Ints) -> tuple[Ints, Ints]:
    """Those of these areas and sites that have a route to one of the others."""
    access, connectivity = router.access, router.connectivity
    areas, arrivals = access.tied(areas), access.tied(arrivals)
    starts, ends = access.vertices[areas], access.vertices[arrivals]
    return areas[connectivity.leading_to(ends)[starts]], arrivals[connectivity.reached_from(starts)[ends]]
