"""Outlines that part the points in a site's reach from all the others.

The points are joined into triangles, and an outline crosses each side that has one end in reach. So every
point lies on its own side of it, and outlines never cross.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay

from ..base.arrays import Floats, Ints, Mask

_EARTH_M = 6_371_000.0
# An outline keeps this share of a side's length away from both its ends.
_CLEARANCE = 0.05
_JITTER_M = 0.01  # points in a perfect grid have no single triangulation


@dataclass(frozen=True)
class MapSheet:
    """A stereographic map around a centre, in metres. It has no seam at the antimeridian."""

    lon: float
    lat: float

    @classmethod
    def around(cls, lon: Floats, lat: Floats) -> MapSheet:
        return cls(math.degrees(np.angle(np.exp(1j * np.radians(lon)).mean())), float(lat.mean()))

    def xy(self, lon: Floats, lat: Floats) -> Floats:
        turn, north = np.radians(lon - self.lon), np.radians(lat)
        sin, cos = math.sin(math.radians(self.lat)), math.cos(math.radians(self.lat))
        out = np.cos(north) * np.cos(turn)
        scale = 2 * _EARTH_M / np.maximum(1 + sin * np.sin(north) + cos * out, 1e-9)
        return (
            np.column_stack([np.cos(north) * np.sin(turn), cos * np.sin(north) - sin * out]) * scale[:, None]
        )

    def lonlat(self, xy: Floats) -> tuple[Floats, Floats]:
        """Longitudes run on past 180°, so that an outline stays in one piece."""
        sin, cos = math.sin(math.radians(self.lat)), math.cos(math.radians(self.lat))
        x, y = xy.T / (2 * _EARTH_M)
        east, north, up = np.array([2 * x, 2 * y, 1 - x**2 - y**2]) / (1 + x**2 + y**2)
        turn = np.arctan2(east, cos * up - sin * north)
        return self.lon + np.degrees(turn), np.degrees(np.arcsin(np.clip(sin * up + cos * north, -1, 1)))


def lattice(centres: Floats, radii: Floats, spacing: float) -> Floats:
    """The points of one triangular lattice that lie in any of these discs."""
    rise, found = spacing * math.sqrt(3) / 2, []
    for (x, y), radius in zip(centres, radii):
        rows = np.arange(math.floor((y - radius) / rise), math.ceil((y + radius) / rise) + 1)[:, None]
        columns = np.arange(math.floor((x - radius) / spacing) - 1, math.ceil((x + radius) / spacing) + 1)
        points = (columns + rows % 2 / 2) * spacing + 1j * rise * rows
        found.append(points[np.abs(points - complex(x, y)) <= radius])
        if len(found) == 50:
            found = [np.unique(np.concatenate(found))]
    points = np.unique(np.concatenate(found))
    return np.column_stack([points.real, points.imag])


class Mesh:
    def __init__(self, xy: Floats, binding: int) -> None:
        """The first `binding` points always lie on their own side. A speck of one or two others is dropped.

        Four corners are added, which are never in reach, so that every outline closes.
        """
        self._binding = binding
        low, high = xy.min(axis=0) - 1000, xy.max(axis=0) + 1000
        self._xy = np.concatenate([xy, [low, (low[0], high[1]), high, (high[0], low[1])]])
        jitter = np.random.default_rng(0).uniform(-_JITTER_M, _JITTER_M, self._xy.shape)
        self._xy += jitter
        self._triangles = Delaunay(self._xy - self._xy.mean(axis=0)).simplices.astype(np.int64)

    def rings(self, inside: Mask, costs: Floats, limit: float) -> list[Floats]:
        """Closed rings with the reach on their left. They pass where a known cost meets `limit`."""
        flags = np.r_[inside, np.zeros(4, dtype=bool)][self._triangles]
        mixed = (flags[:, 0] != flags[:, 1]) | (flags[:, 1] != flags[:, 2])
        tails, flags = self._triangles[mixed], flags[mixed]
        heads, ahead = np.roll(tails, -1, axis=1), np.roll(flags, -1, axis=1)
        leaving, entering = flags & ~ahead, ~flags & ahead
        inner, outer, count = tails[leaving], heads[leaving], len(self._xy)
        sides = inner * count + outer
        order = np.argsort(sides)
        following = order[np.searchsorted(sides[order], heads[entering] * count + tails[entering])].tolist()

        near, far = np.r_[costs, np.full(4, np.inf)][np.array([inner, outer])]
        known = (near <= limit) & (far > limit) & (far < np.inf)
        shares = np.full(len(inner), 0.5)
        shares[known] = np.clip(
            (limit - near[known]) / (far[known] - near[known]), _CLEARANCE, 1 - _CLEARANCE
        )
        crossings = self._xy[inner] + shares[:, None] * (self._xy[outer] - self._xy[inner])

        rings, seen = [], [False] * len(following)
        for start in range(len(following)):
            ring, side = [], start
            while not seen[side]:
                seen[side] = True
                ring.append(side)
                side = following[side]
            if ring and not any(self._is_speck(ends[ring]) for ends in (inner, outer)):
                rings.append(crossings[[*ring, start]])
        return rings

    def _is_speck(self, points: Ints) -> bool:
        return bool(points.min() >= self._binding and len(np.unique(points)) <= 2)


def signed_area(ring: Floats) -> float:
    """Positive for an outer ring, and negative for a hole."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
