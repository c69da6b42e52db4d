"""Which field of a layer plays the part of each OpenStreetMap tag."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.base.errors import InputError
from ....core.inputs.tables.sheet import SHAPEFILE_NAME_LENGTH
from ....core.travel.roads import osm
from ....core.travel.roads.attributes import LEVEL_TAGS
from ....core.travel.roads.settings import RoadRules
from ...reading.snapshot import LayerSnapshot

# As ArcGIS, HERE, TomTom, the Ordnance Survey and North American emergency services name them.
_LEVEL_FIELDS = (
    *(("f_zlev", "t_zlev"), ("f_elev", "t_elev"), ("f_zlevel", "t_zlevel"), ("ref_zlevel", "nref_zlevel")),
    *(("from_zlev", "to_zlev"), ("fromzlev", "tozlev"), ("f_level", "t_level"), ("from_elev", "to_elev")),
    *(("from_level", "to_level"), ("fromlevel", "tolevel"), ("fromelev", "toelev"), ("from_z", "to_z")),
    *(("startgradeseparation", "endgradeseparation"), ("start_grade_separation", "end_grade_separation")),
)
_IN_ANY_LAYER = ("bridge", "tunnel")


def tag_columns(names: Sequence[str], tags: Sequence[str]) -> dict[str, int]:
    """Exports change a tag's case, write "_" for ":", and in a shapefile cut it short."""
    fields = {name.lower().replace(":", "_"): column for column, name in enumerate(names)}
    plain = {tag: tag.replace(":", "_") for tag in tags}
    columns = {tag: fields.pop(name) for tag, name in plain.items() if name in fields}
    for tag, name in plain.items():
        if tag not in columns and name[:SHAPEFILE_NAME_LENGTH] in fields:
            columns[tag] = fields.pop(name[:SHAPEFILE_NAME_LENGTH])
    return columns


def road_columns(layer: LayerSnapshot, rules: RoadRules) -> dict[str, int]:
    """A field that the planner chose comes first."""
    names = layer.fields.names()
    columns = tag_columns(names, osm.TAGS if rules.openstreetmap else _IN_ANY_LAYER)
    if rules.openstreetmap and "highway" not in columns:
        for column in tag_columns(names, osm.CLASS_FIELDS).values():
            columns["highway"] = column
    if not rules.level_from_field and not rules.level_to_field:
        pairs = (tag_columns(names, pair) for pair in _LEVEL_FIELDS)
        found = next((pair for pair in zip(_LEVEL_FIELDS, pairs) if len(pair[1]) == 2), None)
        if found:
            columns.update((tag, found[1][name]) for tag, name in zip(LEVEL_TAGS, found[0]))
    for tag, name, parameter in (
        ("highway", rules.class_field, "CLASS_FIELD"),
        ("oneway", rules.direction_field, "DIRECTION_FIELD"),
        ("maxspeed", rules.speed_field, "SPEED_FIELD"),
        ("maxspeed:backward", rules.backward_speed_field, "BACKWARD_SPEED_FIELD"),
        (LEVEL_TAGS[0], rules.level_from_field, "LEVEL_FROM_FIELD"),
        (LEVEL_TAGS[1], rules.level_to_field, "LEVEL_TO_FIELD"),
    ):
        if name:
            columns[tag] = layer.field_index(name, parameter)
    if rules.openstreetmap and "highway" not in columns:
        raise InputError(
            f'Layer "{layer.name}" has no "highway" or "fclass" field, so the OpenStreetMap preset cannot '
            "tell roads from paths. Set CLASS_FIELD to the field with those classes, or ROAD_PRESET to "
            '"Any road layer".'
        )
    tables = {
        "CLASS_SPEEDS": rules.class_speeds,
        "LIMITED_ACCESS": rules.limited_access.strip().lower() not in ("", "none"),
        "ACCESS_ONLY": rules.access_only,
    }
    name = next((name for name, filled in tables.items() if filled), "")
    if name and "highway" not in columns:
        raise InputError(
            f'{name} is filled in, but CLASS_FIELD is not. Set it to the field of layer "{layer.name}" '
            "that holds the road classes."
        )
    return columns
