"""The coastlines and rivers among OpenStreetMap's lines."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsGeometry

from ....core.base.monitor import Monitor
from ....core.travel.roads.osm import PACKED_FIELD
from ...base import compat
from ...reading.snapshot import LayerSnapshot

_WIDE = ("river", "canal")
_NO_OBSTACLE = ('"intermittent"=>"yes"', '"seasonal"=>"yes"', '"tunnel"=>')


@dataclass(frozen=True, eq=False)
class Water:
    coastlines: tuple[QgsGeometry, ...] = ()
    rivers: tuple[QgsGeometry, ...] = ()


def read_water(layer: LayerSnapshot, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> Water:
    """Streams can be forded, and so can a river that is mapped as seasonal. One in a tunnel is not met."""
    columns = {tag: layer.fields.lookupField(tag) for tag in ("waterway", "natural", PACKED_FIELD)}
    columns = {tag: column for tag, column in columns.items() if column >= 0}
    transform = QgsCoordinateTransform(layer.crs, crs, layer.transform_context)
    coastlines: list[QgsGeometry] = []
    rivers: list[QgsGeometry] = []
    for feature in layer.features(list(columns.values())) if columns else ():
        monitor.check()
        tags = {tag: compat.plain(feature[column]) for tag, column in columns.items()}
        others = str(tags.get(PACKED_FIELD) or "")
        is_coast = tags.get("natural") == "coastline" or '"natural"=>"coastline"' in others
        if is_coast or (tags.get("waterway") in _WIDE and not any(each in others for each in _NO_OBSTACLE)):
            shape = feature.geometry()
            try:
                shape.transform(transform)
            except QgsCsException:  # beyond the layer's own CRS, and so not on any ground
                continue
            if not shape.isEmpty():
                (coastlines if is_coast else rivers).append(shape)
    return Water(tuple(coastlines), tuple(rivers))
