"""An invented island. Positions on it are rows of (east, north) in kilometres from its middle."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Voronoi

from ..base.arrays import Floats

# Open ocean, so that nobody mistakes the region for a real one. At the equator a degree is
# nearly square, and a nation-sized island needs no projection.
MIDDLE_LON_LAT = (-125.0, 0.0)
KM_PER_DEGREE = (111.320, 110.574)
_COAST_POINTS = 1440
_WAVES = np.arange(2, 240)


def to_degrees(points_km: Floats) -> Floats:
    """Rows of (lon, lat). Rounding to about 10 cm hides last-digit differences between machines."""
    return np.round(points_km / np.array(KM_PER_DEGREE) + np.array(MIDDLE_LON_LAT), 6)


def lengths(vectors: Floats) -> Floats:
    return np.hypot(vectors[:, 0], vectors[:, 1])


def from_polar(radius: Floats, angle: Floats) -> Floats:
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])


@dataclass(frozen=True, eq=False)
class Land:
    """The distance from the middle to the coast, at evenly spaced angles."""

    angles: Floats
    radii_km: Floats

    @classmethod
    def generate(cls, area_km2: float, draw: np.random.RandomState) -> Land:
        angles = np.linspace(0, 2 * np.pi, _COAST_POINTS, endpoint=False)
        phases = draw.uniform(0, 2 * np.pi, len(_WAVES))
        heights = 0.3 * draw.uniform(0, 1, len(_WAVES)) * _WAVES**-1.1 / (1 + _WAVES / 60)
        bays = (heights * np.sin(np.outer(angles, _WAVES) + phases)).sum(axis=1)
        radii = np.exp(bays) / np.hypot(np.cos(angles) / 1.35, np.sin(angles))
        return cls(angles, radii * np.sqrt(area_km2 / (np.pi * np.mean(radii**2))))

    @property
    def coast_km(self) -> Floats:
        return from_polar(self.radii_km, self.angles)

    def scatter(self, count: int, share: float, draw: np.random.RandomState) -> Floats:
        """Evenly likely points, within `share` of the way from the middle to the coast."""
        sectors = np.cumsum(self.radii_km**2)
        angles = np.interp(draw.uniform(0, sectors[-1], count), sectors, self.angles)
        return from_polar(share * self._radius(angles) * np.sqrt(draw.uniform(size=count)), angles)

    def ashore(self, points_km: Floats) -> Floats:
        """The points, with any in the sea mirrored back across the shore."""
        limit = 0.98 * self._radius(np.arctan2(points_km[:, 1], points_km[:, 0]))
        return points_km * np.minimum(limit / np.maximum(lengths(points_km), 1e-9), 1)[:, None] ** 2

    def cells_km(self, points_km: Floats) -> list[Floats]:
        """The ring around the ground nearest to each point. Those on the coast run out to sea."""
        far = from_polar(np.full(4, 5 * self.radii_km.max()), np.arange(4) * np.pi / 2)
        diagram = Voronoi(np.r_[points_km, far])
        rings = []
        for point, cell in zip(points_km, diagram.point_region):
            corners = diagram.vertices[diagram.regions[cell]]
            east, north = (corners - point).T
            rings.append(corners[np.argsort(np.arctan2(north, east))])
        return rings

    def _radius(self, angles: Floats) -> Floats:
        return np.interp(angles, self.angles, self.radii_km, period=2 * np.pi)
