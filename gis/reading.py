"""Layers to areas and sites."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsExpression,
    QgsExpressionContext,
)

from ..core.arrays import Floats, Mask
from ..core.monitor import Monitor
from ..core.places import Places
from .compat import plain
from .inputs import AreaInput, Areas, Rows, SiteInput, Sites
from .snapshot import LayerSnapshot


def read_areas(spec: AreaInput, monitor: Monitor, *, need_positions: bool) -> Areas:
    rows = _rows(spec.layer)
    places = _places(spec.layer, rows, spec.id_field, _numbers(rows, spec.population_field, 0))
    return Areas(places, rows, _texts(rows, spec.zone_field) if spec.zone_field else None)


def read_sites(spec: SiteInput, monitor: Monitor, *, need_positions: bool) -> Sites:
    rows = _rows(spec.layer)
    places = _places(spec.layer, rows, spec.id_field, np.zeros(len(rows.features)))
    return Sites(
        places,
        rows,
        _texts(rows, spec.name_field) if spec.name_field else places.ids,
        _numbers(rows, spec.size_field, 1),
        _matches(spec.layer, rows, spec.existing) if spec.existing else None,
        _matches(spec.layer, rows, spec.required or "false"),
        _matches(spec.layer, rows, spec.excluded or "false"),
    )


def _rows(layer: LayerSnapshot) -> Rows:
    return Rows(layer.fields, layer.wkb_type, layer.crs, list(layer.features()))


def _texts(rows: Rows, field: str) -> tuple[str, ...]:
    return tuple(str(f[field] if field else f.id()) for f in rows.features)


def _numbers(rows: Rows, field: str, default: float) -> Floats:
    return np.array([float(plain(f[field]) or 0) if field else float(default) for f in rows.features])


def _matches(layer: LayerSnapshot, rows: Rows, text: str) -> Mask:
    expression, context = QgsExpression(text), QgsExpressionContext(layer.expression_context)
    found = []
    for feature in rows.features:
        context.setFeature(feature)
        found.append(bool(expression.evaluate(context)))
    return np.array(found)


def _places(layer: LayerSnapshot, rows: Rows, id_field: str, clients: Floats) -> Places:
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(layer.crs, wgs84, layer.transform_context)
    lon, lat = np.full((2, len(clients)), np.nan)
    for row, feature in enumerate(rows.features):
        if not feature.geometry().isEmpty():
            point = transform.transform(feature.geometry().centroid().asPoint())
            lon[row], lat[row] = point.x(), point.y()
    return Places(
        layer.name, _texts(rows, id_field), np.array([f.id() for f in rows.features]), lon, lat, clients
    )
