"""From a road's attributes to whether, which way and how fast it can be travelled."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...base.errors import InputError
from . import osm
from .settings import Direction, RoadRules

CLOSED = "closed"
_KMH_IN_UNIT = {"": 1.0, "km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": 1.609344, "knots": 1.852}
_SPEED = re.compile(r"(\d+(?:[.,]\d+)?)\s*(km/h|kmh|kph|mph|knots)?")
_SEVERAL = re.compile(r"[;|]|,\s")
_WHOLE = re.compile(r"(-?\d+)\.0*")


@dataclass(frozen=True)
class Treatment:
    """How one kind of road is travelled. The rest holds what had to be guessed, to be reported.

    `no_speed` says that the speed field had no usable value, and `unknown_class` is set when the
    default speed stood in for a class without one.
    """

    forward_kmh: float = 0.0
    backward_kmh: float = 0.0
    road_class: str = ""
    unknown_direction: str = ""
    no_speed: bool = False
    unknown_class: bool = False

    @property
    def closed(self) -> bool:
        return self.forward_kmh == self.backward_kmh == 0


class Interpreter:
    """Reads the tags of a road. Whatever its layer calls them, they have OpenStreetMap's names here."""

    def __init__(self, rules: RoadRules) -> None:
        self._rules = rules
        self._class_speeds = {normalised(name): kmh for name, kmh in rules.class_speeds}
        self._listed_directions = _listed_directions(rules)

    def treat(self, raw_tags: Mapping[str, object]) -> Treatment:
        rules = self._rules
        tags = {tag: normalised(raw_tags.get(tag)) for tag in osm.TAGS}
        highway = osm.highway_class(tags["highway"]) if rules.openstreetmap else tags["highway"]
        # The class table may single out a variant, such as "track_grade5" among the tracks.
        road_class = tags["highway"] if tags["highway"] in self._class_speeds else highway
        if self._closed(road_class, highway, tags):
            return Treatment(road_class=road_class)
        if rules.walking:
            return Treatment(rules.walking_kmh, rules.walking_kmh, road_class)
        own_kmh = speed_kmh(tags["maxspeed"])
        kmh = own_kmh or self._class_speeds.get(road_class)
        if rules.openstreetmap:
            kmh = kmh or osm.DRIVING_KMH.get(road_class)
        stated = self._stated_direction(raw_tags.get("oneway"))
        direction = self._implied_direction(highway, tags) if stated is None else stated
        return Treatment(
            forward_kmh=0.0 if direction is Direction.BACKWARD else kmh or rules.default_kmh,
            backward_kmh=0.0 if direction is Direction.FORWARD else kmh or rules.default_kmh,
            road_class=road_class,
            unknown_direction=tags["oneway"] if stated is None else "",
            no_speed=own_kmh is None and bool(rules.speed_field or rules.openstreetmap),
            unknown_class=kmh is None and bool(rules.class_field or rules.openstreetmap),
        )

    def _closed(self, road_class: str, highway: str, tags: Mapping[str, str]) -> bool:
        rules = self._rules
        listed = road_class in self._class_speeds
        if listed and self._class_speeds[road_class] is None:
            return True
        if not rules.openstreetmap:
            return False
        permissions = [tags[tag] for tag in (osm.WALKING_ACCESS if rules.walking else osm.DRIVING_ACCESS)]
        if next(filter(None, permissions), "") == "no":
            return True
        if rules.walking:
            return highway in osm.NOT_FOR_TRAVEL or highway in osm.MOTOR_ONLY
        return not listed and (highway in osm.NOT_FOR_TRAVEL or highway in osm.FOOT_ONLY)

    def _stated_direction(self, value: object) -> Direction | None:
        text = normalised(value)
        # PostgreSQL's "t" and "f" are true and false, where Geofabrik's capitals are directions.
        if text in self._listed_directions or not self._rules.openstreetmap or value in ("t", "f"):
            return self._listed_directions.get(text)
        return osm.ONEWAY.get(text)

    def _implied_direction(self, highway: str, tags: Mapping[str, str]) -> Direction:
        implied = highway == "motorway" or tags["junction"] in osm.ONE_WAY_JUNCTIONS
        return Direction.FORWARD if self._rules.openstreetmap and implied else self._rules.default_direction


def normalised(value: object) -> str:
    """A value as text in which case, padding and "12.0" against 12 make no difference."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    text = str(value).strip().lower()
    whole = _WHOLE.fullmatch(text)
    return whole.group(1) if whole else text


def speed_kmh(text: str) -> float | None:
    """The speed in "50", "30 mph" or "90;30" (the lowest). None unless there is one above zero."""
    matches = (_SPEED.fullmatch(part.strip(" []'\"")) for part in _SEVERAL.split(text))
    speeds = (float(m.group(1).replace(",", ".")) * _KMH_IN_UNIT[m.group(2) or ""] for m in matches if m)
    return min((speed for speed in speeds if 0 < speed < math.inf), default=None)


def class_speeds(cells: Sequence[object]) -> tuple[tuple[str, float | None], ...]:
    """The rows of the class table, from its cells in reading order. A class with no speed is left out."""
    texts = [normalised(cell) for cell in cells]
    if not any(texts):
        return ()
    if len(texts) % 2:
        raise InputError("CLASS_SPEEDS needs two values for each road class: the class, then its km/h.")
    table: dict[str, float | None] = {}
    for row, (name, text) in enumerate(zip(texts[::2], texts[1::2]), start=1):
        kmh = speed_kmh(text)
        if kmh is None and text != CLOSED:
            if re.fullmatch(r"|0|-[\d.]+", text):
                continue
            raise InputError(
                f'Row {row} of CLASS_SPEEDS gives class "{name}" the speed "{text}". '
                f'Enter a number in km/h, or "{CLOSED}".'
            )
        if table.setdefault(name, kmh) != kmh:
            raise InputError(f'CLASS_SPEEDS gives class "{name}" two different speeds. Remove row {row}.')
    return tuple(table.items())


def _listed_directions(rules: RoadRules) -> dict[str, Direction]:
    directions: dict[str, Direction] = {}
    for direction, values in zip(Direction, (rules.value_forward, rules.value_backward, rules.value_both)):
        for value in filter(None, map(normalised, values.split(","))):
            if directions.setdefault(value, direction) is not direction:
                raise InputError(
                    f'The value "{value}" is given for two directions. Keep it in just one of '
                    "VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH."
                )
    return directions
