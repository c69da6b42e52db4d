"""Travel costs from the user's tables."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..core.costs import CostMatrix, CostRequest, TravelCosts, site_costs_by_proxy
from ..core.monitor import Monitor
from ..core.places import Places
from ..core.tables.layouts import COST, DESTINATION, ORIGIN, CostFields
from .snapshot import LayerSnapshot


@dataclass(frozen=True)
class TableCosts:
    matrix: LayerSnapshot
    site_matrix: LayerSnapshot | None = None
    fields: CostFields = CostFields()
    scale: float = 1.0
    needs_positions: ClassVar[bool] = False

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        area_site = self._read(self.matrix, areas, sites)
        site_site = None
        if request.site_cutoff is not None:
            given = self.site_matrix
            site_site = self._read(given, sites, sites) if given else site_costs_by_proxy(area_site)
            site_site = site_site.within(request.site_cutoff)
        return TravelCosts(area_site.within(request.cutoff), site_site, "cost units", "a cost table")

    def _read(self, layer: LayerSnapshot, origins: Places, destinations: Places) -> CostMatrix:
        names = (
            self.fields.origin or ORIGIN,
            self.fields.destination or DESTINATION,
            self.fields.cost or COST,
        )
        o, d, c = (layer.field_index(name, "the cost table's fields") for name in names)
        rows, columns = ({key: n for n, key in enumerate(p.ids)} for p in (origins, destinations))
        pairs = [(rows[str(f[o])], columns[str(f[d])], float(f[c]) * self.scale) for f in layer.features()]
        return CostMatrix.from_pairs((len(origins), len(destinations)), *zip(*pairs))
