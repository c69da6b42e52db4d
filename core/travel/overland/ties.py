"""Put areas and sites on the cells of a raster, and tell which of them are joined."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse import csgraph

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from .ground import FrictionSurface

# Rasters from different sources disagree about a coast by a cell or two. A wider gap is real.
MOST_CELLS_MOVED = 2

# Whether the way from one column and row to another crosses a barrier.
Crosses = Callable[[float, float, float, float], bool]


@dataclass(frozen=True, eq=False)
class Ties:
    """For each point: its cell in the flattened raster or -1, and how far it was moved to reach it."""

    cells: Ints
    moved_m: Floats


def tie_points(
    ground: FrictionSurface,
    columns: Floats,
    rows: Floats,
    most_m: float,
    crosses: Crosses | None,
    monitor: Monitor,
) -> Ties:
    """A point on a closed cell moves to the nearest open one, within `most_m`, and never across a barrier."""
    (height, width), span = ground.friction.shape, MOST_CELLS_MOVED
    cells, moved_m = np.full(len(columns), -1, dtype=np.int64), np.zeros(len(columns))
    near = np.flatnonzero(
        (columns > -span) & (columns < width + span) & (rows > -span) & (rows < height + span)
    )
    column, row = np.floor(columns[near]).astype(np.int64), np.floor(rows[near]).astype(np.int64)

    def open_cells(at_column: Ints, at_row: Ints) -> Ints:
        flat = np.clip(at_row, 0, height - 1) * width + np.clip(at_column, 0, width - 1)  # the edge is closed
        return np.where(ground.friction.take(flat) < np.inf, flat, -1)

    cells[near] = open_cells(column, row)
    closed = cells[near] < 0
    if not most_m or not closed.any():
        return Ties(cells, moved_m)
    near, across, down = near[closed], *np.mgrid[-span : span + 1, -span : span + 1].reshape(2, -1)
    column, row = column[closed, None] + across, row[closed, None] + down
    options, steps_m = open_cells(column, row), ground.steps_m[:, np.clip(row[:, :1], 0, height - 1)]
    metres = np.hypot(
        (column + 0.5 - columns[near, None]) * steps_m[0], (row + 0.5 - rows[near, None]) * steps_m[2]
    )
    metres[(options < 0) | (metres > most_m)] = np.inf
    for n in np.flatnonzero(metres.min(axis=1) < np.inf):
        monitor.check()
        point = near[n]
        for k in np.argsort(metres[n], kind="stable")[: np.count_nonzero(metres[n] < np.inf)]:
            if crosses is None or not crosses(
                columns[point], rows[point], column[n, k] + 0.5, row[n, k] + 0.5
            ):
                cells[point], moved_m[point] = options[n, k], metres[n, k]
                break
    return Ties(cells, moved_m)


def joined(ground: FrictionSurface, cells: Ints, area_count: int) -> Mask:
    """For the areas and then the sites: whether open cells join it to any of the other kind."""
    labels = (
        ndimage.label(ground.friction < np.inf, np.ones((3, 3)))[0]
        if ground.pinched is None
        else _stretches(ground.friction < np.inf, ground.pinched)
    )
    areas, sites = np.split(np.where(cells >= 0, labels.take(cells), 0), [area_count])
    return np.r_[np.isin(areas, sites), np.isin(sites, areas)] & (cells >= 0)


def _stretches(is_open: Mask, pinched: Mask) -> Ints:
    """A number for each stretch of open cells that steps can join."""
    labels, count = ndimage.label(is_open)
    links = []
    for one, other in ((labels[:-1, :-1], labels[1:, 1:]), (labels[:-1, 1:], labels[1:, :-1])):
        touching = (one != other) & (one > 0) & (other > 0) & ~pinched[:-1, :-1]
        links.append([one[touching], other[touching]])
    starts, ends = np.hstack(links)
    graph = sparse.coo_matrix((np.ones(len(starts)), (starts, ends)), (count + 1, count + 1)).tocsr()
    return np.asarray(csgraph.connected_components(graph, directed=False)[1][labels])
