"""A raster of people to areas, a strip at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.limits import require_memory
from ...core.base.monitor import Monitor
from ...core.base.words import count, figure
from ...core.inputs.frame import Frame, Window
from ...core.inputs.population import Gatherer, Squares, cells_across
from ..base import compat
from ..base.table import Rows, geometry_rows
from .raster import Raster, RasterSnapshot
from .shapes import Stencil, read_shapes
from .snapshot import LayerSnapshot

MANY_AREAS = 200_000
BYTES_AN_AREA = 700
# Whole districts of the densest cities hold about 100,000 people a km², and single blocks several times that.
CROWDED_A_KM2 = 150_000
_CROWDED_SHARE = 0.25
_CELLS_A_STRIP = 1_000_000
_DENSITY_LABEL = re.compile(r"densit|(?<![a-z])pd(?![a-z])|(per|/)[ _]?(sq[ _.]*)?km", re.IGNORECASE)
_USUAL_CODES = (255, 9999, 32767, 65535, 99999, 2**31 - 1, 2**32 - 1)


@dataclass(frozen=True)
class PopulationInput:
    """With `is_density` the raster holds people for each km², and otherwise people in each cell."""

    raster: RasterSnapshot
    size_m: float
    boundary: LayerSnapshot | None = None
    is_density: bool = False


@dataclass(frozen=True, eq=False)
class PopulatedAreas:
    """Points in the raster's CRS."""

    rows: Rows
    clients: Floats


@dataclass
class _Tally:
    """What the strips have shown so far."""

    cells: int = 0
    negative_cells: int = 0
    lowest: float = 0.0
    highest: float = 0.0
    cells_at_highest: int = 0
    crowded: float = 0.0
    past_the_edge: float = 0.0

    def see(self, values: Floats) -> None:
        self.cells += int(np.count_nonzero(values > 0))
        self.negative_cells += int(np.count_nonzero(values < 0))
        self.lowest, highest = min(self.lowest, float(values.min())), float(values.max())
        if highest > self.highest:
            self.highest, self.cells_at_highest = highest, 0
        self.cells_at_highest += int(np.count_nonzero(values == self.highest))


def read_population(spec: PopulationInput, monitor: Monitor) -> PopulatedAreas:
    raster = Raster(spec.raster, monitor)
    window, stencil = _inside(raster, spec.boundary, monitor)
    frame = raster.frame.part(window)
    wide_m, km2 = _cell_sizes(raster, frame)
    tall = float(cells_across(spec.size_m, np.array(np.median(1e6 * km2 / wide_m))))
    gatherer, tally = Gatherer(tall, cells_across(spec.size_m, wide_m)), _Tally()
    for strip in window.strips(_CELLS_A_STRIP):
        top = strip.top - window.top
        monitor.progress(0.8 * top / window.rows)
        values, cell_km2 = np.nan_to_num(raster.read(strip)), km2[top : top + strip.rows, None]
        people = np.maximum(values, 0) * (cell_km2 if spec.is_density else 1.0)
        if stencil is not None:
            outside = ~stencil.cells(raster.frame.part(strip), touched=False)
            tally.past_the_edge += people[
                outside & stencil.cells(raster.frame.part(strip), touched=True)
            ].sum()
            values[outside] = people[outside] = 0
        tally.see(values)
        tally.crowded += people[people > CROWDED_A_KM2 * cell_km2].sum()
        gatherer.add(people, top)
        require_memory(
            gatherer.count * BYTES_AN_AREA,
            f"At least {gatherer.count:,} areas",
            "Raise the size of an area (CELL_SIZE), or give a boundary (BOUNDARY).",
        )
    squares = gatherer.squares()
    if not len(squares.people):
        where = f' inside layer "{spec.boundary.name}"' if spec.boundary else ""
        raise InputError(
            f'Raster "{raster.name}" has no cell with people{where}. Check that it is a raster of people, '
            "and that its CRS is right."
        )
    _report(spec, raster, squares, tally, float(np.sqrt(np.median(km2))) * 1000, monitor)
    x, y = frame.xy(squares.columns, squares.rows)
    return PopulatedAreas(
        geometry_rows(_points(x, y, monitor), compat.WKB_POINT, spec.raster.crs), squares.people
    )


def _points(x: Floats, y: Floats, monitor: Monitor) -> Iterator[QgsGeometry]:
    for row, xy in enumerate(zip(x.tolist(), y.tolist())):
        if not row % 2000:
            monitor.progress(0.8 + 0.2 * row / len(x))
        yield QgsGeometry(QgsPoint(*xy))


