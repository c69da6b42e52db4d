"""Flow lines and the points that need attention."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsProperty, QgsVectorLayer

from ....core.presenting import palette
from ...base.assets import tr
from .symbols import marker, set_rules


def style_flows(layer: QgsVectorLayer, most_clients: float) -> None:
    """Faint enough that the many small flows do not hide the few large ones."""
    line = QgsLineSymbol.createSimple({"color": palette.INK, "width": "0.4", "capstyle": "round"})
    line.setOpacity(0.3)
    line.setDataDefinedWidth(QgsProperty.fromExpression(f'0.02 + 1.2 * "clients" / {most_clients or 1.0!r}'))
    set_rules(layer, [(tr("Clients travelling (wider is more)"), "", line)])


def style_problems(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Needs attention"), "", marker("triangle", palette.ALERT, 2.6, "#ffffff", 0.2))])
    layer.setDisplayExpression('"reason"')
