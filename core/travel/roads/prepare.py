"""Everything that the two engines share: cleaning, gaps, delays, gates, ties, barriers and private roads."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from ...inputs.places import Places
from . import diagnosis, traits
from .approach import Approach, Blocked
from .chains import degrees
from .connectivity import Connectivity, Soundness, assess_links, with_traps_opened
from .crossings import unsplit_crossings
from .delays import delayed
from .findings import Findings
from .gaps import close_gaps
from .gates import Gates, with_gates
from .index import RoadIndex, Spots
from .matrix import Access
from .near_misses import near_misses
from .network import Lines, Network, build_network
from .residents import with_quays_open, without_through_trips
from .settings import RoadSettings
from .ties import Roles, tie_points
from .waiting import cancellable
from .walls import Walls

_ON_ROAD_M = 0.01  # the slack in MAX_SNAP


@dataclass(frozen=True, eq=False)
class Obstacles:
    """`barred` tells which links a barrier closes, and `blocked` which legs one stops."""

    walls: Lines | None = None
    gates: tuple[Gates, ...] = ()
    barred: Callable[[Network, Monitor], Mask] | None = None
    blocked: Blocked | None = None


@dataclass(frozen=True, eq=False)
class Prepared:
    network: Network
    access: Access
    connectivity: Connectivity
    findings: Findings


def prepare(
    lines: Lines, areas: Places, sites: Places, settings: RoadSettings, obstacles: Obstacles, monitor: Monitor
) -> Prepared:
    """A network with a vertex for each area and site, or an error if nearly nothing would route.

    Barriers close roads only after the ties, so that no point is moved to escape one.
    """
    drawn, gaps_closed = _cleaned(lines, settings, monitor)
    index = RoadIndex(drawn, monitor)
    misses = near_misses(drawn, index, settings.rules, monitor)
    states_junctions = settings.rules.openstreetmap or lines.levels is not None
    crossings = Spots.none(0) if states_junctions else unsplit_crossings(drawn, index, monitor)
    crossed = drawn.along(crossings.links, crossings.shares)
    network, gates = _as_travelled(drawn, index, settings, obstacles, monitor)
    if network.vertices is not drawn.vertices:
        index = RoadIndex(network, monitor)
    soundness = cancellable(monitor, assess_links, network)
    monitor.progress(0.5)

    roles = Roles(len(areas), len(sites))
    approach = _approach(network, index, areas, sites, settings, obstacles, monitor)
    spots, moved_m = tie_points(roles, approach, soundness)
    tied = spots.links >= 0
    shut_off, distance_m = _distances(approach, spots)
    diagnosis.require_points_near_roads(lines, index, areas, sites, tied | shut_off, distance_m, settings)
    diagnosis.require_ways_on(lines.layer, areas, sites, tied, shut_off)
    monitor.progress(0.8)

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
        crossing_roads=drawn.links.roads[crossings.links],
        crossing_lon=crossed.lon,
        crossing_lat=crossed.lat,
        segments=len(drawn.links),
        gaps_closed=gaps_closed,
        overpasses=len(drawn.stacked) // 2,
        gates=gates,
        segments_barred=len(whole.links) - len(passable.links),
    )
    if findings.nearly_nothing_routes(areas):
        unbarred = cancellable(monitor, lambda: _routed(Connectivity(whole), plain))[: len(areas)]
        raise diagnosis.no_routes(lines.layer, whole, plain, areas, findings, unbarred, monitor)
    return Prepared(searched, access, connectivity, findings)


def _cleaned(lines: Lines, settings: RoadSettings, monitor: Monitor) -> tuple[Network, int]:
    network = cancellable(monitor, build_network, lines)
    if not len(network.links):
        raise InputError(f'Every line of layer "{lines.layer}" has zero length. Choose a layer of roads.')
    monitor.progress(0.3)
    return close_gaps(network, settings.tolerance_m, monitor) if settings.tolerance_m else (network, 0)


def _as_travelled(
    network: Network, index: RoadIndex, settings: RoadSettings, obstacles: Obstacles, monitor: Monitor
) -> tuple[Network, int]:
    """With its delays, its gates and its loose ends; and the number of gates."""
    if settings.fastest:
        network = cancellable(monitor, delayed, network, settings)
    network, gates = with_gates(network, index, obstacles.gates, monitor)
    network = cancellable(monitor, with_quays_open, network)
    if settings.open_traps:
        network = cancellable(monitor, with_traps_opened, network)
    return _with_loose_ends_open(network, monitor), gates


def _with_loose_ends_open(network: Network, monitor: Monitor) -> Network:
    """People get on where a ferry, tunnel or motorway ends at no other road: the layer lacks that road."""
    links = network.links
    shut = links.take(traits.having(links.traits, traits.NO_ENTRY))
    ends = np.r_[shut.tails, shut.heads]
    ends = ends[degrees(links.tails, links.heads, len(network.vertices))[ends] == 1]
    if not len(ends):
        return network
    network = network.with_stubs(ends, monitor)
    marks = network.links.traits.copy()
    marks[network.a_link_at(ends)] &= traits.ENDS_ONLY
    return replace(network, links=replace(network.links, traits=marks))


def _approach(
    network: Network,
    index: RoadIndex,
    areas: Places,
    sites: Places,
    settings: RoadSettings,
    obstacles: Obstacles,
    monitor: Monitor,
) -> Approach:
    """Its points are the rows of `Roles`."""
    lon, lat = np.r_[areas.lon, sites.lon, sites.lon], np.r_[areas.lat, sites.lat, sites.lat]
    walls = None
    if obstacles.walls is not None:
        courses = cancellable(monitor, build_network, obstacles.walls)
        walls = Walls(courses, monitor) if len(courses.links) else None
    within_m = settings.max_snap_m + _ON_ROAD_M
    return Approach(
        network, index, lon, lat, geocentric_m(lon, lat), within_m, obstacles.blocked, walls, monitor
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
