"""Let a trip use private roads at its start and at its end, and never in between.

Each private estate is there twice: once with ways out of it only, and once with ways into it only. A trip
starts in the first and ends in the second, so any engine obeys the rule without knowing of it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Ints, Mask, totals
from . import traits
from .connectivity import Connectivity, longest_in_piece
from .network import Links, Network

# Roads that add up to less than this, behind a private road or a motorway, are a yard or a service area.
POCKET_M = 3000.0


def secluded_links(network: Network, pieces: Ints) -> Mask:
    """The links that are no way in for someone who merely lives near them. `pieces` is by link."""
    apart = traits.having(network.links.traits, traits.ENDS_ONLY | traits.MOTORWAY)
    if not apart.any():
        return apart
    parts = Connectivity(network.only(~apart)).pieces()[network.links.tails]
    length_m, is_longest = longest_in_piece(parts, np.where(apart, 0, network.length_m), pieces)
    return np.asarray(apart | ((length_m < POCKET_M) & ~is_longest))


def with_quays_open(network: Network) -> Network:
    """A terminal's lanes are often for customers only. If a public ferry has no others, they are public."""
    links = network.links
    private, ferry = (traits.having(links.traits, trait) for trait in (traits.ENDS_ONLY, traits.FERRY))
    if not private.any() or not ferry.any():
        return network
    # A terminal may have a public yard behind its gate.
    parts = Connectivity(network.only(~private & ~ferry)).pieces()
    part_m = totals(parts[links.tails], network.length_m * (~private & ~ferry), len(parts))
    is_town = part_m >= min(POCKET_M, part_m.max())
    lanes = ~ferry & (private | ~is_town[parts[links.tails]])
    terminals = Connectivity(network.only(lanes)).pieces()
    quays = np.r_[links.tails[ferry & ~private], links.heads[ferry & ~private]]
    terminal = terminals[links.tails]
    private_m = totals(terminal, network.length_m * (private & ~ferry), len(parts))
    opened = np.isin(terminal, terminals[quays[~is_town[parts[quays]]]]) & (private_m[terminal] < POCKET_M)
    marks = np.where(opened & private & ~ferry, links.traits ^ traits.ENDS_ONLY, links.traits)
    return replace(network, links=replace(links, traits=marks))


def without_through_trips(network: Network, arrivals: Ints) -> tuple[Network, Ints]:
    """The network with its estates doubled, and the vertices in it at which the `arrivals` are reached."""
    links, count = network.links, len(network.vertices)
    private = traits.having(links.traits, traits.ENDS_ONLY)
    if not private.any():
        return network, arrivals
    inner = _inner_vertices(network, private)
    twin = np.where(inner, count + np.cumsum(inner) - 1, np.arange(count)).astype(np.int32)
    local = inner[links.tails] | inner[links.heads]
    estate, length_m = links.take(local), network.length_m[local]
    from_inside, to_inside = inner[estate.tails], inner[estate.heads]
    outward = replace(
        estate, forward_kmh=estate.forward_kmh * from_inside, backward_kmh=estate.backward_kmh * to_inside
    )
    inward = replace(
        estate,
        tails=twin[estate.tails],
        heads=twin[estate.heads],
        forward_kmh=estate.forward_kmh * to_inside,
        backward_kmh=estate.backward_kmh * from_inside,
    )
    # For a trip that never leaves its estate.
    ends = np.unique(arrivals[inner[arrivals]]).astype(np.int32)
    nothing = np.zeros(len(ends), dtype=np.int32)
    top_kmh = max(links.forward_kmh.max(), links.backward_kmh.max())
    stays = Links(ends, twin[ends], nothing + top_kmh, nothing + 0.0, nothing, nothing.astype(np.uint8))

    public = network.only(~local & ~private)
    doubled = replace(
        network,
        vertices=network.vertices.extended(network.vertices.take(np.flatnonzero(inner))),
        links=public.links.extended(outward).extended(inward).extended(stays),
        length_m=np.r_[public.length_m, length_m, length_m, np.zeros(len(ends))],
    )
    return doubled.only((doubled.links.forward_kmh > 0) | (doubled.links.backward_kmh > 0)), twin[arrivals]


def _inner_vertices(network: Network, private: Mask) -> Mask:
    """Those that need a private road to get to or from the public roads of their piece of network."""
    whole, public = Connectivity(network), network.only(~private)
    open_to_all, pieces, links = Connectivity(public), whole.pieces(), public.links

    def in_longest(labels: Ints) -> Mask:
        inside_m = np.where(labels[links.tails] == labels[links.heads], public.length_m, 0)
        length_m, is_longest = longest_in_piece(labels[links.tails], inside_m, pieces[links.tails])
        return np.isin(labels, labels[links.tails[is_longest & (length_m > 0)]])

    joined = in_longest(open_to_all.pieces())
    core, circuits = in_longest(open_to_all.circuits()) & joined, whole.circuits()
    inner = ~joined | (~core & np.isin(circuits, circuits[core]))
    # A one-way street may lead only into such roads, or come only out of them.
    outer = Connectivity(public.only(~inner[links.tails] & ~inner[links.heads]))
    inner |= whole.leading_to(core) & ~outer.leading_to(core)
    return np.asarray(inner | (whole.reached_from(core) & ~outer.reached_from(core)))
