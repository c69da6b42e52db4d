"""What became of each area and site on the roads. It is cached with the costs, and reported on every run."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...inputs.places import Places
from ..costs import CostMatrix

# Below this share of both the areas and the clients with a route, a result would be nonsense.
NEARLY_NOTHING = 0.1


@dataclass(frozen=True, eq=False)
class Findings:
    """The first nine have the areas and then the sites.

    `roads` is -1 for a point tied to none, whose `distance_m` is rough. A `shut_off` point has a road in
    reach, but no way on to it. `moved_m` is how much nearer a fragment or trap was. `walled` means that the
    leg crosses a wall, `remote` that it is long, and `trapped` that one-way roads part the point from the
    main roads. `pieces` is -1 unless the point is on a cut-off piece. `routed` means that a route of any
    length joins it to the other kind.

    The `piece_` arrays have the cut-off pieces, and `cut_off_roads` all their roads. The `miss_` arrays have
    the roads that nearly meet, and the `crossing_` arrays those that seem never to have been split.
    """

    roads: Ints
    distance_m: Floats
    shut_off: Mask
    moved_m: Floats
    walled: Mask
    remote: Mask
    trapped: Mask
    routed: Mask
    pieces: Ints
    piece_roads: Ints
    piece_length_m: Floats
    piece_lon: Floats
    piece_lat: Floats
    cut_off_roads: Ints
    miss_roads: Ints
    miss_other_roads: Ints
    miss_gap_m: Floats
    miss_lon: Floats
    miss_lat: Floats
    crossing_roads: Ints
    crossing_lon: Floats
    crossing_lat: Floats
    segments: int
    gaps_closed: int
    overpasses: int
    gates: int
    segments_barred: int

    def nearly_nothing_routes(self, areas: Places) -> bool:
        return nearly_none(self.routed[: len(areas)], areas)


@dataclass(frozen=True, eq=False)
class RoadOutcome:
    """Costs that were not found along roads have no findings."""

    area_site: CostMatrix
    site_site: CostMatrix | None
    findings: Findings | None = None


def nearly_none(chosen: Mask, areas: Places) -> bool:
    located = areas.located
    clients = areas.clients[located].sum()
    few_clients = clients == 0 or areas.clients[chosen].sum() < NEARLY_NOTHING * clients
    return bool(np.count_nonzero(chosen) < NEARLY_NOTHING * max(located.sum(), 1) and few_clients)
