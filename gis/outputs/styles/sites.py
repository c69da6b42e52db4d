"""Sites: shape and colour tell kept, opened and closed apart, and size shows the workload."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.base.words import figure
from ....core.plans.study import Outcome
from ....core.presenting import palette
from ...base.assets import tr
from .symbols import as_point, marker, set_labels, set_rules

_SMALLEST_MM, _LARGEST_MM = 2.2, 6.0
_PRINTED_MM = 2.4
# On paper, more names of kept sites than this would bury those of the sites that open and close.
_MOST_KEPT_NAMED = 15
_NO_FILL = "0,0,0,0"


def style_sites(layer: QgsVectorLayer, outcome: Outcome, printed: bool = False) -> None:
    """The legend lists only what the map shows, and ends with a key to the sizes.

    A `printed` map cannot be zoomed, so its markers are small and alike, and it names every site that it can.
    """
    plan, compared = outcome.plan, outcome.today is not None
    busiest = float(plan.workload.max(initial=0.0)) or 1.0
    size = f'{_SMALLEST_MM} + {_LARGEST_MM - _SMALLEST_MM} * sqrt(min("workload" / {busiest!r}, 1))'
    size = str(_PRINTED_MM) if printed else size
    has_stops = outcome.tier is not None and bool(outcome.tier.members.any())
    fixed = ' AND "stop" = 0' if has_stops else ""

    rules = []
    if outcome.solution is None or (plan.is_open & ~outcome.opened).any():
        label = tr("Kept open") if compared else tr("Open site")
        rules.append(
            (label, f"\"change\" = 'kept'{fixed}", _sized(marker("circle", palette.KEPT, 3.4), size))
        )
    if outcome.solution is not None and outcome.opened.any():
        label = tr("Newly opened") if compared else tr("Chosen site")
        diamond = _sized(marker("diamond", palette.OPENED, 4), f"{1.5 if printed else 1.2} * ({size})")
        rules.append((label, f"\"change\" = 'opened'{fixed}", diamond))
    if has_stops:
        triangle = _sized(marker("equilateral_triangle", palette.STOP, 4), f"1.2 * ({size})")
        rules.append((tr("Mobile stop"), '"stop" = 1', triangle))
    for shown, label, remote, shape, colour, outline_mm in (
        (plan.exempt_as_remote, tr("Below {}, exempt as remote"), 1, "square", palette.INK, 0.4),
        (plan.failing, tr("Below the minimum of {}"), 0, "circle", palette.ALERT, 0.7),
    ):
        if shown.any():
            minimum = " / ".join(figure(each) for each in np.unique(outcome.site_minimums[shown]))
            frame = _sized(marker(shape, _NO_FILL, 4.2, colour, outline_mm), f"{size} + {1 if remote else 2}")
            rules.append((label.format(minimum), f'"meets_min" = 0 AND "remote" = {remote}', frame))
    for workload in sorted({float(f"{busiest * share:.1g}") for share in (() if printed else (0.1, 0.7))}):
        size_mm = _SMALLEST_MM + (_LARGEST_MM - _SMALLEST_MM) * (workload / busiest) ** 0.5
        label = tr("Size for workload {}").format(figure(workload))
        rules.append((label, "FALSE", marker("circle", _NO_FILL, size_mm, palette.MUTED, 0.2)))

    drawn = [(label, condition, as_point(layer, symbol)) for label, condition, symbol in rules]
    if has_stops and layer.isSpatial():
        drawn.insert(0, (tr("Link from a stop to its base"), '"stop" = 1', _link_to_base(layer)))
    set_rules(layer, drawn)
    if printed:
        new = "\"change\" = 'opened'"
        few_kept = (plan.is_open & ~outcome.opened).sum() <= _MOST_KEPT_NAMED or not compared
        names = '"site_name"' if few_kept else f'if({new}, "site_name", NULL)'
        set_labels(layer, names, 0, new if compared else "FALSE")
    elif outcome.today is None:
        set_labels(layer, '"site_name"', int(plan.is_open.sum()))
    else:
        opened = int((plan.is_open & ~outcome.today.is_open).sum())
        stop = ' OR "stop" = 1' if has_stops else ""
        set_labels(layer, f'if("change" = \'opened\'{stop}, "site_name", NULL)', opened)
    layer.setDisplayExpression('"site_name"')


def style_closed(layer: QgsVectorLayer, closures: int, printed: bool = False) -> None:
    """The cross is drawn over the open sites, and is thin so that one next door still shows."""
    size_mm = _PRINTED_MM + 0.6 if printed else _LARGEST_MM - 0.5
    cross = marker("cross2", _NO_FILL, size_mm, "#ffffff", 1.1)
    cross.appendSymbolLayer(marker_layer := cross.symbolLayer(0).clone())
    marker_layer.setStrokeColor(QColor(palette.CLOSED))
    marker_layer.setStrokeWidth(0.6)
    set_rules(layer, [(tr("Closed by the plan"), "", as_point(layer, cross))])
    closes = QgsExpression.quotedString(f" {tr('(closes)')}")
    set_labels(layer, f'"site_name" || {closes}', 0 if printed else closures, "TRUE" if printed else "FALSE")
    layer.setDisplayExpression('"site_name"')


def _link_to_base(layer: QgsVectorLayer) -> QgsSymbol:
    link = QgsGeometryGeneratorSymbolLayer.create({"SymbolType": "Line"})
    link.setGeometryExpression(
        "make_line(centroid($geometry), centroid(geometry(get_feature(@layer, 'site_id', \"base\"))))"
    )
    link.setSubSymbol(
        QgsLineSymbol.createSimple({"color": palette.INK, "width": "0.25", "line_style": "dash"})
    )
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.changeSymbolLayer(0, link)
    return symbol


def _sized(symbol: QgsMarkerSymbol, size_mm: str) -> QgsMarkerSymbol:
    symbol.setDataDefinedSize(QgsProperty.fromExpression(size_mm))
    return symbol
