"""Gather the cells of a raster of people into square areas."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints, run_starts, totals

# Squares this near to a whole number of cells take that number, so that all hold equally many.
_NEARLY_WHOLE = 0.1


def cells_across(size_m: float, cell_m: Floats) -> Floats:
    """How many cells make the side of a square. A cell is never split."""
    cells = np.maximum(size_m / cell_m, 1.0)
    return np.where(np.abs(np.round(cells) / cells - 1) <= _NEARLY_WHOLE, np.round(cells), cells)


class Gatherer:
    """Takes the populated cells from the top of the raster down, and keeps only one band of squares open.

    A cell belongs to the square that holds its centre. A square is `tall` rows high, and `wide[row]` columns
    wide, since cells in degrees narrow towards the poles. The first of the `layers` holds the clients.
    """

    def __init__(self, tall: float, wide: Floats, layers: int) -> None:
        self._bands = ((np.arange(len(wide) + 1) + 0.5) // tall).astype(np.int64)
        firsts = np.flatnonzero(run_starts(self._bands[:-1]))
        self._wide = wide[(firsts + np.r_[firsts[1:], len(wide)]) // 2]
        self._open = np.zeros((2 + layers, 0))
        self._done: list[Floats] = []
        self.count = 0

    def add(self, people: Floats, top: int) -> None:
        """`people` are each layer's next whole rows, from row `top`, with zero where nobody lives."""
        rows, columns = np.nonzero(people.any(axis=0))
        cells = np.hstack([self._open, [columns + 0.5, rows + top + 0.5, *people[:, rows, columns]]])
        end = top + people.shape[1]
        bands = self._bands[cells[1].astype(np.int64)]
        closed = len(bands) if end == len(self._bands) - 1 else int(np.searchsorted(bands, self._bands[end]))
        self._open = cells[:, closed:]
        if closed:
            self._done.append(self._gathered(cells[:, :closed], bands[:closed]))
            self.count += self._done[-1].shape[1]

    def squares(self) -> Floats:
        """Each area's column, its row, and its people in each layer."""
        return np.hstack([self._open[:, :0], *self._done])

    def _gathered(self, cells: Floats, bands: Ints) -> Floats:
        """A square stands at its people's mean position, or if nobody lives there, at the nearest who do."""
        keys = (bands << 32) + (cells[0] // self._wide[bands]).astype(np.int64)
        order = np.argsort(keys, kind="stable")
        (columns, rows, *layers), starts = cells[:, order], run_starts(keys[order])
        people = np.where(layers[0] > 0, layers[0], 1e-12)
        owners, firsts = np.cumsum(starts) - 1, np.flatnonzero(starts)
        total, across, down = (totals(owners, people * each, len(firsts)) for each in (1.0, columns, rows))
        across, down = across / total, down / total

        dx, dy = np.abs(columns - across[owners]), np.abs(rows - down[owners])
        lived_in = np.logical_or.reduceat(np.maximum(dx, dy) <= 0.5 + 1e-9, firsts)
        apart = np.hypot(dx, dy)
        best = np.flatnonzero(apart == np.minimum.reduceat(apart, firsts)[owners])
        best = best[run_starts(owners[best])]
        sums = (totals(owners, each, len(firsts)) for each in layers)
        return np.array(
            [np.where(lived_in, across, columns[best]), np.where(lived_in, down, rows[best]), *sums]
        )
