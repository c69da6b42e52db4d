"""The accelerated engine: SciPy's Dijkstra on the major junctions near each source.

A cost is the least left-to-right sum over all paths, whatever order they are explored in. So the ways of
dividing the work here change no bit of any result.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints, Mask, ranges, run_starts
from ...base.monitor import Monitor
from ..costs import CostMatrix
from .chains import Edges, contracted
from .contraction import contract_nodes
from .network import Network
from .waiting import cancellable

# SciPy holds the GIL for a whole call, and settles about this many junctions in 50 ms.
JUNCTIONS_A_CALL = 60_000
_CELLS_A_BLOCK = 1_000_000
_MINUTES_A_METRE = 0.06  # at 1 km/h


@dataclass(frozen=True, eq=False)
class Block:
    """Costs from some rows of the sources to some rows of the targets; infinite where none was found."""

    sources: Ints
    targets: Ints
    costs: Floats


class Searcher(Protocol):
    """An engine. Sources and targets are vertices of the network."""

    def search(
        self, sources: Ints, targets: Ints, limit: float, backwards: bool, monitor: Monitor
    ) -> Iterator[Block]:
        """Every cost up to `limit`, with each source in one block. `backwards` is from target to source."""


class AcceleratedSearcher:
    def __init__(self, network: Network, sources: Ints, targets: Ints, fastest: bool) -> None:
        """Every later search must keep to these `sources` and `targets`."""
        needed = np.zeros(len(network.vertices), dtype=bool)
        needed[sources] = needed[targets] = True
        edges = contracted(_edges(network, fastest), needed)
        needed[edges.tails] = needed[edges.heads] = True
        self._junction_of = junction_of = _numbering(needed)
        edges = replace(edges, tails=junction_of[edges.tails], heads=junction_of[edges.heads])

        major = np.zeros(np.count_nonzero(needed), dtype=bool)
        major[junction_of[sources]] = True
        arcs, ramps = contract_nodes(edges, major, np.unique(junction_of[targets]))
        major[arcs.tails] = True
        self._major_of = major_of = _numbering(major)
        self._arcs = replace(arcs, tails=major_of[arcs.tails], heads=major_of[arcs.heads])
        self._ramps = replace(ramps, heads=major_of[ramps.heads]).take(major[ramps.heads])
        self._xyz = network.vertices.xyz[np.flatnonzero(needed)[major]]
        self._most_metres_a_unit = most_metres_a_unit(network, fastest)

    def search(
        self, sources: Ints, targets: Ints, limit: float, backwards: bool, monitor: Monitor
    ) -> Iterator[Block]:
        whole = cancellable(monitor, self._graph, backwards)
        sources = self._major_of[self._junction_of[sources]]
        owners, entries, ramp_costs = self._ramps_of(self._junction_of[targets], backwards)
        for rows, junctions in self._neighbourhoods(sources, limit * self._most_metres_a_unit + 1, monitor):
            graph = whole if len(junctions) == whole.shape[0] else whole[junctions][:, junctions]
            local = np.full(whole.shape[0], -1, dtype=np.int32)
            local[junctions] = np.arange(len(junctions))
            near = np.flatnonzero(local[entries] >= 0)
            reached, turns = in_turns(owners[near])
            ramps = [(local[entries[near[turn]]].astype(np.intp), ramp_costs[near[turn]]) for turn in turns]
            size = max(1, min(JUNCTIONS_A_CALL // len(junctions), _CELLS_A_BLOCK // max(len(near), 1)))
            for first in range(0, len(rows), size):
                batch = rows[first : first + size]
                found = _least_costs(graph, local[sources[batch]], limit, monitor)
                costs = np.full((len(batch), len(reached)), np.inf)
                for ends, last_costs in ramps:
                    so_far = costs[:, : len(ends)]
                    np.minimum(so_far, found.take(ends, axis=1) + last_costs, out=so_far)
                yield Block(batch, reached, costs)

    def _graph(self, backwards: bool) -> sparse.csr_matrix:
        costs = self._arcs.backward if backwards else self._arcs.forward
        arcs = CostMatrix((len(self._xyz),) * 2, self._arcs.tails, self._arcs.heads, costs).select(
            costs < np.inf
        )
        return arcs.csr(arcs.values)

    def _ramps_of(self, targets: Ints, backwards: bool) -> tuple[Ints, Ints, Floats]:
        """For every ramp: its row of `targets`, its major junction, and its cost the way it is used."""
        firsts, lasts = np.searchsorted(self._ramps.tails, [targets, targets + 1])
        ramps = self._ramps.take(ranges(firsts, lasts - firsts))
        owners = np.repeat(np.arange(len(targets)), lasts - firsts)
        return owners, ramps.heads, ramps.forward if backwards else ramps.backward

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._xyz, leafsize=64, balanced_tree=False)

    def _neighbourhoods(self, sources: Ints, reach_m: float, monitor: Monitor) -> Iterator[tuple[Ints, Ints]]:
        """Rows of sources that lie close together, with the junctions within `reach_m` of any of them.

        Dijkstra sets up the whole of its graph for each source, however soon it stops.
        """
        if 3 * reach_m > np.linalg.norm(np.ptp(self._xyz, axis=0)) or len(self._xyz) < JUNCTIONS_A_CALL // 20:
            yield np.arange(len(sources)), np.arange(len(self._xyz))
            return
        tree = cancellable(monitor, lambda: self._tree)
        cells = np.unique(self._xyz[sources] // (reach_m / 2), axis=0, return_inverse=True)[1].ravel()
        order = np.argsort(cells, kind="stable")
        for rows in np.split(order, np.flatnonzero(run_starts(cells[order]))[1:]):
            xyz = self._xyz[sources[rows]]
            centre = (xyz.min(axis=0) + xyz.max(axis=0)) / 2
            radius_m = reach_m + np.linalg.norm(xyz - centre, axis=1).max()
            yield rows, np.sort(np.array(tree.query_ball_point(centre, radius_m), dtype=np.int32))


def most_metres_a_unit(network: Network, fastest: bool) -> float:
    """How far a cost of 1 can take anyone."""
    top_kmh = max(network.links.forward_kmh.max(initial=1), network.links.backward_kmh.max(initial=1))
    return float(top_kmh) / _MINUTES_A_METRE if fastest else 1000.0


def in_turns(owners: Ints) -> tuple[Ints, list[Ints]]:
    """The owners of sorted ramps, those with most first; and their first ramps, second ramps and so on."""
    firsts = np.flatnonzero(run_starts(owners))
    counts = np.diff(np.r_[firsts, len(owners)])
    firsts = firsts[np.argsort(-counts, kind="stable")]
    return owners[firsts], [firsts[: (counts > turn).sum()] + turn for turn in range(counts.max(initial=0))]


def _numbering(chosen: Mask) -> Ints:
    return (np.cumsum(chosen) - 1).astype(np.int32)


def _edges(network: Network, fastest: bool) -> Edges:
    def costs(kmh: Floats) -> Floats:
        per_m = _MINUTES_A_METRE / np.where(kmh > 0, kmh, 1) if fastest else 0.001
        return np.where(kmh > 0, network.length_m * per_m, np.inf)

    links = network.links
    return Edges(links.tails, links.heads, costs(links.forward_kmh), costs(links.backward_kmh))


def _least_costs(graph: sparse.csr_matrix, sources: Ints, limit: float, monitor: Monitor) -> Floats:
    monitor.check()
    if graph.shape[0] <= 2 * JUNCTIONS_A_CALL:
        return np.asarray(csgraph.dijkstra(graph, indices=sources, limit=limit))
    return np.array([_in_bands(graph, int(source), limit, monitor) for source in sources])


def _in_bands(graph: sparse.csr_matrix, source: int, limit: float, monitor: Monitor) -> Floats:
    """One search over a large graph as several short calls, each settling the next band of costs.

    Each call starts from an extra junction, with an arc to every junction on the frontier at its cost so far.
    """
    count, arc_count = graph.shape[0], graph.nnz
    weights, ends = np.r_[graph.data, np.zeros(count)], np.r_[graph.indices, np.zeros(count, dtype=np.int32)]
    row_starts = np.r_[graph.indptr, arc_count].astype(np.int32)
    settled = np.full(count, np.inf)
    frontier, so_far = np.array([source]), np.zeros(1)
    width = 50 * float(np.median(graph.data[:: arc_count // 1000 + 1])) if arc_count else 0.0
    while len(frontier) and so_far.min() <= limit:
        monitor.check()
        row_starts[-1] = used = arc_count + len(frontier)
        weights[arc_count:used], ends[arc_count:used] = so_far, frontier
        seeded = sparse.csr_matrix((weights[:used], ends[:used], row_starts), shape=(count + 1, count + 1))
        costs = csgraph.dijkstra(seeded, indices=count, limit=min(so_far.min() + width, limit))[:count]
        band = np.flatnonzero((costs < math.inf) & (settled == math.inf))
        settled[band] = costs[band]

        fan = row_starts[band + 1] - row_starts[band]
        arcs = ranges(row_starts[band], fan)
        frontier = np.r_[frontier, ends[arcs]]
        so_far = np.r_[so_far, np.repeat(settled[band], fan) + weights[arcs]]
        weights[arcs] = np.inf  # so that no later band searches this one again
        waiting = np.flatnonzero(settled[frontier] == math.inf)
        waiting = waiting[np.lexsort((so_far[waiting], frontier[waiting]))]
        waiting = waiting[run_starts(frontier[waiting])]
        frontier, so_far = frontier[waiting], so_far[waiting]
        width *= min(max(JUNCTIONS_A_CALL / 2 / len(band), 0.25), 2.0)
    return settled
