"""The generated sample region as layers, and the settings of the main job that suit it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon, QgsVectorLayer

from ...core.base.arrays import Floats
from ...core.base.notice import tr
from ...core.plans.study import Column
from ...core.sample.land import to_degrees
from ...core.sample.names import Names, generate_names
from ...core.sample.region import Region, Size, generate_region
from ...core.sample.roads import RoadClass, generate_roads
from ..base import compat
from ..base.table import Table, geometry_rows, point_rows
from ..base.transform import wgs84
from .styles.sample import style_demand, style_network, style_sites
from .writing.memory import memory_layer

SIZE = Size(areas=2_000, sites=70, existing=22, clients=160_000, km2_per_area=40)

# The parameters of `caresites:locate` for the sample, apart from the layers.
SETTINGS: dict[str, Any] = {
    "POPULATION": "clients",
    "DEMAND_ID": "code",
    "ZONE": "district",
    "SITE_ID": "code",
    "SITE_NAME": "name",
    "EXISTING": "\"status\" = 'existing'",
    "COST_SOURCE": 0,
    "STRATEGY": 1,
    "DIRECTION_FIELD": "oneway",
    "VALUE_FORWARD": "yes",
    "VALUE_BOTH": "no",
    "SPEED_FIELD": "speed_kmh",
    "FACILITIES": SIZE.existing,
    "CATCHMENT": 30,
    "MIN_WORKLOAD": 4_000,
    "ALPHA": 30,
}

_MULTIPOLYGON = compat.enum_value("Qgis.WkbType.MultiPolygon", "QgsWkbTypes.MultiPolygon")


@dataclass(frozen=True)
class SampleLayers:
    demand: QgsVectorLayer
    sites: QgsVectorLayer
    network: QgsVectorLayer

    @property
    def parameters(self) -> dict[str, Any]:
        """Every input of `caresites:locate`."""
        return {"DEMAND": self.demand, "SITES": self.sites, "NETWORK": self.network, **SETTINGS}


class Sample:
    """The sample region of one seed."""

    def __init__(self, seed: int = 0) -> None:
        self._region: Region = generate_region(SIZE, seed)
        self._names: Names = generate_names(self._region)

    def layers(self) -> SampleLayers:
        """Styled memory layers, in no project yet."""
        return SampleLayers(*map(memory_layer, (self.demand(), self.sites(), self.network())))

    def demand(self) -> Table:
        region = self._region
        columns = (
            Column("code", tr("Area code"), region.areas.ids),
            Column("town", tr("Nearest town"), self._names.area_towns),
            Column("district", tr("District"), self._names.area_districts),
            Column("clients", tr("Clients"), region.clients.astype(np.int64)),
            self._origin(len(region.clients)),
        )
        rows = geometry_rows(_outlines(region), _MULTIPOLYGON, wgs84())
        return Table(tr("Generated areas"), columns, rows, style_demand)

    def sites(self) -> Table:
        sites = self._region.sites
        status = ["existing" if is_open else "candidate" for is_open in self._region.existing]
        columns = (
            Column("code", tr("Site code"), sites.ids),
            Column("name", tr("Name"), self._names.sites),
            Column("status", tr("Status"), status),
            self._origin(len(sites)),
        )
        rows = point_rows(sites.lon, sites.lat)
        return Table(tr("Generated sites"), columns, rows, style_sites)

    def network(self) -> Table:
        roads = generate_roads(self._region)
        columns = (
            Column("class", tr("Road class"), [RoadClass(kind).label for kind in roads.classes]),
            Column("speed_kmh", tr("Speed (km/h)"), roads.speeds_kmh),
            Column("oneway", tr("One way"), ["yes" if one_way else "no" for one_way in roads.one_way]),
            self._origin(len(roads.lines)),
        )
        lines = (QgsGeometry(_line(line)) for line in roads.lines)
        rows = geometry_rows(lines, compat.WKB_LINE, wgs84())
        return Table(tr("Generated roads"), columns, rows, style_network)

    def _origin(self, rows: int) -> Column:
        """On every row, so that the label survives any export."""
        return Column("source", tr("Source"), [tr("generated, seed {seed:d}", seed=self._region.seed)] * rows)


def _outlines(region: Region) -> list[QgsGeometry]:
    island = _polygon(region.land.coast_km)
    prepared = QgsGeometry.createGeometryEngine(island.constGet())
    prepared.prepareGeometry()
    outlines = []
    for cell in map(_polygon, region.land.cells_km(region.areas_km)):
        outline = cell if prepared.contains(cell.constGet()) else cell.intersection(island)
        outline.convertToMultiType()
        outlines.append(outline)
    return outlines


def _polygon(ring_km: Floats) -> QgsGeometry:
    polygon = QgsPolygon()
    polygon.setExteriorRing(_line(to_degrees(np.r_[ring_km, ring_km[:1]])))
    return QgsGeometry(polygon)


def _line(lon_lat: Floats) -> QgsLineString:
    return QgsLineString(*lon_lat.T.tolist())
