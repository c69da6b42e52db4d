"""WGS 84, and the transforming of many points in one call to QGIS."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsPointXY,
)

from ...core.base.arrays import Floats
from ...core.base.monitor import Monitor

WGS84 = "EPSG:4326"
_POINTS_A_CALL = 20_000
_WKB_HEADER_BYTES = 9


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(WGS84)


def transformed(x: Floats, y: Floats, transform: QgsCoordinateTransform, monitor: Monitor) -> Floats:
    """A row for each point, not finite where the transformation fails.

    The calls are short enough for Cancel and the main thread.
    """
    points = np.empty((len(x), 2))
    for first in range(0, len(x), _POINTS_A_CALL):
        monitor.check()
        part = slice(first, first + _POINTS_A_CALL)
        points[part] = _in_one_call(x[part], y[part], transform)
    return points


def _in_one_call(x: Floats, y: Floats, transform: QgsCoordinateTransform) -> Floats:
    if transform.isShortCircuited():
        return np.column_stack([x, y])
    line = QgsLineString(x.tolist(), y.tolist())
    try:
        line.transform(transform)
    except QgsCsException:  # one point that fails spoils the call, so each goes alone
        return np.array([transformed_point(*point, transform) for point in zip(x.tolist(), y.tolist())])
    return np.frombuffer(line.asWkb().data(), offset=_WKB_HEADER_BYTES).reshape(-1, 2)


def transformed_point(x: float, y: float, transform: QgsCoordinateTransform) -> tuple[float, float]:
    try:
        point = transform.transform(QgsPointXY(x, y))
    except QgsCsException:
        return math.nan, math.nan
    return point.x(), point.y()
