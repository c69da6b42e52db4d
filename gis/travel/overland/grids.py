"""The grid that people cross: part of a friction raster, or one of our own around the study."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.limits import require_memory
from ....core.base.monitor import Monitor
from ....core.base.notice import Remedy, say
from ....core.inputs.band_labels import SPEED, BandUnit
from ....core.inputs.frame import Frame, Window
from ....core.inputs.places import Places
from ....core.inputs.tables.codes import looks_like_code
from ....core.travel.overland.ground import STEPS, both_ways
from ....core.travel.overland.leaks import is_obstacle
from ...reading.raster import Projection, Raster
from .values import friction_unit, minutes_a_metre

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
# No ground takes four hours a metre, so this is a code for no data, in any unit.
_LEAST_CODE = 255
_SPEED_OF_A_ROAD = 1.5  # times that of the ground around it
_MOST_DISTORTION = 0.03
SMALLER_GRID = say("Raise the size of a travel cell (GRID_SIZE), or plan one region at a time.")


@dataclass(frozen=True, eq=False)
class RasterGrid:
    """`frame` includes an edge of closed cells. A cell of the source is `span` cells wide."""

    frame: Frame
    projection: Projection
    span: int = 1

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
                say(
                    "The cells differ in size from east to west, so that times near the edges may be "
                    "{share:.0%} out. Plan a smaller region, or use a friction raster in a local CRS.",
                    share=worst,
                ),
            )
        return both_ways(middle)


def open_grid(
    lon: Floats, lat: Floats, margin_m: float, size_m: float | None, projection: Projection
) -> RasterGrid:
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
    return RasterGrid(frame, projection)


def read_friction(
    raster: Raster,
    unit: BandUnit | None,
    areas: Places,
    sites: Places,
    size_m: float | None,
    monitor: Monitor,
) -> tuple[RasterGrid, Floats]:
    """The part of the raster around the study, with its cells split or joined to come near `size_m`."""
    cell_m = RasterGrid(raster.frame, raster.projection).cell_m
    split, joined = (
        max(round(ratio), 1) for ratio in (cell_m / (size_m or cell_m), (size_m or cell_m) / cell_m)
    )
    window = _around_study(raster, areas, sites, cell_m)
    rows, columns = -(-window.rows // joined), -(-window.columns // joined)
    covered = raster.frame.part(Window(window.left, window.top, columns * joined, rows * joined))
    inner = covered.divided(rows * split, columns * split)
    frame = inner.part(Window(-1, -1, inner.columns + 2, inner.rows + 2))
    _require_room(frame)

    unit = friction_unit(raster, window, cell_m, unit, monitor)
    friction, not_positive, is_blurred = np.full(frame.shape, np.inf, dtype=np.float32), 0, False
    band_cells = window.columns * joined
    for strip in window.strips(max(_CELLS_A_STRIP // band_cells, 1) * band_cells):
        monitor.progress((strip.top - window.top) / window.rows)
        values = raster.read(strip)
        highest = float(np.fmax.reduce(values, None))
        if highest >= _LEAST_CODE and looks_like_code(highest):
            values[values == highest] = np.nan
        not_positive += int(np.count_nonzero(values <= 0)) * (unit.kind != SPEED)
        values = np.nan_to_num(
            minutes_a_metre(np.where(values > 0, values, np.nan), unit, cell_m), nan=np.inf, posinf=np.inf
        )
        if joined > 1:
            values, blurs = _joined(values, joined)
            is_blurred |= blurs
        top = 1 + (strip.top - window.top) // joined * split
        friction[top : top + len(values) * split, 1:-1] = values.repeat(split, axis=0).repeat(split, axis=1)
    _check_values(raster.name, friction, not_positive, monitor)
    if is_blurred:
        monitor.warn(
            "blurred_friction",
            say(
                'The friction raster "{raster}" has roads or rivers that are narrower than a travel cell of '
                "{size:count} m (GRID_SIZE). A road then fills its cells and a river is lost, so trips come "
                "out too short. Use the raster's own cells of {cell:count} m.",
                raster=raster.name,
                size=cell_m * joined,
                cell=cell_m,
            ).offering(Remedy(say("Use the raster's own cells"), {"GRID_SIZE": None})),
        )
    return RasterGrid(frame, raster.projection, split), friction


def _around_study(raster: Raster, areas: Places, sites: Places, cell_m: float) -> Window:
    frame, placed = raster.frame, []
    for places in (areas, sites):
        columns, rows = raster.projection.place(frame, places.lon, places.lat)
        on = (columns >= 0) & (columns <= frame.columns) & (rows >= 0) & (rows <= frame.rows)
        if not on.any():
            raise InputError(
                say(
                    'Layer "{layer}" lies outside the friction raster "{raster}". Check that they cover the '
                    "same region, and the CRS of both.",
                    layer=places.layer,
                    raster=raster.name,
                )
            )
        placed.append((columns[on], rows[on]))
    columns, rows = map(np.concatenate, zip(*placed))
    if frame.cells <= EASY_CELLS:
        return frame.whole
    return frame.around(
        columns, rows, max(_MARGIN_M / cell_m, _MARGIN_SHARE * float(np.ptp([columns, rows], axis=1).max()))
    )


def _joined(values: Floats, side: int) -> tuple[Floats, bool]:
    """The mean of each square's open cells, or of its road's; and whether a road or a river is blurred.

    A square without a road is closed if most of it is.
    """
    padded = np.pad(values, [(0, -size % side) for size in values.shape], "edge")
    squares = (
        padded.reshape(len(padded) // side, side, -1, side)
        .swapaxes(1, 2)
        .reshape(len(padded) // side, -1, side**2)
    )
    middle = np.sort(squares)[..., (side**2 - 1) // 2, None]
    is_open, is_fast = squares < np.inf, (squares * _SPEED_OF_A_ROAD < middle) & (middle < np.inf)
    has_road, is_closed = 2 * is_fast.sum(axis=-1) >= side, middle[..., 0] == np.inf
    taken = np.where(has_road[..., None], is_fast, is_open)
    means = np.where(taken, squares, 0).sum(axis=-1) / np.maximum(taken.sum(axis=-1), 1)
    has_river = (is_obstacle(squares, middle).sum(axis=-1) >= side) & ~ndimage.maximum_filter(is_closed, 3)
    return np.where(is_closed, np.inf, means), bool(has_road.any() or has_river.any())


def _check_values(name: str, friction: Floats, not_positive: int, monitor: Monitor) -> None:
    if not (friction < np.inf).any():
        raise InputError(
            say(
                'The friction raster "{raster}" has no cell above zero around the areas and sites. Choose a '
                "raster of the minutes that it takes to travel one metre.",
                raster=name,
            )
        )
    if not_positive:
        monitor.warn(
            "friction_not_positive",
            say(
                'The friction raster "{raster}" has {n} cell of zero or less. It is taken to mean no data, '
                "and cannot be crossed.",
                'The friction raster "{raster}" has {n} cells of zero or less. They are taken to mean no '
                "data, and cannot be crossed.",
                raster=name,
                n=not_positive,
            ),
        )


def _require_room(frame: Frame) -> None:
    require_memory(
        frame.cells * BYTES_A_CELL, say("Travel over {cells} cells", cells=frame.cells), SMALLER_GRID
    )
