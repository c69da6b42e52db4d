"""The places along a road layer where a clinic could stand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.base.arrays import Floats, Ints, ranges
from ...core.base.monitor import Monitor
from ...core.travel.roads import osm, traits
from ...core.travel.roads.connectivity import assess_links
from ...core.travel.roads.network import build_network
from ...core.travel.roads.settings import RoadRules
from ...core.travel.roads.waiting import cancellable
from ..reading.snapshot import LayerSnapshot
from .network.reading import read_roads

_SPACING_M = 100.0


@dataclass(frozen=True, eq=False)
class Roadside:
    """`merit` is half for a junction and half for the road's speed. `feature_ids` are those of the roads."""

    lon: Floats
    lat: Floats
    merit: Floats
    feature_ids: Ints


def read_roadside(layer: LayerSnapshot, monitor: Monitor) -> Roadside:
    """On public roads that lead somewhere: no footpath, motorway, bridge, tunnel, ferry or stray fragment."""
    rules = RoadRules(openstreetmap=osm.looks_like_openstreetmap(layer.fields.names()))
    roads = read_roads(layer, rules, monitor)
    network = cancellable(monitor, build_network, roads.lines)
    soundness = cancellable(monitor, assess_links, network)
    links = network.links
    no_entry = traits.having(roads.lines.traits[links.roads], traits.NO_ENTRY | traits.ENDS_ONLY)
    usable = np.flatnonzero(soundness.good_start & soundness.good_end & ~no_entry)
    kmh = np.maximum(links.forward_kmh, links.backward_kmh)
    pace = kmh / kmh[usable].max(initial=1.0)

    usable = usable[np.argsort(-kmh[usable], kind="stable")]  # so that a junction takes its fastest road
    ends, firsts, degrees = np.unique(
        np.column_stack([links.tails[usable], links.heads[usable]]), return_index=True, return_counts=True
    )
    cuts = (network.length_m[usable] // _SPACING_M).astype(np.int64)
    cut_links = np.repeat(usable, cuts)
    between = network.along(cut_links, ranges(np.ones_like(cuts), cuts) / np.repeat(cuts + 1, cuts))
    spots, on = network.vertices.take(ends).extended(between), np.r_[usable[firsts // 2], cut_links]
    junction = np.r_[degrees > 2, np.zeros(len(between))]
    return Roadside(spots.lon, spots.lat, (junction + pace[on]) / 2, roads.lines.feature_ids[links.roads[on]])
