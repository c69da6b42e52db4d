"""Tell the planner what had to be guessed or left out in reading a road layer."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints
from ...base.monitor import Monitor
from ...base.notice import Notice, quoted, say, sentences, tr
from . import osm, traits
from .attributes import Treatment
from .network import Lines
from .settings import RoadSettings, SpeedUnit
from .tag_values import KMH_IN_MPH, listed, normalised

MOST_ROADS_LISTED = 5000
IMPLAUSIBLE_KMH = 200.0
# In miles an hour, limits end in 5 more often than not, and stay below this. In km/h they seldom do.
_MOST_MPH = 85.0
# West, south, east and north of most of the United Kingdom and of the United States.
_SIGNED_IN_MPH = (
    *((-5.8, 49.9, 1.3, 59), (0, 51.1, 1.8, 53), (-7.2, 54.4, -5, 55), (-161, 18, -154, 23)),
    *((-125, 32.7, -69, 41.9), (-123, 41, -95, 49), (-95, 41, -83.2, 46), (-106, 29.9, -79, 33)),
    *((-99, 26.5, -79.8, 30), (-83, 24, -79.8, 27), (-78.9, 41, -69, 43.5)),
)
_WAYS = (say("forward only"), say("backward only"), say("in both directions"))


@dataclass(frozen=True, eq=False)
class RoadLayer:
    """A layer as it was read. Road i had treatment `treatments[kinds[i]]`.

    `walls` are its rivers, shores and motorways, whether or not they can be travelled.
    """

    lines: Lines
    treatments: tuple[Treatment, ...]
    kinds: Ints
    walls: Lines | None = None

    def where(self, test: Callable[[Treatment], object]) -> Ints:
        return np.flatnonzero(np.array([bool(test(kind)) for kind in self.treatments])[self.kinds])

    def values(self, roads: Ints, value: Callable[[Treatment], str]) -> Notice:
        """The different values that some roads have, the commonest first."""
        numbers = np.bincount(self.kinds[roads])
        kinds = np.argsort(-numbers, kind="stable")[: np.count_nonzero(numbers)]
        return quoted(list(dict.fromkeys(value(self.treatments[kind]) for kind in kinds)))


class LayerReporter:
    def __init__(
        self, roads: RoadLayer, settings: RoadSettings, monitor: Monitor, clients: Floats | None = None
    ) -> None:
        """`clients` are those who live along each road, if any were counted."""
        self._roads, self._lines, self._settings, self._monitor = roads, roads.lines, settings, monitor
        self._clients = clients

    def report(self) -> None:
        self._left_out()
        self._closures()
        self._shapes()
        self._directions()
        if self._settings.fastest:
            self._speeds()
            self._speed_unit()
            self._class_table()
            self._ferries()
            self._split_ferries()

    def _left_out(self) -> None:
        rules, info = self._settings.rules, self._monitor.info
        closed = self._roads.where(lambda kind: kind.closed)
        if len(closed):
            left = {
                "roads": nouns.roads(len(closed)),
                "classes": self._roads.values(closed, lambda kind: kind.road_class),
            }
            if rules.walking:
                info(tr("Left out as closed or not for walking: {roads}, of class {classes}.", **left))
            else:
                info(tr("Left out as closed or not for driving: {roads}, of class {classes}.", **left))
        limited = self._roads.where(lambda kind: kind.traits & traits.MOTORWAY and not kind.closed)
        if len(limited):
            classes = self._roads.values(limited, lambda kind: kind.road_class)
            info(
                tr(
                    "Joined only at junctions: {roads}, of class {classes}.",
                    roads=nouns.roads(len(limited)),
                    classes=classes,
                )
            )
        private = self._roads.where(lambda kind: kind.traits & traits.ENDS_ONLY)
        if len(private):
            info(
                tr(
                    "Private or for access only, and so never passed through: {roads}.",
                    roads=nouns.roads(len(private)),
                )
            )
        self._warn_of_roads(
            "seasonal_roads",
            self._roads.where(lambda kind: kind.seasonal and kind.closed),
            say("Open for only a part of the year"),
            say("They are left out, so that the plan holds in every season. Set SEASONAL_ROADS to use them."),
            lambda _: say("Not open all year"),
        )

    def _closures(self) -> None:
        """A misspelt class would leave its roads open."""
        rules, present = self._settings.rules, {kind.road_class for kind in self._roads.treatments}
        present |= set(map(osm.highway_class, present)) - {""} if rules.openstreetmap else set()
        for parameter, names in (
            ("CLASS_SPEEDS", [normalised(name) for name, kmh in rules.class_speeds if kmh is None]),
            ("LIMITED_ACCESS", [name for name in listed(rules.limited_access) if name != "none"]),
            ("ACCESS_ONLY", listed(rules.access_only)),
        ):
            if idle := [name for name in names if name not in present]:
                self._monitor.warn("idle_closed_class", self._no_such_class(parameter, idle, present))

    def _no_such_class(self, parameter: str, names: list[str], present: set[str]) -> Notice:
        return say(
            '{parameter} names {names}, but no road of layer "{layer}" has such a class. Check the '
            "spelling: its classes are {classes}.",
            parameter=parameter,
            names=quoted(names),
            layer=self._lines.layer,
            classes=quoted(sorted(present), 12),
        )

    def _shapes(self) -> None:
        lines = self._lines
        faulty = (lines.forward_kmh > 0) | (lines.backward_kmh > 0)
        faulty[lines.roads] = False
        lost = np.flatnonzero(np.isnan(lines.vertices.lon))
        faulty[lines.roads[np.searchsorted(lines.starts, lost, side="right") - 1]] = True
        self._warn_of_roads(
            "road_geometry",
            np.flatnonzero(faulty),
            say("Missing line geometry, or coordinates outside the layer's CRS"),
            say("What has no position is left out. Mend or delete these features."),
            lambda _: say("No line geometry, or coordinates outside the CRS"),
        )

    def _directions(self) -> None:
        unknown = self._roads.where(lambda kind: kind.unknown_direction)
        self._warn_of_roads(
            "unknown_direction",
            unknown,
            say(
                "Unknown direction value ({values})",
                values=self._roads.values(unknown, lambda kind: kind.unknown_direction),
            ),
            say(
                "The default direction applies: {ways}. Add the values to VALUE_FORWARD, VALUE_BACKWARD or "
                "VALUE_BOTH.",
                ways=_WAYS[self._settings.rules.default_direction],
            ),
            lambda kind: say(
                'Unknown direction value "{unknown_direction}"', unknown_direction=kind.unknown_direction
            ),
        )

    def _speeds(self) -> None:
        rules, roads = self._settings.rules, self._roads
        default = say("They take the default speed of {speed} km/h.", speed=rules.default_kmh)
        by_class = say(
            "They take the speed of their class, or else the default speed of {speed} km/h.",
            speed=rules.default_kmh,
        )
        blank = roads.where(lambda kind: kind.no_speed)
        if rules.openstreetmap and len(blank):  # most of the map has no limit tagged, so it is no fault
            self._monitor.info(
                tr(
                    "Without a usable speed limit, and given their class's speed: {roads}.",
                    roads=nouns.roads(len(blank)),
                )
            )
        else:
            self._warn_of_roads(
                "default_speed",
                blank,
                say("Blank, zero, negative or unreadable speed"),
                by_class if rules.class_field else default,
                lambda _: say("No usable speed"),
            )
        unknown = roads.where(lambda kind: kind.unknown_class)
        self._warn_of_roads(
            "unknown_class",
            unknown,
            say(
                "Road class without a speed ({values})",
                values=roads.values(unknown, lambda kind: kind.road_class),
            ),
            sentences(default, say("Give these classes a speed in CLASS_SPEEDS.")),
            lambda kind: say('No speed for road class "{road_class}"', road_class=kind.road_class),
        )
        self._warn_of_roads(
            "implausible_speed",
            roads.where(lambda kind: max(kind.forward_kmh, kind.backward_kmh) > IMPLAUSIBLE_KMH),
            say("Speed above {implausible_kmh:.0f} km/h", implausible_kmh=IMPLAUSIBLE_KMH),
            say('It is used as it stands. If it is a code for "unknown", blank it.'),
            lambda kind: say("Speed of {speed} km/h", speed=max(kind.forward_kmh, kind.backward_kmh)),
        )

    def _speed_unit(self) -> None:
        rules = self._settings.rules
        if not rules.speed_field or rules.walking or rules.speed_unit is not SpeedUnit.BY_NAME:
            return
        if rules.kmh_in_unit != 1:
            unit = say("miles an hour") if rules.kmh_in_unit == KMH_IN_MPH else say("metres a second")
            self._monitor.info(
                tr(
                    'Field "{speed_field}" is read as {unit}, as its name says.',
                    speed_field=rules.speed_field,
                    unit=unit,
                )
            )
            return
        speeds = np.array([kind.own_kmh or 0.0 for kind in self._roads.treatments])[self._roads.kinds]
        speeds = speeds[speeds > 0]
        named_kmh = any(unit in rules.speed_field.lower() for unit in ("km", "kph"))
        if not len(speeds) or speeds.max() > _MOST_MPH or named_kmh:
            return
        lon, lat = np.nanmedian(self._lines.vertices.lon), np.nanmedian(self._lines.vertices.lat)
        signed_in_mph = any(w < lon < e and s < lat < n for w, s, e, n in _SIGNED_IN_MPH)
        by_place = signed_in_mph and not (speeds % 5).any()
        if by_place or np.mean(speeds % 10 == 5) > 0.5:
            sign = say("the signs of this country are in miles") if by_place else say("most end in 5")
            self._monitor.warn(
                "speed_unit",
                say(
                    'The speeds in field "{speed_field}" look like miles an hour (mph): {sign}, and the '
                    "highest is {speeds}. They were read as km/h. Set SPEED_UNIT to their unit.",
                    speed_field=rules.speed_field,
                    sign=sign,
                    speeds=speeds.max(),
                ),
            )

    def _class_table(self) -> None:
        """Every speed that the planner entered is either used, or said not to be."""
        rules, roads = self._settings.rules, self._roads
        entered = [normalised(name) for name, kmh in rules.class_speeds if kmh is not None]
        present = {kind.road_class for kind in roads.treatments}
        if rules.walking:
            ferries = {kind.road_class for kind in roads.treatments if kind.traits & traits.FERRY}
            unused = [name for name in entered if name not in ferries]
            cause = say("people walk at WALKING_SPEED on every road. Change that, or TRAVEL_MODE.")
        else:
            used = {kind.road_class for kind in roads.treatments if not kind.own_speed_won}
            unused = [name for name in entered if name in present - used]
            cause = say(
                "each such road has a speed of its own, which comes first. Clear SPEED_FIELD to use yours."
            )
            if rules.openstreetmap:
                cause = say("each such road has a lower speed limit. To shorten the times, use TIME_FACTOR.")
            overruled = roads.where(lambda kind: kind.own_speed_won and kind.road_class not in unused)
            if len(overruled):
                these = nouns.roads(len(overruled))
                self._monitor.info(
                    tr("With a lower speed limit, in place of CLASS_SPEEDS: {roads}.", roads=these)
                    if rules.openstreetmap
                    else tr("With a speed of their own, in place of CLASS_SPEEDS: {roads}.", roads=these)
                )
        if unused:
            idle = say("CLASS_SPEEDS has no effect for {names}: {cause}", names=quoted(unused), cause=cause)
            self._monitor.warn("idle_class_speed", idle)
        # In any other layer, a misspelt row shows as a class without a speed.
        absent = [name for name in entered if name not in present]
        if rules.openstreetmap:
            absent = [name for name in absent if name not in osm.KNOWN_CLASSES]
        elif len(absent) < len(entered):
            absent = []
        if absent and not rules.walking:
            self._monitor.warn("idle_class_speed", self._no_such_class("CLASS_SPEEDS", absent, present))

    def _ferries(self) -> None:
        rules = self._settings.rules
        if rules.ferry_kmh is None:
            in_table = {normalised(name) for name, _ in rules.class_speeds}
            self._warn_of_roads(
                "ferry_duration",
                self._roads.where(
                    lambda kind: kind.traits & traits.FERRY
                    and not (kind.closed or kind.ferry_minutes or kind.own_kmh or kind.road_class in in_table)
                ),
                say("Without a usable duration"),
                say(
                    "They are taken to sail at {usual_ferry_kmh} km/h. Check the timetable, and set "
                    'FERRY_SPEED and FERRY_WAIT, or give the layer a "duration" field.',
                    usual_ferry_kmh=rules.usual_ferry_kmh,
                ),
                lambda _: say("Ferry without a usable duration"),
                lambda n: say("{n} ferry", "{n} ferries", n=n),
            )

    def _split_ferries(self) -> None:
        """Splitting a line copies its duration to each part."""
        lines, roads = self._lines, self._roads
        minutes = np.array([kind.ferry_minutes or 0.0 for kind in roads.treatments])[roads.kinds]
        timed = np.flatnonzero(minutes[lines.roads])
        if len(timed) < 2:
            return
        places = lines.vertices.x + 1j * lines.vertices.y
        ends = places[np.r_[lines.starts[timed], lines.starts[timed + 1] - 1]]
        order = np.argsort(ends)
        ends, owners = ends[order], np.tile(lines.roads[timed], 2)[order]
        nearby = np.sort(places[np.isin(places.real, ends.real)])
        at_sea = np.searchsorted(nearby, ends, side="right") - np.searchsorted(nearby, ends) == 2
        met = at_sea[1:] & (ends[1:] == ends[:-1]) & (owners[1:] != owners[:-1])
        met &= minutes[owners[1:]] == minutes[owners[:-1]]
        self._warn_of_roads(
            "split_ferry",
            np.union1d(owners[1:][met], owners[:-1][met]),
            say("Joined end to end away from any road, with the same duration"),
            say(
                "Each takes that duration in full. If it is that of the whole crossing, merge the lines, or "
                "give each its share."
            ),
            lambda _: say("Seems to be a part of a crossing, with the duration of the whole"),
            lambda n: say("{n} ferry line", "{n} ferry lines", n=n),
        )

    def _warn_of_roads(
        self,
        kind: str,
        roads: Ints,
        fault: Notice,
        remedy: Notice,
        reason: Callable[[Treatment], Notice],
        noun: Callable[[int], Notice] = nouns.roads,
    ) -> None:
        if not len(roads):
            return
        clients = np.zeros(len(roads)) if self._clients is None else self._clients[roads]
        shown = np.sort(np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED])
        culprits = tuple(
            self._lines.culprit(road, reason(self._roads.treatments[self._roads.kinds[road]]), float(on_road))
            for road, on_road in zip(roads[shown], clients[shown])
        )
        figures = {"fault": fault, "roads": noun(len(roads)), "layer": self._lines.layer}
        found = say('{fault}: {roads} in layer "{layer}".', **figures)
        if clients.any():
            living = nouns.clients(clients.sum())
            found = say(
                '{fault}: {roads} in layer "{layer}", with {clients} living along them.',
                clients=living,
                **figures,
            )
        self._monitor.warn(kind, sentences(found, remedy, cut_short(len(roads))), culprits)


def cut_short(number: int) -> Notice | None:
    listing = say("The {n} with the most clients are listed.", n=MOST_ROADS_LISTED)
    return listing if number > MOST_ROADS_LISTED else None
