"""What OpenStreetMap's tags mean for driving and walking, in the forms that common exports give them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from . import osm_access, osm_speeds
from .osm_access import DRIVING, WALKING, Right
from .settings import Direction
from .tag_values import every, is_set

FOOT_ONLY = frozenset(
    ["footway", "path", "pedestrian", "steps", "cycleway", "bridleway", "corridor", "platform", "elevator"]
) | {"pier"}
MOTOR_ONLY = frozenset(["motorway", "motorway_link"])
BUS_ONLY = frozenset(["busway", "bus_guideway"])
NOT_FOR_TRAVEL = frozenset(
    ["", "no", "proposed", "planned", "construction", "abandoned", "disused", "razed", "raceway"]
) | frozenset(["escape", "emergency_bay", "via_ferrata", "services", "rest_area", "dismantled", "demolished"])
FERRY = "ferry"
KNOWN_CLASSES = FOOT_ONLY | BUS_ONLY | NOT_FOR_TRAVEL | {FERRY, *osm_speeds.CLASS_KMH}
LIMITED_ACCESS = MOTOR_ONLY | {"trunk_link"}
_LOCAL_SERVICES = frozenset(["driveway", "parking_aisle", "drive-through"])
_CLIMBS = frozenset(["alpine_hiking", "demanding_alpine_hiking", "difficult_alpine_hiking"])

# Geofabrik's shapefiles write F (from the line's start), T (towards it) and B; OSMnx writes booleans.
ONEWAY = {
    **dict.fromkeys(["yes", "true", "1", "f"], Direction.FORWARD),
    **dict.fromkeys(["-1", "reverse", "t"], Direction.BACKWARD),
    **dict.fromkeys(["no", "false", "0", "b", "alternating", "reversible"], Direction.BOTH),
}
ONE_WAY_JUNCTIONS = frozenset(["roundabout", "circular"])
ONEWAY_FOR_CARS = ("oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle")
WAYS = ("forward", "backward")

CLASS_FIELDS = ("highway", "fclass")
PACKED_FIELD = "other_tags"
_MODES = (*DRIVING, "foot")
# A shapefile cuts names short, and the first tag here that fits such a name gets the field.
TAGS = (
    *("highway", "oneway", "maxspeed", "junction", *_MODES, "bicycle", "route", "duration", "service"),
    *("bridge", "tunnel", "layer", "motorroad", "expressway", "waterway", "natural", "man_made"),
    *("impassable", "status", "sac_scale", "hov", "oneway:foot", *ONEWAY_FOR_CARS),
    *(*osm_access.SEASON_TAGS, *osm_access.SIZE_TAGS),
    *(*osm_speeds.ROUGH_KMH, *osm_speeds.ZONE_TAGS, *osm_speeds.POSTED_TAGS),
    *osm_speeds.FINER_LIMIT_TAGS,
    *("disused", "abandoned", "4wd_only", "tidal", "ferry", "opening_hours"),
    *(f"{mode}:{suffix}" for mode in _MODES for suffix in ("conditional", *WAYS)),
)
_WANTED = frozenset([*TAGS, *osm_access.GATE_TAGS])
_PACKED_TAG = re.compile(r'"([^"]*)"=>"((?:[^"\\]|\\.)*)"')
_FIRST_WORD = re.compile(r"[a-z_]+")


def looks_like_openstreetmap(field_names: Iterable[str]) -> bool:
    """Whether these are the fields of roads from OpenStreetMap. A `highway` field alone may be anything."""
    names = {name.lower() for name in field_names}
    others = {"oneway", "maxspeed", "osm_id", "osmid", "full_id", PACKED_FIELD}
    return not names.isdisjoint(CLASS_FIELDS) and not names.isdisjoint(others)


def unpacked(other_tags: str) -> tuple[tuple[str, str], ...]:
    """The tags that matter here, from the one field in which GDAL packs most of a .pbf file's tags."""
    pairs = _PACKED_TAG.findall(other_tags)
    return tuple([(tag, value.replace('\\"', '"')) for tag, value in pairs if tag in _WANTED])


def highway_class(text: str) -> str:
    """The class in "primary" or "track_grade2"."""
    word = _FIRST_WORD.search(text)
    return word.group().removesuffix("_grade") if word else ""


def class_without_highway(tags: Mapping[str, str]) -> str:
    """The class of a line that can be travelled although it is no highway, or else nothing."""
    if not {FERRY, "shuttle_train"}.isdisjoint(every(tags["route"])):
        return FERRY
    return "pier" if tags["man_made"] == "pier" else ""


def is_water(tags: Mapping[str, str]) -> bool:
    return tags["waterway"] in ("river", "canal", "tidal_channel") or tags["natural"] == "coastline"


def right_on_way(tags: Mapping[str, str], highway: str, way: str, walking: bool, listed: bool) -> Right:
    """For travel `way` along one class of a line. A class that the planner `listed` is open to cars."""
    mode, value = osm_access.permission(tags, WALKING if walking else DRIVING, way)
    right, named = osm_access.right_of(value), mode not in ("", "access")
    if highway == FERRY and value == "customers":  # anyone can buy a ticket
        right = Right.OPEN
    gone = any("yes" in every(tags[tag]) for tag in ("impassable", "disused", "abandoned"))
    if gone or "impassable" in every(tags["status"]):
        return Right.CLOSED
    if walking:
        for_vehicles = highway in MOTOR_ONLY | BUS_ONLY or is_set(tags["motorroad"])
        climb = not _CLIMBS.isdisjoint(every(tags["sac_scale"]))
        return Right.CLOSED if highway in NOT_FOR_TRAVEL or climb or (for_vehicles and not named) else right
    if "impassable" in every(tags["smoothness"]) or osm_access.too_tight(tags):
        return Right.CLOSED
    services = every(tags["service"])
    if highway == FERRY:  # one that names only walkers or cyclists takes no cars
        not_for_cars = any(tags[other] not in ("", "no") for other in ("foot", "bicycle"))
        not_for_cars &= tags["ferry"] not in osm_speeds.CLASS_KMH
        not_for_cars |= tags["ferry"] in FOOT_ONLY
    else:
        not_for_cars = highway in FOOT_ONLY | BUS_ONLY or "emergency_access" in services
    if not listed and (highway in NOT_FOR_TRAVEL or highway == "steps" or (not_for_cars and not named)):
        return Right.CLOSED
    # Nobody can count on a road that changes with the hour or the tide, or that needs a certain kind of car.
    unsure = "reversible" in every(tags["oneway"]) or tags["hov"] == "designated"
    unsure |= "yes" in (tags["tidal"], tags["4wd_only"])
    return max(right, Right.ENDS_ONLY) if unsure or not _LOCAL_SERVICES.isdisjoint(services) else right
