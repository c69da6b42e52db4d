"""The one point that stands for a shape."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsDistanceArea, QgsGeometry, QgsPointXY

from ..base import compat

_NOWHERE = (np.nan, np.nan)


def centre(geometry: QgsGeometry, in_degrees: bool) -> tuple[tuple[float, float], bool]:
    """The centroid of the main part, or a point inside it if that is not; and whether the shape was valid."""
    if geometry.isEmpty():
        return _NOWHERE, True
    geometry = _in_one_piece(geometry, in_degrees)
    shape, is_polygon = geometry.constGet(), geometry.type() == compat.POLYGON_GEOMETRY
    engine = QgsGeometry.createGeometryEngine(shape)
    valid = not is_polygon or engine.isValid()
    several = shape.partCount() > 1
    if not valid:
        repaired = geometry.makeValid()
        geometry = QgsGeometry(geometry.vertexAt(0)) if repaired.isEmpty() else repaired
    if not valid or several:
        geometry = _main_part(geometry) if several else geometry
        is_polygon = is_polygon or geometry.type() == compat.POLYGON_GEOMETRY
        engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    point = engine.centroid()
    if is_polygon and point is not None:
        engine.prepareGeometry()
        if not engine.intersects(point):
            point = engine.pointOnSurface() or point
    return _NOWHERE if point is None else (point.x(), point.y()), valid


def has_parts(geometry: QgsGeometry) -> bool:
    return bool(geometry.isMultipart() and geometry.constGet().partCount() > 1)


def share_apart(geometry: QgsGeometry, ruler: QgsDistanceArea, gap_m: float) -> float:
    """The share of a shape's land, length or points that lies over `gap_m` from its main part."""
    parts, sizes = _parts(_in_one_piece(geometry, ruler.sourceCrs().isGeographic()))
    if not parts:
        return 0.0
    main, apart = parts[_main(parts, sizes)].boundingBox(), 0.0
    start = main.center()
    for part, size in zip(parts, sizes):
        box = part.boundingBox()
        east = max(box.xMinimum() - main.xMaximum(), main.xMinimum() - box.xMaximum(), 0)
        north = max(box.yMinimum() - main.yMaximum(), main.yMinimum() - box.yMaximum(), 0)
        end = QgsPointXY(start.x() + east, start.y() + (north if box.center().y() > start.y() else -north))
        apart += size * (ruler.measureLine(start, end) > gap_m)
    return apart / sum(sizes)


def _main_part(geometry: QgsGeometry) -> QgsGeometry:
    """The centroid of several parts may lie in the sea. Of two points, neither is the main one."""
    parts, sizes = _parts(geometry)
    if not parts or (len(parts) == 2 and parts[0].type() == compat.POINT_GEOMETRY):
        return geometry
    return parts[_main(parts, sizes)]


def _parts(geometry: QgsGeometry) -> tuple[list[QgsGeometry], list[float]]:
    """The polygons with their areas; failing those the lines with their lengths, or the points."""
    parts = [part for part in geometry.asGeometryCollection() if not part.isEmpty()]
    for measure in (QgsGeometry.area, QgsGeometry.length):
        sized = [(part, size) for part in parts if (size := measure(part)) > 0]
        if sized:
            return [part for part, _ in sized], [size for _, size in sized]
    return parts, [1.0] * len(parts)


def _main(parts: list[QgsGeometry], sizes: list[float]) -> int:
    """The largest part, or the point nearest to the middle of most of them."""
    if parts[0].type() != compat.POINT_GEOMETRY:
        return int(np.argmax(sizes))
    points = np.array([(vertex.x(), vertex.y()) for vertex in (part.vertexAt(0) for part in parts)])
    return int(np.argmin(((points - np.median(points, axis=0)) ** 2).sum(axis=1)))


def _in_one_piece(geometry: QgsGeometry, in_degrees: bool) -> QgsGeometry:
    """A shape that spans 180° gets western longitudes above 180, and its halves are joined."""
    if not in_degrees or geometry.boundingBox().width() <= 180:
        return geometry
    joined = QgsGeometry(geometry)
    for index, vertex in enumerate(geometry.vertices()):
        if vertex.x() < 0:
            joined.moveVertex(vertex.x() + 360, vertex.y(), index)
    whole = QgsGeometry.unaryUnion(joined.asGeometryCollection())
    return whole if joined.type() == compat.POLYGON_GEOMETRY and not whole.isEmpty() else joined
