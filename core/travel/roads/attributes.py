"""From a road's attributes to whether, which way and how fast it can be travelled."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...base.errors import InputError
from ...base.notice import say
from . import osm, osm_access, osm_speeds, traits
from .class_names import meaning_of
from .osm_access import Right
from .settings import Direction, RoadRules
from .tag_values import (
    duration_minutes,
    every,
    is_set,
    listed,
    normalised,
    number,
    speed_kmh,
    stretches,
    tag_text,
)

CLOSED = "closed"
MERGED_TAG = "merged"
LEVEL_TAGS = ("level_from", "level_to")
# At a typical pace, people drive at this share of the limit between junctions.
TYPICAL_SHARE = 0.9


@dataclass(frozen=True)
class Treatment:
    """How one kind of road is travelled, and what had to be guessed, to be reported.

    `levels` are those of its first and last vertex. `no_speed` says that the speed field had no usable
    value, and `unknown_class` is set when the default speed stood in for a class without one.
    `own_kmh` is its own speed or limit, and `own_speed_won` says that it set aside the class table's.
    """

    forward_kmh: float = 0.0
    backward_kmh: float = 0.0
    road_class: str = ""
    traits: int = 0
    levels: tuple[float, float] = (0.0, 0.0)
    ferry_minutes: float | None = None
    seasonal: bool = False
    unknown_direction: str = ""
    no_speed: bool = False
    unknown_class: bool = False
    own_kmh: float | None = None
    own_speed_won: bool = False

    @property
    def closed(self) -> bool:
        return self.forward_kmh == self.backward_kmh == 0


class Interpreter:
    """Reads the tags of a road. Whatever its layer calls them, they have OpenStreetMap's names here."""

    def __init__(self, rules: RoadRules) -> None:
        self._rules = rules
        self._class_speeds = {normalised(name): kmh for name, kmh in rules.class_speeds}
        self._listed_directions = _listed_directions(rules)
        # A speed field of the planner's own is not overruled by the map's finer limits.
        own_field = rules.speed_field.lower() not in ("", "maxspeed")
        self._set_aside = set(osm_speeds.FINER_LIMIT_TAGS if own_field else ())
        self._set_aside -= {"maxspeed:backward"} if rules.backward_speed_field else set()
        self._limited, self._access_only = set(listed(rules.limited_access)), set(listed(rules.access_only))

    def treat(self, raw_tags: Mapping[str, object]) -> Treatment:
        """An edge that was merged from several classes is as slow, and as closed, as the worst of them."""
        tags = defaultdict(str, {tag: tag_text(value) for tag, value in raw_tags.items()})
        if not self._rules.openstreetmap:  # "None" may be one of the layer's own classes
            tags["highway"] = normalised(raw_tags.get("highway"))
        # A merged edge is marked as a bridge if a few metres of it are one.
        for tag in (*self._set_aside, *(("bridge", "tunnel") if raw_tags.get(MERGED_TAG) else ())):
            tags[tag] = ""
        names: Sequence[str] = [tags["highway"]]
        if names[0] not in self._class_speeds:
            names = every(names[0]) if self._rules.openstreetmap else stretches(names[0])
        parts = [self._treat_class(name, tags, raw_tags.get("oneway")) for name in names]
        worst = min(parts, key=lambda part: max(part.forward_kmh, part.backward_kmh))
        if len(parts) == 1 or worst.closed:
            return worst
        return replace(
            worst,
            forward_kmh=min(part.forward_kmh for part in parts),
            backward_kmh=min(part.backward_kmh for part in parts),
            traits=sum({part.traits & 1 << bit for part in parts for bit in range(8)}),
        )

    def _treat_class(self, name: str, tags: Mapping[str, str], oneway: object) -> Treatment:
        rules = self._rules
        highway = name
        if rules.openstreetmap:
            highway = osm.highway_class(name) or osm.class_without_highway(tags)
        # The class table may single out a variant, such as "track_grade5" among the tracks.
        road_class = name if name in self._class_speeds else highway
        kind = Treatment(road_class=road_class, traits=self._traits(road_class, highway, tags))
        rights, seasonal = self._rights(road_class, highway, tags)
        if min(rights) is Right.CLOSED or (seasonal and not rules.seasonal_roads):
            return replace(kind, seasonal=seasonal and min(rights) is not Right.CLOSED)

        stated = self._stated_direction(oneway, tags)
        direction = self._implied_direction(highway, tags) if stated is None else stated
        kind = self._with_speeds(kind, highway, tags)
        private = not self._access_only.isdisjoint([road_class, highway]) or meaning_of(highway).private
        forward = direction is not Direction.BACKWARD and rights[0] is not Right.CLOSED
        backward = direction is not Direction.FORWARD and rights[1] is not Right.CLOSED
        return replace(
            kind,
            forward_kmh=kind.forward_kmh * forward,
            backward_kmh=kind.backward_kmh * backward,
            traits=kind.traits | traits.ENDS_ONLY * (Right.ENDS_ONLY in rights or private),
            levels=_levels(tags),
            seasonal=seasonal,
            unknown_direction=tags["oneway"] if stated is None else "",
        )

    def _traits(self, road_class: str, highway: str, tags: Mapping[str, str]) -> int:
        off_ground = _level_of_structure(tags) != 0
        if self._rules.openstreetmap:
            signed = is_set(tags["motorroad"]) or is_set(tags["expressway"])
            motorway, ferry = highway in osm.LIMITED_ACCESS or signed, highway == osm.FERRY
        else:
            named = meaning_of(highway)
            motorway, ferry, off_ground = named.limited, named.ferry, off_ground or named.off_ground
        if self._limited:
            motorway = not self._limited.isdisjoint([road_class, highway])
        wall = (motorway or osm.is_water(tags)) and not off_ground
        return (
            traits.MOTORWAY * motorway
            | traits.OFF_GROUND * off_ground
            | traits.FERRY * ferry
            | traits.WALL * wall
        )

    def _rights(self, road_class: str, highway: str, tags: Mapping[str, str]) -> tuple[list[Right], bool]:
        """Forward and backward, while the road is there; and whether that is only in some seasons."""
        rules, in_table = self._rules, road_class in self._class_speeds
        if in_table and self._class_speeds[road_class] is None:
            return [Right.CLOSED] * 2, False
        if not rules.openstreetmap:
            named = meaning_of(highway)
            barred = rules.walking and named.motorway and (not self._limited or highway in self._limited)
            return [Right.CLOSED if barred else Right.OPEN] * 2, named.seasonal and not in_table
        modes = osm_access.WALKING if rules.walking else osm_access.DRIVING
        seasonal = osm_access.is_seasonal(tags, modes)
        if seasonal:
            tags = osm_access.in_season(tags, modes)
        return [osm.right_on_way(tags, highway, way, rules.walking, in_table) for way in osm.WAYS], seasonal

    def _with_speeds(self, kind: Treatment, highway: str, tags: Mapping[str, str]) -> Treatment:
        rules, listed_kmh = self._rules, self._class_speeds.get(kind.road_class)
        if kind.traits & traits.FERRY and (rules.openstreetmap or not speed_kmh(tags["maxspeed"])):
            kmh, minutes = listed_kmh or rules.usual_ferry_kmh, duration_minutes(tags["duration"])
            return replace(kind, forward_kmh=kmh, backward_kmh=kmh, ferry_minutes=minutes)
        if rules.walking and not kind.traits & traits.FERRY:
            return replace(kind, forward_kmh=rules.walking_kmh, backward_kmh=rules.walking_kmh)

        class_kmh = listed_kmh
        if rules.openstreetmap:
            own = [osm_speeds.limit_kmh(tags, way, rules.kmh_in_unit) for way in osm.WAYS]
            known = osm_speeds.CLASS_KMH.get(highway)
            path_kmh = osm_speeds.PATH_KMH if highway in osm.FOOT_ONLY else None
            class_kmh = listed_kmh or (known.limit if known else path_kmh)
            # A limit says what is allowed, and the planner's table what can be done.
            speeds = [min(kmh, listed_kmh or kmh) if kmh else class_kmh for kmh in own]
        else:
            there, back = (
                speed_kmh(tags[tag], rules.kmh_in_unit) for tag in ("maxspeed", "maxspeed:backward")
            )
            own = [there, back or there]
            speeds = [kmh or class_kmh for kmh in own]
        forward, backward = (kmh or rules.default_kmh for kmh in speeds)
        if rules.typical and not kind.traits & traits.FERRY:
            forward, backward = (
                self._typical_kmh(kmh, bool(limit or listed_kmh), highway, tags)
                for kmh, limit in zip((forward, backward), own)
            )
        return replace(
            kind,
            forward_kmh=forward,
            backward_kmh=backward,
            no_speed=not any(own) and bool(rules.speed_field or rules.openstreetmap),
            unknown_class=None in speeds and bool(rules.class_field or rules.openstreetmap),
            own_kmh=own[0],
            own_speed_won=listed_kmh is not None and listed_kmh not in speeds,
        )

    def _typical_kmh(self, kmh: float, given: bool, highway: str, tags: Mapping[str, str]) -> float:
        """Between junctions. A speed that was not `given` is the preset's own."""
        if not self._rules.openstreetmap:
            return TYPICAL_SHARE * kmh
        known = osm_speeds.CLASS_KMH.get(highway)
        usual_kmh = known.typical if known and not given else TYPICAL_SHARE * kmh
        if highway in self._class_speeds:
            return usual_kmh
        return min(usual_kmh, known.most if known else math.inf, osm_speeds.most_on_surface_kmh(tags))

    def _stated_direction(self, value: object, tags: Mapping[str, str]) -> Direction | None:
        rules, text = self._rules, normalised(value)
        if rules.walking:
            return osm.ONEWAY.get(tags["oneway:foot"], Direction.BOTH)
        if text in self._listed_directions:
            return self._listed_directions[text]
        known = self._listed_directions
        # PostgreSQL's "t" and "f" are true and false, where Geofabrik's capitals are directions.
        if rules.openstreetmap and value not in ("t", "f"):
            known = {**osm.ONEWAY, **known}
            text = next((tags[tag] for tag in osm.ONEWAY_FOR_CARS if tags[tag] in known), text)
        found = {known.get(part) for part in stretches(text)}
        one_ways = found - {Direction.BOTH}
        return Direction.BOTH if not one_ways else one_ways.pop() if len(one_ways) == 1 else None

    def _implied_direction(self, highway: str, tags: Mapping[str, str]) -> Direction:
        implied = highway == "motorway" or not osm.ONE_WAY_JUNCTIONS.isdisjoint(every(tags["junction"]))
        return Direction.FORWARD if self._rules.openstreetmap and implied else self._rules.default_direction


