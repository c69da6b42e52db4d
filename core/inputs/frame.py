"""Where the cells of a raster lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats


@dataclass(frozen=True)
class Frame:
    """`affine` is GDAL's geotransform. Columns and rows count from the corner, so centres lie at halves."""

    rows: int
    columns: int
    affine: tuple[float, ...]

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def cells(self) -> int:
        return self.rows * self.columns

    @property
    def cell_area(self) -> float:
        """In the units of the CRS."""
        _, xc, xr, _, yc, yr = self.affine
        return abs(xc * yr - xr * yc)

    def xy(self, columns: ArrayLike, rows: ArrayLike) -> tuple[Floats, Floats]:
        x0, xc, xr, y0, yc, yr = self.affine
        across, down = np.asarray(columns, dtype=np.float64), np.asarray(rows, dtype=np.float64)
        return x0 + xc * across + xr * down, y0 + yc * across + yr * down

    def place(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The column and the row, with their fractions."""
        x0, xc, xr, y0, yc, yr = self.affine
        determinant = xc * yr - xr * yc
        return (yr * (x - x0) - xr * (y - y0)) / determinant, (xc * (y - y0) - yc * (x - x0)) / determinant

    def part(self, window: Window) -> Frame:
        _, xc, xr, _, yc, yr = self.affine
        x0, y0 = self.xy(window.left, window.top)
        return Frame(window.rows, window.columns, (float(x0), xc, xr, float(y0), yc, yr))

    def divided(self, rows: int, columns: int) -> Frame:
        """The same extent, in so many rows and columns."""
        x0, xc, xr, y0, yc, yr = self.affine
        wide, tall = self.columns / columns, self.rows / rows
        return Frame(rows, columns, (x0, xc * wide, xr * tall, y0, yc * wide, yr * tall))

    def around(self, columns: Floats, rows: Floats, margin: float) -> Window:
        """The cells within `margin` cells of the box of these places. It may be empty."""
        (left, right), (top, bottom) = (
            np.clip([np.floor(axis.min() - margin), np.floor(axis.max() + margin) + 1], 0, size).astype(int)
            for axis, size in ((columns, self.columns), (rows, self.rows))
        )
        return Window(int(left), int(top), int(right - left), int(bottom - top))

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.columns, self.rows)


@dataclass(frozen=True)
class Window:
    """A block of a raster's cells."""

    left: int
    top: int
    columns: int
    rows: int

    def strips(self, most_cells: int) -> list[Window]:
        step = max(most_cells // max(self.columns, 1), 1)
        return [
            Window(self.left, self.top + first, self.columns, min(step, self.rows - first))
            for first in range(0, self.rows, step)
        ]
