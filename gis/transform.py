"""Transform many points in one call to QGIS."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsLineString, QgsPointXY

from ..core.arrays import Floats

_WKB_HEADER_BYTES = 9


def transformed(x: Floats, y: Floats, transform: QgsCoordinateTransform) -> Floats:
    """A row for each point, not finite where the transformation fails."""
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
