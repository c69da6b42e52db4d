"""The report's maps: their layers as tables, and the part of the region that each shows."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
    QgsWkbTypes,
)

from ....core.base.arrays import Floats
from ....core.base.monitor import Monitor
from ....core.inputs.places import Places
from ....core.presenting import story
from ....core.presenting.report.blocks import Map
from ....core.travel.costs import CostSource
from ...base.assets import tr
from ...base.table import Rows, Table, geometry_rows
from ...pipeline import Result
from ...travel.network.source import NetworkCosts
from ...travel.overland.source import OverlandCosts
from .. import results
from ..styles.marks import style_reach, style_roads
from ..styles.sites import style_closed, style_sites

_EDGE_AREAS = 50
# As a share of the catchments. Smaller holes, such as a wood between two roads, would speckle the map.
_SMALLEST_HOLE = 0.01
# A close-up is added when this share of the clients lives in a small part of the region.
_CORE_SHARE, _CORE_ZOOM = 0.3, 3.0
# The layers of each map from the top down. It is drawn if the last of them exists.
_STACKS = {
    Map.PLAN: ("closed", "sites", "reach", "roads", "trips"),
    Map.CLOSE_UP: ("closed", "sites", "reach", "roads", "trips"),
    Map.TODAY: ("sites_today", "roads", "trips_today"),
    Map.CHANGE: ("closed", "sites", "roads", "trip_change"),
    Map.ACCESS: ("closed", "sites", "access"),
    Map.ACCESS_TODAY: ("sites_today", "access_today"),
    Map.ACCESS_CHANGE: ("closed", "sites", "access_change"),
}


@dataclass(frozen=True)
class View:
    """`layers` are keys of the atlas's tables, the first on top."""

    layers: tuple[str, ...]
    extent: QgsRectangle


@dataclass(frozen=True)
class Atlas:
    crs: QgsCoordinateReferenceSystem
    tables: Mapping[str, Table]
    views: Mapping[Map, View]

    def only(self, maps: Collection[object]) -> Atlas:
        views = {key: view for key, view in self.views.items() if key in maps}
        used = {name for view in views.values() for name in view.layers}
        return Atlas(self.crs, {name: table for name, table in self.tables.items() if name in used}, views)


def has_maps(result: Result) -> bool:
    return bool(result.outcome.study.areas.located.any() and result.loaded.area_rows.crs.isValid())


def atlas_of(result: Result, source: CostSource | None, catchments: Table | None, monitor: Monitor) -> Atlas:
    if not has_maps(result):
        return Atlas(QgsCoordinateReferenceSystem(), {}, {})
    outcome, areas = result.outcome, result.outcome.study.areas
    crs = _local_crs(areas.lon[areas.located], areas.lat[areas.located])
    area_xy = _project(areas, crs)
    site_xy = _project(outcome.study.sites, crs)[outcome.plan.is_open | outcome.closed]
    region = _region(result.loaded.area_rows, area_xy, site_xy, crs)
    extents = {
        **dict.fromkeys(Map, region),
        Map.CLOSE_UP: _core(outcome.study.counted, area_xy, site_xy, region),
    }
    found = {
        **_sites(result),
        "reach": None if catchments is None else _reach(catchments, str(story.catchment(outcome))),
        "roads": _roads(source, monitor),
        "trips": results.trips_table(result),
        "trips_today": results.trips_table(result, today=True),
        "trip_change": results.trip_change_table(result),
        "access": results.areas_table(result),
        "access_today": results.today_table(result),
        "access_change": results.change_table(result),
    }
    tables = {
        name: each for name, each in found.items() if each is not None and len(each) and each.crs.isValid()
    }
    views = {
        key: View(tuple(name for name in stack if name in tables), extent)
        for key, stack in _STACKS.items()
        if stack[-1] in tables and (extent := extents[key]) is not None
    }
    return Atlas(crs, tables, views)


