"""Shrink a network to its junctions without changing any cost between the vertices that matter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals


@dataclass(frozen=True, eq=False)
class Edges:
    """The cost from tail to head and back again, infinite where that is forbidden."""

    tails: Ints
    heads: Ints
    forward: Floats
    backward: Floats

    def take(self, rows: Ints | Mask) -> Edges:
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows  # A mask is slow to index with.
        return Edges(*(each.take(rows) for each in vars(self).values()))

    def extended(self, more: Edges) -> Edges:
        return Edges(*map(np.concatenate, zip(vars(self).values(), vars(more).values())))


def degrees(tails: Ints, heads: Ints, vertex_count: int) -> Ints:
    return np.bincount(tails, minlength=vertex_count) + np.bincount(heads, minlength=vertex_count)


def chain_labels(tails: Ints, heads: Ints, plain: Mask) -> Ints:
    """A label for each link, shared along a chain of `plain` vertices; -1 on a ring of them."""
    labels = np.full(len(tails), -1)
    for chains, arcs in _walk(np.r_[tails, heads], plain):
        links = arcs % len(tails)
        np.maximum.at(labels, links, chains)  # each chain is walked from both of its ends
    return labels


def contracted(edges: Edges, needed: Mask) -> Edges:
    """One edge for each chain of plain vertices, sparing the `needed` ones. Loops are dropped."""
    plain = (degrees(edges.tails, edges.heads, len(needed)) == 2) & ~needed
    starts, ends = np.r_[edges.tails, edges.heads], np.r_[edges.heads, edges.tails]
    there, back = np.r_[edges.forward, edges.backward], np.r_[edges.backward, edges.forward]
    tails = starts[~plain[starts]]
    heads, forward, backward = np.empty_like(tails), np.zeros(len(tails)), np.zeros(len(tails))
    for chains, arcs in _walk(starts, plain):
        heads[chains] = ends[arcs]
        forward[chains] += there[arcs]
        backward[chains] += back[arcs]
    return Edges(tails, heads, forward, backward).take(tails < heads)


def _walk(starts: Ints, plain: Mask) -> Iterator[tuple[Ints, Ints]]:
    """Step along every chain at once, from both ends: the chains still going, and the arc each is on.

    Of n links, arc i runs along link i and arc n + i runs back; `starts` has the first vertex of each.
    """
    count = len(starts) // 2
    # Two arcs leave a plain vertex, so their sum less the way back is the way on.
    arc_sums = totals(starts, np.arange(len(starts), dtype=np.float64), len(plain)).astype(np.int64)
    arcs = np.flatnonzero(~plain[starts])
    chains = np.arange(len(arcs))
    while len(arcs):
        yield chains, arcs
        backs = np.where(arcs < count, arcs + count, arcs - count)
        reached = starts[backs]
        going = plain[reached]
        chains, arcs = chains[going], arc_sums[reached[going]] - backs[going]
