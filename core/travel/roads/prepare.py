"""Everything that the two engines share: cleaning, gaps, ties and barriers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from ...inputs.places import Places
from . import diagnosis
from .connectivity import Connectivity, Soundness, assess_links
from .findings import Findings
from .gaps import close_gaps
from .index import RoadIndex, Spots
from .matrix import Access
from .network import Lines, Network, build_network
from .settings import RoadSettings
from .ties import Roles, tie_points
from .waiting import cancellable

Barred = Callable[[Network, Monitor], Mask]


@dataclass(frozen=True, eq=False)
class Prepared:
    network: Network
    access: Access
    connectivity: Connectivity
    findings: Findings


def prepare(
    lines: Lines,
    areas: Places,
    sites: Places,
    settings: RoadSettings,
    barred: Barred | None,
    monitor: Monitor,
) -> Prepared:
    """A network with a vertex for each area and site, or an error if nearly nothing would route.

    `barred` tells which links a barrier closes. It comes after the ties, so that no point is ever tied
    across a barrier to escape it, and a barrier can only raise costs.
    """
    network, gaps_closed = _cleaned(lines, settings, monitor)
    soundness = cancellable(monitor, assess_links, network)
    monitor.progress(0.5)
    roles = Roles(len(areas), len(sites))
    spots, moved, distance_m = _tied(lines, network, soundness, areas, sites, settings, monitor)
    monitor.progress(0.8)

    tied = spots.links >= 0
    vertices = np.full(len(tied), -1)
    whole, vertices[tied] = network.split(spots.links[tied], spots.shares[tied], monitor)
    passable = whole if barred is None else whole.only(~barred(whole, monitor))
    access = Access(roles, vertices, np.where(tied, distance_m, 0) * settings.access_cost_per_m)

    connectivity = cancellable(monitor, Connectivity, passable)
    points = slice(len(areas) + len(sites))
    cut_off, piece_of_link = _cut_off_pieces(soundness)
    middles = network.along(cut_off, np.full(len(cut_off), 0.5))
    findings = Findings(
        roads=np.where(tied, network.links.roads[spots.links], -1)[points],
        distance_m=distance_m[points],
        moved=moved[points],
        routed=cancellable(monitor, _routed, connectivity, access),
        pieces=np.where(tied, piece_of_link[spots.links], -1)[points],
        piece_roads=network.links.roads[cut_off],
        piece_length_m=soundness.piece_length_m[soundness.pieces[cut_off]],
        piece_lon=middles.lon,
        piece_lat=middles.lat,
        segments=len(network.links),
        gaps_closed=gaps_closed,
        segments_barred=len(whole.links) - len(passable.links),
    )
    if findings.nearly_nothing_routes(areas):
        unbarred = cancellable(monitor, lambda: _routed(Connectivity(whole), access))[: len(areas)]
        raise diagnosis.no_routes(lines.layer, whole, access, areas, findings, unbarred, monitor)
    return Prepared(passable, access, connectivity, findings)


def _cleaned(lines: Lines, settings: RoadSettings, monitor: Monitor) -> tuple[Network, int]:
    network = cancellable(monitor, build_network, lines)
    if not len(network.links):
        raise InputError(f'Every line of layer "{lines.layer}" has zero length. Choose a layer of roads.')
    monitor.progress(0.3)
    return close_gaps(network, settings.tolerance_m, monitor) if settings.tolerance_m else (network, 0)


def _tied(
    lines: Lines,
    network: Network,
    soundness: Soundness,
    areas: Places,
    sites: Places,
    settings: RoadSettings,
    monitor: Monitor,
) -> tuple[Spots, Mask, Floats]:
    """By row of `Roles`: its place on the roads, whether it was moved, and how far it is from them."""
    index = RoadIndex(network, monitor)
    roles = Roles(len(areas), len(sites))
    xyz = geocentric_m(np.r_[areas.lon, sites.lon, sites.lon], np.r_[areas.lat, sites.lat, sites.lat])
    spots, moved = tie_points(xyz, roles, index, soundness, settings.max_snap_m, monitor)
    distance_m = spots.distance_m.copy()
    far = (spots.links < 0) & np.isfinite(xyz).all(axis=1)
    distance_m[far] = cancellable(monitor, index.rough_distance_m, xyz[far])
    diagnosis.require_points_near_roads(lines, index, areas, sites, spots.links >= 0, distance_m, settings)
    return spots, moved, distance_m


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
