"""The exact share of each cell of a raster that lies inside polygons."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, ranges, totals
from .frame import Window

# A boundary that follows the cells' edges strays from them by the rounding of its coordinates.
_DECIMALS = 4


def shares_inside(columns: Floats, rows: Floats, window: Window) -> Floats:
    """`columns` and `rows` have the edges' starts and then their ends. Holes run against their outer rings.

    By Green's theorem, each piece of an edge adds its height to all that lies to its right in its row.
    """
    x, y = columns - window.left, rows - window.top
    near = (y.max(axis=0) > 0) & (y.min(axis=0) < window.rows) & (y[0] != y[1])
    x, y = x[:, near], y[:, near]
    edges = np.arange(x.shape[1])
    owners, cuts = [edges, edges], [np.zeros(len(edges)), np.ones(len(edges))]
    for ends, size in ((x, window.columns), (y, window.rows)):
        first = np.clip(np.floor(ends.min(axis=0)) + 1, 0, size + 1).astype(np.int64)
        counts = np.maximum(np.clip(np.ceil(ends.max(axis=0)), 0, size + 1).astype(np.int64) - first, 0)
        owners.append(edges.repeat(counts))
        cuts.append((ranges(first, counts) - ends[0, owners[-1]]) / (ends[1] - ends[0])[owners[-1]])
    owner, cut = np.concatenate(owners), np.concatenate(cuts)
    order = np.lexsort((cut, owner))
    owner, cut = owner[order], cut[order]
    whole = owner[1:] == owner[:-1]
    owner, middle, length = owner[1:][whole], ((cut[1:] + cut[:-1]) / 2)[whole], np.diff(cut)[whole]

    across = np.clip(x[0, owner] + middle * (x[1] - x[0])[owner], 0, window.columns)
    row = np.floor(y[0, owner] + middle * (y[1] - y[0])[owner])
    height = length * (y[1] - y[0])[owner] * ((row >= 0) & (row < window.rows))
    width = window.columns + 2
    cells = (np.clip(row, 0, window.rows - 1) * width + np.floor(across)).astype(np.int64)
    steps = totals(
        np.r_[cells, cells + 1], np.r_[height * (1 - across % 1), height * (across % 1)], window.rows * width
    )
    return np.minimum(np.abs(steps.reshape(-1, width).cumsum(axis=1)[:, :-2]).round(_DECIMALS), 1.0)
