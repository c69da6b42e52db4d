"""The pieces that the styles are built from."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ....core.presenting import palette
from ...base import compat

_BOLD = compat.enum_value("QgsPalLayerSettings.Property.Bold", "QgsPalLayerSettings.Bold")
_PRIORITY = compat.enum_value("QgsPalLayerSettings.Property.Priority", "QgsPalLayerSettings.Priority")
_LEVEL = compat.enum_value("Qgis.LabelPlacement.Horizontal", "QgsPalLayerSettings.Horizontal")


def marker(
    shape: str, fill: str, size_mm: float, outline: str = palette.INK, outline_mm: float = 0.35
) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": fill,
            "size": str(size_mm),
            "outline_color": outline,
            "outline_width": str(outline_mm),
            "outline_style": "solid" if outline_mm else "no",
        }
    )


def haloed(symbol: QgsSymbol, halo_mm: float = 0.7) -> QgsSymbol:
    """A marker or an outline on a white rim, which parts it from any fill."""
    rim = symbol.symbolLayer(0).clone()
    rim.setFillColor(QColor(0, 0, 0, 0))
    rim.setStrokeColor(QColor("white"))
    rim.setStrokeWidth(rim.strokeWidth() + halo_mm)
    symbol.insertSymbolLayer(0, rim)
    return symbol


def as_point(layer: QgsVectorLayer, symbol: QgsMarkerSymbol) -> QgsSymbol:
    """Show a marker for each feature even where the layer holds polygons, such as buildings."""
    if layer.geometryType() != compat.POLYGON_GEOMETRY:
        return symbol
    centre = QgsCentroidFillSymbolLayer()
    centre.setSubSymbol(symbol)
    centre.setPointOnAllParts(False)
    fill = QgsFillSymbol()
    fill.changeSymbolLayer(0, centre)
    return fill


def set_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, QgsSymbol]]) -> None:
    """Render by (label, filter, symbol). Later rules are drawn over earlier ones."""
    if not layer.isSpatial():
        return
    root = QgsRuleBasedRenderer.Rule(None)
    for order, (label, condition, symbol) in enumerate(rules):
        for part in symbol.symbolLayers():
            part.setRenderingPass(order)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(
    layer: QgsVectorLayer, expression: str, labels: int, prominent: str = "FALSE", *, quiet: bool = False
) -> None:
    """Many `labels` would bury a regional map, so they then wait until the user zooms in.

    A name for which the expression `prominent` holds is bold, and wins where names collide. A `quiet`
    one is small and slanted, and gives way to all others.
    """
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.5 if quiet else 0.8)
    text = QgsTextFormat()
    font = text.font()
    font.setItalic(quiet)
    text.setFont(font)
    text.setSize(5.5 if quiet else 6.5)
    text.setColor(QColor(palette.INK))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = expression
    settings.isExpression = True
    settings.dist = 1.6 if quiet else 2.2
    settings.obstacleSettings().setIsObstacle(not quiet)
    for key, value in ((_PRIORITY, "0" if quiet else f"if({prominent}, 10, 3)"), (_BOLD, prominent)):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(value))
    settings.autoWrapLength = 20
    settings.scaleVisibility = labels > 20
    settings.minimumScale = 750_000
    settings.setFormat(text)
    if quiet and layer.geometryType() == compat.POLYGON_GEOMETRY:
        settings.placement = _LEVEL
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
