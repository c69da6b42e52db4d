"""A map on a layout, with its legend and scale bar."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import groupby

from qgis.core import (
    QgsBasicNumericFormat,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.base.notice import spoken
from ....core.presenting import palette
from ...base import compat
from . import drawing
from .atlas import Atlas, AtlasView, Panel
from .lettering import Lettering
from .pages import WIDTH_MM, Pages

_SINGLE_MM, _GAP_MM, _LOWEST_MM, _LOWEST_PAIR_MM = 130.0, 3.0, 72.0, 56.0
_COLUMNS, _LEGEND_ROW_MM = 4, 4.0
_CREDIT = Lettering(6, colour="#595959")
_MOST_VECTORS = 2_000
_SMALL, _TITLE = Lettering(6.5), Lettering(8, bold=True)
_HIDDEN = compat.enum_value("Qgis.LegendComponent.Hidden", "QgsLegendStyle.Hidden")
_SYMBOL = compat.enum_value("Qgis.LegendComponent.Symbol", "QgsLegendStyle.Symbol")
_LABEL = compat.enum_value("Qgis.LegendComponent.SymbolLabel", "QgsLegendStyle.SymbolLabel")
_KILOMETRES = compat.enum_value("Qgis.DistanceUnit.Kilometers", "QgsUnitTypes.DistanceKilometers")


class MapWriter:
    """One panel has its legend beside it. Several share the page's width, and one legend below."""

    def __init__(self, atlas: Atlas, view: AtlasView, layers: Mapping[str, QgsVectorLayer]) -> None:
        self._atlas, self._view, self._layers = atlas, view, layers
        self._entries = drawing.legend_entries([layers[name] for name in view.explained])
        count = len(view.panels)
        self._width = _SINGLE_MM if count == 1 else (WIDTH_MM - _GAP_MM * (count - 1)) / count
        self._above = self._below = 0.0
        if count > 1:
            rows = math.ceil(len(self._entries) / _COLUMNS)
            self._above = max(self._title_mm(each.title, self._width) for each in view.panels) + 0.5
            self._below = rows * _LEGEND_ROW_MM + 3
        lines = len(_CREDIT.wrapped(atlas.credit, WIDTH_MM)) if atlas.credit else 0
        self._words = self._above + self._below + lines * _CREDIT.line_mm

    def height(self, most: float) -> float:
        """With the titles, the legend and the credit."""
        natural = self._width * self._view.extent.height() / self._view.extent.width()
        lowest = _LOWEST_PAIR_MM if self._below else _LOWEST_MM
        return max(min(float(natural), most - self._words), lowest) + self._words

    def write(self, pages: Pages, most: float) -> None:
        pages.make_room(self.height(most))
        height, top = self.height(most) - self._words, pages.y
        side, beside = _SINGLE_MM + _GAP_MM, WIDTH_MM - _SINGLE_MM - _GAP_MM
        for at, panel in enumerate(self._view.panels):
            x = at * (self._width + _GAP_MM)
            self._panel(pages, panel, x, top + self._above, height)
            left, width = (x, self._width) if self._below else (side, beside)
            title_mm = self._title_mm(panel.title, width)
            pages.put(_TITLE.label(pages.layout, panel.title), left, top, (width, title_mm + 1))
        pages.y += self._above + height
        if self._below:
            rows = math.ceil(len(self._entries) / _COLUMNS)
            for column, first in enumerate(range(0, len(self._entries), rows)):
                legend = _legend(pages, self._entries[first : first + rows], WIDTH_MM)
                pages.put(legend, column * WIDTH_MM / _COLUMNS, pages.y)
        else:
            pages.put(_legend(pages, self._entries, beside), side, top + title_mm)
        pages.y += self._below
        if self._atlas.credit:
            pages.write(self._atlas.credit, _CREDIT)

    def _title_mm(self, title: str, width: float) -> float:
        return len(_TITLE.wrapped(title, width)) * _TITLE.line_mm

    def _panel(self, pages: Pages, panel: Panel, x: float, y: float, height: float) -> None:
        shown, layers = QgsLayoutItemMap(pages.layout), [self._layers[name] for name in panel.layers]
        shown.setId(panel.title)
        pages.put(shown, x, y, (self._width, height))
        for layer in layers:
            # Thousands of shapes as vectors make a PDF that is too large to mail, and slow to open.
            layer.renderer().setForceRasterRender(layer.featureCount() > _MOST_VECTORS)
        shown.setCrs(self._atlas.crs)
        shown.setLayers(layers)
        shown.setKeepLayerSet(True)
        shown.zoomToExtent(self._view.extent)
        shown.setBackgroundColor(QColor("white"))
        shown.setFrameEnabled(True)
        shown.setFrameStrokeColor(QColor(palette.TODAY))
        shown.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
        pages.put(_scale_bar(pages, shown), x + 1, y + height - 7.5)


def _legend(pages: Pages, entries: Sequence[drawing.LegendEntry], width: float) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(pages.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer, group in groupby(entries, key=lambda entry: entry.layer):
        items = {entry.place: entry.item for entry in group}
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, _HIDDEN)
        for at, item in items.items():
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(
                node, at, "\n".join(_SMALL.wrapped(item.label(), width - 6))
            )
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(items))
        legend.model().refreshLayerLegend(node)
    if hasattr(legend.rstyle(_LABEL), "setTextFormat"):  # QGIS 3.30 and later
        legend.rstyle(_LABEL).setTextFormat(_SMALL.format())
    else:
        legend.setStyleFont(_LABEL, _SMALL.font())
        legend.setLineSpacing(0.2)
    legend.setStyleMargin(_SYMBOL, 0.7)
    legend.setSymbolWidth(4)
    legend.setSymbolHeight(2.6)
    legend.setMinimumSymbolSize(2.4)
    legend.setMaximumSymbolSize(3.2)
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
    marks = QgsBasicNumericFormat()
    marks.setDecimalSeparator(spoken().decimal_mark)
    marks.setShowThousandsSeparator(False)
    bar.setNumericFormat(marks)
    bar.setTextFormat(_SMALL.format())
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.resizeToMinimumWidth()
    return bar
