"""Which field of a layer plays the part of each OpenStreetMap tag."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.base.errors import InputError
from ....core.base.notice import say
from ....core.inputs.tables.sheet import SHAPEFILE_NAME_LENGTH
from ....core.travel.roads import osm
from ....core.travel.roads.attributes import LEVEL_TAGS, MERGED_TAG
from ....core.travel.roads.settings import RoadRules
from ...reading.snapshot import LayerSnapshot

# As ArcGIS, HERE, TomTom, the Ordnance Survey, France's IGN and North American emergency services name them.
_ENDS = (("f", "t"), ("from", "to"), ("fr", "to"), ("start", "end"), ("begin", "end"), ("ref", "nref"))
_LEVELS = ("zlev", "zlevel", "zlvl", "elev", "elevation", "level", "z", "gradeseparation")
_LEVEL_PAIRS = (
    *((first + level, last + level) for level in _LEVELS for first, last in _ENDS),
    *((level + first, level + last) for level in _LEVELS for first, last in _ENDS[1:]),
    *(("startgrade", "endgradese"), ("startgrad", "endgrade")),  # cut short in a shapefile
)
_ONE_LEVEL = ("zlev", "zlevel", "possol", "positionparrapportausol")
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


def _level_columns(names: Sequence[str]) -> list[int]:
    fields = {name.lower().replace("_", ""): column for column, name in enumerate(names)}
    choices = (*_LEVEL_PAIRS, *((name,) for name in _ONE_LEVEL))
    return next(([fields[name] for name in each] for each in choices if fields.keys() >= set(each)), [])


def road_columns(layer: LayerSnapshot, rules: RoadRules) -> dict[str, int]:
    """A field that the planner chose comes first."""
    names = layer.fields.names()
    columns = tag_columns(names, osm.TAGS if rules.openstreetmap else _IN_ANY_LAYER)
    if rules.openstreetmap and "highway" not in columns:
        for column in tag_columns(names, osm.CLASS_FIELDS).values():
            columns["highway"] = column
    if not rules.level_from_field and not rules.level_to_field:
        columns.update(zip(LEVEL_TAGS, _level_columns(names)))
    if rules.class_field:  # which may name ferries
        columns.update(tag_columns(names, ["duration"]))
    if not set(columns).isdisjoint(_IN_ANY_LAYER):
        columns.update((MERGED_TAG, column) for column in tag_columns(names, ["osmid"]).values())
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
            say(
                'Layer "{layer}" has no "highway" or "fclass" field, so the OpenStreetMap preset cannot '
                "tell roads from paths. Set CLASS_FIELD to the field with those classes, or ROAD_PRESET to "
                '"Any road layer".',
                layer=layer.name,
            )
        )
    tables = {
        "CLASS_SPEEDS": rules.class_speeds,
        "LIMITED_ACCESS": rules.limited_access.strip().lower() not in ("", "none"),
        "ACCESS_ONLY": rules.access_only,
    }
    name = next((name for name, filled in tables.items() if filled), "")
    if name and "highway" not in columns:
        raise InputError(
            say(
                '{parameter} is filled in, but CLASS_FIELD is not. Set it to the field of layer "{layer}" '
                "that holds the road classes.",
                parameter=name,
                layer=layer.name,
            )
        )
    return columns
