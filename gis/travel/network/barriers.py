"""Find the links and the legs that lines and polygons stand in the way of."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsLineString, QgsRectangle, QgsSpatialIndex

from ....core.base.arrays import Floats, Mask
from ....core.base.monitor import Monitor
from ....core.travel.roads.network import Network, Plane, Vertices
from ....core.travel.roads.waiting import cancellable
from ...base.transform import transformed

_GRID = 1024


@dataclass(frozen=True, eq=False)
class Barriers:
    """Valid single parts, in the CRS of the roads. `to_roads` leads there from WGS 84."""

    shapes: tuple[QgsGeometry, ...]
    to_roads: QgsCoordinateTransform
    plane: Plane

    def closed_links(self, network: Network, monitor: Monitor) -> Mask:
        """The links that touch a barrier. Points are tied at the ends of links, so each is closed whole."""
        ends, vertices = np.array([network.links.tails, network.links.heads]), network.vertices
        return self._touching(vertices.x[ends], vertices.y[ends], False, monitor)

    def blocked_legs(self, lon: Floats, lat: Floats, ties: Vertices, monitor: Monitor) -> Mask:
        """A polygon does not hold in a point that lies in it, as the middle of an area may lie in a lake."""
        x, y = transformed(lon, lat, self.to_roads, monitor).T
        return self._touching(np.array([x, ties.x]), np.array([y, ties.y]), True, monitor)

    def _touching(self, x: Floats, y: Floats, free_at_start: bool, monitor: Monitor) -> Mask:
        """For segments from the first row of `x` and `y` to the second."""
        touching = np.zeros(x.shape[1], dtype=bool)
        if not len(touching):
            return touching
        x[1] = x[0] + self.plane.short_way(x[1] - x[0])
        extent = QgsRectangle(x.min(), y.min(), x.max(), y.max())
        shapes = [
            shape for shape in self._copies(self.plane.period) if shape.boundingBox().intersects(extent)
        ]
        index, engines = QgsSpatialIndex(), []
        for number, shape in enumerate(shapes):
            monitor.check()
            index.addFeature(number, shape.boundingBox())
            engines.append(QgsGeometry.createGeometryEngine(shape.constGet()))
            engines[-1].prepareGeometry()

        boxes = [shape.boundingBox().toRectF().getCoords() for shape in shapes]
        for row in np.flatnonzero(cancellable(monitor, _near, boxes, x, y)):
            monitor.check()
            line = QgsLineString(x[:, row].tolist(), y[:, row].tolist())
            touching[row] = any(
                engines[number].intersects(line)
                and not (free_at_start and engines[number].intersects(line.startPoint()))
                for number in index.intersects(line.boundingBox())
            )
        return touching

    def _copies(self, period: float) -> list[QgsGeometry]:
        """The barriers, and the same a world to the east and west for roads across the antimeridian."""
        copies = list(self.shapes)
        for shift in () if math.isinf(period) else (-period, period):
            for shape in self.shapes:
                copies.append(QgsGeometry(shape))
                copies[-1].translate(shift, 0)
        return copies


def _near(boxes: list[tuple[float, float, float, float]], x: Floats, y: Floats) -> Mask:
    """Whether each segment's box shares a cell of a coarse grid with a barrier's box."""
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
