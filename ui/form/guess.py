"""Likely layers and fields. A guess is only ever filled into the form, where the planner sees it."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...core.travel.roads.osm import looks_like_openstreetmap
from ...core.travel.table.layouts import CostFields
from ...gis.base import compat
from ..scenarios.layers import is_result
from ..stamps import QUICK_FEATURES
from .site_filter import field_values, values_expression

_LAYER_NAMES = {
    "DEMAND": r"popul|demand|census|areas?\b|tract|block|client|resident",
    "SITES": r"site|facilit|clinic|hospital|candidate|health",
    "NETWORK": r"road|street|network|osm|highway",
}
_PEOPLE = r"pop|ppp|people"
_TABLE_ROWS = 5_000
# The likeliest pattern first.
_CLIENTS = (
    r"client|demand|eligible|target",
    r"^pop(ulation)?_?\d*$",
    r"pop(?!.*(dens|id$))",
    r"people|resident",
)
_IDS = (r"^(id|code|geoid)$", r"(uid|_id|_code|geoid\d*)$")
_ZONES = (r"^(zone|district|region|county|ward|borough)(_?name)?$",)
_NAMES = (r"^name$", r"(site|facility|clinic|hospital)_?name")
_STATUS = (r"^(status|exist(s|ing)?|is_?(open|existing)|open(_?today)?)$",)
_OPEN = {"existing", "open", "current", "active", "yes", "true", "1"}
_SPEEDS = (r"^(speed|speed_?km_?h|speed_?kph|km_?h|kph)$",)
_CLASSES = (r"^(road_?)?(class|type)$",)
_DIRECTIONS = {
    "VALUE_FORWARD": {"yes", "true", "1"},
    "VALUE_BACKWARD": {"-1", "reverse"},
    "VALUE_BOTH": {"no", "false", "0"},
}


def guess_layer(parameter: str, taken: set[str]) -> str | None:
    """The one layer of the project whose name and shape suit the parameter, if there is just one."""
    layers = QgsProject.instance().mapLayers().values()
    free = [layer for layer in layers if layer.id() not in taken and not is_result(layer)]
    found = [layer for layer in free if isinstance(layer, QgsVectorLayer) and _suits(parameter, layer)]
    if parameter == "DEMAND" and not found:
        found = [layer for layer in free if isinstance(layer, QgsRasterLayer) and _is_named(layer, _PEOPLE)]
    return found[0].id() if len(found) == 1 else None


def guess_table(areas: QgsMapLayer | None, sites: QgsMapLayer | None) -> str | None:
    """The one plain table of the project that names both these areas and these sites."""
    layers = QgsProject.instance().mapLayers().values()
    tables = [each for each in layers if not (each.isSpatial() or is_result(each) or each in (areas, sites))]
    found = [each for each in tables if guess_ids(each, areas, sites).keys() >= {"DEMAND_ID", "SITE_ID"}]
    return found[0].id() if len(found) == 1 else None


def guess_ids(table: QgsMapLayer | None, *areas_and_sites: QgsMapLayer | None) -> dict[str, Any]:
    """The fields whose values the travel table holds, in a column or as its headings.

    Small whole numbers match by chance, so a field of them is taken only if its name is that of an id.
    """
    if not isinstance(table, QgsVectorLayer):
        return {}
    names, columns = table.fields().names(), defaultdict(set)
    for row in table.getFeatures(QgsFeatureRequest().setLimit(_TABLE_ROWS * 4 // max(len(names), 4) + 1)):
        for name, value in zip(names, row.attributes()):
            columns[name].add(_as_id(value))
    columns[""], found, ends = set(map(_as_id, names)), {}, {}
    for parameter, layer in zip(("DEMAND_ID", "SITE_ID"), areas_and_sites):
        if not isinstance(layer, QgsVectorLayer) or layer.featureCount() > QUICK_FEATURES:
            continue
        matches, ids = [], _fields(layer, _IDS)
        for at, field in enumerate(layer.fields()):
            if ((name := field.name()) in ids or not field.isNumeric()) and identifies(layer, name):
                held = set(map(_as_id, layer.uniqueValues(at)))
                for column, values in columns.items():
                    if 2 * (n := len(held & values)) > len(values) and n >= min(len(held), 2):
                        matches.append((n / len(values), n, name in ids, name, column))
        if matches:
            found[parameter], ends[parameter] = max(matches)[3], {each[4] for each in matches}
    # The reader knows the usual names of columns. Others are set only if nothing else could be meant.
    unknown = [each.pop() for each in ends.values() if len(each) == 1]
    if len(set(unknown) - {"", *CostFields().likely_names}) == 2:
        found.update(zip(("MATRIX_ORIGIN", "MATRIX_DESTINATION"), unknown))
    return found


def _as_id(value: object) -> str:
    return str(value).strip().casefold().removesuffix(".0")


def _suits(parameter: str, layer: QgsVectorLayer) -> bool:
    is_lines = layer.geometryType() == compat.LINE_GEOMETRY
    is_map_data = is_lines and looks_like_openstreetmap(layer.fields().names())
    return is_lines == (parameter == "NETWORK") and (is_map_data or _is_named(layer, _LAYER_NAMES[parameter]))


def _is_named(layer: QgsMapLayer, pattern: str) -> bool:
    return bool(re.search(pattern, layer.name(), re.IGNORECASE))


def guess_fields(parameter: str, layer: QgsVectorLayer) -> dict[str, Any]:
    """Values for the parameters that depend on a layer that has just been chosen."""
    if parameter == "DEMAND":
        return {
            "POPULATION": _field(layer, _CLIENTS),
            "DEMAND_ID": _id_field(layer),
            "ZONE": _field(layer, _ZONES),
        }
    if parameter == "SITES":
        today = {"EXISTING": existing} if (existing := _existing(layer)) else {}
        return {"SITE_ID": _id_field(layer), "SITE_NAME": _field(layer, _NAMES), **today}
    if parameter != "NETWORK":
        return {}
    if looks_like_openstreetmap(layer.fields().names()):
        return {"ROAD_PRESET": 1}
    speed = _field(layer, _SPEEDS)
    road_class = None if speed else _field(layer, _CLASSES)
    return {"ROAD_PRESET": 0, "SPEED_FIELD": speed, "CLASS_FIELD": road_class, **_directions(layer)}


def _fields(layer: QgsVectorLayer, patterns: tuple[str, ...]) -> list[str]:
    names = layer.fields().names()
    return [name for pattern in patterns for name in names if re.search(pattern, name, re.IGNORECASE)]


def _field(layer: QgsVectorLayer, patterns: tuple[str, ...]) -> str | None:
    return next(iter(_fields(layer, patterns)), None)


def _id_field(layer: QgsVectorLayer) -> str | None:
    if layer.featureCount() > QUICK_FEATURES:
        return None
    return next((name for name in _fields(layer, _IDS) if identifies(layer, name)), None)


def identifies(layer: QgsVectorLayer, field: str) -> bool:
    """Whether every feature has a value of its own."""
    held = layer.uniqueValues(layer.fields().lookupField(field))
    return bool(sum(compat.plain(each) not in (None, "") for each in held) >= layer.featureCount())


def _existing(layer: QgsVectorLayer) -> str | None:
    field = _field(layer, _STATUS)
    if field is None:
        return None
    is_open = [each for each in field_values(layer, field, 20) if str(each).strip().lower() in _OPEN]
    return values_expression(field, is_open) or None


def _directions(layer: QgsVectorLayer) -> dict[str, Any]:
    field = _field(layer, (r"^one_?way$",))
    held = {str(each).lower() for each in field_values(layer, field, 10)} - {""} if field else set()
    if not held or not held <= set().union(*_DIRECTIONS.values()):
        return dict.fromkeys(_DIRECTIONS)
    listed = {name: ", ".join(sorted(held & words)) for name, words in _DIRECTIONS.items()}
    return {"DIRECTION_FIELD": field, **listed}
