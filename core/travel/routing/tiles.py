"""Pack the pairs that are needed into requests within a service's limits.

A request is a rectangle of origins by destinations, so it may hold pairs that are not needed.
Neighbouring destinations need nearly the same origins, so they share requests.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...base.arrays import Ints
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from .ledger import Ledger
from .settings import ServiceSettings


@dataclass(frozen=True, eq=False)
class Tiling:
    """Each tile lists the ledger's pairs that one request answers. `elements` counts all that is sent."""

    tiles: list[Ints]
    elements: int


def plan_tiles(ledger: Ledger, pairs: Ints, settings: ServiceSettings, monitor: Monitor) -> Tiling:
    """Try several shapes, and take the fewest elements where each is billed, or else the fewest requests."""
    if not len(pairs):
        return Tiling([], 0)
    rank, region = _neighbourhood_order(ledger, pairs)
    monitor.check()
    origins, destinations = rank[ledger.origins[pairs]], rank[ledger.destinations[pairs]]
    columns, column = np.unique(destinations, return_inverse=True)
    in_region = np.arange(len(columns)) - np.searchsorted(region[columns], region[columns])
    options = []
    for width in _widths(int(in_region.max()) + 1, settings):
        monitor.check()
        blocks = np.cumsum(in_region % width == 0, dtype=np.int64) - 1
        tile, heights = _stack_origins(origins, blocks[column], np.bincount(blocks), settings)
        monitor.check()
        widths = np.bincount(np.unique(tile * len(columns) + column) // len(columns))
        size = (int(heights @ widths), len(heights))
        options.append((size if settings.service.billed_by_element else size[::-1], size[0], tile))
        options = [min(options, key=lambda option: option[0])]
    monitor.check()
    _, elements, tile = options[0]
    ends = np.cumsum(np.bincount(tile))[:-1]
    return Tiling(np.split(pairs[np.argsort(tile, kind="stable")], ends), elements)


def halves(ledger: Ledger, pairs: Ints) -> list[Ints]:
    """Split a tile of several pairs across its longer side."""
    side = max(ledger.origins[pairs], ledger.destinations[pairs], key=lambda points: len(np.unique(points)))
    distinct = np.unique(side)
    first = side < distinct[len(distinct) // 2]
    return [pairs[first], pairs[~first]]


def _neighbourhood_order(ledger: Ledger, pairs: Ints) -> tuple[Ints, Ints]:
    """A rank for each point that keeps neighbours together, and the region at each rank.

    No needed pair joins two regions, and no request spans two.
    """
    count = len(ledger.points)
    ends = (ledger.origins[pairs], ledger.destinations[pairs])
    links = sparse.coo_matrix((np.ones(len(pairs)), ends), (count, count)).tocsr()
    _, region = connected_components(links, False)
    order = cKDTree(geocentric_m(*ledger.points.lon_lat(np.arange(count)).T), leafsize=1).indices
    order = order[np.argsort(region[order], kind="stable")]
    return np.argsort(order), region[order]


def _widths(destinations: int, settings: ServiceSettings) -> list[int]:
    side = math.isqrt(settings.most_pairs)
    even = math.ceil(destinations / math.ceil(destinations / side))
    widest = min(destinations, settings.most_pairs, settings.most_points - 1)
    return sorted({min(width, widest) for width in (1, 4, 16, even, side, widest)})


def _stack_origins(
    origins: Ints, block: Ints, block_widths: Ints, settings: ServiceSettings
) -> tuple[Ints, Ints]:
    """Fill each block of destinations with as many origins as fit: each pair's tile, each tile's height."""
    span = int(origins.max()) + 1
    rows, row = np.unique(block * span + origins, return_inverse=True)
    row_block = rows // span
    in_block = np.arange(len(rows)) - np.searchsorted(row_block, row_block)
    room = np.minimum(settings.most_pairs // block_widths, settings.most_points - block_widths)
    row_tile = np.cumsum(in_block % room[row_block] == 0, dtype=np.int64) - 1
    return row_tile[row], np.bincount(row_tile)