def _inside(
    raster: Raster, boundary: LayerSnapshot | None, monitor: Monitor
) -> tuple[Window, Stencil | None]:
    """Only the cells around a boundary are read, so a raster of the whole world will do."""
    if boundary is None:
        return raster.frame.whole, None
    shapes = read_shapes(boundary, raster.projection.crs, "polygon", monitor)
    if not shapes:
        raise boundary.no_rows_error()
    raster.projection.bring_round(raster.frame, shapes)
    boxes = np.array([shape.boundingBox().toRectF().getCoords() for shape in shapes])
    window = raster.frame.around(*raster.frame.place(boxes[:, [0, 0, 2, 2]], boxes[:, [1, 3, 1, 3]]), 1)
    if not window.rows or not window.columns:
        raise InputError(
            f'Layer "{boundary.name}" lies outside raster "{raster.name}". Check that they cover the same '
            "region, and the CRS of both."
        )
    return window, Stencil(shapes)


def _cell_sizes(raster: Raster, frame: Frame) -> tuple[Floats, Floats]:
    """The width in metres, and the area in km², of the middle cell of each row."""
    columns, rows = np.full(frame.rows, frame.columns / 2), np.arange(frame.rows) + 0.5
    wide, tall, rising, falling = (
        raster.projection.step_m(frame, columns - across / 2, rows - down / 2, across, down)
        for across, down in ((1, 0), (0, 1), (1, -1), (1, 1))
    )
    # A cell may lean, as in Mollweide's projection. Its diagonals tell by how much.
    km2 = np.sqrt(np.maximum((wide * tall) ** 2 - ((rising**2 - falling**2) / 4) ** 2, 0)) / 1e6
    known = km2 > 0
    if not known.any():
        raise InputError(f'The cells of raster "{raster.name}" are not on the Earth. Check its CRS.')
    return np.interp(rows, rows[known], wide[known]), np.interp(rows, rows[known], km2[known])


def _report(
    spec: PopulationInput, raster: Raster, squares: Squares, tally: _Tally, cell_m: float, monitor: Monitor
) -> None:
    subject, people = f'Raster "{raster.name}"', count(squares.people.sum(), "person", "people")
    side_m = cell_m * float(cells_across(spec.size_m, np.array(cell_m)))
    band = f", band {spec.raster.band} of {raster.bands}" if raster.bands > 1 else ""
    monitor.info(
        f"{subject}{band}: {people} in {count(tally.cells, 'cell')} of about {cell_m:,.0f} m, gathered into "
        f"{count(len(squares.people), 'area')} about {side_m:,.0f} m across."
    )
    if tally.past_the_edge >= 0.5:
        monitor.info(
            f"Left out: {count(tally.past_the_edge, 'person', 'people')} in cells on the boundary's edge "
            "whose centres are outside it."
        )
    if cell_m > 1.2 * spec.size_m:
        monitor.warn(
            "coarse_raster",
            f"{subject} has cells of about {cell_m:,.0f} m, so the areas are that large, and not "
            f"{figure(spec.size_m)} m. Use a finer raster if you need smaller areas.",
        )
    if tally.negative_cells:
        monitor.warn(
            "negative_cells",
            f"{subject} has {count(tally.negative_cells, 'cell')} below zero, down to {tally.lowest:g}. They "
            "were taken to mean no data, and hold nobody.",
        )
    crowded = tally.crowded / squares.people.sum()
    if tally.highest in _USUAL_CODES and tally.cells_at_highest > max(3, 0.01 * tally.cells):
        monitor.warn(
            "no_data_code",
            f"{subject} has {count(tally.cells_at_highest, 'cell')} of exactly {tally.highest:.0f}, which "
            'were counted as people. If that means no data, add it under "Additional no data value" (Layer '
            "Properties, Transparency), and run again.",
        )
    elif not spec.is_density and (crowded > _CROWDED_SHARE or _DENSITY_LABEL.search(raster.labels)):
        sign = (
            f"{crowded:.0%} of its people would live at more than {CROWDED_A_KM2:,} a km²"
            if crowded > _CROWDED_SHARE
            else "its name or unit says so"
        )
        monitor.warn(
            "density",
            f"{subject} looks like a density: {sign}. Read as people in each cell, it holds {people}. If it "
            'gives people for each km², turn on "The values are people per km²" (DENSITY).',
        )
    if len(squares.people) > MANY_AREAS:
        monitor.warn(
            "many_areas",
            f"Plans for {count(len(squares.people), 'area')} will be slow. Doubling the size of an area "
            "(CELL_SIZE) leaves about a third as many.",
        )
