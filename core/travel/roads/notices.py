"""Tell the planner who was moved, trapped or left without a route, and how many clients that touches."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.monitor import Monitor
from ...base.words import count, figure
from ...inputs.places import Places
from .approach import LONG_LEG_M, OUTLYING_M
from .diagnosis import NO_WAY_ON, length
from .findings import Findings
from .layer_notices import MOST_ROADS_LISTED, LayerReporter, Roads, cut_short
from .near_misses import WAY_ROUND_M
from .own_roads import on_own_land
from .settings import RoadSettings

JUMP_M = 100.0  # a shorter move from a fragment or trap is only logged


@dataclass(frozen=True, eq=False)
class PointWarner:
    """Masks and rows have the areas and then the sites."""

    areas: Places
    sites: Places
    monitor: Monitor

    def warn(self, kind: str, chosen: Mask, fault: str, remedy: str, reason: Callable[[int], str]) -> None:
        if not chosen.any():
            return
        culprits, first_site = [], len(self.areas)
        for row in np.flatnonzero(chosen).tolist():
            self.monitor.check()
            places, own_row = (self.areas, row) if row < first_site else (self.sites, row - first_site)
            culprits.append(places.culprit(own_row, reason(row)))
        self.monitor.warn(kind, f"{fault}: {self.who(chosen)}. {remedy}", tuple(culprits))

    def who(self, chosen: Mask) -> str:
        """For example "3 areas (120 clients) and 1 site". Areas without a population have no clients."""
        areas, sites = np.split(chosen, [len(self.areas)])
        clients = f" ({count(self.areas.clients[areas].sum(), 'client')})" if self.areas.clients.any() else ""
        parts = [count(areas.sum(), "area") + clients] if areas.any() else []
        return " and ".join(parts + ([count(sites.sum(), "site")] if sites.any() else []))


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
        self._warner = PointWarner(areas, sites, monitor)
        self._road_clients = self._clients_on(findings.roads, len(roads.kinds))
        # How an area where nobody lives gets on the road changes no plan.
        self._matters = np.r_[(areas.clients > 0) | ~areas.clients.any(), np.ones(len(sites), dtype=bool)]

    def report(self) -> None:
        LayerReporter(self._roads, self._settings, self._monitor, self._road_clients).report()
        self._network()
        self._near_misses()
        self._crossings()
        self._pieces()
        self._without_route()
        self._doubtful_legs()

    def _network(self) -> None:
        findings, info = self._findings, self._monitor.info
        if self._settings.tolerance_m:
            info(f"TOLERANCE joined {count(findings.gaps_closed, 'road end')} to a road nearby.")
        if findings.overpasses:
            info(f"Kept apart by level or height: the roads at {count(findings.overpasses, 'crossing')}.")
        if findings.gates:
            info(f"Gates and bollards stop through traffic at {count(findings.gates, 'place')}.")
        if findings.segments_barred:
            info(f"Barriers close {count(findings.segments_barred, 'road segment')}.")

    def _near_misses(self) -> None:
        found, lines = self._findings, self._lines
        if not len(found.miss_roads):
            return
        clients = self._road_clients[found.miss_roads] + self._road_clients[found.miss_other_roads]
        culprits = tuple(
            replace(
                lines.culprit(
                    found.miss_roads[miss],
                    f"Misses road {lines.feature_ids[found.miss_other_roads[miss]]} by "
                    f"{length(round(found.miss_gap_m[miss], 2))}",
                    float(clients[miss]),
                ),
                lon=float(found.miss_lon[miss]),
                lat=float(found.miss_lat[miss]),
            )
            for miss in np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED]
        )
        message = (
            f'Roads of layer "{lines.layer}" nearly meet, but are not joined, at '
            f"{count(len(clients), 'place')}; the way round is over {figure(WAY_ROUND_M)} m. If they are "
            f"junctions, set TOLERANCE to {math.ceil(found.miss_gap_m.max() + 0.01)} (metres) to join them."
            f"{cut_short(len(clients))}"
        )
        self._monitor.warn("near_miss", message, culprits)

    def _crossings(self) -> None:
        found, lines = self._findings, self._lines
        clients = self._road_clients[found.crossing_roads]
        if not len(clients):
            return
        culprits = tuple(
            replace(
                lines.culprit(
                    found.crossing_roads[row], "Crosses a road without a junction", float(clients[row])
                ),
                lon=float(found.crossing_lon[row]),
                lat=float(found.crossing_lat[row]),
            )
            for row in np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED]
        )
        message = (
            f'Roads of layer "{lines.layer}" cross without a junction at {count(len(clients), "place")}, '
            "more often than they meet at a crossroads. Each is taken for a flyover, where nobody can turn. "
            'If they are junctions, run "Split with lines" with this layer as both inputs, and use that.'
            f"{cut_short(len(clients))}"
        )
        self._monitor.warn("unsplit_crossings", message, culprits)

    def _pieces(self) -> None:
        found = self._findings
        pieces = len(found.piece_roads)
        if not pieces:
            return
        if not (self._matters & ((found.pieces >= 0) | (found.moved_m > JUMP_M))).any():
            self._monitor.info(
                f"Cut off from the main network, and not needed: {count(pieces, 'piece')} of road, "
                f"{length(found.piece_length_m.sum())} in all."
            )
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
            f"{self._warner.who(found.pieces >= 0) or 'no area or site'}. "
            "Unless they are islands, close the gaps with TOLERANCE. If they are, check that the layer has "
            f"their ferries.{cut_short(pieces)}"
        )
        self._monitor.warn("cut_off_roads", message, culprits)

    def _without_route(self) -> None:
        found, warn = self._findings, self._warner.warn
        warn(
            "far_from_road",
            (found.roads < 0) & ~found.shut_off & np.r_[self._areas.located, self._sites.located],
            f"More than {figure(self._settings.max_snap_m)} m from any road, and so without a route",
            "Check their positions, or raise MAX_SNAP.",
            lambda row: f"About {length(found.distance_m[row])} from the nearest road, beyond MAX_SNAP",
        )
        warn(
            "no_way_on",
            found.shut_off,
            "Unable to get on to a road, and so without a route",
            NO_WAY_ON,
            lambda _: "No road within MAX_SNAP can be joined",
        )
        warn(
            "one_way_trap",
            found.trapped & self._matters,
            "Caught behind a one-way road, so that they cannot get to or from the main roads",
            "A plan may open a site for them alone. This is usually a fault in the layer: mend the "
            "direction, or set OPEN_TRAPS to let them use that road both ways.",
            lambda row: f"One-way roads allow no way {'out' if row < len(self._areas) else 'in'}",
        )
        warn(
            "no_route",
            (found.roads >= 0) & ~found.routed & ~(found.trapped & self._matters),
            "On roads with no route between any area and any site",
            "Look for gaps in the roads (TOLERANCE closes small ones), one-way streets and barriers.",
            lambda row: "No route to any site" if row < len(self._areas) else "No route from any area",
        )

    def _doubtful_legs(self) -> None:
        """Each point is listed once, under the first that applies."""
        found, warn = self._findings, self._warner.warn
        tied = self._matters & (found.roads >= 0)
        walled, moved = tied & found.walled, tied & ~found.walled & (found.moved_m > JUMP_M)
        remedy = "If water is in the way, give it as WATER, or lower MAX_SNAP."
        warn(
            "leg_crosses",
            walled,
            "Tied to a road across a river, a shore or a motorway, for want of one on their own side",
            "Check their positions, and whether the layer lacks a road or a ferry. To forbid such a "
            "crossing, give its line as WATER.",
            lambda row: f"Tied to a road {length(found.distance_m[row])} away, across water or a motorway",
        )
        warn(
            "moved_to_network",
            moved,
            "Nearest to a stray fragment or a one-way dead end",
            f"Each is tied to the connected network nearby instead, in a straight line. {remedy}",
            lambda row: f"Tied to a road {length(found.distance_m[row])} away: the nearest is cut off",
        )
        nudged = (found.moved_m > 0.01) & ~walled & ~moved
        if nudged.any():
            self._monitor.info(
                f"Tied past a stray fragment or a one-way dead end: {self._warner.who(nudged)}."
            )
        pace = f", at {figure(self._settings.leg_kmh)} km/h (ACCESS_SPEED)" if self._settings.fastest else ""
        remote = tied & ~walled & ~moved & found.remote
        wide = on_own_land(remote, self._areas, self._lines, found, self._monitor)
        if wide.any():
            self._monitor.info(
                f"Reached by a road, but with their middle up to {length(found.distance_m[wide].max())} from "
                f"one: {self._warner.who(wide)}. That leg is a straight line{pace}."
            )
        warn(
            "long_leg",
            remote & ~wide,
            f"Over {length(LONG_LEG_M)} from a road, or over {length(OUTLYING_M)} beyond the last one",
            f"They are taken to get there in a straight line{pace}, even from an island. {remedy}",
            lambda row: f"Tied to a road {length(found.distance_m[row])} away",
        )

    def _clients_on(self, groups: Ints, group_count: int) -> Floats:
        groups = groups[: len(self._areas)]
        return totals(groups[groups >= 0], self._areas.clients[groups >= 0], group_count)
