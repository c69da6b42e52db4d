"""Where people can walk when no raster says so: near roads and homes, and not at sea."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...base.arrays import Floats, Mask

_ROUGH_STEPS = 8
# The cells around a home that count as land, on an islet that the coastline leaves out.
_ISLET_CELLS = 3


def marked(shape: tuple[int, int], columns: Floats, rows: Floats) -> Mask:
    """The cells that hold any of these points."""
    cells = np.zeros(shape, dtype=bool)
    on = (columns >= 0) & (columns < shape[1]) & (rows >= 0) & (rows < shape[0])
    cells[rows[on].astype(np.int64), columns[on].astype(np.int64)] = True
    return cells


def within(cells: Mask, reach: float) -> Mask:
    """The cells up to about `reach` cells from the given ones."""
    side = max(int(reach / _ROUGH_STEPS), 1)
    rough = cells
    for axis in (0, 1):
        rough = np.logical_or.reduceat(rough, np.arange(0, cells.shape[axis], side), axis=axis)
    if not rough.any():
        return cells
    near = ndimage.distance_transform_edt(~rough) * side <= reach
    return np.asarray(near.repeat(side, axis=0).repeat(side, axis=1)[: cells.shape[0], : cells.shape[1]])


def sea(coast: Mask, columns: Floats, rows: Floats, homes: Mask) -> Mask:
    """The water beyond the cells `coast`. `columns` and `rows` have its segments' starts and then their ends.

    OpenStreetMap draws a coastline with the water on its right, so each segment has a vote on both sides.
    Where the line is broken, land and water are one stretch with votes for both, and it counts as land.
    """
    labels, count = ndimage.label(~coast)
    across, down = columns[1] - columns[0], rows[1] - rows[0]
    length = np.hypot(across, down)
    offset = 1.5 / np.maximum(length, 1e-9)
    votes = []
    for side in (offset, -offset):  # rows run south, so the right of east is down
        column, row = columns.mean(axis=0) - side * down, rows.mean(axis=0) + side * across
        on = (column >= 0) & (column < coast.shape[1]) & (row >= 0) & (row < coast.shape[0])
        stretches = labels[row[on].astype(np.int64), column[on].astype(np.int64)]
        votes.append(np.bincount(stretches, length[on], count + 1))
    is_water = votes[0] > 4 * votes[1]
    is_water[0] = False
    water = is_water[labels]
    offshore = homes & ndimage.minimum_filter(water, 3)
    return np.asarray(water & ~ndimage.maximum_filter(offshore, 2 * _ISLET_CELLS + 1))
