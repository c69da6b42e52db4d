"""Find the nearest place on the roads that a point can get to without crossing anything."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, run_starts
from ...base.monitor import Monitor
from .index import RoadIndex, Spots
from .network import Network, Vertices
from .walls import Walls

# Whether a barrier lies between each longitude and latitude and its place on the roads.
Blocked = Callable[[Floats, Floats, Vertices, Monitor], Mask]

LONG_LEG_M, OUTLYING_M = 1500.0, 500.0
AROUND_WALL_M = 1000.0  # how much farther a road on the point's own side of a wall may be
_STRETCHES_EXAMINED = (32, 256, 2048, 16384)
_PAIRS_A_STEP = 500_000
_ALIKE_M = 100.0  # of one road's places that are about as far from a point, one is tried


@dataclass(frozen=True, eq=False)
class Approach:
    """Methods take rows of the points. A barrier is never crossed, and a wall only for want of a road."""

    network: Network
    index: RoadIndex
    lon: Floats
    lat: Floats
    xyz: Floats
    within_m: float
    blocked: Blocked | None
    walls: Walls | None
    monitor: Monitor

    def nearest(self, rows: Ints, allowed: Mask) -> Spots:
        spots = self.index.nearest(
            self.xyz[rows], self.within_m, self.monitor, None if allowed.all() else allowed
        )
        if self.blocked:
            again = np.flatnonzero(self._barred(rows, spots))
            reach_m = np.full(len(again), self.within_m)
            spots.put(again, self._nearest_clear(rows[again], allowed, reach_m, self._barred))
        if self.walls:
            again = np.flatnonzero(self.walled(rows, spots))
            reach_m = np.minimum(spots.distance_m[again] + AROUND_WALL_M, self.within_m)
            clear = self._nearest_clear(
                rows[again], allowed, reach_m, lambda *legs: self.walled(*legs) | self._barred(*legs)
            )
            spots.put(again[clear.links >= 0], clear.take(clear.links >= 0))
        return spots

    def walled(self, rows: Ints, spots: Spots) -> Mask:
        crossed = np.zeros(len(rows), dtype=bool)
        if self.walls:
            tied = spots.links >= 0
            ends = self.network.along(spots.links[tied], spots.shares[tied])
            crossed[tied] = self.walls.crossed(self.xyz[rows[tied]], ends.xyz, self.monitor)
        return crossed

    def remote(self, rows: Ints, spots: Spots) -> Mask:
        """Whether each leg is long, or is fairly long and has no road beyond it, as from an island.

        The middle of a rural block is as far from its roads, but has them on every side.
        """
        leg_m = np.where(spots.links >= 0, spots.distance_m, 0)
        remote, doubtful = leg_m > LONG_LEG_M, np.flatnonzero((leg_m > OUTLYING_M) & (leg_m <= LONG_LEG_M))
        xyz = self.xyz[rows[doubtful]]
        outwards = xyz - self.network.along(spots.links[doubtful], spots.shares[doubtful]).xyz
        beyond = self.index.nearest(xyz + 3 * outwards, 3 * LONG_LEG_M, self.monitor)
        remote[doubtful] = beyond.distance_m > 3 * leg_m[doubtful]
        return remote

    def _barred(self, rows: Ints, spots: Spots) -> Mask:
        crossed = np.zeros(len(rows), dtype=bool)
        if self.blocked:
            tied = spots.links >= 0
            ends = self.network.along(spots.links[tied], spots.shares[tied])
            crossed[tied] = self.blocked(self.lon[rows[tied]], self.lat[rows[tied]], ends, self.monitor)
        return crossed

    def _nearest_clear(
        self, rows: Ints, allowed: Mask, reach_m: Floats, crosses: Callable[[Ints, Spots], Mask]
    ) -> Spots:
        """Look at ever more of the roads around each point, until one is clear or all in reach are seen."""
        found, waiting = Spots.none(len(rows)), np.arange(len(rows))
        for most in _STRETCHES_EXAMINED:
            unseen = np.zeros(len(rows), dtype=bool)
            size = _PAIRS_A_STEP // most
            for batch in (waiting[first : first + size] for first in range(0, len(waiting), size)):
                at, near = self.index.around(self.xyz[rows[batch]], reach_m[batch].max(), most, self.monitor)
                at = batch[at]
                in_reach = near.distance_m <= reach_m[at]
                unseen |= np.bincount(at[in_reach], minlength=len(rows)) > 0.9 * most
                at, near = self._in_order(at, near, in_reach & allowed[near.links], most)
                clear = np.flatnonzero(~crosses(rows[at], near))
                clear = clear[run_starts(at[clear])]
                found.put(at[clear], near.take(clear))
            waiting = np.flatnonzero(unseen & (found.links < 0))
        return found

    def _in_order(self, at: Ints, near: Spots, usable: Mask, most: int) -> tuple[Ints, Spots]:
        """By point and then distance. The wider looks are thinned out."""
        order = np.flatnonzero(usable)
        order = order[np.lexsort((near.distance_m[order], at[order]))]
        if most > _STRETCHES_EXAMINED[0] and len(order):
            alike = np.c_[at, self.network.links.roads[near.links], near.distance_m // _ALIKE_M][order]
            order = order[np.sort(np.unique(alike, axis=0, return_index=True)[1])]
        return at[order], near.take(order)
