"""One position in WGS 84 for each feature, whatever its geometry and CRS."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPoint,
)

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import say, tr
from ...core.inputs.geocodes import placeholders
from ...core.inputs.places import Places
from ...core.inputs.tables.degrees import typed_positions
from ...core.inputs.tables.sheet import Sheet
from ..base import compat
from ..base.table import FeatureRows
from ..base.transform import transformed, transformed_point, wgs84
from .centres import centre
from .snapshot import SET_CRS, LayerSnapshot, crs_name

_BEYOND_CRS_DEGREES = 15.0


def with_points_from_fields(
    rows: FeatureRows, sheet: Sheet, monitor: Monitor, *, needed: bool
) -> FeatureRows:
    """A table without geometry gets points if it has fields with degrees."""
    if rows.wkb_type != compat.WKB_NONE:
        # GDAL takes a column of WKT for the geometry, and a text file has no place for a CRS.
        boxes = (feature.geometry().boundingBox() for feature in rows.features if feature.hasGeometry())
        is_text = not rows.crs.isValid() and "wkt" in map(str.lower, sheet.header)
        if (
            is_text
            and all(abs(box.xMinimum()) <= 180 and abs(box.yMinimum()) <= 90 for box in boxes)
            and needed
        ):
            monitor.info(
                tr('Layer "{layer}" has no CRS, and its degrees were read as WGS 84.', layer=sheet.name)
            )
            return replace(rows, crs=wgs84())
        return rows
    try:
        degrees = typed_positions(sheet, monitor, by_any_name=needed)
    except InputError:
        if needed:
            raise
        return rows
    if degrees is None:
        return rows
    for feature, x, y in zip(rows.features, *(each.tolist() for each in degrees)):
        if x == x and y == y:
            feature.setGeometry(QgsGeometry(QgsPoint(x, y)))
    return replace(rows, wkb_type=compat.WKB_POINT, crs=wgs84())


def follow_moves(
    rows: FeatureRows, before: Places, after: Places, context: QgsCoordinateTransformContext
) -> None:
    """Move the features of the places that were put right, so that the outputs show them there."""
    transform = QgsCoordinateTransform(wgs84(), rows.crs, context)
    for row in np.flatnonzero(
        before.located & ((before.lon != after.lon) | (before.lat != after.lat))
    ).tolist():
        shape = rows.features[row].geometry()
        old, new = (
            np.array(transformed_point(float(each.lon[row]), float(each.lat[row]), transform))
            for each in (before, after)
        )
        shape.translate(*(new - old).tolist())
        rows.features[row].setGeometry(shape)


def positions(
    layer: LayerSnapshot, rows: FeatureRows, monitor: Monitor, *, needed: bool
) -> tuple[Floats, Floats]:
    """Longitudes and latitudes, NaN where there is none. Faults are errors only if they are `needed`."""
    try:
        return _positions(layer, rows, monitor)
    except InputError as error:
        if needed:
            raise
        if rows.wkb_type != compat.WKB_NONE:
            monitor.info(tr("{fault} Only maps and flow lines depend on it in this run.", fault=error.notice))
        return np.full(len(rows.features), np.nan), np.full(len(rows.features), np.nan)


def _positions(layer: LayerSnapshot, rows: FeatureRows, monitor: Monitor) -> tuple[Floats, Floats]:
    if rows.wkb_type == compat.WKB_NONE:
        raise InputError(
            say(
                'Layer "{layer}" has no geometry, and no fields called longitude and latitude. Load it as '
                "points, or take the trips from a travel table.",
                layer=layer.name,
            )
        )
    if not rows.crs.isValid():
        raise InputError(say('Layer "{layer}" has no CRS. {remedy}', layer=layer.name, remedy=SET_CRS))
    x, y = _layer_points(layer.name, rows, monitor)
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    if not len(known):
        raise InputError(
            say(
                'No feature of layer "{layer}" has a geometry. Choose a layer with positions.',
                layer=layer.name,
            )
        )
    figures = {"layer": layer.name, "crs": crs_name(rows.crs), "remedy": SET_CRS}
    if not rows.crs.isGeographic() and _look_like_degrees(x[known], y[known]):
        raise InputError(
            say(
                'Layer "{layer}" is set to {crs}, but its coordinates look like degrees, as in EPSG:4326. '
                "{remedy}",
                **figures,
            )
        )
    transform = QgsCoordinateTransform(rows.crs, wgs84(), layer.transform_context)
    lon, lat = np.full((2, len(x)), np.nan)
    if transform.isValid():
        lon[known], lat[known] = transformed(x[known], y[known], transform, monitor).T
    on_earth = (np.abs(lon) <= 360) & (np.abs(lat) <= 90)
    if 2 * on_earth.sum() <= len(known):
        row = known[~on_earth[known]][0]
        raise InputError(
            say(
                'Layer "{layer}" is set to {crs}, where coordinates such as {x:.8g}, {y:.8g} are not on the '
                "Earth. {remedy} If that is right already, x and y may be swapped.",
                x=x[row],
                y=y[row],
                **figures,
            )
        )
    on_earth &= ~placeholders(x, y, np.where(on_earth, lon, np.nan), lat, rows.crs.isGeographic())
    lon, lat = np.where(on_earth, lon, np.nan), np.where(on_earth, lat, np.nan)
    lon = np.where(np.abs(lon) > 180, lon - 360 * np.sign(lon), lon)
    if _beyond_crs(rows.crs, lon[on_earth], lat[on_earth]):
        monitor.warn(
            "outside_crs",
            say(
                'Layer "{layer}" is set to {crs}, which puts it near longitude {lon:.1f}, latitude '
                "{lat:.1f}, far from where that CRS is used. {remedy}",
                lon=np.nanmedian(lon),
                lat=np.nanmedian(lat),
                **figures,
            ),
        )
    return lon, lat


def _layer_points(name: str, rows: FeatureRows, monitor: Monitor) -> tuple[Floats, Floats]:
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
            tr(
                'Layer "{layer}": {n} invalid geometry, located by the repaired shape. The layer itself is '
                "unchanged.",
                'Layer "{layer}": {n} invalid geometries, located by the repaired shape. The layer itself '
                "is unchanged.",
                layer=name,
                n=invalid,
            )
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
