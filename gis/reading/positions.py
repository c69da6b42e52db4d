"""One position in WGS 84 for each feature, whatever its geometry and CRS."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPoint,
)

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.words import count
from ...core.inputs.geocodes import placeholders
from ...core.inputs.tables.sheet import Sheet
from ..base import compat
from ..base.table import Rows
from ..base.transform import transformed, wgs84
from .centres import centre
from .snapshot import LayerSnapshot

LONGITUDE_NAMES = ("longitude", "lon", "long", "lng")
LATITUDE_NAMES = ("latitude", "lat")
_SET_CRS = "Set the CRS that its coordinates are really in (Layer Properties, Source, or Assign Projection)."
_BEYOND_CRS_DEGREES = 15.0
# With either sign. The first is the latitude of British postcodes that have no position.
_NO_POSITION = (99.999999, 99, 999, 999.9, 999.99, 9999, 99999, 999999)


def with_points_from_fields(rows: Rows, sheet: Sheet, monitor: Monitor, *, needed: bool) -> Rows:
    """A table without geometry gets points if it has fields called longitude and latitude."""
    if rows.wkb_type != compat.WKB_NONE:
        return rows
    try:
        east, north = sheet.find(*LONGITUDE_NAMES), sheet.find(*LATITUDE_NAMES)
        if east is None or north is None:
            return rows
        lon, lat = (_degrees(sheet, column, limit, monitor) for column, limit in ((east, 360), (north, 90)))
    except InputError:
        if needed:
            raise
        return rows
    for feature, x, y in zip(rows.features, lon.tolist(), lat.tolist()):
        if x == x and y == y:
            feature.setGeometry(QgsGeometry(QgsPoint(x, y)))
    monitor.info(
        f'Layer "{sheet.name}": positions come from "{sheet.header[east]}" and "{sheet.header[north]}" (WGS '
        "84)."
    )
    return replace(rows, wkb_type=compat.WKB_POINT, crs=wgs84())


def _degrees(sheet: Sheet, column: int, limit: float, monitor: Monitor) -> Floats:
    values = sheet.numbers(column, monitor, signed=True)
    values[np.isin(np.abs(values), _NO_POSITION) & (np.abs(values) > limit)] = np.nan
    beyond = np.flatnonzero(np.abs(values) > limit)
    if len(beyond):
        raise InputError(
            f"{sheet.where(column, beyond[0])}: {values[beyond[0]]:g} is beyond {limit} degrees. Check that "
            "longitude and latitude are not swapped, or load the table as points with their own CRS."
        )
    return values


def positions(layer: LayerSnapshot, rows: Rows, monitor: Monitor, *, needed: bool) -> tuple[Floats, Floats]:
    """Longitudes and latitudes, NaN where there is none. Faults are errors only if they are `needed`."""
    try:
        return _positions(layer, rows, monitor)
    except InputError as error:
        if needed:
            raise
        if rows.wkb_type != compat.WKB_NONE:
            monitor.info(f"{error} Only maps and flow lines depend on it in this run.")
        return np.full(len(rows.features), np.nan), np.full(len(rows.features), np.nan)


def _positions(layer: LayerSnapshot, rows: Rows, monitor: Monitor) -> tuple[Floats, Floats]:
    if rows.wkb_type == compat.WKB_NONE:
        raise InputError(
            f'Layer "{layer.name}" has no geometry, and no fields called longitude and latitude. '
            "Load it as points, or take the travel costs from a cost table."
        )
    if not rows.crs.isValid():
        raise InputError(f'Layer "{layer.name}" has no CRS. {_SET_CRS}')
    x, y = _layer_points(layer.name, rows, monitor)
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    if not len(known):
        raise InputError(f'No feature of layer "{layer.name}" has a geometry. Choose a layer with positions.')
    label = f'Layer "{layer.name}" is set to {rows.crs.authid() or "a custom CRS"}'
    if not rows.crs.isGeographic() and _look_like_degrees(x[known], y[known]):
        raise InputError(f"{label}, but its coordinates look like degrees, as in EPSG:4326. {_SET_CRS}")
    transform = QgsCoordinateTransform(rows.crs, wgs84(), layer.transform_context)
    lon, lat = np.full((2, len(x)), np.nan)
    if transform.isValid():
        lon[known], lat[known] = transformed(x[known], y[known], transform, monitor).T
    on_earth = (np.abs(lon) <= 360) & (np.abs(lat) <= 90)
    if 2 * on_earth.sum() <= len(known):
        row = known[~on_earth[known]][0]
        raise InputError(
            f"{label}, where coordinates such as {x[row]:.8g}, {y[row]:.8g} are not on the Earth. {_SET_CRS} "
            "If that is right already, x and y may be swapped."
        )
    on_earth &= ~placeholders(x, y, np.where(on_earth, lon, np.nan), lat, rows.crs.isGeographic())
    lon, lat = np.where(on_earth, lon, np.nan), np.where(on_earth, lat, np.nan)
    lon = np.where(np.abs(lon) > 180, lon - 360 * np.sign(lon), lon)
    if _beyond_crs(rows.crs, lon[on_earth], lat[on_earth]):
        monitor.warn(
            "outside_crs",
            f"{label}, which puts it near longitude {np.nanmedian(lon):.1f}, latitude "
            f"{np.nanmedian(lat):.1f}, far from where that CRS is used. {_SET_CRS}",
        )
    return lon, lat


def _layer_points(name: str, rows: Rows, monitor: Monitor) -> tuple[Floats, Floats]:
    """In the layer's own CRS."""
    points, invalid = [], 0
    in_degrees = rows.crs.isGeographic()
    for index, feature in enumerate(rows.features):
        if not index % 200:
            monitor.progress(index / len(rows.features))
        geometry = feature.geometry()
        if geometry.wkbType() == compat.WKB_POINT and not geometry.isEmpty():
            point = geometry.asPoint()
            points.append((point.x(), point.y()))
        else:
            middle, valid = centre(geometry, in_degrees)
            points.append(middle)
            invalid += not valid
    if invalid:
        monitor.info(
            f'Layer "{name}": {count(invalid, "invalid geometry", "invalid geometries")}, located by the '
            "repaired shape. The layer itself is unchanged."
        )
    x, y = np.array(points).T
    return x, y


def _look_like_degrees(x: Floats, y: Floats) -> bool:
    """Metres or feet never all fall within a few steps of the origin, with fractions at that."""
    within = max(np.abs(x).max(), np.abs(y).max()) <= 180 and min(np.abs(x).max(), np.abs(y).max()) <= 90
    return bool(within and all((np.round(axis * 2, 6) % 1).any() for axis in (x, y)))


def _beyond_crs(crs: QgsCoordinateReferenceSystem, lon: Floats, lat: Floats) -> bool:
    """Whether most points lie far outside the area that the CRS is meant for."""
    bounds = crs.bounds()
    west, east, south, north = bounds.xMinimum(), bounds.xMaximum(), bounds.yMinimum(), bounds.yMaximum()
    if not -90 <= south < north <= 90:
        return False
    width = east - west if east > west else east - west + 360
    inside = (lon - west + _BEYOND_CRS_DEGREES) % 360 <= width + 2 * _BEYOND_CRS_DEGREES
    inside &= (south - _BEYOND_CRS_DEGREES <= lat) & (lat <= north + _BEYOND_CRS_DEGREES)
    return bool(inside.mean() < 0.5)
