"""Tie areas and sites to the roads, passing over private roads, stray fragments and one-way traps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from . import traits
from .approach import Approach
from .connectivity import Soundness
from .index import Spots

# How much farther than its nearest road a point may be taken to reach a sound one.
FROM_TRAP_M = 500.0
FROM_FRAGMENT_M = 1000.0
# A fragment shorter than this is no reason to leave a point without a route.
SCRAP_M = 500.0
# A fragment with an area and a site is an island if its sites are this much farther from a network.
ISLAND_M = 500.0
# A point this near a private road may live on it. One that is farther takes a public road if it can.
RESIDENT_M = 100.0
FROM_PRIVATE_M = 500.0
_FRONT_GARDEN_M = 25.0


@dataclass(frozen=True)
class TiedRows:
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
    roles: TiedRows, approach: Approach, soundness: Soundness, secluded: Mask
) -> tuple[Spots, Floats]:
    """The place of each point on the roads, and how much farther that is than a fragment or trap."""
    network, count = approach.network, len(approach.xyz)
    entry = ~traits.having(network.links.traits, traits.NO_ENTRY)
    spots, better = approach.nearest(np.arange(count), entry), Spots.none(count)
    origins = np.r_[roles.areas, roles.departures]
    for role, good in ((origins, soundness.good_start), (roles.arrivals, soundness.good_end)):
        rows = role[spots.links[role] >= 0]
        public = good & entry & ~secluded
        _prefer_public(rows[secluded[spots.links[rows]]], spots, approach, public, soundness)
        unsound = rows[~good[spots.links[rows]]]
        # Only someone who lives on a private road may be moved to another.
        resident = secluded[spots.links[unsound]]
        for movers, allowed in ((unsound[resident], good & entry), (unsound[~resident], public)):
            better.put(movers, approach.nearest(movers, allowed))

    tied, movable = np.flatnonzero(spots.links >= 0), better.links >= 0
    extra_m = np.full(count, np.inf)
    extra_m[movable] = better.distance_m[movable] - spots.distance_m[movable]
    moved = movable & (extra_m <= _allowance_m(spots, extra_m, roles, soundness))
    spots.put(np.flatnonzero(moved), better.take(moved))
    spots.put(tied, approach.index.refined(approach.xyz[tied], spots.take(tied)))
    return spots, np.where(moved, extra_m, 0.0)


def _prefer_public(rows: Ints, spots: Spots, approach: Approach, public: Mask, soundness: Soundness) -> None:
    own, other = spots.take(rows), approach.nearest(rows, public)
    allowance_m = np.where(own.distance_m <= RESIDENT_M, own.distance_m + _FRONT_GARDEN_M, FROM_PRIVATE_M)
    same_piece = soundness.pieces[own.links] == soundness.pieces[other.links]
    taken = same_piece & (other.distance_m <= own.distance_m + allowance_m)
    spots.put(rows[taken], other.take(taken))


def _allowance_m(spots: Spots, extra_m: Floats, roles: TiedRows, soundness: Soundness) -> Floats:
    """The farthest that each point may be moved, which depends on the piece that it is nearest to."""
    pieces = soundness.pieces[spots.links]
    areas, sites = (rows[spots.links[rows] >= 0] for rows in (roles.areas, roles.arrivals))
    by_piece = np.where(soundness.piece_length_m < SCRAP_M, np.inf, FROM_FRAGMENT_M)
    inhabited = np.intersect1d(pieces[areas], pieces[sites])
    by_piece[np.setdiff1d(inhabited, pieces[sites[extra_m[sites] <= ISLAND_M]])] = -np.inf
    by_piece[~soundness.is_fragment] = FROM_TRAP_M
    return by_piece[pieces]
