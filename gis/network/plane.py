"""A road layer's CRS as the plain function that the core needs."""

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

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.roads.network import Plane
from ...core.roads.wkb import parse_lines
from ..snapshot import LayerSnapshot

_VERTICES_A_CALL = 20_000


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def transform_from(layer: LayerSnapshot, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
    transform = QgsCoordinateTransform(layer.crs, crs, layer.transform_context)
    if not layer.crs.isValid() or not transform.isValid():
        raise InputError(
            f'Layer "{layer.name}" has no CRS that places it on the Earth. Set its true CRS in the layer\'s '
            'properties, or with "Assign projection".'
        )
    return transform


def plane_of(layer: LayerSnapshot) -> Plane:
    transform = transform_from(layer, wgs84())

    def to_lonlat(x: Floats, y: Floats) -> tuple[Floats, Floats]:
        lon, lat = np.array(x), np.array(y)
        if not transform.isShortCircuited():
            for first in range(0, len(x), _VERTICES_A_CALL):
                part = slice(first, first + _VERTICES_A_CALL)
                lon[part], lat[part] = _transformed(transform, x[part], y[part])
        lost = ~((np.abs(lon) <= 540) & (np.abs(lat) <= 90))
        lon[lost] = lat[lost] = np.nan
        return lon, lat

    return Plane(to_lonlat, _period(layer))


def _transformed(transform: QgsCoordinateTransform, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Many points in one call, as a line. One that fails spoils the call, so then each goes alone."""
    line = QgsLineString([*x.tolist(), x[0].item()], [*y.tolist(), y[0].item()])  # two vertices at least
    try:
        line.transform(transform)
    except QgsCsException:
        lon, lat = np.array([_point(transform, *point) for point in zip(x.tolist(), y.tolist())]).T
        return lon, lat
    parsed = parse_lines([line.asWkb().data()])
    return parsed.x[:-1], parsed.y[:-1]


def _point(transform: QgsCoordinateTransform, x: float, y: float) -> tuple[float, float]:
    try:
        point = transform.transform(QgsPointXY(x, y))
    except QgsCsException:
        return math.nan, math.nan
    return point.x(), point.y()


def _period(layer: LayerSnapshot) -> float:
    """The width of the world in a CRS that is cut at the antimeridian, as degrees and Web Mercator are."""
    if layer.crs.isGeographic():
        return 360.0
    back = QgsCoordinateTransform(wgs84(), layer.crs, layer.transform_context)
    widths = [_point(back, 180, lat)[0] - _point(back, -180, lat)[0] for lat in (0, 60)]
    return widths[0] if widths[0] > 1 and math.isclose(*widths) else math.inf
