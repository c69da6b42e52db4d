"""Tie areas and sites to the roads, passing over stray fragments and one-way traps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from .connectivity import Soundness
from .index import RoadIndex, Spots

# How much farther than its nearest road a point may be taken to reach a sound one.
FROM_TRAP_M = 500.0
FROM_FRAGMENT_M = 1000.0
# A fragment shorter than this is no reason to leave a point without a route.
SCRAP_M = 500.0
# A fragment with an area and a site is an island if its sites are this much farther from a network.
ISLAND_M = 500.0
_ON_ROAD_M = 0.01  # the slack in MAX_SNAP, and the least move that is worth a report


@dataclass(frozen=True)
class Roles:
    """The rows of the tied points: areas, then sites as destinations, then sites as origins.

    A site on a one-way dead end is reached there, but trips from it must start on a road that leads out.
    """

    area_count: int
    site_count: int

    @property
    def areas(self) -> Ints:
        return np.arange(self.area_count)

    @property
    def arrivals(self) -> Ints:
        return self.area_count + np.arange(self.site_count)

    @property
    def departures(self) -> Ints:
        return self.site_count + self.arrivals


def tie_points(
    xyz: Floats, roles: Roles, index: RoadIndex, soundness: Soundness, max_snap_m: float, monitor: Monitor
) -> tuple[Spots, Mask]:
    """The place of each point on the roads, and whether its nearest road was passed over."""
    within_m = max_snap_m + _ON_ROAD_M
    spots = index.nearest(xyz, within_m, monitor)
    better = Spots.none(len(xyz))
    origins = np.r_[roles.areas, roles.departures]
    for rows, good in ((origins, soundness.good_start), (roles.arrivals, soundness.good_end)):
        unsound = rows[(spots.links[rows] >= 0) & ~good[spots.links[rows]]]
        better.put(unsound, index.nearest(xyz[unsound], within_m, monitor, good))

    tied, movable = np.flatnonzero(spots.links >= 0), better.links >= 0
    extra_m = np.full(len(xyz), np.inf)
    extra_m[movable] = better.distance_m[movable] - spots.distance_m[movable]
    moved = movable & (extra_m <= _allowance_m(spots, extra_m, roles, soundness))
    spots.put(np.flatnonzero(moved), better.take(moved))
    spots.put(tied, index.refined(xyz[tied], spots.take(tied)))
    return spots, moved & (extra_m > _ON_ROAD_M)


def _allowance_m(spots: Spots, extra_m: Floats, roles: Roles, soundness: Soundness) -> Floats:
    """The farthest that each point may be moved, which depends on the piece that it is nearest to."""
    pieces = soundness.pieces[spots.links]
    areas, sites = (rows[spots.links[rows] >= 0] for rows in (roles.areas, roles.arrivals))
    by_piece = np.where(soundness.piece_length_m < SCRAP_M, np.inf, FROM_FRAGMENT_M)
    inhabited = np.intersect1d(pieces[areas], pieces[sites])
    by_piece[np.setdiff1d(inhabited, pieces[sites[extra_m[sites] <= ISLAND_M]])] = -np.inf
    by_piece[~soundness.is_fragment] = FROM_TRAP_M
    return by_piece[pieces]
