"""Tell a layer whose lines were never split at their junctions from one that has some flyovers."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints
from ...base.monitor import Monitor
from . import traits
from .chains import degrees
from .index import RoadIndex, Spots
from .network import Network

# Real layers that do not mark their flyovers have one to some forty junctions, and one to four crossroads.
_JUNCTIONS_A_FLYOVER = 3
_STRETCHES_TRIED = 1000


def unsplit_crossings(network: Network, index: RoadIndex, monitor: Monitor) -> Spots:
    """Where roads cross without a vertex, if that is at more places than flyovers can explain."""
    links = network.links
    degree = degrees(links.tails, links.heads, len(network.vertices))
    most = max(np.count_nonzero(degree > 3), np.count_nonzero(degree > 2) / _JUNCTIONS_A_FLYOVER)

    def on_ground(step: int) -> tuple[Spots, Ints]:
        spots, others = index.crossings(step, monitor)
        kept = ~traits.having(links.traits[spots.links] | links.traits[others], traits.NO_ENTRY)
        return spots.take(kept), others[kept]

    # Each crossing is found from both of its roads, so a sample shows twice its share.
    step = len(index) // _STRETCHES_TRIED + 1
    if step > 1 and len(on_ground(step)[1]) * step <= most:
        return Spots.none(0)
    spots, others = on_ground(1)
    pairs = np.sort([spots.links, others], axis=0).astype(np.int64)
    firsts = np.unique((pairs[0] << 32) + pairs[1], return_index=True)[1]
    return spots.take(firsts) if len(firsts) > most else Spots.none(0)
