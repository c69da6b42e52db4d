"""Flow lines, roads, zones, towns, catchments and the points that need attention."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsExpression, QgsFillSymbol, QgsLineSymbol, QgsProperty, QgsVectorLayer

from ....core.base.notice import tr
from ....core.presenting import palette
from ...base import compat
from .symbols import haloed, marker, set_labels, set_rules

_STROKE = compat.enum_value("QgsSymbolLayer.Property.StrokeColor", "QgsSymbolLayer.PropertyStrokeColor")


def style_flows(layer: QgsVectorLayer, most_clients: float, site_ids: Sequence[str]) -> None:
    """A city has too many flows to read, so only each area's largest starts ticked, in its site's colour."""
    rules = []
    for label, main, opacity in ((tr("Smaller flows"), 0, 0.15), (tr("Each area's largest flow"), 1, 0.6)):
        line = QgsLineSymbol.createSimple({"color": palette.PLAN, "width": "0.4", "capstyle": "round"})
        line.setOpacity(opacity)
        line.setDataDefinedWidth(
            QgsProperty.fromExpression(f'0.05 + 1.2 * "clients" / {most_clients or 1.0!r}')
        )
        line.symbolLayer(0).setDataDefinedProperty(_STROKE, _colour_of_site(site_ids))
        rules.append((label, f'"largest" = {main}', line))
    set_rules(layer, rules)
    if layer.isSpatial():
        layer.renderer().rootRule().children()[0].setActive(False)


def _colour_of_site(site_ids: Sequence[str]) -> QgsProperty:
    """Steps of the golden angle keep the hues apart, however many sites there are."""
    ids = ", ".join(map(QgsExpression.quotedString, site_ids))
    return QgsProperty.fromExpression(
        f'color_hsv((200 + 137 * array_find(array({ids}), "site_id")) % 360, 85, 70)'
    )


def style_reach(layer: QgsVectorLayer, label: str) -> None:
    set_rules(layer, [(label, "", haloed(_outline(palette.REACH, 0.4), 0.4))])


def style_zones(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Zone boundary"), "", _outline(palette.INK, 0.15))])
    set_labels(layer, '"name"', 0, quiet=True)


def style_towns(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Town or village"), "", marker("square", palette.INK, 0.8, "#ffffff", 0.1))])
    set_labels(layer, '"name"', 0, quiet=True)


def _outline(colour: str, width_mm: float) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": colour, "outline_width": str(width_mm), "joinstyle": "round"}
    )


def style_roads(layer: QgsVectorLayer) -> None:
    """Faint, so that a town's streets do not hide the colours beneath."""
    line = QgsLineSymbol.createSimple({"color": palette.ROAD, "width": "0.08"})
    set_rules(layer, [(tr("Roads"), "", line)])
    layer.setOpacity(0.35)


def style_problems(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Needs attention"), "", marker("triangle", palette.ALERT, 2.6, "#ffffff", 0.2))])
    layer.setDisplayExpression('"reason"')
