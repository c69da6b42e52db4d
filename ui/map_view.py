"""What the dialog does on the map: passing marks, zooming, and picking a site with a click."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..core.presenting import palette
from ..gis.base import compat
from ..gis.base.transform import wgs84
from .names import qgis_name
from .scenarios.scenario import Position, Site

_PICK_PIXELS = 12
_SMALLEST_VIEW_DEGREES = 0.02
# The icon's name in QGIS 4.4 and before it, size and line width in pixels, and colour.
_MARKS = {
    "candidates": ("Circle", "ICON_CIRCLE", 5, 1, palette.INK),
    "best": ("DiamondFilled", "ICON_FULL_DIAMOND", 13, 1, palette.OPENED),
    "required": ("Box", "ICON_BOX", 22, 2, palette.INK),
    "excluded": ("CrossX", "ICON_X", 16, 3, palette.ALERT),
    "selected": ("Circle", "ICON_CIRCLE", 30, 3, palette.ALERT),
    "alert": ("Circle", "ICON_CIRCLE", 12, 2, palette.ALERT),
}


class _Picker(QgsMapTool):
    clicked = pyqtSignal(QPoint)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        self.clicked.emit(event.pos())


class MapView(QObject):
    """The marks are not layers, so they never reach a saved project or a printed map."""

    picked = pyqtSignal(str, QPoint)
    placed = pyqtSignal(float, float)
    picking_ended = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.canvas = canvas
        self.pickable: Sequence[Site] = ()
        self._placing = False
        self._bands: dict[str, tuple[QgsRubberBand, list[Position]]] = {}
        self._picker, self._earlier_tool = _Picker(canvas), None
        self._picker.clicked.connect(self._pick)
        self._picker.deactivated.connect(self.picking_ended)
        canvas.destinationCrsChanged.connect(self._redraw)

    def mark(self, kind: str, positions: Iterable[Position | None] = ()) -> None:
        if kind in self._bands:
            self.canvas.scene().removeItem(self._bands.pop(kind)[0])
        known = [each for each in positions if each is not None]
        if not known:
            return
        modern, old, size, width, colour = _MARKS[kind]
        icon = qgis_name(f"Qgis.RubberBandIconType.{modern}", f"QgsRubberBand.IconType.{old}")
        filled = kind in ("candidates", "best")
        band = QgsRubberBand(self.canvas, compat.POINT_GEOMETRY)
        if icon is not None:
            band.setIcon(icon)
        band.setIconSize(size)
        band.setWidth(width)
        band.setStrokeColor(QColor(palette.INK if filled else colour))
        band.setFillColor(QColor(colour) if filled else QColor(0, 0, 0, 0))
        band.addGeometry(QgsGeometry.fromMultiPointXY(self._on_map(known)), None)
        self._bands[kind] = (band, known)

    def clear(self) -> None:
        for kind in list(self._bands):
            self.mark(kind)

    def zoom_to(self, positions: Iterable[Position | None]) -> None:
        known = [each for each in positions if each is not None]
        pad = _SMALLEST_VIEW_DEGREES / 2
        points = self._on_map([(lon + step, lat + step) for lon, lat in known for step in (-pad, pad)])
        if points:
            xs, ys = [point.x() for point in points], [point.y() for point in points]
            self.show_extent(QgsRectangle(min(xs), min(ys), max(xs), max(ys)), 1.3)

    def show_any_of(self, positions: Sequence[Position | None]) -> None:
        """Zoom only if none of them is in view."""
        points = self._on_map([each for each in positions if each is not None])
        if not any(map(self.canvas.extent().contains, points)):
            self.zoom_to(positions)

    def show_extent(self, extent: QgsRectangle, room: float = 1.05) -> None:
        extent.scale(room)
        self.canvas.setExtent(extent)
        self.canvas.refresh()

    def bring_into_view(self, position: Position | None) -> None:
        for point in self._on_map([] if position is None else [position]):
            if not self.canvas.extent().contains(point):
                self.canvas.setCenter(point)
                self.canvas.refresh()

    def pixel_of(self, position: Position) -> QPoint | None:
        for point in self._on_map([position]):
            pixel = self.canvas.getCoordinateTransform().transform(point)
            if max(abs(pixel.x()), abs(pixel.y())) < 1e6:
                return QPoint(round(pixel.x()), round(pixel.y()))
        return None

    def set_picking(self, on: bool, placing: bool = False) -> None:
        """A click gives the site under it, or with `placing` the position."""
        self._placing = placing
        self._picker.setCursor(Qt.CursorShape.CrossCursor if placing else Qt.CursorShape.PointingHandCursor)
        if on and self.canvas.mapTool() is not self._picker:
            self._earlier_tool = self.canvas.mapTool()
            self.canvas.setMapTool(self._picker)
        elif not on and self.canvas.mapTool() is self._picker:
            self.canvas.unsetMapTool(self._picker)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self.canvas.setMapTool(self._earlier_tool)

    def shut_down(self) -> None:
        self.set_picking(False)
        self.clear()
        self._picker.deleteLater()

    def _pick(self, click: QPoint) -> None:
        """Of sites on one spot, an open one is the likelier to be meant."""
        if self._placing:
            self._place(click)
            return
        near = []
        for site in self.pickable:
            pixel = None if site.position is None else self.pixel_of(site.position)
            distance = math.inf if pixel is None else math.hypot(pixel.x() - click.x(), pixel.y() - click.y())
            if distance <= _PICK_PIXELS:
                near.append((distance, not site.is_open, site.id))
        if near:
            self.picked.emit(min(near)[2], self.canvas.mapToGlobal(click))

    def _place(self, click: QPoint) -> None:
        crs = self.canvas.mapSettings().destinationCrs()
        with suppress(QgsCsException):
            on_map = self.canvas.getCoordinateTransform().toMapCoordinates(click)
            point = QgsCoordinateTransform(crs, wgs84(), QgsProject.instance()).transform(on_map)
            self.placed.emit(round((point.x() + 180) % 360 - 180, 6), round(point.y(), 6))

    def _on_map(self, positions: Sequence[Position]) -> list[QgsPointXY]:
        """Positions that the map's CRS cannot show are left out."""
        crs = self.canvas.mapSettings().destinationCrs()
        transform = QgsCoordinateTransform(wgs84(), crs, QgsProject.instance())
        points = []
        for lon, lat in positions:
            with suppress(QgsCsException):
                points.append(transform.transform(QgsPointXY(lon, lat)))
        return points

    def _redraw(self) -> None:
        for kind, (_, positions) in list(self._bands.items()):
            self.mark(kind, positions)
