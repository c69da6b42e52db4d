"""Tell the planner what was guessed, moved or left without a route, and how many clients that touches."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.monitor import Monitor
from ...base.words import count, figure, some
from ...inputs.places import Places
from .attributes import Treatment
from .diagnosis import length
from .findings import Findings
from .network import Lines
from .settings import RoadSettings

MOST_ROADS_LISTED = 5000
IMPLAUSIBLE_KMH = 200.0
_WAYS = ("forward only", "backward only", "in both directions")


@dataclass(frozen=True, eq=False)
class Roads:
    """A layer as it was read. Road i had treatment `treatments[kinds[i]]`."""

    lines: Lines
    treatments: tuple[Treatment, ...]
    kinds: Ints

    def where(self, test: Callable[[Treatment], object]) -> Ints:
        return np.flatnonzero(np.array([bool(test(kind)) for kind in self.treatments])[self.kinds])

    def values(self, roads: Ints, value: Callable[[Treatment], str]) -> str:
        """The different values that some roads have, the commonest first."""
        numbers = np.bincount(self.kinds[roads])
        kinds = np.argsort(-numbers, kind="stable")[: np.count_nonzero(numbers)]
        return some(list(dict.fromkeys(value(self.treatments[kind]) for kind in kinds)))


class Reporter:
    def __init__(
        self,
        roads: Roads,
        areas: Places,
        sites: Places,
        findings: Findings,
        settings: RoadSettings,
        monitor: Monitor,
    ) -> None:
        self._roads, self._lines, self._areas, self._sites = roads, roads.lines, areas, sites
        self._findings, self._settings, self._monitor = findings, settings, monitor

    def report(self) -> None:
        self._network()
        self._closures()
        self._shapes()
        self._directions()
        if self._settings.fastest:
            self._speeds()
        self._pieces()
        self._points()

    def _network(self) -> None:
        findings, info = self._findings, self._monitor.info
        closed = self._roads.where(lambda kind: kind.closed)
        if len(closed):
            mode = "walking" if self._settings.rules.walking else "driving"
            classes = self._roads.values(closed, lambda kind: kind.road_class)
            info(f"Left out as closed or not for {mode}: {count(len(closed), 'line')}, of class {classes}.")
        if self._settings.tolerance_m:
            info(f"TOLERANCE joined {count(findings.gaps_closed, 'road end')} to a road nearby.")
        if findings.segments_barred:
            info(f"Barriers close {count(findings.segments_barred, 'road segment')}.")

    def _closures(self) -> None:
        """A misspelt class would leave its roads open."""
        present = {kind.road_class for kind in self._roads.treatments}
        idle = [
            name for name, kmh in self._settings.rules.class_speeds if kmh is None and name not in present
        ]
        if idle:
            self._monitor.warn(
                "idle_closed_class",
                f'CLASS_SPEEDS closes {some(idle)}, but no road of layer "{self._lines.layer}" has such a '
                f"class. Check the spelling: its classes are {some(sorted(present), 12)}.",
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
            "Missing line geometry, or coordinates outside the layer's CRS",
            "What has no position is left out. Mend or delete these features.",
            lambda _: "No line geometry, or coordinates outside the CRS",
        )

    def _directions(self) -> None:
        unknown = self._roads.where(lambda kind: kind.unknown_direction)
        self._warn_of_roads(
            "unknown_direction",
            unknown,
            f"Unknown direction value ({self._roads.values(unknown, lambda kind: kind.unknown_direction)})",
            f"The default direction applies: {_WAYS[self._settings.rules.default_direction]}. "
            "Add the values to VALUE_FORWARD, VALUE_BACKWARD or VALUE_BOTH.",
            lambda kind: f'Unknown direction value "{kind.unknown_direction}"',
        )

    def _speeds(self) -> None:
        rules, roads = self._settings.rules, self._roads
        default = f"the default speed of {figure(rules.default_kmh)} km/h"
        blank = roads.where(lambda kind: kind.no_speed)
        if rules.openstreetmap and len(blank):  # most of the map has no limit tagged, so it is no fault
            self._monitor.info(
                f"Without a usable speed limit, and given their class's speed: {count(len(blank), 'road')}."
            )
        else:
            self._warn_of_roads(
                "default_speed",
                blank,
                "Blank, zero, negative or unreadable speed",
                f"They take {'the speed of their class, or else ' if rules.class_field else ''}{default}.",
                lambda _: "No usable speed",
            )
        unknown = roads.where(lambda kind: kind.unknown_class)
        self._warn_of_roads(
            "unknown_class",
            unknown,
            f"Road class without a speed ({roads.values(unknown, lambda kind: kind.road_class)})",
            f"They take {default}. Give these classes a speed in CLASS_SPEEDS.",
            lambda kind: f'No speed for road class "{kind.road_class}"',
        )
        self._warn_of_roads(
            "implausible_speed",
            roads.where(lambda kind: max(kind.forward_kmh, kind.backward_kmh) > IMPLAUSIBLE_KMH),
            f"Speed above {IMPLAUSIBLE_KMH:.0f} km/h",
            'It is used as it stands. If it is a code for "unknown", blank it.',
            lambda kind: f"Speed of {figure(max(kind.forward_kmh, kind.backward_kmh))} km/h",
        )

    def _warn_of_roads(
        self, kind: str, roads: Ints, fault: str, remedy: str, reason: Callable[[Treatment], str]
    ) -> None:
        if not len(roads):
            return
        clients = self._clients_on(self._findings.roads, len(self._roads.kinds))[roads]
        listed = np.sort(np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED])
        culprits = tuple(
            self._lines.culprit(road, reason(self._roads.treatments[self._roads.kinds[road]]), float(on_road))
            for road, on_road in zip(roads[listed], clients[listed])
        )
        message = (
            f'{fault}: {count(len(roads), "road")} in layer "{self._lines.layer}"'
            f"{self._clients(clients.sum(), ', with {} living along them')}. {remedy}{_cut_short(len(roads))}"
        )
        self._monitor.warn(kind, message, culprits)

    def _pieces(self) -> None:
        found = self._findings
        pieces = len(found.piece_roads)
        if not pieces:
            return
        clients = self._clients_on(found.pieces, pieces)
        culprits = tuple(
            replace(
                self._lines.culprit(
                    found.piece_roads[piece],
                    f"Part of {length(found.piece_length_m[piece])} of road cut off from the main network",
                    float(clients[piece]),
                ),
                lon=float(found.piece_lon[piece]),
                lat=float(found.piece_lat[piece]),
            )
            for piece in np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED]
        )
        message = (
            f'Cut off from the main network of layer "{self._lines.layer}": {count(pieces, "piece")} of '
            f"road, {length(found.piece_length_m.sum())} in all, used by "
            f"{self._who(found.pieces >= 0) or 'no area or site'}. "
            f"Unless they are islands, close the gaps with TOLERANCE.{_cut_short(pieces)}"
        )
        self._monitor.warn("cut_off_roads", message, culprits)

    def _points(self) -> None:
        found = self._findings
        self._warn_of_points(
            "far_from_road",
            (found.roads < 0) & np.r_[self._areas.located, self._sites.located],
            f"More than {figure(self._settings.max_snap_m)} m from any road, and so without a route",
            "Check their positions, or raise MAX_SNAP.",
            lambda row: f"About {length(found.distance_m[row])} from the nearest road, beyond MAX_SNAP",
        )
        self._warn_of_points(
            "moved_to_network",
            found.moved,
            "Nearest to a stray fragment or a one-way dead end",
            "Each is tied to the connected network nearby instead.",
            lambda row: f"Tied to a road {length(found.distance_m[row])} away: the nearest is cut off",
        )
        self._warn_of_points(
            "no_route",
            (found.roads >= 0) & ~found.routed,
            "On roads with no route between any area and any site",
            "Look for gaps in the roads (TOLERANCE closes small ones), one-way streets and barriers.",
            lambda row: "No route to any site" if row < len(self._areas) else "No route from any area",
        )

    def _warn_of_points(
        self, kind: str, chosen: Mask, fault: str, remedy: str, reason: Callable[[int], str]
    ) -> None:
        if not chosen.any():
            return
        culprits, first_site = [], len(self._areas)
        for row in np.flatnonzero(chosen).tolist():
            self._monitor.check()
            places, own_row = (self._areas, row) if row < first_site else (self._sites, row - first_site)
            culprits.append(places.culprit(own_row, reason(row)))
        self._monitor.warn(kind, f"{fault}: {self._who(chosen)}. {remedy}", tuple(culprits))

    def _who(self, chosen: Mask) -> str:
        """For example "3 areas (120 clients) and 1 site"."""
        areas, sites = np.split(chosen, [len(self._areas)])
        clients = self._clients(self._areas.clients[areas].sum(), " ({})")
        parts = [count(areas.sum(), "area") + clients] if areas.any() else []
        return " and ".join(parts + ([count(sites.sum(), "site")] if sites.any() else []))

    def _clients(self, number: float, phrase: str) -> str:
        """Nothing when the areas were read without a population."""
        return phrase.format(count(number, "client")) if self._areas.clients.any() else ""

    def _clients_on(self, groups: Ints, group_count: int) -> Floats:
        groups = groups[: len(self._areas)]
        return totals(groups[groups >= 0], self._areas.clients[groups >= 0], group_count)


def _cut_short(number: int) -> str:
    return (
        f" The {MOST_ROADS_LISTED:,} with the most clients are listed." if number > MOST_ROADS_LISTED else ""
    )
