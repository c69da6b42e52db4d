"""Find the legs between points and roads that cross a river, a shore or a motorway of the road layer."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Mask, ranges
from ...base.monitor import Monitor
from .index import RoadIndex
from .network import Network

_STEP_M = 60.0
_STRETCHES_A_STEP = 8
_ON_WALL_M = 1.0  # a leg that begins or ends this close to a wall only touches it


class Walls:
    def __init__(self, network: Network, monitor: Monitor) -> None:
        self._network, self._index = network, RoadIndex(network, monitor)

    def crossed(self, starts: Floats, ends: Floats, monitor: Monitor) -> Mask:
        """For legs between Earth-centred places. The walls are looked for around steps along each."""
        chords = ends - starts
        length_m = np.linalg.norm(chords, axis=1)
        counts = np.ceil(length_m / _STEP_M).astype(np.int64)
        legs = np.repeat(np.arange(len(starts)), counts)
        shares = (ranges(0 * counts, counts) + 0.5) / counts[legs]
        steps = starts[legs] + shares[:, None] * chords[legs]
        rows, near = self._index.around(steps, 0.6 * _STEP_M, _STRETCHES_A_STEP, monitor)

        legs, links, xyz = legs[rows], self._network.links, self._network.vertices.xyz
        start, chord = starts[legs], chords[legs]
        up = start / np.linalg.norm(start, axis=1, keepdims=True)
        tail, head = xyz[links.tails[near.links]] - start, xyz[links.heads[near.links]] - start

        def turn(one: Floats, other: Floats) -> Floats:
            return np.asarray(np.einsum("ij,ij->i", np.cross(one, other), up))

        straddles = (turn(chord, tail) > 0) != (turn(chord, head) > 0)
        across = np.where(straddles, turn(chord, head - tail), 1.0)
        along_m = turn(tail, head - tail) / across * length_m[legs]
        crossed = np.zeros(len(starts), dtype=bool)
        crossed[legs[straddles & (along_m > _ON_WALL_M) & (along_m < length_m[legs] - _ON_WALL_M)]] = True
        return crossed