def _sites(result: Result) -> dict[str, Table | None]:
    def printed(shown: Result) -> Table:
        return replace(
            results.sites_table(shown), style=partial(style_sites, outcome=shown.outcome, printed=True)
        )

    closed, today = results.closed_table(result), results.as_today(result)
    return {
        "sites": printed(result),
        "closed": None
        if closed is None
        else replace(closed, style=partial(style_closed, closures=len(closed), printed=True)),
        "sites_today": None if today is None else replace(printed(today), title=tr("Sites today")),
    }


def _reach(catchments: Table, within: str) -> Table | None:
    """One outline around all the catchments, since their own would cross everywhere."""
    if catchments.rows is None or not len(catchments):
        return None
    shape = QgsGeometry.unaryUnion(
        [each.geometry() for each in catchments.rows.features if each.hasGeometry()]
    )
    if not shape.isEmpty():
        shape = shape.removeInteriorRings(_SMALLEST_HOLE * shape.area())
    shape.convertToMultiType()
    label = tr("Within {} of a site").format(within)
    rows = geometry_rows([shape], QgsWkbTypes.multiType(catchments.wkb_type), catchments.crs)
    return Table(tr("Catchments"), [], rows, partial(style_reach, label=label))


def _roads(source: CostSource | None, monitor: Monitor) -> Table | None:
    roads = source.roads if isinstance(source, NetworkCosts) else None
    if isinstance(source, OverlandCosts):
        roads = source.layers.roads
    if roads is None:
        return None
    monitor.check()
    shapes = (each.geometry() for each in roads.features(attributes=()) if each.hasGeometry())
    return Table(tr("Roads"), [], geometry_rows(shapes, roads.wkb_type, roads.crs), style_roads)


def _local_crs(lon: Floats, lat: Floats) -> QgsCoordinateReferenceSystem:
    """A projection in metres around the points, with north up, wherever on Earth they are."""
    radians = np.radians(lon)
    centre = math.degrees(math.atan2(np.sin(radians).mean(), np.cos(radians).mean()))
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lat_0={lat.mean():.3f} +lon_0={centre:.3f} +datum=WGS84 +units=m +no_defs"
    )


def _project(places: Places, crs: QgsCoordinateReferenceSystem) -> Floats:
    points = results.projected(places, crs)
    return np.array([(np.nan, np.nan) if point is None else (point.x(), point.y()) for point in points])


def _region(rows: Rows, area_xy: Floats, site_xy: Floats, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    """Around the sites, the areas' centres, and the outlines of the areas at the edge."""
    everything = np.r_[area_xy, site_xy]
    region = QgsRectangle(*np.nanmin(everything, axis=0), *np.nanmax(everything, axis=0))
    to_map = QgsCoordinateTransform(rows.crs, crs, QgsCoordinateTransformContext())
    located = np.flatnonzero(np.isfinite(area_xy[:, 0]))
    order = located[np.argsort(area_xy[located], axis=0)]
    for row in np.unique(np.r_[order[:_EDGE_AREAS], order[-_EDGE_AREAS:]]):
        shape = rows.features[row].geometry()
        with suppress(QgsCsException):
            shape.transform(to_map)
            region.combineExtentWith(shape.boundingBox())
    region.grow(max(0.03 * max(region.width(), region.height()), 500.0))
    return region


def _core(clients: Floats, area_xy: Floats, site_xy: Floats, region: QgsRectangle) -> QgsRectangle | None:
    """The smallest square around a site that holds a large share of the clients, if it is small."""
    best, centre = np.inf, site_xy[0]
    for site in site_xy[:: len(site_xy) // 50 + 1]:
        distance = np.nan_to_num(np.abs(area_xy - site).max(axis=1), nan=np.inf, posinf=np.inf)
        order = np.argsort(distance)
        reach = distance[order][np.searchsorted(np.cumsum(clients[order]), _CORE_SHARE * clients.sum())]
        if reach < best:
            best, centre = reach, site
    half = max(1.6 * best, 1000.0)
    if not 2 * half * _CORE_ZOOM < max(region.width(), region.height()):
        return None
    corner = np.array([half, 0.7 * half])
    return QgsRectangle(*(centre - corner), *(centre + corner))
