"""The grid that people cross: part of a friction raster, or one of our own around the study."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.limits import require_memory
from ....core.base.monitor import Monitor
from ....core.base.words import count, figure
from ....core.inputs.frame import Frame, Window
from ....core.inputs.places import Places
from ....core.travel.overland.ground import MINUTES_A_METRE, STEPS, both_ways
from ...reading.raster import Projection, Raster

# Friction, heights, the labels of islands, one search's times, and the masks that make them.
BYTES_A_CELL = 32
USUAL_CELL_M = 100.0
# A raster up to this size is read whole. An open land's cells grow until they are no more than this.
EASY_CELLS = 25_000_000
# Room for detours, around the areas and sites.
_MARGIN_M = 20_000.0
_MARGIN_SHARE = 0.1
_CELLS_A_STRIP = 1_000_000
_METRES_A_DEGREE = 111_200.0
_PLAUSIBLE_KMH = (0.2, 150.0)
_MOST_DISTORTION = 0.03
SMALLER_GRID = "Raise the size of a travel cell (GRID_SIZE), or plan one region at a time."


@dataclass(frozen=True, eq=False)
class Grid:
    """`frame` includes an edge of closed cells."""

    frame: Frame
    projection: Projection

    def place(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        return self.projection.place(self.frame, lon, lat)

    @property
    def cell_m(self) -> float:
        return math.sqrt(math.prod(self.projection.cell_m(self.frame)))

    def steps_m(self, monitor: Monitor) -> Floats:
        """The true length of each step from each row, as it is in the middle column."""
        frame, rows = self.frame, np.arange(self.frame.rows) + 0.5

        def lengths(column: float, at: Floats) -> Floats:
            columns = np.full(len(at), column)
            return np.array([self.projection.step_m(frame, columns, at, *step) for step in STEPS[:4]])

        middle = lengths(frame.columns / 2, rows)
        known = (middle > 0).all(axis=0)
        middle = np.array([np.interp(rows, rows[known], each[known]) for each in middle])
        half = slice(frame.rows // 2, frame.rows // 2 + 1)
        errors = np.abs([lengths(edge, rows[half]) / middle[:, half] - 1 for edge in (1, frame.columns - 1)])
        if (worst := np.nan_to_num(errors).max()) > _MOST_DISTORTION:
            monitor.warn(
                "distorted_raster",
                f"The cells differ in size from east to west, so that times near the edges may be "
                f"{worst:.0%} out. Plan a smaller region, or use a friction raster in a local CRS.",
            )
        return both_ways(middle)


def open_grid(
    lon: Floats, lat: Floats, margin_m: float, size_m: float | None, projection: Projection
) -> Grid:
    """Nearly square cells in degrees. They are aligned, so that one more site moves none of them."""
    lon = lon[0] + (lon - lon[0] + 180) % 360 - 180
    east_m = _METRES_A_DEGREE * math.cos(math.radians(min(abs(round(lat.min() + lat.max()) / 2), 85)))
    wide_m, tall_m = np.ptp(lon) * east_m + 2 * margin_m, np.ptp(lat) * _METRES_A_DEGREE + 2 * margin_m
    size_m = size_m or USUAL_CELL_M * math.ceil(math.sqrt(wide_m * tall_m / EASY_CELLS) / USUAL_CELL_M or 1)
    dx, dy, margin = size_m / east_m, size_m / _METRES_A_DEGREE, math.ceil(margin_m / size_m) + 2
    west, east = math.floor(lon.min() / dx) - margin, math.ceil(lon.max() / dx) + margin
    south, north = math.floor(lat.min() / dy) - margin, math.ceil(lat.max() / dy) + margin
    frame = Frame(north - south, east - west, (west * dx, dx, 0, north * dy, 0, -dy))
    _require_room(frame)
    return Grid(frame, projection)


def read_friction(
    raster: Raster, areas: Places, sites: Places, size_m: float | None, monitor: Monitor
) -> tuple[Grid, Floats]:
    """The part of the raster around the study, with its cells split or joined to come near `size_m`."""
    cell_m = Grid(raster.frame, raster.projection).cell_m
    split, joined = (
        max(round(ratio), 1) for ratio in (cell_m / (size_m or cell_m), (size_m or cell_m) / cell_m)
    )
    window = _around_study(raster, areas, sites, cell_m)
    rows, columns = -(-window.rows // joined), -(-window.columns // joined)
    covered = raster.frame.part(Window(window.left, window.top, columns * joined, rows * joined))
    inner = covered.divided(rows * split, columns * split)
    frame = inner.part(Window(-1, -1, inner.columns + 2, inner.rows + 2))
    _require_room(frame)

    friction, not_positive = np.full(frame.shape, np.inf, dtype=np.float32), 0
    band_cells = window.columns * joined
    for strip in window.strips(max(_CELLS_A_STRIP // band_cells, 1) * band_cells):
        monitor.progress((strip.top - window.top) / window.rows)
        values = raster.read(strip)
        not_positive += int(np.count_nonzero(values <= 0))
        values[~(values > 0)] = np.inf
        values = _means(values, joined).repeat(split, axis=0).repeat(split, axis=1)
        top = 1 + (strip.top - window.top) // joined * split
        friction[top : top + len(values), 1:-1] = values
    _check_values(raster.name, friction, not_positive, monitor)
    return Grid(frame, raster.projection), friction


def _around_study(raster: Raster, areas: Places, sites: Places, cell_m: float) -> Window:
    frame, placed = raster.frame, []
    for places in (areas, sites):
        columns, rows = raster.projection.place(frame, places.lon, places.lat)
        on = (columns >= 0) & (columns <= frame.columns) & (rows >= 0) & (rows <= frame.rows)
        if not on.any():
            raise InputError(
                f'Layer "{places.layer}" lies outside the friction raster "{raster.name}". Check that they '
                "cover the same region, and the CRS of both."
            )
        placed.append((columns[on], rows[on]))
    columns, rows = map(np.concatenate, zip(*placed))
    if frame.cells <= EASY_CELLS:
        return frame.whole
    return frame.around(
        columns, rows, max(_MARGIN_M / cell_m, _MARGIN_SHARE * float(np.ptp([columns, rows], axis=1).max()))
    )


def _means(values: Floats, side: int) -> Floats:
    """The mean of each square's open cells. A square is closed if most of it is."""
    if side == 1:
        return values
    is_open = values < np.inf
    sums = [np.where(is_open, values, 0), is_open.astype(np.float64), np.ones(values.shape)]
    for axis, size in enumerate(values.shape):
        sums = [np.add.reduceat(each, np.arange(0, size, side), axis=axis) for each in sums]
    total, opened, cells = sums
    return np.where(2 * opened >= cells, total / np.maximum(opened, 1), np.inf)


