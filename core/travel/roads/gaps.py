"""Close the small gaps that digitising leaves between roads."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints, run_starts
from ...base.monitor import Monitor
from . import traits
from .chains import chain_labels, degrees
from .connectivity import Connectivity
from .index import RoadIndex, Spots
from .near_misses import may_meet, missed_crossings
from .network import Links, Network
from .waiting import cancellable

_STRETCHES_EXAMINED = 48


def close_gaps(network: Network, tolerance_m: float, monitor: Monitor) -> tuple[Network, int]:
    """The network with a two-way link across each gap, and the number of road ends that were joined.

    No vertex moves, so roads that pass close by each other, as at a flyover, stay apart.
    """
    ends, spots = find_gaps(network, RoadIndex(network, monitor), tolerance_m, monitor)
    crossings = cancellable(monitor, missed_crossings, network, tolerance_m)
    apart = ~np.isin(crossings.vertices, ends)
    ends, spots = np.r_[ends, crossings.vertices[apart]], spots.extended(crossings.spots.take(apart))
    met = network.links.take(spots.links)
    kmh = np.maximum(met.forward_kmh, met.backward_kmh)
    network, meetings = network.split(spots.links, spots.shares, monitor)
    marks = met.traits & (traits.MOTORWAY | traits.OFF_GROUND)
    bridges = Links(ends.astype(np.int32), meetings, kmh, kmh, met.roads, marks).take(ends != meetings)
    return cancellable(monitor, network.joined, bridges), len(np.unique(bridges.tails))


def find_gaps(network: Network, index: RoadIndex, within_m: float, monitor: Monitor) -> tuple[Ints, Spots]:
    """Vertices at which a line stops short, each with the nearest place on each road that it misses.

    A dead end misses any other road or dead end nearby. Any line end misses another piece of network.
    """
    links = network.links
    degree = degrees(links.tails, links.heads, len(network.vertices))
    chains = cancellable(monitor, chain_labels, links.tails, links.heads, degree == 2)
    pieces = cancellable(monitor, lambda: Connectivity(network).pieces())
    own_chain = np.full(len(degree), -1)
    own_chain[links.tails] = own_chain[links.heads] = chains

    ends = network.line_ends[degree[network.line_ends] > 0]
    ends = ends[(degree[ends] == 1) | (pieces[ends] != np.bincount(pieces).argmax())]
    rows, spots = index.around(network.vertices.xyz[ends], within_m, _STRETCHES_EXAMINED, monitor)
    ends, tails, heads = ends[rows], links.tails[spots.links], links.heads[spots.links]
    other_road = (chains[spots.links] != own_chain[ends]) | (degree[tails] == 1) | (degree[heads] == 1)
    missed = (pieces[tails] != pieces[ends]) | ((degree[ends] == 1) & other_road)
    missed = np.flatnonzero(missed & (tails != ends) & (heads != ends) & may_meet(network, ends, spots))

    keys = ends[missed].astype(np.int64) * (int(chains.max()) + 2) + chains[spots.links[missed]]
    order = cancellable(monitor, np.lexsort, (spots.distance_m[missed], keys))
    nearest = missed[order[run_starts(keys[order])]]
    return ends[nearest], spots.take(nearest)
