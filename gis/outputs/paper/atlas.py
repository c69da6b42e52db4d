"""The report's maps: their layers as tables, and the part of the region that each shows."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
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
from ....core.base.notice import tr
from ....core.inputs.places import Places
from ....core.presenting import story
from ....core.presenting.map_classes import trip_classes
from ....core.presenting.report.blocks import MOST_CHANGES_NAMED, Map, Theme
from ....core.travel.costs import CostSource
from ...base.table import FeatureRows, Table, geometry_rows
from ...pipeline import Result
from ...reading.snapshot import LayerSnapshot
from .. import results
from ..catchments import catchments_table
from ..reach_survey import keeps_to_land
from ..styles.marks import style_reach
from ..styles.sites import SiteNaming, style_closed, style_sites
from . import backdrop

_EDGE_AREAS = 50
# As a share of the catchments. Smaller holes, such as a wood between two roads, would speckle the map.
_SMALLEST_HOLE = 0.01
# A close-up is added when this share of the clients lives in a small part of the region.
_CORE_SHARE, _CORE_ZOOM = 0.3, 3.0
_GROUND = ("towns", "zones", "roads")
_OF_EVERY_PLAN = (*_GROUND, "sites_today", "trips_today", "access_today")
_OF_A_MODE = ("reach", "trips", "trips_today", "trip_change")
# The panels of each map, with their layers from the top down. It is drawn if the last of each exists.
_PANELS: dict[Theme, list[tuple[str, ...]]] = {
    Theme.BESIDE_TODAY: [("sites_today", *_GROUND, "trips_today"), ("closed", "sites", *_GROUND, "trips")],
    Theme.TRIPS: [("closed", "sites", "reach", *_GROUND, "trips")],
    Theme.CLOSE_UP: [("closed_named", "sites_named", "reach", *_GROUND, "trips")],
    Theme.CHANGE: [("closed", "sites", *_GROUND, "trip_change")],
    Theme.ACCESS: [("closed", "sites", "zones", "access")],
    Theme.ACCESS_TODAY: [("sites_today", "zones", "access_today")],
    Theme.ACCESS_CHANGE: [("closed", "sites", "zones", "access_change")],
}


@dataclass(frozen=True)
class Panel:
    """`layers` are keys of the atlas's tables, the first on top."""

    title: str
    layers: tuple[str, ...]


@dataclass(frozen=True)
class AtlasView:
    panels: tuple[Panel, ...]
    extent: QgsRectangle

    @property
    def explained(self) -> list[str]:
        """The legend's layers: the sites, then the plan's others, then today's. Roads and towns need none."""
        names = dict.fromkeys(name for panel in self.panels[::-1] for name in panel.layers)
        return sorted(
            (e for e in names if e not in ("roads", "towns")), key=lambda name: name != "sites_today"
        )


@dataclass(frozen=True)
class Atlas:
    crs: QgsCoordinateReferenceSystem
    tables: Mapping[str, Table]
    views: Mapping[Map, AtlasView]
    credit: str = ""


def has_maps(result: Result) -> bool:
    return bool(result.outcome.study.areas.located.any() and result.loaded.area_rows.crs.isValid())


