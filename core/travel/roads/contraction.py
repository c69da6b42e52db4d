"""Node contraction (Geisberger et al. 2008) of minor junctions: Dijkstra then settles a tenth as many."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints, Mask, ranges, run_starts
from .chains import Edges

# Removing a junction joins all its neighbours to each other, which pays only while they are few.
_MOST_NEIGHBOURS = 9
_WORTHWHILE = 0.02  # the share of the junctions that a round must remove


def contract_nodes(edges: Edges, kept: Mask, targets: Ints) -> tuple[Edges, Edges]:
    """The arcs between the junctions that remain, and the ramps from each of the `targets` to them.

    Both are sorted by tail. Every arc is listed from each of its ends. A cheapest route between a `kept`
    junction and a target is a run of arcs and then one of the target's ramps.
    """
    arcs = _cheapest(edges.extended(Edges(edges.heads, edges.tails, edges.backward, edges.forward)))
    ramps = Edges(targets, targets, np.zeros(len(targets)), np.zeros(len(targets)))
    # Scattered ranks, because in map order only the first junction of each street would be chosen.
    ranks = (np.arange(len(kept), dtype=np.int64) * 2654435761) % 2**32
    while True:
        degree = np.bincount(arcs.tails, minlength=len(kept)).astype(np.int64)
        gone = _independent(arcs, (degree > 0) & (degree <= _MOST_NEIGHBOURS) & ~kept, (degree << 32) + ranks)
        if np.count_nonzero(gone) <= _WORTHWHILE * np.count_nonzero(degree):
            return arcs, ramps
        ramps = _cheapest(_bypassing(ramps, gone, arcs, degree))
        arcs = _bypassing(arcs.take(~gone[arcs.tails]), gone, arcs, degree)
        arcs = _cheapest(arcs.take(arcs.tails != arcs.heads))


def _independent(arcs: Edges, candidates: Mask, ranks: Ints) -> Mask:
    """The candidates that rank before every candidate next to them, so that no two are neighbours."""
    chosen = candidates.copy()
    chosen[arcs.tails[candidates[arcs.heads] & (ranks[arcs.heads] < ranks[arcs.tails])]] = False
    return chosen


def _bypassing(edges: Edges, gone: Mask, arcs: Edges, degree: Ints) -> Edges:
    """`edges`, with each that ends at a removed junction carried on along every arc from there."""
    hit = gone[edges.heads]
    junctions = edges.heads[hit]
    onward = arcs.take(ranges((np.cumsum(degree) - degree)[junctions], degree[junctions]))
    before = edges.take(np.repeat(np.flatnonzero(hit), degree[junctions]))
    carried = Edges(
        before.tails, onward.heads, before.forward + onward.forward, before.backward + onward.backward
    )
    return edges.take(~hit).extended(carried)


def _cheapest(edges: Edges) -> Edges:
    """Sorted, with parallel edges as one at the least cost each way. SciPy would add them up."""
    keys = (edges.tails.astype(np.int64) << 32) + edges.heads
    order = np.argsort(keys, kind="stable")
    firsts = np.flatnonzero(run_starts(keys[order]))
    forward, backward = (
        np.minimum.reduceat(costs[order], firsts) for costs in (edges.forward, edges.backward)
    )
    return Edges(edges.tails[order[firsts]], edges.heads[order[firsts]], forward, backward)
