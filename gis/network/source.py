"""The road network as a source of travel costs."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.costs import CostRequest, TravelCosts
from ...core.monitor import Monitor
from ...core.places import Places
from ...core.roads.settings import RoadSettings
from ..snapshot import LayerSnapshot


@dataclass(frozen=True, eq=False)
class NetworkCosts:
    roads: LayerSnapshot
    settings: RoadSettings
    barriers: LayerSnapshot | None = None
    needs_positions = True

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        raise NotImplementedError
