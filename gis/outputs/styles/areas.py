"""Areas coloured by accessibility, or by its change."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsFillSymbol, QgsSymbol, QgsVectorLayer

from ....core.presenting import palette
from ....core.presenting.map_classes import MapClass
from ...base import compat
from ...base.assets import tr
from .symbols import marker, set_rules


def style_access(layer: QgsVectorLayer, classes: Sequence[MapClass], today: bool = False) -> None:
    value, covered = ("access_now", "cover_now") if today else ("access", "covered")
    rules = [(tr("Out of reach"), f'"{covered}" = 0', _symbol(layer, palette.OUT_OF_REACH))]
    rules += [
        (each.label, " AND ".join([f'"{covered}" = 1', *_limits(value, each)]), _symbol(layer, each.colour))
        for each in classes
    ]
    set_rules(layer, rules)


def style_change(layer: QgsVectorLayer, classes: Sequence[MapClass]) -> None:
    set_rules(
        layer,
        [
            (each.label, " AND ".join(_limits("access_chg", each)), _symbol(layer, each.colour))
            for each in classes
        ],
    )


def _limits(field: str, span: MapClass) -> list[str]:
    limits = ((">=", span.low), ("<", span.high))
    return [f'"{field}" {relation} {limit!r}' for relation, limit in limits if math.isfinite(limit)]


def _symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    if layer.geometryType() == compat.POLYGON_GEOMETRY:
        # An outline in the fill's colour hides the seams, and keeps small city blocks visible.
        return QgsFillSymbol.createSimple({"color": colour, "outline_color": colour, "outline_width": "0"})
    return marker("circle", colour, 1.8, outline="0,0,0,110", outline_mm=0.1)
