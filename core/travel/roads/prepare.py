"""Put areas and sites on a map of the roads, for either engine: ties, barriers and private roads."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from ...inputs.places import Places
from . import diagnosis
from .approach import Approach
from .connectivity import Connectivity, Soundness
from .findings import Findings
from .index import Spots
from .matrix import Access
from .network import Lines, Network
from .residents import without_through_trips
from .road_map import Obstacles, RoadMap
from .settings import RoadSettings
from .ties import TiedRows, tie_points
from .waiting import cancellable

_ON_ROAD_M = 0.01  # the slack in MAX_SNAP


@dataclass(frozen=True, eq=False)
class Prepared:
    network: Network
    access: Access
    connectivity: Connectivity
    findings: Findings


def prepare(
    lines: Lines,
    road_map: RoadMap,
    areas: Places,
    sites: Places,
    settings: RoadSettings,
    obstacles: Obstacles,
    monitor: Monitor,
) -> Prepared:
    """A network with a vertex for each area and site, or an error if nearly nothing would route.

    Barriers close roads only after the ties, so that no point is moved to escape one.
    """
    network, index, soundness, faults = road_map.network, road_map.index, road_map.soundness, road_map.faults
    drawn, misses = faults.drawn, faults.misses
    roles = TiedRows(len(areas), len(sites))
    approach = _approach(road_map, areas, sites, settings, obstacles, monitor)
    spots, moved_m = tie_points(roles, approach, soundness, road_map.secluded)
    tied = spots.links >= 0
    shut_off, distance_m = _distances(approach, spots)
    diagnosis.require_points_near_roads(lines, index, areas, sites, tied | shut_off, distance_m, settings)
    diagnosis.require_ways_on(lines.layer, areas, sites, tied, shut_off)
    monitor.progress(0.6)

    vertices = np.full(len(tied), -1)
    whole, vertices[tied] = network.split(spots.links[tied], spots.shares[tied], monitor)
    passable = whole if obstacles.barred is None else whole.only(~obstacles.barred(whole, monitor))
    plain = Access(roles, vertices, np.where(tied, distance_m, 0) * settings.access_cost_per_m)
    arrivals, access = plain.tied(roles.arrivals), replace(plain, vertices=vertices.copy())
    searched, access.vertices[arrivals] = cancellable(
        monitor, without_through_trips, passable, vertices[arrivals]
    )
    connectivity = cancellable(monitor, Connectivity, searched)

    points = np.arange(len(areas) + len(sites))
    links = spots.links[points]
    trapped = np.where(points < len(areas), soundness.shut_in[links], soundness.shut_out[links])
    cut_off, piece_of_link = _cut_off_pieces(soundness)
    middles = network.along(cut_off, np.full(len(cut_off), 0.5))
    findings = Findings(
        roads=np.where(tied[points], network.links.roads[links], -1),
        distance_m=distance_m[points],
        shut_off=shut_off[points],
        moved_m=moved_m[points],
        walled=approach.walled(points, spots.take(points)),
        remote=approach.remote(points, spots.take(points)),
        trapped=trapped & tied[points],
        routed=cancellable(monitor, _routed, connectivity, access),
        pieces=np.where(tied[points], piece_of_link[links], -1),
        piece_roads=network.links.roads[cut_off],
        piece_length_m=soundness.piece_length_m[soundness.pieces[cut_off]],
        piece_lon=middles.lon,
        piece_lat=middles.lat,
        cut_off_roads=np.unique(network.links.roads[piece_of_link >= 0]),
        miss_roads=drawn.links.roads[misses.links],
        miss_other_roads=drawn.links.roads[misses.spots.links],
        miss_gap_m=misses.spots.distance_m,
        miss_lon=drawn.vertices.lon[misses.vertices],
        miss_lat=drawn.vertices.lat[misses.vertices],
        crossing_roads=drawn.links.roads[faults.crossings.links],
        crossing_lon=faults.crossed.lon,
        crossing_lat=faults.crossed.lat,
        segments=len(drawn.links),
        gaps_closed=faults.gaps_closed,
        overpasses=len(drawn.stacked) // 2,
        gates=road_map.gates,
        segments_barred=len(whole.links) - len(passable.links),
    )
    if findings.nearly_nothing_routes(areas):
        unbarred = cancellable(monitor, lambda: _routed(Connectivity(whole), plain))[: len(areas)]
        raise diagnosis.no_routes(lines.layer, whole, plain, areas, findings, unbarred, monitor)
    return Prepared(searched, access, connectivity, findings)


def _approach(
    road_map: RoadMap,
    areas: Places,
    sites: Places,
    settings: RoadSettings,
    obstacles: Obstacles,
    monitor: Monitor,
) -> Approach:
    """Its points are the rows of `Roles`."""
    lon, lat = np.r_[areas.lon, sites.lon, sites.lon], np.r_[areas.lat, sites.lat, sites.lat]
    within_m = settings.max_snap_m + _ON_ROAD_M
    return Approach(
        road_map.network,
        road_map.index,
        lon,
        lat,
        geocentric_m(lon, lat),
        within_m,
        obstacles.blocked,
        road_map.walls,
        monitor,
    )


def _distances(approach: Approach, spots: Spots) -> tuple[Mask, Floats]:
    """For each point: whether it is untied although a road is in reach, and how far it is from the roads."""
    index, xyz, monitor = approach.index, approach.xyz, approach.monitor
    distance_m, shut_off = spots.distance_m.copy(), np.zeros(len(xyz), dtype=bool)
    untied = (spots.links < 0) & np.isfinite(xyz).all(axis=1)
    distance_m[untied] = cancellable(monitor, index.rough_distance_m, xyz[untied])
    shut_off[untied] = index.nearest(xyz[untied], approach.within_m, monitor).links >= 0
    return shut_off, distance_m


def _routed(connectivity: Connectivity, access: Access) -> Mask:
    """For the areas and then the sites: whether a route joins it to any of the other kind."""
    roles = access.roles
    areas, sites = access.tied(roles.areas), access.tied(roles.arrivals)
    routed = np.zeros(roles.area_count + roles.site_count, dtype=bool)
    routed[areas] = connectivity.leading_to(access.vertices[sites])[access.vertices[areas]]
    routed[sites] = connectivity.reached_from(access.vertices[areas])[access.vertices[sites]]
    return routed


def _cut_off_pieces(soundness: Soundness) -> tuple[Ints, Ints]:
    """A link of each piece but the longest, longest first, and each link's place in that list, or -1."""
    lengths = soundness.piece_length_m
    pieces = np.argsort(-lengths, kind="stable")[1 : np.count_nonzero(lengths)]
    a_link, rank = np.zeros(len(lengths), dtype=np.int64), np.full(len(lengths), -1)
    a_link[soundness.pieces] = np.arange(len(soundness.pieces))
    rank[pieces] = np.arange(len(pieces))
    return a_link[pieces], rank[soundness.pieces]
