"""Draw layers and their legends to images, on any thread."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLabelingEngineSettings,
    QgsLegendSymbolItem,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ....core.base.monitor import Monitor
from ....core.base.notice import tr
from ....core.presenting import palette
from ....core.presenting.report.blocks import Map
from ....core.presenting.report.page import MapFigure, Picture
from ....core.travel.costs import Unseen
from ...base import compat
from ..writing.memory import memory_layer
from .atlas import Atlas

_DPI, _WIDTH_PX = 170, 1000
_PARTIAL_LABELS = compat.enum_value(
    "Qgis.LabelingFlag.UsePartialCandidates", "QgsLabelingEngineSettings.UsePartialCandidates"
)


class LegendEntry(NamedTuple):
    layer: QgsVectorLayer
    place: int
    item: QgsLegendSymbolItem


def figures(atlas: Atlas, monitor: Monitor) -> dict[Map, MapFigure]:
    layers = {name: memory_layer(table, Unseen(monitor)) for name, table in atlas.tables.items()}
    drawn = {}
    for key, view in atlas.views.items():
        monitor.check()
        extent, width = view.extent, _WIDTH_PX * 4 // (3 + len(view.panels))
        size = QSize(width, round(width * np.clip(extent.height() / extent.width(), 0.5, 1.1)))
        panels = tuple(
            Picture(each.title, png(render([layers[name] for name in each.layers], atlas.crs, extent, size)))
            for each in view.panels
        )
        legend = tuple(
            Picture(item.label(), png(swatch(item.symbol())))
            for _, _, item in legend_entries([layers[name] for name in view.explained])
        )
        drawn[key] = MapFigure(panels, legend, atlas.credit)
    return drawn


def legend_entries(layers: Sequence[QgsVectorLayer]) -> list[LegendEntry]:
    """A label that two layers have is listed once."""
    entries: dict[str, LegendEntry] = {}
    for layer in layers:
        for place, item in enumerate(layer.renderer().legendSymbolItems()):
            entries.setdefault(item.label(), LegendEntry(layer, place, item))
    return list(entries.values())


def whole_labels(settings: QgsLabelingEngineSettings) -> QgsLabelingEngineSettings:
    """No name is cut by the edge of a map."""
    settings.setFlag(_PARTIAL_LABELS, False)
    return settings


def scale_length_m(map_width_m: float) -> float:
    power = 10.0 ** math.floor(math.log10(map_width_m / 4))
    return power * max(step for step in (1, 2, 5) if step * power <= map_width_m / 4)


def render(
    layers: Sequence[QgsVectorLayer], crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, size: QSize
) -> QImage:
    """A map with a scale bar. The first layer is on top, and `crs` is in metres."""
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setDestinationCrs(crs)
    settings.setOutputSize(size)
    settings.setOutputDpi(_DPI)
    settings.setExtent(extent)
    settings.setLabelingEngineSettings(whole_labels(settings.labelingEngineSettings()))
    picture = _blank(size, QColor("white"))
    painter = QPainter(picture)
    try:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
        _scale_bar(painter, size, settings.mapUnitsPerPixel())
    finally:
        painter.end()
    return picture


def swatch(symbol: QgsSymbol) -> QImage:
    """A symbol as a legend shows it."""
    size = QSize(44, 44)
    picture = _blank(size, QColor(0, 0, 0, 0))
    painter = QPainter(picture)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        symbol.drawPreviewIcon(painter, size)
    finally:
        painter.end()
    return picture


def png(picture: QImage) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    picture.save(buffer, "PNG")
    return bytes(buffer.data())


def _blank(size: QSize, colour: QColor) -> QImage:
    picture = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    dots_per_metre = round(_DPI / 0.0254)
    picture.setDotsPerMeterX(dots_per_metre)
    picture.setDotsPerMeterY(dots_per_metre)
    picture.fill(colour)
    return picture


def _scale_bar(painter: QPainter, size: QSize, metres_per_pixel: float) -> None:
    length_m = scale_length_m(metres_per_pixel * size.width())
    box = QRectF(12, size.height() - 46, length_m / metres_per_pixel, 34)
    painter.fillRect(box.adjusted(-4, 0, 4, 4), QColor(255, 255, 255, 200))
    painter.fillRect(QRectF(box.left(), box.bottom() - 4, box.width(), 4), QColor(palette.INK))
    font = QFont()
    font.setPixelSize(20)
    painter.setFont(font)
    painter.setPen(QColor(palette.INK))
    painter.drawText(box, Qt.AlignmentFlag.AlignHCenter, tr("{length} km", length=length_m / 1000))
