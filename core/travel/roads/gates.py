"""Bollards and gates: points at which a road is closed, or is private."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask, run_starts
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from . import traits
from .index import RoadIndex, Spots
from .network import Network

ON_ROAD_M = 0.1  # OpenStreetMap's are vertices of their road; one beside it belongs to a path or a fence
BESIDE_ROAD_M = 10.0  # for points that the planner placed


@dataclass(frozen=True, eq=False)
class Gates:
    """One that is not `solid` lets through those who start or end behind it."""

    lon: Floats
    lat: Floats
    solid: Mask
    within_m: float


def with_gates(
    network: Network, index: RoadIndex, layers: Sequence[Gates], monitor: Monitor
) -> tuple[Network, int]:
    """The network with its gates in force, and the number that lie on a road."""
    spots, is_solid = Spots.none(0), np.zeros(0, dtype=bool)
    for gates in layers:
        found = index.nearest(geocentric_m(gates.lon, gates.lat), gates.within_m, monitor)
        on_road = found.links >= 0
        spots, is_solid = spots.extended(found.take(on_road)), np.r_[is_solid, gates.solid[on_road]]
    if not len(is_solid):
        return network, 0
    nearer_end = np.round(spots.shares)
    at_vertex = np.abs(spots.shares - nearer_end) * network.length_m[spots.links] <= ON_ROAD_M
    network, vertices = network.split(spots.links, np.where(at_vertex, nearer_end, spots.shares), monitor)
    solid, private = vertices[is_solid], vertices[~is_solid]

    network = network.with_stubs(private, monitor)
    links = network.links
    marks = links.traits.copy()
    marks[_barred_arms(network, private) % len(links)] |= traits.ENDS_ONLY
    arms, ends = _barred_arms(network, solid), np.r_[links.tails, links.heads]
    copies = network.vertices.take(ends[arms])
    ends[arms] = len(network.vertices) + np.arange(len(arms))
    links = replace(links, tails=ends[: len(links)], heads=ends[len(links) :], traits=marks)
    return replace(network, vertices=network.vertices.extended(copies), links=links), len(vertices)


def _barred_arms(network: Network, vertices: Ints) -> Ints:
    """The ends of links at these vertices, tails and then heads.

    A gate that was mapped on a junction belongs to the side road, so the road that runs through is spared.
    """
    links = network.links
    ends = np.r_[links.tails, links.heads]
    arms = np.flatnonzero(np.isin(ends, vertices))
    link = arms % len(links)
    kmh = np.maximum(links.forward_kmh, links.backward_kmh)[link]
    own_road = ends[arms].astype(np.int64) * (int(links.roads.max()) + 1) + links.roads[link]
    _, road_at, arms_of_road = np.unique(own_road, return_inverse=True, return_counts=True)
    arms = arms[np.lexsort((-kmh, -arms_of_road[road_at], ends[arms]))]
    firsts = np.flatnonzero(run_starts(ends[arms]))
    sizes = np.diff(np.r_[firsts, len(arms)])
    ranks = np.arange(len(arms)) - np.repeat(firsts, sizes)
    return arms[(ranks >= 2) | (np.repeat(sizes, sizes) <= 2)]
