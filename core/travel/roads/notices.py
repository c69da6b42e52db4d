"""Tell the planner who was moved, trapped or left without a route, and how many clients that touches."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints, Mask, totals
from ...base.monitor import Monitor
from ...base.notice import Notice, Words, say, sentences, tr
from ...inputs.places import Places
from .approach import LONG_LEG_M, OUTLYING_M
from .diagnosis import NO_WAY_ON, length
from .findings import Findings
from .layer_notices import MOST_ROADS_LISTED, LayerReporter, RoadLayer, cut_short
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

    def warn(
        self, kind: str, chosen: Mask, fault: Words, remedy: Words, reason: Callable[[int], Words]
    ) -> None:
        if not chosen.any():
            return
        culprits, first_site = [], len(self.areas)
        for row in np.flatnonzero(chosen).tolist():
            self.monitor.check()
            places, own_row = (self.areas, row) if row < first_site else (self.sites, row - first_site)
            culprits.append(places.culprit(own_row, reason(row)))
        found = say("{fault}: {who}.", fault=fault, who=self.who(chosen))
        self.monitor.warn(kind, sentences(found, remedy), tuple(culprits))

    def who(self, chosen: Mask) -> Notice:
        """For example "3 areas (120 clients) and 1 site". Areas without a population have no clients."""
        areas, sites = np.split(chosen, [len(self.areas)])
        parts = [nouns.areas(areas.sum())] if areas.any() else []
        if parts and self.areas.clients.any():
            parts = [
                say(
                    "{areas} ({clients})",
                    areas=parts[0],
                    clients=nouns.clients(self.areas.clients[areas].sum()),
                )
            ]
        parts += [nouns.sites(sites.sum())] if sites.any() else []
        return say("{parts:and}", parts=parts) if parts else say("no area or site")


class Reporter:
    def __init__(
        self,
        roads: RoadLayer,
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
            info(
                tr(
                    "TOLERANCE joined {n} road end to a road nearby.",
                    "TOLERANCE joined {n} road ends to a road nearby.",
                    n=findings.gaps_closed,
                )
            )
        if findings.overpasses:
            info(
                tr(
                    "Kept apart by level or height: the roads at {n} crossing.",
                    "Kept apart by level or height: the roads at {n} crossings.",
                    n=findings.overpasses,
                )
            )
        if findings.gates:
            info(
                tr(
                    "Gates and bollards stop through traffic at {places}.",
                    places=nouns.places(findings.gates),
                )
            )
        if findings.segments_barred:
            info(tr("Barriers close {segments}.", segments=nouns.segments(findings.segments_barred)))

    def _near_misses(self) -> None:
        found, lines = self._findings, self._lines
        if not len(found.miss_roads):
            return
        clients = self._road_clients[found.miss_roads] + self._road_clients[found.miss_other_roads]
        culprits = tuple(
            replace(
                lines.culprit(
                    found.miss_roads[miss],
                    say(
                        "Misses road {id:d} by {distance}",
                        id=lines.feature_ids[found.miss_other_roads[miss]],
                        distance=length(round(found.miss_gap_m[miss], 2)),
                    ),
                    float(clients[miss]),
                ),
                lon=float(found.miss_lon[miss]),
                lat=float(found.miss_lat[miss]),
            )
            for miss in np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED]
        )
        message = say(
            'Roads of layer "{layer}" nearly meet, but are not joined, at {places}; the way round is over '
            "{way} m. If they are junctions, set TOLERANCE to {metres:d} (metres) to join them.",
            layer=lines.layer,
            places=nouns.places(len(clients)),
            way=WAY_ROUND_M,
            metres=math.ceil(found.miss_gap_m.max() + 0.01),
        )
        self._monitor.warn("near_miss", sentences(message, cut_short(len(clients))), culprits)

    def _crossings(self) -> None:
        found, lines = self._findings, self._lines
        clients = self._road_clients[found.crossing_roads]
        if not len(clients):
            return
        culprits = tuple(
            replace(
                lines.culprit(
                    found.crossing_roads[row], say("Crosses a road without a junction"), float(clients[row])
                ),
                lon=float(found.crossing_lon[row]),
                lat=float(found.crossing_lat[row]),
            )
            for row in np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED]
        )
        message = sentences(
            say(
                'Roads of layer "{layer}" cross without a junction at {places}, more often than they meet '
                "at a crossroads. Each is taken for a flyover, where nobody can turn. If they are "
                'junctions, run "Split with lines" with this layer as both inputs, and use that.',
                layer=lines.layer,
                places=nouns.places(len(clients)),
            ),
            cut_short(len(clients)),
        )
        self._monitor.warn("unsplit_crossings", message, culprits)

    def _pieces(self) -> None:
        found = self._findings
        pieces = len(found.piece_roads)
        if not pieces:
            return
        roads = say(
            "{n} piece of road, {distance} in all",
            "{n} pieces of road, {distance} in all",
            n=pieces,
            distance=length(found.piece_length_m.sum()),
        )
        if not (self._matters & ((found.pieces >= 0) | (found.moved_m > JUMP_M))).any():
            self._monitor.info(tr("Cut off from the main network, and not needed: {roads}.", roads=roads))
            return
        clients = self._clients_on(found.pieces, pieces)
        culprits = tuple(
            replace(
                self._lines.culprit(
                    found.piece_roads[piece],
                    say(
                        "Part of {distance} of road cut off from the main network",
                        distance=length(found.piece_length_m[piece]),
                    ),
                    float(clients[piece]),
                ),
                lon=float(found.piece_lon[piece]),
                lat=float(found.piece_lat[piece]),
            )
            for piece in np.argsort(-clients, kind="stable")[:MOST_ROADS_LISTED]
        )
        message = say(
            'Cut off from the main network of layer "{layer}": {roads}, used by {who}. Unless they are '
            "islands, close the gaps with TOLERANCE. If they are, check that the layer has their ferries.",
            layer=self._lines.layer,
            roads=roads,
            who=self._warner.who(found.pieces >= 0),
        )
        self._monitor.warn("cut_off_roads", sentences(message, cut_short(pieces)), culprits)

    def _without_route(self) -> None:
        found, warn = self._findings, self._warner.warn
        warn(
            "far_from_road",
            (found.roads < 0) & ~found.shut_off & np.r_[self._areas.located, self._sites.located],
            say(
                "More than {max_snap_m} m from any road, and so without a route",
                max_snap_m=self._settings.max_snap_m,
            ),
            say("Check their positions, or raise MAX_SNAP."),
            lambda row: say(
                "About {distance} from the nearest road, beyond MAX_SNAP",
                distance=length(found.distance_m[row]),
            ),
        )
        warn(
            "no_way_on",
            found.shut_off,
            say("Unable to get on to a road, and so without a route"),
            NO_WAY_ON,
            lambda _: say("No road within MAX_SNAP can be joined"),
        )
        warn(
            "one_way_trap",
            found.trapped & self._matters,
            say("Caught behind a one-way road, so that they cannot get to or from the main roads"),
            say(
                "A plan may open a site for them alone. This is usually a fault in the layer: mend the "
                "direction, or set OPEN_TRAPS to let them use that road both ways."
            ),
            lambda row: say("One-way roads allow no way out")
            if row < len(self._areas)
            else say("One-way roads allow no way in"),
        )
        warn(
            "no_route",
            (found.roads >= 0) & ~found.routed & ~(found.trapped & self._matters),
            say("On roads with no route between any area and any site"),
            say("Look for gaps in the roads (TOLERANCE closes small ones), one-way streets and barriers."),
            lambda row: say("No route to any site")
            if row < len(self._areas)
            else say("No route from any area"),
        )

    def _doubtful_legs(self) -> None:
        """Each point is listed once, under the first that applies."""
        found, warn = self._findings, self._warner.warn
        tied = self._matters & (found.roads >= 0)
        walled, moved = tied & found.walled, tied & ~found.walled & (found.moved_m > JUMP_M)
        remedy = say("If water is in the way, give it as WATER, or lower MAX_SNAP.")
        warn(
            "leg_crosses",
            walled,
            say("Tied to a road across a river, a shore or a motorway, for want of one on their own side"),
            say(
                "Check their positions, and whether the layer lacks a road or a ferry. To forbid such a "
                "crossing, give its line as WATER."
            ),
            lambda row: say(
                "Tied to a road {distance} away, across water or a motorway",
                distance=length(found.distance_m[row]),
            ),
        )
        warn(
            "moved_to_network",
            moved,
            say("Nearest to a stray fragment or a one-way dead end"),
            sentences(
                say("Each is tied to the connected network nearby instead, in a straight line."), remedy
            ),
            lambda row: say(
                "Tied to a road {distance} away: the nearest is cut off",
                distance=length(found.distance_m[row]),
            ),
        )
        nudged = (found.moved_m > 0.01) & ~walled & ~moved
        if nudged.any():
            self._monitor.info(
                tr("Tied past a stray fragment or a one-way dead end: {who}.", who=self._warner.who(nudged))
            )
        speed = say("Its speed is {speed} km/h (ACCESS_SPEED).", speed=self._settings.leg_kmh)
        pace = speed if self._settings.fastest else None
        remote = tied & ~walled & ~moved & found.remote
        wide = on_own_land(remote, self._areas, self._lines, found, self._monitor)
        if wide.any():
            told = say(
                "Reached by a road, but with their middle up to {distance} from one: {who}. That leg is a "
                "straight line.",
                distance=length(found.distance_m[wide].max()),
                who=self._warner.who(wide),
            )
            self._monitor.info(str(sentences(told, pace)))
        warn(
            "long_leg",
            remote & ~wide,
            say(
                "Over {far} from a road, or over {beyond} beyond the last one",
                far=length(LONG_LEG_M),
                beyond=length(OUTLYING_M),
            ),
            sentences(
                say("The way there is taken to be a straight line, even from an island."), pace, remedy
            ),
            lambda row: say("Tied to a road {distance} away", distance=length(found.distance_m[row])),
        )

    def _clients_on(self, groups: Ints, group_count: int) -> Floats:
        groups = groups[: len(self._areas)]
        return totals(groups[groups >= 0], self._areas.clients[groups >= 0], group_count)
