"""Find the links that barrier lines and polygons close."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCsException, QgsGeometry, QgsLineString, QgsRectangle, QgsSpatialIndex

from ....core.base.arrays import Floats, Mask
from ....core.base.errors import InputError
from ....core.base.monitor import Culprit, Monitor
from ....core.base.words import count
from ....core.travel.roads.network import Network
from ....core.travel.roads.waiting import cancellable
from ...reading.snapshot import LayerSnapshot
from .plane import transform_from

_GRID = 1024
_POINTS_AN_EDGE = 16  # so that a long edge keeps its course in another CRS


@dataclass(frozen=True, eq=False)
class Barriers:
    """Valid single parts, in the CRS of the roads."""

    shapes: tuple[QgsGeometry, ...]

    @classmethod
    def read(cls, layer: LayerSnapshot, roads: LayerSnapshot, monitor: Monitor) -> Barriers:
        transform = transform_from(layer, roads.crs)
        shapes, empty = [], []
        for feature in layer.features([]):
            monitor.check()
            shape = feature.geometry()
            if shape.isEmpty():
                empty.append(Culprit(layer.name, feature.id(), str(feature.id()), "Barrier without geometry"))
                continue
            shape.convertToStraightSegment()
            if not transform.isShortCircuited():
                shape = shape.densifyByCount(_POINTS_AN_EDGE)
            try:
                shape.transform(transform)
                placed = shape.boundingBox().isFinite()
            except QgsCsException:
                placed = False
            if not placed:
                raise InputError(
                    f'Feature {feature.id()} of layer "{layer.name}" cannot be placed among the roads. '
                    "Check the layer's CRS."
                )
            shapes += (shape if shape.isGeosValid() else shape.makeValid()).asGeometryCollection()
        if empty:
            message = (
                f'Without geometry, and so ignored: {count(len(empty), "barrier")} in layer "{layer.name}".'
            )
            monitor.warn("barrier_geometry", message, tuple(empty))
        return cls(tuple(shapes))

    def closed_links(self, network: Network, monitor: Monitor) -> Mask:
        """The links that touch a barrier. Points are tied at the ends of links, so each is closed whole."""
        links, vertices, plane = network.links, network.vertices, network.plane
        x = np.array([vertices.x[links.tails], vertices.x[links.heads]])
        y = np.array([vertices.y[links.tails], vertices.y[links.heads]])
        x[1] = x[0] + plane.short_way(x[1] - x[0])
        extent = QgsRectangle(x.min(), y.min(), x.max(), y.max())
        shapes = [shape for shape in self._copies(plane.period) if shape.boundingBox().intersects(extent)]
        index, engines = QgsSpatialIndex(), []
        for number, shape in enumerate(shapes):
            monitor.check()
            index.addFeature(number, shape.boundingBox())
            engines.append(QgsGeometry.createGeometryEngine(shape.constGet()))
            engines[-1].prepareGeometry()

        closed = np.zeros(len(links), dtype=bool)
        boxes = [shape.boundingBox().toRectF().getCoords() for shape in shapes]
        for link in np.flatnonzero(cancellable(monitor, _near, boxes, x, y)):
            monitor.check()
            line = QgsLineString(x[:, link].tolist(), y[:, link].tolist())
            closed[link] = any(
                engines[number].intersects(line) for number in index.intersects(line.boundingBox())
            )
        return closed

    def _copies(self, period: float) -> list[QgsGeometry]:
        """The barriers, and the same a world to the east and west for roads across the antimeridian."""
        copies = list(self.shapes)
        for shift in () if math.isinf(period) else (-period, period):
            for shape in self.shapes:
                copies.append(QgsGeometry(shape))
                copies[-1].translate(shift, 0)
        return copies


def _near(boxes: list[tuple[float, float, float, float]], x: Floats, y: Floats) -> Mask:
    """Whether each link's box shares a cell of a coarse grid with a barrier's box."""
    x_lines, y_lines = (np.linspace(axis.min(), axis.max(), _GRID - 1) for axis in (x, y))
    covered = np.zeros((_GRID, _GRID), dtype=bool)
    for x_min, y_min, x_max, y_max in boxes:
        west, east = np.searchsorted(x_lines, [x_min, x_max])
        south, north = np.searchsorted(y_lines, [y_min, y_max])
        covered[west : east + 1, south : north + 1] = True
    before = np.pad(covered.cumsum(axis=0).cumsum(axis=1), (1, 0))  # covered cells to the south-west
    columns, rows = np.searchsorted(x_lines, x), np.searchsorted(y_lines, y)
    west, east, south, north = (
        columns.min(axis=0),
        columns.max(axis=0) + 1,
        rows.min(axis=0),
        rows.max(axis=0) + 1,
    )
    return np.asarray(
        before[east, north] - before[west, north] - before[east, south] + before[west, south] > 0
    )