class MapMaker:
    """Draws any of some `plans` of one study, with the same extent and classes of trips.

    A layer is made when a map first needs it. The roads are those of `source`, and the towns of `places`.
    """

    def __init__(
        self,
        plans: Sequence[Result],
        monitor: Monitor,
        source: CostSource | None = None,
        places: LayerSnapshot | None = None,
        credit: str = "",
    ) -> None:
        self._plans, self._monitor, self._source, self._places = plans, monitor, source, places
        self._credit = credit
        self._made: dict[str, Table | None] = {}

    def catchments(self, plan: int = 0) -> Table | None:
        return self._table("catchments", plan)

    def atlas(self, blocks: Iterable[object]) -> Atlas:
        """For the maps among a report's blocks."""
        first = self._plans[0]
        if not has_maps(first):
            return Atlas(QgsCoordinateReferenceSystem(), {}, {})
        study, areas = first.loaded.study, first.loaded.study.areas
        crs = _local_crs(areas.lon[areas.located], areas.lat[areas.located])
        shown = np.any([each.outcome.plan.is_open | each.outcome.closed for each in self._plans], axis=0)
        area_xy, site_xy = _project(areas, crs), _project(study.sites, crs)[shown]
        region = _region(first.loaded.area_rows, area_xy, site_xy, crs)
        tables: dict[str, Table] = {}
        views = {}
        for wanted in (block for block in blocks if isinstance(block, Map)):
            is_close, stacks = wanted.theme is Theme.CLOSE_UP, _PANELS[wanted.theme]
            extent = _core(study.counted, area_xy, site_xy, region) if is_close else region
            if extent is None or not all(self._drawn(stack[-1:], wanted) for stack in stacks):
                continue
            titles = [tr("{map}: today", map=wanted.title), tr("{map}: in the plan", map=wanted.title)]
            panels = []
            for title, stack in zip(titles if len(stacks) > 1 else [wanted.title], stacks):
                tables.update(drawn := self._drawn(stack, wanted))
                panels.append(Panel(title, tuple(drawn)))
            views[wanted] = AtlasView(tuple(panels), extent)
        return Atlas(crs, tables, views, self.credit)

    @property
    def credit(self) -> str:
        layers = self._plans[0].loaded.layers
        found = backdrop.credits_of([*layers, backdrop.road_layer(self._source), self._places])
        credit = "; ".join(dict.fromkeys(filter(None, (self._credit.strip(), *found))))
        return credit and tr("Data: {credits}", credits=credit)

    def _drawn(self, names: Sequence[str], wanted: Map) -> dict[str, Table]:
        which = wanted.plan, wanted.mode
        found = ((_key(name, *which), self._table(name, *which)) for name in names)
        return {key: table for key, table in found if table and table.crs.isValid()}

    def _table(self, name: str, plan: int, mode: int = 0) -> Table | None:
        if (key := _key(name, plan, mode)) not in self._made:
            self._monitor.check()
            self._made[key] = self._makers(plan, mode)[name]()
        return self._made[key]

    def _makers(self, plan: int, mode: int) -> dict[str, Callable[[], Table | None]]:
        result, source, monitor = self._plans[plan], self._source, self._monitor
        outcome, alone = result.outcome, result.of_mode(mode)
        classes = trip_classes(*(each.of_mode(mode).effects for each in self._plans))
        is_busy = outcome.solution and outcome.opened.sum() + outcome.closed.sum() > MOST_CHANGES_NAMED
        names = SiteNaming.NUMBERED if is_busy else SiteNaming.PRINTED
        return {
            "catchments": partial(catchments_table, result, source, monitor),
            "reach": partial(self._reach, plan, mode),
            "sites": partial(_sites, result, names),
            "closed": partial(_closed, result, names),
            "sites_named": partial(_sites, result, SiteNaming.PRINTED),
            "closed_named": partial(_closed, result, SiteNaming.PRINTED),
            "sites_today": partial(_sites, results.as_today(result), SiteNaming.TODAY),
            "roads": partial(backdrop.roads_table, source, monitor),
            "zones": partial(backdrop.zones_table, result.loaded, monitor),
            "towns": partial(backdrop.towns_table, result.loaded.study, self._places, source, monitor),
            "trips": partial(results.trips_table, alone, classes=classes),
            "trips_today": partial(results.trips_table, alone, today=True, classes=classes),
            "trip_change": partial(results.trip_change_table, alone),
            "access": partial(results.areas_table, result),
            "access_today": partial(results.today_table, result),
            "access_change": partial(results.change_table, result),
        }

    def _reach(self, plan: int, mode: int) -> Table | None:
        """One outline around all the catchments, since their own would cross everywhere.

        Where the travel knows no coast, it follows the areas, so that it stays out of the sea.
        """
        result = self._plans[plan].of_mode(mode)
        if keeps_to_land(self._source) and not mode:
            catchments = self.catchments(plan)
        else:
            catchments = catchments_table(result, None, self._monitor)
        if not catchments or catchments.rows is None:
            return None
        shape = QgsGeometry.unaryUnion([e.geometry() for e in catchments.rows.features if e.hasGeometry()])
        if not shape.isEmpty():
            shape = shape.removeInteriorRings(_SMALLEST_HOLE * shape.area())
        shape.convertToMultiType()
        label = tr("Within {reach} of a site", reach=story.catchment(result.outcome))
        rows = geometry_rows([shape], QgsWkbTypes.multiType(catchments.wkb_type), catchments.crs)
        return Table(tr("Catchments"), [], rows, partial(style_reach, label=label))


def _key(name: str, plan: int, mode: int) -> str:
    key = name if not plan or name in _OF_EVERY_PLAN else f"{name}_{plan}"
    return f"{key}_second" if mode and name in _OF_A_MODE else key


def _sites(result: Result | None, names: SiteNaming) -> Table | None:
    if result is None:
        return None
    table = results.sites_table(result)
    title = tr("Sites today") if names is SiteNaming.TODAY else table.title
    return replace(table, title=title, style=partial(style_sites, outcome=result.outcome, names=names))


def _closed(result: Result, names: SiteNaming) -> Table | None:
    table = results.closed_table(result)
    return table and replace(table, style=partial(style_closed, closures=len(table), names=names))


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


def _region(
    rows: FeatureRows, area_xy: Floats, site_xy: Floats, crs: QgsCoordinateReferenceSystem
) -> QgsRectangle:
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
