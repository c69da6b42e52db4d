"""The names of towns and villages, from a layer of places or an OpenStreetMap file."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import quoted, say
from ...core.inputs.site_names import NamedPlaces
from ..base import compat
from .raster import Projection
from .snapshot import LayerSnapshot

NAME_FIELDS = ("name", "place_name", "village", "town", "nom", "nombre", "nome", "naam")
# OpenStreetMap's kinds of place that would mislead as an address.
_NO_SETTLEMENT = frozenset(
    ["continent", "country", "state", "region", "province", "district", "county", "municipality"]
) | frozenset(["ocean", "sea", "archipelago", "island"])


def places_beside(roads: LayerSnapshot) -> LayerSnapshot | None:
    """On the main thread: the points of the OpenStreetMap file that the roads come from, if they do."""
    if not roads.path.lower().endswith((".pbf", ".osm")):
        return None
    layer = QgsVectorLayer(f"{roads.path}|layername=points", roads.name, "ogr")
    return LayerSnapshot.of(layer) if layer.isValid() else None


def name_column(layer: LayerSnapshot) -> int | None:
    return next((index for index in map(layer.fields.lookupField, NAME_FIELDS) if index >= 0), None)


def read_places(layer: LayerSnapshot, name_field: str, monitor: Monitor) -> NamedPlaces:
    """Among OpenStreetMap's points, which include every shop and bus stop, only settlements count."""
    column = layer.field_index(name_field, "PLACE_NAME") if name_field else name_column(layer)
    if column is None:
        raise InputError(
            say(
                'Layer "{layer}" has no field called "name". Set PLACE_NAME to one of its fields: {fields}.',
                layer=layer.name,
                fields=quoted(layer.fields.names(), 12),
            )
        )
    kind = layer.fields.lookupField("place") if layer.fields.lookupField("osm_id") >= 0 else -1
    names, points = [], []
    for feature in layer.features([column, *([kind] if kind >= 0 else [])]):
        monitor.check()
        if kind >= 0 and (compat.plain(feature[kind]) or "sea") in _NO_SETTLEMENT:
            continue
        name = str(compat.plain(feature[column]) or "").strip()
        if name and not feature.geometry().isEmpty():
            names.append(name)
            points.append(tuple(feature.geometry().centroid().asPoint()))
    lon, lat = Projection(layer.crs, layer.transform_context, monitor).lonlat(*np.reshape(points, (-1, 2)).T)
    placed = np.flatnonzero(np.isfinite(lon))
    return NamedPlaces([names[row] for row in placed], lon[placed], lat[placed])
