"""Travel costs as the crow flies."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..base import geodesy
from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.limits import BYTES_PER_PAIR, require_pairs
from ..base.monitor import Monitor
from ..base.notice import say
from ..inputs.place_checks import check_overlap
from ..inputs.places import Places
from .costs import CostMatrix, CostRequest, TravelCosts, Unseen
from .forecast import forecast
from .time_factor import require_time_factor, with_factor

_PAIRS_PER_STEP = 200_000
_SAMPLED_ORIGINS = 500
_SECONDS_A_PAIR = 0.15e-6
# Two copies of the costs, while their parts are joined.
_BYTES_A_PAIR = 32


@dataclass(frozen=True)
class StraightLines:
    """Geodesic distance times `detour`: in minutes at `speed_kmh`, or in km when that is None."""

    speed_kmh: float | None = None
    detour: float = 1.0
    time_factor: float = 1.0
    needs_positions: ClassVar[bool] = True

    def __post_init__(self) -> None:
        require_time_factor(self.time_factor)
        if self.speed_kmh is not None and not 0 < self.speed_kmh < math.inf:
            raise InputError(
                say("The speed is {speed_kmh:g} km/h. Enter a speed above 0.", speed_kmh=self.speed_kmh)
            )
        if not 0 < self.detour < math.inf:
            raise InputError(
                say(
                    "The detour factor (DETOUR) is {detour:g}. Enter 1 or more, such as 1.3.",
                    detour=self.detour,
                )
            )

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        area_pairs = self._pair_count(areas, sites, request.cutoff)
        site_pairs = 0 if request.site_cutoff is None else self._pair_count(sites, sites, request.site_cutoff)
        seconds = (area_pairs + site_pairs) * _SECONDS_A_PAIR
        forecast(area_pairs, site_pairs, len(sites), seconds, request, monitor)
        with monitor.stage(0.0, 0.9):
            area_site = self.between(areas, sites, request.cutoff, monitor, _BYTES_A_PAIR)
        check_overlap(areas, sites, monitor, any_in_reach=len(area_site) > 0)
        site_site = None
        if request.site_cutoff is not None:
            with monitor.stage(0.9, 1.0):
                site_site = self.between(sites, sites, request.site_cutoff, monitor, _BYTES_A_PAIR)
        further = partial(self._further, areas, sites)
        method = (
            say("straight lines")
            if self.detour == 1
            else say("straight lines × {detour:g}", detour=self.detour)
        )
        if self.speed_kmh is None:
            return TravelCosts(area_site, site_site, "km", method, further=further)
        method = with_factor(
            say("{lines} at {speed:g} km/h", lines=method, speed=self.speed_kmh), self.time_factor
        )
        return TravelCosts(area_site, site_site, "minutes", method, further=further)

    def _further(
        self, all_areas: Places, all_sites: Places, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor
    ) -> CostMatrix:
        """Areas with similar limits go together, so that one wide limit does not widen every search."""
        allowed = np.full(len(all_areas), -np.inf)
        allowed[areas] = limits
        destinations, octaves = _only(all_sites, sites), np.ceil(np.log2(np.maximum(limits, 1e-9)))
        parts = [CostMatrix.from_pairs((len(all_areas), len(all_sites)), [], [], [])]
        for octave in np.unique(octaves):
            monitor.check()
            alike = octaves == octave
            found = self.between(
                _only(all_areas, areas[alike]), destinations, float(limits[alike].max()), Unseen(monitor)
            )
            parts.append(found.select(found.values <= allowed[found.origins]))
        columns = zip(*((part.origins, part.destinations, part.values) for part in parts))
        return CostMatrix.from_pairs(parts[0].shape, *map(np.concatenate, columns))

    def between(
        self,
        origins: Places,
        destinations: Places,
        cutoff: float,
        monitor: Monitor,
        bytes_a_pair: float = BYTES_PER_PAIR,
    ) -> CostMatrix:
        """The pairs that cost at most `cutoff`. A place without a position has none."""
        shape = (len(origins), len(destinations))
        rows, columns = np.flatnonzero(origins.located), np.flatnonzero(destinations.located)
        if not len(rows) or not len(columns):
            return CostMatrix.from_pairs(shape, [], [], [])
        per_metre, reach_m = self._per_metre, self._reach_m(cutoff)
        starts = geodesy.geocentric_m(origins.lon[rows], origins.lat[rows])
        tree = cKDTree(geodesy.geocentric_m(destinations.lon[columns], destinations.lat[columns]))
        counts = _sampled_counts(starts, tree, reach_m)
        require_pairs(counts.mean() * len(rows), bytes_a_pair)

        step = max(_PAIRS_PER_STEP // max(int(counts.max()), 10), 1)
        parts = []
        for first in range(0, len(rows), step):
            monitor.progress(first / len(rows))
            i, j, metres = _near_pairs(starts[first : first + step], tree, reach_m)
            i, j = rows[first + i].astype(np.int32), columns[j].astype(np.int32)
            far = np.flatnonzero(metres > geodesy.SHORT_M)
            metres[far] = geodesy.distance_m(
                origins.lon[i[far]], origins.lat[i[far]], destinations.lon[j[far]], destinations.lat[j[far]]
            )
            costs = metres * per_metre
            kept = costs <= cutoff
            parts.append((i[kept], j[kept], costs[kept]))
        return CostMatrix(shape, *(np.concatenate(arrays) for arrays in zip(*parts)))

    @property
    def _per_metre(self) -> float:
        return (
            self.detour / 1000 * (1.0 if self.speed_kmh is None else 60 * self.time_factor / self.speed_kmh)
        )

    def _reach_m(self, cutoff: float) -> float:
        """The margin keeps a pair that lies exactly on the cut-off from being lost to rounding."""
        return min(cutoff / self._per_metre, 3 * geodesy.EQUATOR_M) + 1e-3

    def _pair_count(self, origins: Places, destinations: Places, cutoff: float) -> float:
        """An estimate, from a sample of the origins."""
        starts, ends = (
            geodesy.geocentric_m(each.lon[each.located], each.lat[each.located])
            for each in (origins, destinations)
        )
        if not len(starts) or not len(ends):
            return 0.0
        return float(_sampled_counts(starts, cKDTree(ends), self._reach_m(cutoff)).mean()) * len(starts)


def _sampled_counts(starts: Floats, tree: cKDTree, reach_m: float) -> Ints:
    sample = starts[:: max(len(starts) // _SAMPLED_ORIGINS, 1)]
    return np.asarray(tree.query_ball_point(sample, reach_m, return_length=True))


def _only(places: Places, rows: Ints) -> Places:
    """The same numbering, with a position for these rows alone."""
    lon = np.full(len(places), np.nan)
    lon[rows] = places.lon[rows]
    return replace(places, lon=lon)


def _near_pairs(starts: Floats, tree: cKDTree, reach_m: float) -> tuple[Ints, Ints, Floats]:
    """The sorted pairs whose chord is within reach, with distances that hold where they are short."""
    if reach_m > 2 * geodesy.EQUATOR_M:  # every pair
        i, j = np.repeat(np.arange(len(starts)), tree.n), np.tile(np.arange(tree.n), len(starts))
        return (
            i,
            j,
            geodesy.short_distance_m(cdist(starts, tree.data), starts[:, 2:], tree.data[:, 2]).ravel(),
        )
    pairs = cKDTree(starts).sparse_distance_matrix(tree, reach_m, output_type="ndarray")
    order = np.argsort(pairs["i"].astype(np.int64) * tree.n + pairs["j"])
    i, j = pairs["i"][order], pairs["j"][order]
    return i, j, geodesy.short_distance_m(pairs["v"][order], starts[i, 2], tree.data[j, 2])
