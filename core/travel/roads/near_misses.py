"""Find the roads that come within a hair of each other, where the way round is long."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints, Mask, ranges, run_starts
from ...base.monitor import Monitor
from . import traits
from .chains import degrees
from .delays import LANE_KMH
from .index import RoadIndex, Spots
from .network import Network
from .settings import RoadRules
from .waiting import cancellable

# A dead end this near a road is worth a look. OpenStreetMap states its junctions, and its tracks and yards
# often end at a wall or at steps, just short of a street.
DEAD_END_M, MAPPED_DEAD_END_M = 5.0, 2.0
_LOOSE_END_M = 2.0
# Two roads that both carry on, each with a vertex, are a junction only this close. A flyover's are farther.
CROSSING_M = 0.5
WAY_ROUND_M = 150.0
_STRETCHES_EXAMINED = 8


@dataclass(frozen=True, eq=False)
class Misses:
    """Each is a vertex, a link that ends there, and the place that it misses."""

    vertices: Ints
    links: Ints
    spots: Spots

    def take(self, rows: Ints | Mask) -> Misses:
        return Misses(self.vertices[rows], self.links[rows], self.spots.take(rows))


def near_misses(
    network: Network, index: RoadIndex, crossings: Misses, rules: RoadRules, monitor: Monitor
) -> Misses:
    """One for each two roads. `crossings` are the `close_vertices` within `CROSSING_M`."""
    links = network.links
    within_m = MAPPED_DEAD_END_M if rules.openstreetmap else DEAD_END_M
    above_kmh = LANE_KMH if rules.openstreetmap and not rules.walking else 0
    dead_ends = np.flatnonzero(degrees(links.tails, links.heads, len(network.vertices)) == 1)
    rows, spots = index.around(network.vertices.xyz[dead_ends], within_m, _STRETCHES_EXAMINED, monitor)
    vertices = np.r_[dead_ends[rows], crossings.vertices]
    misses = Misses(vertices, network.a_link_at(vertices), spots.extended(crossings.spots))
    counts = np.maximum(links.forward_kmh, links.backward_kmh) > above_kmh
    misses = cancellable(
        monitor, _real, network, misses.take(counts[misses.links] & counts[misses.spots.links])
    )
    roads = np.sort([links.roads[misses.links], links.roads[misses.spots.links]], axis=0).astype(np.int64)
    order = np.lexsort((misses.spots.distance_m, *roads))
    return misses.take(order[run_starts(((roads[1] << 32) + roads[0])[order])])


def missed_crossings(network: Network, within_m: float) -> Misses:
    return _real(network, close_vertices(network, min(within_m, CROSSING_M)))


def may_meet(network: Network, vertices: Ints, spots: Spots) -> Mask:
    """A street does not join a motorway, bridge, tunnel or ferry, except at its loose end."""
    links = network.links
    degree = degrees(links.tails, links.heads, len(network.vertices))
    own, other = (links.traits[each] & traits.NO_ENTRY for each in (network.a_link_at(vertices), spots.links))
    nearer_end = np.where(spots.shares < 0.5, links.tails[spots.links], links.heads[spots.links])
    from_end_m = np.minimum(spots.shares, 1 - spots.shares) * network.length_m[spots.links]
    at_loose_end = (degree[nearer_end] == 1) & (from_end_m <= spots.distance_m + _LOOSE_END_M)
    fits = ((other & ~own == 0) | at_loose_end) & ((own & ~other == 0) | (degree[vertices] == 1))
    over_each_other = np.isin(vertices, network.stacked) | (
        np.isin(nearer_end, network.stacked) & (from_end_m <= CROSSING_M)
    )
    return np.asarray(fits & ~over_each_other)


def close_vertices(network: Network, within_m: float) -> Misses:
    xyz, links = network.vertices.xyz, network.links
    tree = cKDTree(xyz, leafsize=32, balanced_tree=False, compact_nodes=False)
    ones, others = tree.query_pairs(within_m, output_type="ndarray").T
    own, met = network.a_link_at(ones), network.a_link_at(others)
    spots = Spots(met, 1.0 * (links.heads[met] == others), np.linalg.norm(xyz[ones] - xyz[others], axis=1))
    return Misses(ones, own, spots).take((own >= 0) & (met >= 0))


def _real(network: Network, misses: Misses) -> Misses:
    links, met = network.links, misses.spots.links
    misses = misses.take((links.tails[met] != misses.vertices) & (links.heads[met] != misses.vertices))
    misses = misses.take(may_meet(network, misses.vertices, misses.spots))
    return misses.take(~_joined_nearby(network, misses)) if len(misses.vertices) else misses


def _joined_nearby(network: Network, misses: Misses) -> Mask:
    """Whether the roads lead to the missed place within `WAY_ROUND_M`, in any direction.

    All the small searches advance together, a link at a time.
    """
    links, spots, count = network.links, misses.spots, len(network.vertices)
    ends, far_ends = np.r_[links.tails, links.heads], np.r_[links.heads, links.tails]
    arcs, degree = np.argsort(ends, kind="stable"), np.bincount(ends, minlength=count)
    firsts = np.cumsum(degree) - degree
    tails, heads, length_m = links.tails[spots.links], links.heads[spots.links], network.length_m[spots.links]

    joined = np.zeros(len(misses.vertices), dtype=bool)
    searches, at = np.arange(len(joined), dtype=np.int64), misses.vertices
    metres: Floats = np.zeros(len(joined))
    seen = searches * count + at
    while len(searches):
        fan = degree[at]
        onward = arcs[ranges(firsts[at], fan)]
        searches, at = np.repeat(searches, fan), far_ends[onward]
        metres = np.repeat(metres, fan) + network.length_m[onward % len(links)]
        for end, share in ((tails, spots.shares), (heads, 1 - spots.shares)):
            there = (at == end[searches]) & (metres + (share * length_m)[searches] <= WAY_ROUND_M)
            joined[searches[there]] = True
        keys = searches * count + at
        going = np.flatnonzero((metres <= WAY_ROUND_M) & ~joined[searches] & ~np.isin(keys, seen))
        going = going[np.lexsort((metres[going], keys[going]))]
        going = going[run_starts(keys[going])]
        searches, at, metres = searches[going], at[going], metres[going]
        seen = np.r_[seen[np.isin(seen // count, searches)], keys[going]]
    return joined
