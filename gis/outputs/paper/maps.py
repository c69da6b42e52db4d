"""A map on a layout, with its legend and scale bar."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.presenting import palette
from ...base import compat
from . import drawing
from .lettering import Lettering
from .pages import WIDTH_MM, Pages

MAP_WIDTH_MM = 130.0
_MOST_VECTORS = 2_000
_SMALL, _TITLE = Lettering(6.5), Lettering(8, bold=True)
_HIDDEN = compat.enum_value("Qgis.LegendComponent.Hidden", "QgsLegendStyle.Hidden")
_SYMBOL = compat.enum_value("Qgis.LegendComponent.Symbol", "QgsLegendStyle.Symbol")
_LABEL = compat.enum_value("Qgis.LegendComponent.SymbolLabel", "QgsLegendStyle.SymbolLabel")
_KILOMETRES = compat.enum_value("Qgis.DistanceUnit.Kilometers", "QgsUnitTypes.DistanceKilometers")


def add_map(
    pages: Pages,
    title: str,
    layers: Sequence[QgsVectorLayer],
    crs: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    height: float,
) -> None:
    pages.make_room(height)
    shown = QgsLayoutItemMap(pages.layout)
    shown.setId(title)
    pages.put(shown, 0, pages.y, (MAP_WIDTH_MM, height))
    for layer in layers:
        # Thousands of shapes as vectors make a PDF that is too large to mail, and slow to open.
        layer.renderer().setForceRasterRender(layer.featureCount() > _MOST_VECTORS)
    shown.setCrs(crs)
    shown.setLayers(list(layers))
    shown.setKeepLayerSet(True)
    shown.zoomToExtent(extent)
    shown.setBackgroundColor(QColor("white"))
    shown.setFrameEnabled(True)
    shown.setFrameStrokeColor(QColor(palette.TODAY))
    shown.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
    side, width = MAP_WIDTH_MM + 3, WIDTH_MM - MAP_WIDTH_MM - 3
    title_mm = len(_TITLE.wrapped(title, width)) * _TITLE.line_mm
    pages.put(_TITLE.label(pages.layout, title), side, pages.y, (width, title_mm + 1))
    pages.put(_legend(pages, layers, width), side, pages.y + title_mm)
    pages.put(_scale_bar(pages, shown), 1, pages.y + height - 7.5)
    pages.y += height


def _legend(pages: Pages, layers: Sequence[QgsVectorLayer], width: float) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(pages.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, _HIDDEN)
        for at, item in enumerate(layer.renderer().legendSymbolItems()):
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(
                node, at, "\n".join(_SMALL.wrapped(item.label(), width - 6))
            )
        legend.model().refreshLayerLegend(node)
    if hasattr(legend.rstyle(_LABEL), "setTextFormat"):  # QGIS 3.30 and later
        legend.rstyle(_LABEL).setTextFormat(_SMALL.format())
    else:
        legend.setStyleFont(_LABEL, _SMALL.font())
        legend.setLineSpacing(0.2)
    legend.setStyleMargin(_SYMBOL, 0.7)
    legend.setSymbolWidth(4)
    legend.setSymbolHeight(2.6)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    return legend


def _scale_bar(pages: Pages, shown: QgsLayoutItemMap) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(pages.layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(shown)
    bar.setUnits(_KILOMETRES)
    bar.setUnitLabel("km")
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitsPerSegment(drawing.scale_length_m(shown.extent().width()) / 1000)
    bar.setTextFormat(_SMALL.format())
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.resizeToMinimumWidth()
    return bar
