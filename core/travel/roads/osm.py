"""What OpenStreetMap's tags mean for driving and walking, in the forms that common exports give them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .settings import Direction

# Typical speeds in km/h where no limit is tagged. They are this project's own round figures.
DRIVING_KMH = {
    "motorway": 100.0,
    "motorway_link": 60.0,
    "trunk": 80.0,
    "trunk_link": 50.0,
    "primary": 60.0,
    "primary_link": 40.0,
    "secondary": 50.0,
    "secondary_link": 40.0,
    "tertiary": 40.0,
    "tertiary_link": 30.0,
    "unclassified": 40.0,
    "road": 30.0,
    "residential": 30.0,
    "service": 15.0,
    "track": 15.0,
    "living_street": 10.0,
}
FOOT_ONLY = frozenset(
    ["footway", "path", "pedestrian", "steps", "cycleway", "bridleway", "corridor", "platform", "elevator"]
)
MOTOR_ONLY = frozenset(["motorway", "motorway_link"])
NOT_FOR_TRAVEL = frozenset(
    ["", "no", "proposed", "planned", "construction", "abandoned", "disused", "razed", "raceway"]
) | frozenset(["busway", "bus_guideway", "escape", "emergency_bay", "via_ferrata", "services", "rest_area"])

# Geofabrik's shapefiles write F (from the line's start), T (towards it) and B; OSMnx writes booleans.
ONEWAY = {
    **dict.fromkeys(["yes", "true", "1", "f"], Direction.FORWARD),
    **dict.fromkeys(["-1", "reverse", "t"], Direction.BACKWARD),
    **dict.fromkeys(["no", "false", "0", "b", "alternating"], Direction.BOTH),
}
ONE_WAY_JUNCTIONS = frozenset(["roundabout", "circular"])

# The most specific permission comes first.
DRIVING_ACCESS = ("motorcar", "motor_vehicle", "vehicle", "access")
WALKING_ACCESS = ("foot", "access")
CLASS_FIELDS = ("highway", "fclass")
PACKED_FIELD = "other_tags"
TAGS = ("highway", "oneway", "maxspeed", "junction", *DRIVING_ACCESS, "foot")
_PACKED_TAG = re.compile(rf'(?<![^,\s])"({"|".join(TAGS)})"=>"([^"]*)"')
_FIRST_WORD = re.compile(r"[a-z_]+")


def looks_like_openstreetmap(field_names: Iterable[str]) -> bool:
    """Whether these are the fields of roads from OpenStreetMap. A `highway` field alone may be anything."""
    names = {name.lower() for name in field_names}
    others = {"oneway", "maxspeed", "osm_id", "osmid", "full_id", PACKED_FIELD}
    return not names.isdisjoint(CLASS_FIELDS) and not names.isdisjoint(others)


def unpacked(other_tags: str) -> tuple[tuple[str, str], ...]:
    """The tags that matter here, from the one field in which GDAL packs most of a .pbf file's tags."""
    return tuple(_PACKED_TAG.findall(other_tags))


def highway_class(text: str) -> str:
    """The class in "primary", "primary;secondary", "['primary', 'trunk']" or "track_grade2"."""
    word = _FIRST_WORD.search(text)
    return word.group().removesuffix("_grade") if word else ""