def _check_values(name: str, friction: Floats, not_positive: int, monitor: Monitor) -> None:
    passable = friction[friction < np.inf]
    if not len(passable):
        raise InputError(
            f'The friction raster "{name}" has no cell above zero around the areas and sites. Choose a '
            "raster of the minutes that it takes to travel one metre."
        )
    if not_positive:
        monitor.warn(
            "friction_not_positive",
            f'The friction raster "{name}" has {count(not_positive, "cell")} of zero or less. They are taken '
            "to mean no data, and cannot be crossed.",
        )
    usual = float(np.median(passable[:: len(passable) // 200_003 + 1]))
    kmh = MINUTES_A_METRE / usual
    if not _PLAUSIBLE_KMH[0] <= kmh <= _PLAUSIBLE_KMH[1]:
        monitor.warn(
            "friction_unit",
            f'The friction raster "{name}" seems to be in another unit: its usual value, {usual:.3g} minutes '
            f"a metre, is {figure(kmh)} km/h. Walking is about 0.012 to 0.03. For a raster of km/h, use 0.06 "
            "divided by it, in the Raster Calculator.",
        )


def _require_room(frame: Frame) -> None:
    require_memory(frame.cells * BYTES_A_CELL, f"Travel over {frame.cells:,} cells", SMALLER_GRID)
