"""Which parts of a network hang together, and which can be reached from which."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...base.arrays import Floats, Ints, Mask, run_starts, totals
from . import traits
from .network import Network

# A piece is a network in its own right from this length, or from this share of the longest piece.
NETWORK_M = 5000.0
NETWORK_SHARE = 0.25
_LINKS_A_CALL = 300_000  # SciPy holds the GIL while it labels, so it sees only these and their ends


class Connectivity:
    """The network boiled down to blocks, within which every road is two-way, and one-way links between."""

    def __init__(self, network: Network) -> None:
        links = network.links
        two_way = (links.forward_kmh > 0) & (links.backward_kmh > 0)
        self._count, self._blocks = _components(
            len(network.vertices), links.tails[two_way], links.heads[two_way]
        )
        one_way = links.take(~two_way)
        forward = one_way.forward_kmh > 0
        starts = self._blocks[np.where(forward, one_way.tails, one_way.heads)]
        ends = self._blocks[np.where(forward, one_way.heads, one_way.tails)]
        self._starts, self._ends = starts[starts != ends], ends[starts != ends]

    def pieces(self) -> Ints:
        """A label for each vertex, shared by those that roads join in any direction."""
        return _components(self._count, self._starts, self._ends)[1][self._blocks]

    def circuits(self) -> Ints:
        """A label for each vertex, shared by those that can each be reached from the other."""
        graph = _graph(self._count, self._starts, self._ends)
        return np.asarray(csgraph.connected_components(graph, connection="strong")[1][self._blocks])

    def reached_from(self, vertices: Ints | Mask) -> Mask:
        return self._spread(vertices, self._starts, self._ends)

    def leading_to(self, vertices: Ints | Mask) -> Mask:
        return self._spread(vertices, self._ends, self._starts)

    def _spread(self, vertices: Ints | Mask, starts: Ints, ends: Ints) -> Mask:
        root = self._count
        found = np.zeros(root + 1, dtype=bool)
        found[self._blocks[vertices]] = True
        seeds = np.flatnonzero(found)
        graph = _graph(root + 1, np.r_[starts, np.full(len(seeds), root)], np.r_[ends, seeds])
        found[csgraph.breadth_first_order(graph, root, return_predecessors=False)] = True
        return found[self._blocks]


@dataclass(frozen=True, eq=False)
class Soundness:
    """By link: its piece, and whether a trip can sensibly start or end on it. The rest is by piece.

    A trip can start where the through roads of a real network can be reached, and end where they lead.
    The longest round trip of a piece cannot be reached from a `shut_in` link, or lead to a `shut_out` one.
    """

    pieces: Ints
    good_start: Mask
    good_end: Mask
    shut_in: Mask
    shut_out: Mask
    piece_length_m: Floats
    is_fragment: Mask


def assess_links(network: Network) -> Soundness:
    links, connectivity = network.links, Connectivity(network)
    vertex_pieces = connectivity.pieces()
    pieces = vertex_pieces[links.tails]
    piece_length_m = totals(pieces, network.length_m, vertex_pieces.max() + 1)
    enough_m = min(NETWORK_M, NETWORK_SHARE * piece_length_m.max())
    is_fragment = piece_length_m < enough_m

    circuits = connectivity.circuits()
    inside = circuits[links.tails] == circuits[links.heads]
    circuit_length_m = totals(circuits[links.tails[inside]], network.length_m[inside], circuits.max() + 1)
    through = (circuit_length_m >= enough_m)[circuits]
    # A network without any round trip has no better part to prefer.
    has_through = np.zeros(len(is_fragment), dtype=bool)
    has_through[vertex_pieces[through]] = True
    through |= (~is_fragment & ~has_through)[vertex_pieces]

    leaves, arrives = connectivity.leading_to(through), connectivity.reached_from(through)
    main = np.zeros(len(through), dtype=bool)
    circuit_m, longest = longest_in_piece(circuits[links.tails], network.length_m * inside, pieces)
    main[links.tails[longest & (circuit_m > 0)]] = True
    has_main = np.zeros(len(is_fragment), dtype=bool)
    has_main[vertex_pieces[main]] = True
    free_in, free_out = (
        reach[links.tails] & reach[links.heads] | ~has_main[pieces]
        for reach in (connectivity.leading_to(main), connectivity.reached_from(main))
    )
    return Soundness(
        pieces,
        leaves[links.tails] & leaves[links.heads],
        arrives[links.tails] & arrives[links.heads],
        ~free_in,
        ~free_out,
        piece_length_m,
        is_fragment,
    )


def longest_in_piece(parts: Ints, length_m: Floats, pieces: Ints) -> tuple[Floats, Mask]:
    """All by link: the length of its part, and whether that part is the longest of its piece."""
    count = int(parts.max(initial=0)) + 1
    part_m, piece_of = totals(parts, length_m, count), np.full(count, -1)
    piece_of[parts] = pieces
    order = np.lexsort((-part_m, piece_of))
    longest = np.zeros(count, dtype=bool)
    longest[order[run_starts(piece_of[order])]] = True
    return part_m[parts], longest[parts]


def with_traps_opened(network: Network) -> Network:
    """Each one-way road that allows no way back becomes two-way, for those who start or end beyond it."""
    links, circuits = network.links, Connectivity(network).circuits()
    trap, kmh = (
        circuits[links.tails] != circuits[links.heads],
        np.maximum(links.forward_kmh, links.backward_kmh),
    )
    opened = replace(
        links,
        forward_kmh=np.where(trap, kmh, links.forward_kmh),
        backward_kmh=np.where(trap, kmh, links.backward_kmh),
        traits=np.where(trap, links.traits | traits.ENDS_ONLY, links.traits),
    )
    return replace(network, links=opened)


def _components(count: int, tails: Ints, heads: Ints) -> tuple[int, Ints]:
    labels = np.arange(count, dtype=np.int32)
    for first in range(0, len(tails), _LINKS_A_CALL):
        part = slice(first, first + _LINKS_A_CALL)
        starts, ends = labels[tails[part]], labels[heads[part]]
        touched = np.zeros(count, dtype=bool)
        touched[starts] = touched[ends] = True
        local = np.cumsum(touched, dtype=np.int32) - 1
        graph = _graph(int(local[-1]) + 1, local[starts], local[ends])
        found, merged = csgraph.connected_components(graph, directed=False)
        renamed = np.arange(found - 1, found - 1 + count, dtype=np.int32) - local  # the untouched come after
        renamed[touched] = merged
        count, labels = count - len(merged) + found, renamed[labels]
    return count, labels


def _graph(count: int, starts: Ints, ends: Ints) -> sparse.csr_matrix:
    places = (starts.astype(np.int32), ends.astype(np.int32))
    # Made directly, SciPy 1.13.0's CSR keeps repeated arcs, on which `connected_components` never ends.
    return sparse.coo_matrix((np.ones(len(starts)), places), shape=(count, count)).tocsr()
