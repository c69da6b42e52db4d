"""Polygons that lie inside others of their layer."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints, Mask
from ...core.base.monitor import Monitor
from ..base import compat
from ..base.table import FeatureRows
from ..base.transform import transformed, wgs84
from .placed_layer import PlacedLayer

# Two levels are often drawn at different scales, so a part may stick out a little.
_OVERHANG = 0.02
_INSIDE = 0.9
_LARGE_LAYER, _MOST_POPULOUS = 3_000, 100
_STEP = 2_000


def parents_by_shape(layer: PlacedLayer, monitor: Monitor) -> Ints:
    """For each area with clients, the smallest larger one that covers it and has as many clients, or -1.

    A large layer is searched whole only if something is nested around its most populous areas.
    """
    rows, clients = layer.rows, layer.places.clients
    if rows.wkb_type in (compat.WKB_NONE, compat.WKB_POINT):
        return np.full(len(clients), -1)
    if len(clients) > _LARGE_LAYER and layer.places.located.any():
        parents = _parents(rows, clients * _around_the_most_populous(layer, monitor), monitor)
        if (parents < 0).all():
            return parents
    return _parents(rows, clients, monitor)


def _around_the_most_populous(layer: PlacedLayer, monitor: Monitor) -> Mask:
    places, located = layer.places, np.flatnonzero(layer.places.located)
    most = located[np.argsort(-places.clients[located], kind="stable")[:_MOST_POPULOUS]]
    to_layer = QgsCoordinateTransform(wgs84(), layer.rows.crs, layer.source.transform_context)
    x, y = transformed(places.lon[located], places.lat[located], to_layer, monitor).T
    around = np.zeros(len(places), dtype=bool)
    around[most] = True
    for row in most.tolist():
        box = layer.rows.features[row].geometry().boundingBox()
        strip = np.flatnonzero((box.yMinimum() <= y) & (y <= box.yMaximum()))
        east = (
            (x[strip] - box.xMinimum()) % 360 if layer.rows.crs.isGeographic() else x[strip] - box.xMinimum()
        )
        around[located[strip]] |= (east >= 0) & (east <= box.width())
    return around


def _parents(rows: FeatureRows, clients: Floats, monitor: Monitor) -> Ints:
    parents = np.full(len(clients), -1)
    every = ((row, rows.features[row].geometry()) for row in np.flatnonzero(clients > 0).tolist())
    shapes = {row: shape for row, shape in every if shape.type() == compat.POLYGON_GEOMETRY}
    if len(shapes) < 2:
        return parents
    monitor.check()
    boxes = np.array([_box(shape) for shape in shapes.values()])
    sound = np.isfinite(boxes).all(axis=1) & (boxes[:, 4] > 0)
    numbers, boxes = np.array(list(shapes))[sound], boxes[sound]
    inner_points: dict[int, QgsGeometry] = {}
    for outer, inner in _boxes_in_boxes(boxes, clients[numbers], monitor):
        monitor.check()
        whole = shapes[numbers[outer]]
        engine = QgsGeometry.createGeometryEngine(whole.constGet())
        engine.prepareGeometry()
        for row, area in zip(numbers[inner].tolist(), boxes[inner, 4].tolist()):
            if row not in inner_points:
                inner_points[row] = shapes[row].pointOnSurface()
            if inner_points[row].isEmpty() or not engine.intersects(inner_points[row].constGet()):
                continue
            if (
                engine.contains(shapes[row].constGet())
                or whole.intersection(shapes[row]).area() >= _INSIDE * area
            ):
                parents[row] = numbers[outer]
    return parents


def _box(shape: QgsGeometry) -> tuple[float, ...]:
    box = shape.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), shape.constGet().area()


def _boxes_in_boxes(boxes: Floats, clients: Floats, monitor: Monitor) -> list[tuple[int, Ints]]:
    """Each polygon with those that could be in it, from the largest polygon to the smallest."""
    low, high, area = boxes[:, :2], boxes[:, 2:4], boxes[:, 4]
    middles, reach = (low + high) / 2, (high - low).max(axis=1) / 2
    tree = cKDTree(middles)
    found: list[tuple[int, Ints]] = []
    by_size = np.argsort(-area, kind="stable")
    for start in range(0, len(boxes), _STEP):
        monitor.check()
        some = by_size[start : start + _STEP]
        near = tree.query_ball_point(middles[some], reach[some], p=np.inf)
        outer, inner = np.repeat(some, [len(each) for each in near]), np.concatenate(near).astype(np.int64)
        slack = 2 * _OVERHANG * reach[outer, None]
        fits = ((low[inner] >= low[outer] - slack) & (high[inner] <= high[outer] + slack)).all(axis=1)
        fits &= (area[inner] < 0.99 * area[outer]) & (clients[inner] <= clients[outer])
        outer, inner = outer[fits], inner[fits]
        starts = np.flatnonzero(np.diff(outer, prepend=-1))
        found += zip(outer[starts].tolist(), np.split(inner, starts[1:]))
    return found
