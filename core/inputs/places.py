"""Areas or sites as plain arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.notice import Culprit, Words


@dataclass(frozen=True, eq=False)
class LandOutline:
    """A polygon's bounds, and whether a line of longitudes and latitudes `meets` it."""

    west: float
    south: float
    east: float
    north: float
    meets: Callable[[Floats, Floats], bool]


@dataclass(frozen=True, eq=False)
class Places:
    """The rows of one layer. Every other array in a study follows their order.

    `clients` is all zeros for sites. Positions are WGS 84 degrees, and NaN for a row with no
    usable geometry. `by_feature_id` says that no id field was given. `of_parts` are the feature
    ids of those that have several parts. `land` gives the polygon, if any, of a feature id at a position.
    `is_typed` says that the positions come from fields, and not from geometries.
    """

    layer: str
    ids: tuple[str, ...]
    feature_ids: Ints
    lon: Floats
    lat: Floats
    clients: Floats
    by_feature_id: bool = False
    of_parts: frozenset[int] = frozenset()
    land: Callable[[int, float, float], LandOutline | None] | None = None
    is_typed: bool = False

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def located(self) -> Mask:
        return np.isfinite(self.lon) & np.isfinite(self.lat)

    @property
    def has_parts(self) -> Mask:
        return np.isin(self.feature_ids, list(self.of_parts))

    @cached_property
    def spots(self) -> Ints:
        """A number for each position, to 10 cm. Each place without a position has a number of its own."""
        east, north = (
            np.rint((np.nan_to_num(axis) + 360) * 1e6).astype(np.int64) for axis in (self.lon, self.lat)
        )
        keys = np.where(self.located, east * 2**30 + north, -1 - np.arange(len(self)))
        return np.unique(keys, return_inverse=True)[1]

    def only(self, rows: Ints) -> Places:
        ids = tuple(self.ids[row] for row in rows.tolist())
        lon, lat, clients = self.lon[rows], self.lat[rows], self.clients[rows]
        return replace(self, ids=ids, feature_ids=self.feature_ids[rows], lon=lon, lat=lat, clients=clients)

    def culprit(self, row: int, reason: Words) -> Culprit:
        return Culprit(
            self.layer,
            int(self.feature_ids[row]),
            self.ids[row],
            reason,
            float(self.clients[row]),
            float(self.lon[row]),
            float(self.lat[row]),
        )

    def culprits(self, rows: Iterable[int], reason: Words) -> tuple[Culprit, ...]:
        return tuple(self.culprit(row, reason) for row in rows)
