"""Who may use a way or pass a gate, and when, by OpenStreetMap's tags."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache

from .osm_times import holds_at_visit, is_season, shuts_for_a_season
from .tag_values import every, is_set, size_m, stretches


class Right(IntEnum):
    """From the freest to the strictest."""

    OPEN = 0
    ENDS_ONLY = 1
    CLOSED = 2


# The most specific permission comes first.
DRIVING = ("motorcar", "motor_vehicle", "vehicle", "access")
WALKING = ("foot", "access")
SIZE_TAGS = ("maxwidth", "maxwidth:physical", "maxheight")
GATE_TAGS = (
    *("barrier", "bollard", "kerb", "locked", "seasonal", "opening_hours", *SIZE_TAGS),
    *(mode + suffix for suffix in ("", ":conditional") for mode in (*DRIVING, "foot")),
)
SEASON_TAGS = ("seasonal", "ice_road", "winter_road", "dry_weather_only")
CAR_M = 1.7  # a gap narrower or lower than this stops a car

_FOR_OTHERS = (
    "no agricultural forestry emergency emergency_vehicle military restricted psv bus taxi "
    "share_taxi minibus hgv goods bicycle moped motorcycle foot police closed construction"
)
_FOR_LOCALS = (
    "private destination customers customer delivery permit residents resident residential employees staff "
    "visitors guests members license licence authorized authorised"
)
_FOR_ALL = "yes designated official permissive public discouraged"
_RIGHTS = {
    **dict.fromkeys(_FOR_ALL.split(), Right.OPEN),
    **dict.fromkeys(_FOR_OTHERS.split(), Right.CLOSED),
    **dict.fromkeys(_FOR_LOCALS.split(), Right.ENDS_ONLY),
}
_STOPS_ALL = frozenset(["wall", "fence", "hedge", "retaining_wall", "city_wall"])
_OBSTACLES = (
    "yes bollard block jersey_barrier chain rope bar barrier_board bus_trap sump_buster tank_trap "
    "cycle_barrier motorcycle_barrier horse_stile stile kissing_gate wicket_gate turnstile "
    "full-height_turnstile log debris rock planter ditch guard_rail boulder stone post tyres berm "
    "earthworks cable_barrier handrail kent_carriage_gap"
)
_STOPS_CARS = _STOPS_ALL.union(_OBSTACLES.split())

_CLAUSE = re.compile(r"(\w[\w ]*?)\s*@\s*(\([^)]*\)|[^;]*)")
_VALUES = re.compile(r"\s*[;,/|]\s*")
_WHOLE_YEARS = ({"spring", "summer", "autumn", "winter"}, {"wet_season", "dry_season"})


@lru_cache(maxsize=256)
def right_of(text: str) -> Right:
    """The strictest stretch of a merged edge decides, and the freest of "agricultural;destination"."""
    parts = (_VALUES.split(part) for part in stretches(text))
    return max(min((_RIGHTS[each] for each in part if each in _RIGHTS), default=Right.OPEN) for part in parts)


def permission(tags: Mapping[str, str], modes: tuple[str, ...], way: str = "") -> tuple[str, str]:
    """The mode whose tag decides for a visit on a weekday morning, and its value. Empty if none does."""
    for mode in modes:
        value = tags.get(f"{mode}:{way}", "") or at_visit(tags, mode) or tags[mode]
        if value == "foot" and modes == WALKING:
            return "foot", "yes"
        if value not in ("", "unknown"):
            return mode, value
    return "", ""


def at_visit(tags: Mapping[str, str], tag: str) -> str:
    """The value that a condition gives a tag on a weekday morning, if any does."""
    return next((value for value, when in reversed(_clauses(tags, tag)) if holds_at_visit(when)), "")


def is_seasonal(tags: Mapping[str, str], modes: tuple[str, ...]) -> bool:
    """Whether a way is there, or open, for only a part of each year."""
    if any(is_set(tags[tag]) for tag in SEASON_TAGS):
        return not any(year.issubset(every(tags["seasonal"])) for year in _WHOLE_YEARS)
    if {"ice_road", "winter_road"} & {*every(tags["highway"]), *every(tags["surface"])}:
        return True
    value = permission(tags, modes)[1]
    if value == "seasonal" or shuts_for_a_season(tags["opening_hours"]):
        return True
    usual = right_of(value) is Right.CLOSED
    for mode in modes:
        for value, when in _clauses(tags, mode):
            if is_season(when) and (right_of(value) is Right.CLOSED) != usual:
                return True
        if tags[mode]:
            break
    return False


def in_season(tags: Mapping[str, str], modes: tuple[str, ...]) -> Mapping[str, str]:
    """The tags as they stand while a seasonal way is open."""
    changed = defaultdict(str, tags)
    for mode in modes:
        for value, when in _clauses(tags, mode):
            if is_season(when) and right_of(value) is not Right.CLOSED:
                changed[mode] = value
    return changed


def too_tight(tags: Mapping[str, str]) -> bool:
    return any(0 < (size_m(value) or 0) < CAR_M for tag in SIZE_TAGS for value in every(tags[tag]))


def right_at_gate(tags: Mapping[str, str], walking: bool) -> Right:
    """A gate without a permission stands open. A bollard needs one that names cars."""
    mode, value = permission(tags, WALKING if walking else DRIVING)
    right = right_of(value)
    solid = not (_STOPS_ALL if walking else _STOPS_CARS).isdisjoint(every(tags["barrier"]))
    if not walking and (too_tight(tags) or (tags["barrier"], tags["kerb"]) == ("kerb", "raised")):
        return Right.CLOSED
    if solid and mode in ("", "access") and right is Right.OPEN:
        return Right.ENDS_ONLY if tags["bollard"] == "rising" else Right.CLOSED
    return max(right, Right.ENDS_ONLY) if tags["locked"] == "yes" and mode in ("", "access") else right


def _clauses(tags: Mapping[str, str], mode: str) -> list[tuple[str, str]]:
    return _CLAUSE.findall(tags.get(f"{mode}:conditional", ""))
