"""Read bollards and gates: from the planner's layer, and from the file that the roads came in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Optional

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry

from ....core.base.monitor import Monitor
from ....core.base.notice import say
from ....core.travel.roads import osm
from ....core.travel.roads.gates import BESIDE_ROAD_M, ON_ROAD_M, Gates
from ....core.travel.roads.osm_access import (
    DRIVING,
    GATE_TAGS,
    WALKING,
    Right,
    in_season,
    is_seasonal,
    right_at_gate,
)
from ....core.travel.roads.settings import RoadRules
from ....core.travel.roads.tag_values import tag_text
from ...base import compat
from ...reading.snapshot import LayerSnapshot
from .fields import tag_columns
from .plane import plane_of

_TAGS = (*GATE_TAGS, osm.PACKED_FIELD)
_POINTS_BESIDE = {"lines": "points", "edges": "nodes"}
_Point = tuple[float, float, Optional[Right]]


def read_gates(layer: LayerSnapshot, rules: RoadRules, monitor: Monitor) -> Gates:
    """Without a `barrier` field, every point is a bollard."""
    columns = tag_columns(layer.fields.names(), _TAGS)
    points: list[_Point] = []
    for feature in layer.features(list(columns.values())):
        monitor.check()
        tags = {"barrier": "bollard"} if "barrier" not in columns else {}
        right = _right({**tags, **_tags(columns, feature.attributes())}, rules)
        points += [(vertex.x(), vertex.y(), right) for vertex in feature.geometry().vertices()]
    return _placed(points, layer, ON_ROAD_M if "barrier" in columns else BESIDE_ROAD_M, monitor)


def gates_beside(roads: LayerSnapshot, rules: RoadRules, monitor: Monitor) -> Gates | None:
    """Those in the `points` beside `lines`, the `nodes` beside `edges`, or a layer of mixed geometries."""
    if not rules.openstreetmap or roads.provider != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri(roads.provider, roads.uri)
    suffix, name = Path(roads.path).suffix.lower(), parts.get("layerName") or ""
    beside = "points" if suffix in (".pbf", ".osm") else _POINTS_BESIDE.get(name)
    is_mixed = parts.get("geometryType") or suffix in (".geojson", ".json")
    if beside is None and not (is_mixed and roads.fields.lookupField("barrier") >= 0):
        return None
    try:
        points = _points_in(roads.path, beside or name, rules, monitor)
    except RuntimeError as error:
        monitor.warn(
            "gates_unread",
            say('The gates beside layer "{layer}" could not be read: {error}', layer=roads.name, error=error),
        )
        return None
    return _placed(points, roads, ON_ROAD_M, monitor)


def _points_in(path: str, name: str, rules: RoadRules, monitor: Monitor) -> list[_Point]:
    source = ogr.Open(path)
    layer = None if source is None else source.GetLayer(name or 0)
    if layer is None or layer.GetLayerDefn().GetFieldIndex("barrier") < 0:
        return []
    # A query keeps GDAL from assembling an OpenStreetMap file's other layers.
    queried = name == "points"
    rows = source.ExecuteSQL("SELECT * FROM points WHERE barrier IS NOT NULL") if queried else layer
    if rows is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    if not queried:
        rows.SetAttributeFilter("barrier IS NOT NULL")
    try:
        columns = tag_columns([field.GetName() for field in rows.schema], _TAGS)
        points = []
        for feature in rows:
            monitor.check()
            place = feature.GetGeometryRef()
            if place is not None and place.GetGeometryName() == "POINT":
                tags = _tags(columns, {column: feature.GetField(column) for column in columns.values()})
                points.append((place.GetX(), place.GetY(), _right(tags, rules)))
        return points
    finally:
        if queried:
            source.ReleaseResultSet(rows)


def _tags(columns: dict[str, int], attributes: Sequence[Any] | dict[int, Any]) -> dict[str, str]:
    values = {tag: compat.plain(attributes[column]) for tag, column in columns.items()}
    tags: dict[str, object] = dict(osm.unpacked(str(values.pop(osm.PACKED_FIELD, None) or "")))
    tags.update((tag, value) for tag, value in values.items() if value is not None)
    return {tag: tag_text(value) for tag, value in tags.items()}


def _right(tags: dict[str, str], rules: RoadRules) -> Right | None:
    """None for a gate that is shut for a part of the year, if that closes it."""
    if not tags.get("barrier"):
        return Right.OPEN
    modes, known = WALKING if rules.walking else DRIVING, defaultdict(str, tags)
    if not is_seasonal(known, modes):
        return right_at_gate(known, rules.walking)
    return right_at_gate(in_season(known, modes), rules.walking) if rules.seasonal_roads else None


def _placed(points: list[_Point], layer: LayerSnapshot, within_m: float, monitor: Monitor) -> Gates:
    seasonal = sum(right is None for _, _, right in points)
    if seasonal:
        gates = say("{n} gate", "{n} gates", n=seasonal)
        told = say(
            'Open for only a part of the year: {gates} of layer "{layer}". They count as shut, so that the '
            "plan holds in every season. Set SEASONAL_ROADS to open them.",
            gates=gates,
            layer=layer.name,
        )
        monitor.warn("seasonal_gates", told)
    rows = [(x, y, right is not Right.ENDS_ONLY) for x, y, right in points if right is not Right.OPEN]
    x, y, solid = np.array(rows).reshape(-1, 3).T
    return Gates(*plane_of(layer, monitor).to_lonlat(x, y), solid > 0, within_m)
