"""The time lost at junctions and quays. It is folded into the links' speeds, which both engines share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Mask
from . import traits
from .chains import degrees
from .network import Network
from .settings import RoadSettings

# Seconds lost at a crossroads, and where three roads meet: from a slower road, and among equals. Passing a
# slower side road costs nothing. A town is slow because it has many junctions.
CROSSROADS_S, GIVE_WAY_S, EQUALS_S = 3.0, 2.0, 1.0
LANE_KMH = 15.0  # a way no faster than this, such as a track or a yard, makes no junction
_CRAWL_KMH = 3.0  # the junctions at both ends of a very short link are really one


def delayed(network: Network, settings: RoadSettings) -> Network:
    """The network at the planner's pace, with the waits for ferries and the time factor."""
    links, length_m = network.links, network.length_m
    speeds = [links.forward_kmh, links.backward_kmh]
    if settings.rules.typical and not settings.rules.walking:
        speeds = [
            np.maximum(_slowed(kmh, length_m, seconds), np.minimum(kmh, _CRAWL_KMH))
            for kmh, seconds in zip(speeds, _junction_seconds(network))
        ]
    ferry = traits.having(links.traits, traits.FERRY)
    if ferry.any() and settings.usual_ferry_wait:
        seconds = 60 * settings.usual_ferry_wait * _share_of_wait(network, ferry)
        speeds = [np.where(ferry, _slowed(kmh, length_m, seconds), kmh) for kmh in speeds]
    forward, backward = (kmh / settings.time_factor for kmh in speeds)
    return replace(network, links=replace(links, forward_kmh=forward, backward_kmh=backward))


def _slowed(kmh: Floats, length_m: Floats, seconds: Floats) -> Floats:
    return kmh / (1 + kmh * seconds / (3.6 * np.maximum(length_m, 1e-9)))


def _junction_seconds(network: Network) -> tuple[Floats, Floats]:
    """For each link, on coming to its head and to its tail. A private road makes no junction."""
    links, count = network.links, len(network.vertices)
    kmh = np.maximum(links.forward_kmh, links.backward_kmh)
    public = ~traits.having(links.traits, traits.ENDS_ONLY | traits.FERRY) & (kmh > LANE_KMH)
    ends, end_kmh = np.r_[links.tails[public], links.heads[public]], np.tile(kmh[public], 2)
    arms = np.bincount(ends, minlength=count)
    is_junction = arms > 2
    ends, end_kmh = ends[is_junction[ends]], end_kmh[is_junction[ends]]
    top_kmh = np.zeros(count)
    np.maximum.at(top_kmh, ends, end_kmh)
    among_equals = np.bincount(ends[end_kmh == top_kmh[ends]], minlength=count) > 2
    stops = ~traits.having(links.traits, traits.MOTORWAY | traits.FERRY)
    at_head, at_tail = (
        np.select(
            [~stops | ~is_junction[end], arms[end] > 3, kmh < top_kmh[end], among_equals[end]],
            [0.0, CROSSROADS_S, GIVE_WAY_S, EQUALS_S],
        )
        for end in (links.heads, links.tails)
    )
    return at_head, at_tail


def _share_of_wait(network: Network, ferry: Mask) -> Floats:
    """Half for each end of a link that is a quay, so a crossing has one wait however it was drawn."""
    links, count = network.links, len(network.vertices)
    at_sea = degrees(links.tails[ferry], links.heads[ferry], count)
    quay = (at_sea == 1) | (degrees(links.tails, links.heads, count) > at_sea)
    return 0.5 * quay[links.tails] + 0.5 * quay[links.heads]
