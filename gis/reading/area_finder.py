"""The area that contains a position, or else the nearest."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsSpatialIndex,
)

from ...core.inputs.places import Places
from ..base.table import FeatureRows
from ..base.transform import wgs84


def area_finder(
    rows: FeatureRows, areas: Places, context: QgsCoordinateTransformContext
) -> Callable[[float, float], int]:
    """For a longitude and a latitude, the area's row, or -1 if either has no position.

    Of nested areas it is the smallest. Nothing is worked out until it is asked.
    """

    @cache
    def prepared() -> tuple[QgsSpatialIndex, QgsCoordinateTransform]:
        index = QgsSpatialIndex()
        for row in np.flatnonzero(areas.located).tolist():
            index.addFeature(row, rows.features[row].geometry().boundingBox())
        return index, QgsCoordinateTransform(wgs84(), rows.crs, context)

    @cache
    def area_at(lon: float, lat: float) -> int:
        if not math.isfinite(lon + lat):
            return -1
        index, transform = prepared()
        try:
            point = transform.transform(QgsPointXY(lon, lat))
        except QgsCsException:
            return -1
        # A degree of longitude is shorter than one of latitude.
        squeeze = math.cos(math.radians(lat)) if rows.crs.isGeographic() else 1.0
        spot, x, y = QgsGeometry.fromPointXY(point), point.x(), point.y()

        def rank(row: int) -> tuple[float, float, int]:
            shape = rows.features[row].geometry()
            near = shape.nearestPoint(spot)
            if near.isEmpty():
                return math.inf, 0.0, row
            return math.hypot(squeeze * (near.asPoint().x() - x), near.asPoint().y() - y), shape.area(), row

        # The index knows only the areas' bounds, so its answer just limits the search.
        first = min(map(rank, index.nearestNeighbor(point, 1)), default=(math.inf, 0.0, -1))
        if math.isinf(first[0]):
            return -1
        wide, high = first[0] / squeeze, first[0]
        return min(
            [first, *map(rank, index.intersects(QgsRectangle(x - wide, y - high, x + wide, y + high)))]
        )[2]

    return area_at