def class_speeds(cells: Sequence[object]) -> tuple[tuple[str, float | None], ...]:
    """The rows of the class table, from its cells in reading order. A class with a blank is left out."""
    texts = [normalised(cell) for cell in cells]
    if not any(texts):
        return ()
    if len(texts) % 2:
        raise InputError(say("CLASS_SPEEDS needs two values for each road class: the class, then its km/h."))
    table: dict[str, float | None] = {}
    for row, (name, text) in enumerate(zip(texts[::2], texts[1::2]), start=1):
        if not text:
            continue
        kmh = speed_kmh(text)
        if kmh is None and text not in (CLOSED, "0"):
            raise InputError(
                say(
                    'Row {row:d} of CLASS_SPEEDS gives class "{name}" the speed "{text}". Enter a number in '
                    'km/h, or "{closed}".',
                    row=row,
                    name=name,
                    text=text,
                    closed=CLOSED,
                )
            )
        if table.setdefault(name, kmh) != kmh:
            raise InputError(
                say(
                    'CLASS_SPEEDS gives class "{name}" two different speeds. Remove row {row:d}.',
                    name=name,
                    row=row,
                )
            )
    return tuple(table.items())


def _level_of_structure(tags: Mapping[str, str]) -> float:
    """Zero on the ground. `layer` alone is no evidence, as it is often set along the whole of a street."""
    tunnel = is_set(tags["tunnel"]) and tags["tunnel"] not in ("building_passage", "passage", "culvert")
    if not tunnel and not is_set(tags["bridge"]):
        return 0.0
    return number(tags["layer"]) or (-1.0 if tunnel else 1.0)


def _levels(tags: Mapping[str, str]) -> tuple[float, float]:
    """One level field serves both ends."""
    fields = [number(tags[tag]) or 0.0 for tag in LEVEL_TAGS if tag in tags] or [_level_of_structure(tags)]
    return fields[0], fields[-1]


def _listed_directions(rules: RoadRules) -> dict[str, Direction]:
    directions: dict[str, Direction] = {}
    for direction, values in zip(Direction, (rules.value_forward, rules.value_backward, rules.value_both)):
        for value in listed(values):
            if directions.setdefault(value, direction) is not direction:
                raise InputError(
                    say(
                        'The value "{value}" is given for two directions. Keep it in just one of '
                        "VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.",
                        value=value,
                    )
                )
    return directions
