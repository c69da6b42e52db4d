"""The pairs that a run needs from a service, and what is known of each so far."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from ...base.notice import Notice, say
from ...inputs.places import Places
from ..costs import CostMatrix, CostRequest
from ..straight import StraightLines
from .contract import ServiceReply
from .settings import ServiceSettings

_PER_DEGREE = 1_000_000
_LATITUDES = 180 * _PER_DEGREE + 1


@dataclass(frozen=True, eq=False)
class Points:
    """The distinct positions of areas and sites, to a millionth of a degree, so that none is asked twice.

    `codes` are sorted, and name the same position in every run. `of_area` and `of_site` give each
    place's point, or -1 for a place without a position.
    """

    areas: Places
    sites: Places
    codes: Ints
    of_area: Ints
    of_site: Ints

    @classmethod
    def of(cls, areas: Places, sites: Places) -> Points:
        located = np.r_[areas.located, sites.located]
        lon, lat = np.r_[areas.lon, sites.lon][located], np.r_[areas.lat, sites.lat][located]
        east = np.rint((lon + 180) % 360 * _PER_DEGREE).astype(np.int64)
        north = np.rint((lat + 90) * _PER_DEGREE).astype(np.int64)
        point = np.full(len(located), -1, dtype=np.int64)  # the keys of pairs outgrow 32 bits
        codes, point[located] = np.unique(east * _LATITUDES + north, return_inverse=True)
        return cls(areas, sites, codes, point[: len(areas)], point[len(areas) :])

    def __len__(self) -> int:
        return len(self.codes)

    def lon_lat(self, points: Ints) -> Floats:
        east, north = np.divmod(self.codes[points], _LATITUDES)
        return np.column_stack([east - 180 * _PER_DEGREE, north - 90 * _PER_DEGREE]) / _PER_DEGREE

    def find(self, codes: Ints) -> Ints:
        """The point of each code, or -1."""
        return _positions(self.codes, codes)

    def name(self, point: int) -> Notice:
        places, of = (self.sites, self.of_site) if point in self.of_site else (self.areas, self.of_area)
        return say(
            '"{id}" of layer "{layer}"', id=places.ids[int(np.argmax(of == point))], layer=places.layer
        )


class Ledger:
    """One entry for each pair of points that a straight line does not rule out.

    `costs` is NaN until a pair is answered. `snap_m` is each point's distance from its road, NaN
    until it is known.
    """

    def __init__(
        self,
        points: Points,
        settings: ServiceSettings,
        area_bounds: CostMatrix,
        site_bounds: CostMatrix | None = None,
    ) -> None:
        self.points, self._settings = points, settings
        self.area_bounds, self.site_bounds = area_bounds, site_bounds
        keys = self._keys_of(area_bounds, points.of_area)
        if site_bounds is not None:
            keys = np.r_[keys, self._keys_of(site_bounds, points.of_site)]
        self._keys = np.unique(keys)
        self.origins, self.destinations = np.divmod(self._keys, max(len(points), 1))
        self.costs = np.full(len(self._keys), np.nan)
        self.snap_m = np.full(len(points), np.nan)

    @classmethod
    def of(cls, points: Points, request: CostRequest, settings: ServiceSettings, monitor: Monitor) -> Ledger:
        lines = lower_bounds(settings)
        area_bounds, site_bounds = lines.between(points.areas, points.sites, request.cutoff, monitor), None
        if request.site_cutoff is not None:
            bounds = lines.between(points.sites, points.sites, request.site_cutoff, monitor)
            site_bounds = bounds.select(bounds.origins != bounds.destinations)
        monitor.check()
        return cls(points, settings, area_bounds, site_bounds)

    def __len__(self) -> int:
        return len(self._keys)

    def off_road(self, points: Ints) -> Mask:
        return self.snap_m[points] > self._settings.max_snap_m

    def pending(self, pairs: Ints) -> Ints:
        """Those of `pairs` that still have to be asked for."""
        hopeless = self.off_road(self.origins[pairs]) | self.off_road(self.destinations[pairs])
        return pairs[np.isnan(self.costs[pairs]) & ~hopeless]

    def record(self, origins: Ints, destinations: Ints, answer: ServiceReply) -> None:
        """Enter an answer, adding the legs to and from the road. Points of -1 are passed over."""
        rows, columns = origins >= 0, destinations >= 0
        origins, destinations = origins[rows], destinations[columns]
        starts, ends = answer.origin_snap_m[rows], answer.destination_snap_m[columns]
        self.snap_m[origins] = np.fmax(self.snap_m[origins], starts)
        self.snap_m[destinations] = np.fmax(self.snap_m[destinations], ends)
        legs_m = np.fmax(starts, 0)[:, None] + np.fmax(ends, 0)
        costs = answer.costs[rows][:, columns] + legs_m * self._settings.access_cost_per_m
        pairs = _positions(self._keys, origins[:, None] * len(self.points) + destinations)
        wanted = (pairs >= 0) & ~np.isnan(costs)
        self.costs[pairs[wanted]] = costs[wanted]

    def learn(self, other: Ledger) -> None:
        """Take over what another ledger of the same points knows."""
        self.snap_m = np.fmax(self.snap_m, other.snap_m)
        theirs = _positions(other._keys, self._keys)
        shared = np.flatnonzero((theirs >= 0) & np.isnan(self.costs))
        self.costs[shared] = other.costs[theirs[shared]]

    def costs_of(self, bounds: CostMatrix, of_origin: Ints) -> Floats:
        """The cost of each pair of `bounds`, infinite where either end is off the roads."""
        pairs = _positions(self._keys, self._keys_of(bounds, of_origin))
        off_road = self.off_road(self.origins[pairs]) | self.off_road(self.destinations[pairs])
        return np.where(off_road, np.inf, self.costs[pairs])

    def _keys_of(self, bounds: CostMatrix, of_origin: Ints) -> Ints:
        return of_origin[bounds.origins] * len(self.points) + self.points.of_site[bounds.destinations]


def lower_bounds(settings: ServiceSettings) -> StraightLines:
    """No trip costs less than these lines."""
    return StraightLines(settings.bound_kmh if settings.travel.fastest else None)


def _positions(ordered: Ints, wanted: Ints) -> Ints:
    if not len(ordered):
        return np.full(wanted.shape, -1, dtype=np.int64)
    found = np.minimum(np.searchsorted(ordered, wanted), len(ordered) - 1)
    return np.where(ordered[found] == wanted, found, -1)
