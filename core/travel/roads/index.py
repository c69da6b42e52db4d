"""Find the nearest place on a road. It works in Earth-centred metres, so no projection distorts it."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from .network import Network, Plane, Vertices
from .waiting import cancellable

_STRETCH_M = 100.0
_PAIRS_A_STEP = 200_000
_NEIGHBOURS_CROSSED = 12
_AT_END_M = 0.5  # a road that ends this close to another does not cross it, but nearly meets it


@dataclass(frozen=True, eq=False)
class Spots:
    """Places on links, as shares of the way from tail to head. Link -1, infinitely far, is no place."""

    links: Ints
    shares: Floats
    distance_m: Floats

    @classmethod
    def none(cls, count: int) -> Spots:
        return cls(np.full(count, -1), np.zeros(count), np.full(count, np.inf))

    def take(self, rows: Ints | Mask) -> Spots:
        return Spots(self.links[rows], self.shares[rows], self.distance_m[rows])

    def extended(self, more: Spots) -> Spots:
        return Spots(*map(np.concatenate, zip(vars(self).values(), vars(more).values())))

    def put(self, rows: Ints, spots: Spots) -> None:
        self.links[rows], self.shares[rows] = spots.links, spots.shares
        self.distance_m[rows] = spots.distance_m


class RoadIndex:
    """A k-d tree of the middles of short stretches of link.

    No place on a stretch is more than `_slack_m` from its middle, which tells when enough neighbours
    have been examined for the nearest to be certain.
    """

    def __init__(self, network: Network, monitor: Monitor) -> None:
        self._network = network
        links, lengths = network.links, network.length_m
        stretch_m = max(_STRETCH_M, lengths.sum() / (len(links) + 250_000))
        self._counts = np.maximum(np.ceil(lengths / stretch_m), 1).astype(np.int32)
        self._links = np.repeat(np.arange(len(links), dtype=np.int32), self._counts)
        firsts = np.cumsum(self._counts) - self._counts
        self._steps = (np.arange(len(self._links)) - firsts[self._links]).astype(np.int32)

        cut = np.flatnonzero(self._steps)
        inner = network.along(self._links[cut], self._steps[cut] / self._counts[self._links[cut]])
        cancellable(monitor, self._build, cut, inner)

    def __len__(self) -> int:
        return len(self._links)

    def on(self, plane: Plane) -> RoadIndex:
        index = copy(self)
        index._network = replace(self._network, plane=plane)
        return index

    def _build(self, cut: Ints, inner: Vertices) -> None:
        """The stretches `cut` begin at the places `inner`, and all others at their link's tail."""
        network, links = self._network, self._network.links
        self._xyz = np.concatenate([network.vertices.xyz, inner.xyz])
        self._starts, self._ends = links.tails[self._links], links.heads[self._links]
        self._starts[cut] = self._ends[cut - 1] = len(network.vertices) + np.arange(len(cut))
        middles = self._xyz.take(self._starts, axis=0)
        halves = (self._xyz.take(self._ends, axis=0) - middles) / 2
        middles += halves
        self._slack_m = float(np.sqrt(np.einsum("ij,ij->i", halves, halves).max()))
        self._tree = _tree(middles)

    def nearest(self, xyz: Floats, within_m: float, monitor: Monitor, allowed: Mask | None = None) -> Spots:
        """The nearest place to each point, on the `allowed` links if they are given."""
        found = Spots.none(len(xyz))
        unsure = np.flatnonzero(np.isfinite(xyz[:, 0]))
        tree, members, neighbours = self._tree, None, 8
        while len(unsure) and (allowed is None or allowed.any()):
            if allowed is not None and members is None and neighbours * len(unsure) > tree.n:
                # By now a tree of the allowed links alone is quicker than skipping the others.
                members = np.flatnonzero(allowed[self._links])
                tree, neighbours = cancellable(monitor, _tree, tree.data[members]), 8
            again = []
            for rows in _batches(unsure, neighbours):
                monitor.check()
                apart, stretches = tree.query(
                    xyz[rows], neighbours, distance_upper_bound=within_m + self._slack_m
                )
                stretches = np.minimum(stretches, tree.n - 1)  # a missing neighbour is numbered n
                best = self._best(xyz[rows], stretches if members is None else members[stretches], allowed)
                found.put(rows, best)
                again.append(rows[apart[:, -1] < best.distance_m + self._slack_m])
            unsure, neighbours = np.concatenate(again), 4 * neighbours
        beyond = np.flatnonzero(found.distance_m > within_m)
        found.put(beyond, Spots.none(len(beyond)))
        return found

    def around(self, xyz: Floats, within_m: float, most: int, monitor: Monitor) -> tuple[Ints, Spots]:
        """The nearest place on each of the `most` stretches nearest to each point, with the point's row."""
        rows: list[Ints] = [np.zeros(0, dtype=np.int64)]
        spots = [Spots.none(0)]
        for batch in _batches(np.arange(len(xyz)), most):
            monitor.check()
            apart, stretches = self._tree.query(
                xyz[batch], most, distance_upper_bound=within_m + self._slack_m
            )
            points, ranks = np.nonzero(np.isfinite(apart))
            near = self._project(xyz[batch[points]], stretches[points, ranks])
            rows.append(batch[points][near.distance_m <= within_m])
            spots.append(near.take(near.distance_m <= within_m))
        return np.concatenate(rows), Spots(*map(np.concatenate, zip(*(vars(s).values() for s in spots))))

    def crossings(self, step: int, monitor: Monitor) -> tuple[Spots, Ints]:
        """Where every `step`th stretch crosses a link with which it shares no vertex, and those links."""
        found, others, links = Spots.none(0), np.zeros(0, dtype=np.int64), self._network.links
        for batch in _batches(np.arange(0, len(self), step), _NEIGHBOURS_CROSSED):
            monitor.check()
            apart, near = self._tree.query(
                self._tree.data[batch], _NEIGHBOURS_CROSSED, distance_upper_bound=2 * self._slack_m
            )
            rows, ranks = np.nonzero(np.isfinite(apart))
            own, other = batch[rows], near[rows, ranks]
            ends = [[end[self._links[each]] for end in (links.tails, links.heads)] for each in (own, other)]
            strangers = np.all([one != another for one in ends[0] for another in ends[1]], axis=0)
            own, other = own[strangers], other[strangers]
            shares, other_shares = meeting_shares(
                *(self._xyz[end[each]] for each in (own, other) for end in (self._starts, self._ends))
            )
            met = (np.abs(shares - 0.5) <= 0.5 + 1e-6) & (np.abs(other_shares - 0.5) <= 0.5 + 1e-6)
            shares, other_shares = (
                (self._steps[each] + share) / self._counts[self._links[each]]
                for each, share in ((own, shares), (other, other_shares))
            )
            for each, share in ((own, shares), (other, other_shares)):
                from_end_m = (0.5 - np.abs(share - 0.5)) * self._network.length_m[self._links[each]]
                met &= from_end_m > _AT_END_M
            found = found.extended(Spots(self._links[own], shares, np.zeros(len(own))).take(met))
            others = np.r_[others, self._links[other[met]]]
        return found, others

    def rough_distance_m(self, xyz: Floats) -> Floats:
        """How far points are from any road, to a few per cent, however far that is."""
        return np.asarray(self._tree.query(xyz, eps=0.03)[0])

    def refined(self, xyz: Floats, spots: Spots) -> Spots:
        """The same places, corrected for a drawn line's slight bow from its chords, and measured again."""
        network, step = self._network, np.minimum(1 / self._counts[spots.links], 0.5) / 16
        step = np.where(spots.shares < 0.5, step, -step)
        here = network.along(spots.links, spots.shares).xyz
        tangent = (network.along(spots.links, spots.shares + step).xyz - here) / step[:, None]
        shares = np.clip(spots.shares + _along(xyz - here, tangent), 0, 1)
        return Spots(
            spots.links, shares, np.linalg.norm(xyz - network.along(spots.links, shares).xyz, axis=1)
        )

    def _best(self, xyz: Floats, stretches: Ints, allowed: Mask | None) -> Spots:
        spots = self._project(xyz[:, None, :], stretches)
        if allowed is not None:
            spots.distance_m[~allowed[spots.links]] = np.inf
        best = (np.arange(len(xyz)), spots.distance_m.argmin(axis=1))
        return Spots(spots.links[best], spots.shares[best], spots.distance_m[best])

    def _project(self, xyz: Floats, stretches: Ints) -> Spots:
        starts = self._xyz.take(self._starts[stretches], axis=0)
        chords, offsets = self._xyz.take(self._ends[stretches], axis=0) - starts, xyz - starts
        shares = np.clip(_along(offsets, chords), 0, 1)
        offsets -= shares[..., None] * chords
        links = self._links[stretches]
        return Spots(
            links,
            (self._steps[stretches] + shares) / self._counts[links],
            np.sqrt(np.einsum("...i,...i->...", offsets, offsets)),
        )


def meeting_shares(starts: Floats, ends: Floats, tails: Floats, heads: Floats) -> tuple[Floats, Floats]:
    """How far along each of two chords their lines meet, seen from above. NaN if they are parallel."""

    def turn(one: Floats, other: Floats) -> Floats:
        return np.asarray(np.einsum("ij,ij->i", np.cross(one, other), starts))

    across = turn(ends - starts, heads - tails)
    across[across == 0] = np.nan
    return turn(tails - starts, heads - tails) / across, turn(tails - starts, ends - starts) / across


def _along(offsets: Floats, directions: Floats) -> Floats:
    """How many `directions` long the projection of each offset is."""
    squares = np.maximum(np.einsum("...i,...i->...", directions, directions), 1e-30)
    return np.asarray(np.einsum("...i,...i->...", offsets, directions) / squares)


def _tree(xyz: Floats) -> cKDTree:
    return cKDTree(xyz, leafsize=32, balanced_tree=False, compact_nodes=True)


def _batches(rows: Ints, neighbours: int) -> list[Ints]:
    size = max(1, min(_PAIRS_A_STEP // neighbours, 2000))
    return [rows[first : first + size] for first in range(0, len(rows), size)]
