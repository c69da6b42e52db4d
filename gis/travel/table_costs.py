"""Travel costs from the user's tables."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import ClassVar

from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import say, tr
from ...core.inputs.places import Places
from ...core.travel.costs import CostMatrix, CostRequest, TravelCosts, site_costs_by_proxy
from ...core.travel.table.costs import ReadCosts, check_catchment, check_remoteness, read_costs
from ...core.travel.table.further import FurtherInTable
from ...core.travel.table.layouts import CostFields
from ...core.travel.table.matching import Side
from ..reading.sheets import read_sheet
from ..reading.snapshot import LayerSnapshot
from .cost_table import read_stamp


@dataclass(frozen=True)
class TableCosts:
    """`scale` multiplies the costs of both tables, and `unit` is the planner's word for the result."""

    matrix: LayerSnapshot
    site_matrix: LayerSnapshot | None = None
    fields: CostFields = field(default_factory=CostFields)
    scale: float = 1.0
    unit: str = ""
    needs_positions: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if not 0 < self.scale < math.inf:
            raise InputError(
                say(
                    "The multiplier of the trips (MATRIX_SCALE) is {scale:g}. Enter more than 0.",
                    scale=self.scale,
                )
            )

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        site_side = Side.of(sites, "site", "SITE_ID")
        with monitor.stage(0.0, 0.9):
            table = self._read(self.matrix, (Side.of(areas, "area", "DEMAND_ID"), site_side), monitor)
        if self.scale == 1 and {self.unit, table.unit} == {"minutes", "km"}:
            raise InputError(
                say(
                    'Travel table "{table}" is in {unit}. Clear the unit that was entered (COST_UNIT), or '
                    "convert the trips (MATRIX_SCALE).",
                    table=table.name,
                    unit=table.unit,
                )
            )
        check_catchment(table, request.cutoff, monitor)
        method, site_site = say('the travel table "{table}"', table=table.name), None
        if request.site_cutoff is not None:
            with monitor.stage(0.9, 1.0):
                site_site = self._between_sites(table, site_side, request.site_cutoff, monitor)
        estimated = site_site is not None and self.site_matrix is None
        if self.scale != 1:
            method = say("{table}, multiplied by {scale}", table=method, scale=self.scale)
        near = table.matrix.within(request.cutoff)
        return TravelCosts(
            near,
            site_site,
            self.unit or table.unit,
            method,
            estimated,
            FurtherInTable(table.matrix),
            table.horizon(request.cutoff),
        )

    def _between_sites(self, table: ReadCosts, sites: Side, remote: float, monitor: Monitor) -> CostMatrix:
        if self.site_matrix is None:
            monitor.info(
                tr(
                    "There is no site-to-site travel table (SITE_MATRIX), so the area nearest to each site "
                    "stands in for it, to tell which sites are remote."
                )
            )
            check_remoteness(table, remote, monitor, between_sites=False)
            return site_costs_by_proxy(table.matrix).within(remote)
        between = self._read(self.site_matrix, (sites, sites), monitor)
        if between.table_unit and table.table_unit and between.table_unit != table.table_unit:
            raise InputError(
                say(
                    'Travel table "{table}" is in {unit}, but "{other}" is in {other_unit}. Make both '
                    "tables in one unit.",
                    table=table.name,
                    unit=table.table_unit,
                    other=between.name,
                    other_unit=between.table_unit,
                )
            )
        check_remoteness(between, remote, monitor, between_sites=True)
        return between.matrix.within(remote)

    def _read(self, layer: LayerSnapshot, ends: tuple[Side, Side], monitor: Monitor) -> ReadCosts:
        with monitor.stage(0.0, 0.6):
            sheet = read_sheet(layer, self.fields.likely_names, monitor)
        fields = self.fields.present_in(sheet) if layer is self.site_matrix else self.fields
        stamp = read_stamp(layer)
        return read_costs(sheet, fields, self.scale, stamp, ends, monitor, partial=not layer.is_whole_source)
