"""Catchments: see-through, so that overlaps darken and the areas show beneath."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsFillSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ....core.base.words import figure
from ....core.plans.study import Outcome
from ....core.presenting import palette
from ...base.assets import tr
from .symbols import set_rules


def style_catchments(layer: QgsVectorLayer, outcome: Outcome) -> None:
    """Where a plan changes today's sites, what it adds stands out in the colour of the new sites."""
    overlaps = int(np.bincount(outcome.plan.in_reach.origins).max(initial=1))
    old, new = (partial(_tint, colour, overlaps) for colour in (palette.PLAN, palette.OPENED))
    within = tr("In reach")
    if outcome.tier is None:
        within = tr("Within {} {}").format(figure(outcome.parameters.catchment), outcome.study.costs.unit)
    rules = [(tr("{} of an open site").format(within), "", old())]
    if outcome.today is not None and (outcome.plan.is_open & ~outcome.today.is_open).any():
        rules = [
            (tr("{} of a site kept open").format(within), "\"change\" = 'kept'", old()),
            (tr("{} of a new site").format(within), "\"change\" <> 'kept'", new()),
        ]
    set_rules(layer, rules)
    layer.setDisplayExpression('"site_name"')


def _tint(colour: str, overlaps: int) -> QgsFillSymbol:
    """Faint enough that the deepest pile of catchments can still be seen through."""
    symbol = QgsFillSymbol.createSimple(
        {"outline_color": colour, "outline_width": "0.35", "joinstyle": "round"}
    )
    fill = QColor(colour)
    fill.setAlpha(min(max(150 // overlaps, 6), 40))
    symbol.symbolLayer(0).setFillColor(fill)
    return symbol
