"""The report of a result, with maps drawn in the styles of its layers."""

from __future__ import annotations

import configparser
import datetime
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from ...core.base.arrays import Floats
from ...core.base.monitor import Monitor
from ...core.inputs.places import Places
from ...core.presenting.recipe import Recipe
from ...core.presenting.report.page import MapFigure, Picture, Report
from ..base.assets import PLUGIN_FOLDER
from ..base.table import Table
from ..pipeline import Result
from . import drawing, results
from .writing.memory import memory_layer

_WIDTH_PX = 1000
_EDGE_AREAS = 50
# A close-up is added when this share of the clients lives in a small part of the region.
_CORE_SHARE, _CORE_ZOOM = 0.3, 4.0


def report_html(result: Result, recipe: Recipe, monitor: Monitor) -> bytes:
    """Safe on a worker thread. `recipe` comes from `algorithms.recipe.record`."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    version = metadata.get("general", "version")
    made = f"Made on {datetime.date.today()} with CareSites {version} in QGIS {Qgis.version()}."
    drawable = result.outcome.study.areas.located.any() and result.loaded.area_rows.crs.isValid()
    figures = _Atlas(result, monitor).figures() if drawable else []
    return Report(result.outcome, result.effects, figures, result.notices, recipe, made).html().encode()


class _Atlas:
    """The areas are copied into one layer, which is restyled for each map."""

    def __init__(self, result: Result, monitor: Monitor) -> None:
        self._result, self._monitor = result, monitor
        study = result.outcome.study
        located = study.areas.located
        self._crs = drawing.local_crs(study.areas.lon[located], study.areas.lat[located])
        self._plan = results.areas_table(result)
        self._areas = memory_layer(self._plan, monitor)
        shown = np.flatnonzero(
            result.outcome.plan.is_open | (False if study.existing is None else study.existing)
        )
        self._area_xy, self._site_xy = self._project(study.areas), self._project(study.sites)[shown]
        everything = np.r_[self._area_xy, self._site_xy]
        self._region = QgsRectangle(*np.nanmin(everything, axis=0), *np.nanmax(everything, axis=0))
        self._include_shapes()
        self._region.grow(max(0.04 * max(self._region.width(), self._region.height()), 500.0))

    def figures(self) -> list[MapFigure]:
        result = self._result
        tables = (results.sites_table(result), results.closed_table(result))
        sites = [memory_layer(table) for table in tables if table is not None and len(table)]
        today, change = results.today_table(result), results.change_table(result)
        title = "Accessibility" if result.outcome.solution is None else "Accessibility in the plan"
        figures = [self._figure(title, sites, self._plan, self._region)]
        today_sites = results.today_sites_table(result)
        if today is not None and change is not None and today_sites is not None:
            figures.append(
                self._figure("Accessibility today", [memory_layer(today_sites)], today, self._region)
            )
            sites[0].setLabelsEnabled(False)
            figures.append(self._figure("Change in accessibility", sites, change, self._region))
            sites[0].setLabelsEnabled(True)
        core = self._core()
        if core is not None:
            figures.append(self._figure(f"{title}: the densest part", sites, self._plan, core))
        return figures

    def _figure(
        self, title: str, sites: Sequence[QgsVectorLayer], areas: Table, extent: QgsRectangle
    ) -> MapFigure:
        self._monitor.check()
        if areas.style is not None:
            areas.style(self._areas)
        layers = [layer for layer in (*sites, self._areas) if layer.isSpatial()]
        size = QSize(_WIDTH_PX, round(_WIDTH_PX * np.clip(extent.height() / extent.width(), 0.5, 0.95)))
        picture = Picture(title, drawing.png(drawing.render(layers, self._crs, extent, size)))
        legend = tuple(
            Picture(item.label(), drawing.png(drawing.swatch(item.symbol())))
            for layer in layers
            for item in layer.renderer().legendSymbolItems()
        )
        return MapFigure(picture, legend)

    def _include_shapes(self) -> None:
        """Widen the region from the areas' centres to the outlines of those at its edge."""
        rows = self._result.loaded.area_rows
        to_map = QgsCoordinateTransform(rows.crs, self._crs, QgsCoordinateTransformContext())
        located = np.flatnonzero(np.isfinite(self._area_xy[:, 0]))
        order = located[np.argsort(self._area_xy[located], axis=0)]
        for row in np.unique(np.r_[order[:_EDGE_AREAS], order[-_EDGE_AREAS:]]):
            shape = rows.features[row].geometry()
            with suppress(QgsCsException):
                shape.transform(to_map)
                self._region.combineExtentWith(shape.boundingBox())

    def _project(self, places: Places) -> Floats:
        points = results.projected(places, self._crs)
        return np.array([(np.nan, np.nan) if point is None else (point.x(), point.y()) for point in points])

    def _core(self) -> QgsRectangle | None:
        """The smallest square around a site that holds a large share of the clients, if it is small."""
        clients = self._result.outcome.study.areas.clients
        best, centre = np.inf, self._site_xy[0]
        for site in self._site_xy[:: len(self._site_xy) // 50 + 1]:
            distance = np.nan_to_num(np.abs(self._area_xy - site).max(axis=1), nan=np.inf, posinf=np.inf)
            order = np.argsort(distance)
            reach = distance[order][np.searchsorted(np.cumsum(clients[order]), _CORE_SHARE * clients.sum())]
            if reach < best:
                best, centre = reach, site
        half = max(1.6 * best, 1000.0)
        if not 2 * half * _CORE_ZOOM < max(self._region.width(), self._region.height()):
            return None
        corner = np.array([half, 0.7 * half])
        return QgsRectangle(*(centre - corner), *(centre + corner))
