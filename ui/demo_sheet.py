"""The demo's map sheet: a print layout with a title, a legend and a scale bar."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsPrintLayout,
    QgsProject,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QFont

from ..core.base.errors import CareSitesError
from ..core.base.notice import say
from ..core.presenting import palette
from ..gis.base import compat

_SEA = "#eef4f8"
_DPI = 160


def add_sheet(project: QgsProject, title: str, finding: str, note: str) -> QgsPrintLayout:
    """An A4 sheet of the project's visible layers. Positions are in millimetres."""
    sheet = QgsPrintLayout(project)
    sheet.initializeDefaults()
    sheet.setName("Map")
    _label(sheet, title, _font(19, bold=True), QRectF(8, 6, 281, 11))
    _label(sheet, finding, _font(10), QRectF(8, 17, 281, 8))
    _label(sheet, note, _font(8), QRectF(8, 201, 281, 6))
    view = _map(sheet, QRectF(8, 26, 221, 173))
    _legend(sheet, view, QRectF(231, 24, 62, 173))
    _scale_bar(sheet, view, QRectF(11, 187, 60, 10))
    project.layoutManager().addLayout(sheet)
    return sheet


def export_png(sheet: QgsPrintLayout, path: Path) -> None:
    if not QgsLayoutExporter(sheet).renderPageToImage(0, dpi=_DPI).save(str(path)):
        raise CareSitesError(say("{file} could not be written. Choose another folder.", file=path))


def _map(sheet: QgsPrintLayout, frame: QRectF) -> QgsLayoutItemMap:
    view = QgsLayoutItemMap(sheet)
    _place(sheet, view, frame)
    view.setBackgroundColor(QColor(_SEA))
    extent = sheet.project().viewSettings().defaultViewExtent()
    extent.scale(1.04)
    view.zoomToExtent(extent)
    return view


def _legend(sheet: QgsPrintLayout, view: QgsLayoutItemMap, frame: QRectF) -> None:
    legend = QgsLayoutItemLegend(sheet)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    for node in sheet.project().layerTreeRoot().findLayers():
        if not node.isVisible():
            legend.model().rootGroup().removeLayer(node.layer())
    for part, font in (("Subgroup", _font(9, bold=True)), ("SymbolLabel", _font(8))):
        legend.setStyleFont(compat.enum_value(f"Qgis.LegendComponent.{part}", f"QgsLegendStyle.{part}"), font)
    _place(sheet, legend, frame)


def _scale_bar(sheet: QgsPrintLayout, view: QgsLayoutItemMap, frame: QRectF) -> None:
    bar = QgsLayoutItemScaleBar(sheet)
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(compat.enum_value("Qgis.DistanceUnit.Kilometers", "QgsUnitTypes.DistanceKilometers"))
    bar.setUnitLabel("km")
    bar.setUnitsPerSegment(25)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(QgsTextFormat.fromQFont(_font(8)))
    _place(sheet, bar, frame)


def _label(sheet: QgsPrintLayout, text: str, font: QFont, frame: QRectF) -> None:
    label = QgsLayoutItemLabel(sheet)
    label.setText(text)
    label.setFont(font)
    label.setFontColor(QColor(palette.INK))
    _place(sheet, label, frame)


def _place(sheet: QgsPrintLayout, item: QgsLayoutItem, frame: QRectF) -> None:
    sheet.addLayoutItem(item)
    item.attemptSetSceneRect(frame)


def _font(points: int, bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSize(points)
    font.setBold(bold)
    return font
