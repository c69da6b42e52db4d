"""Catchments: see-through, so that overlaps darken and the areas show beneath."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsFillSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ....core.base.notice import tr
from ....core.plans.study import Outcome
from ....core.presenting import palette, story
from .symbols import haloed, set_rules


def style_catchments(layer: QgsVectorLayer, outcome: Outcome) -> None:
    """Where a plan changes today's sites, what it adds stands out in the colour of the new sites."""
    overlaps = int(np.bincount(outcome.plan.in_reach.origins).max(initial=1))
    old, new = (partial(_tint, colour, overlaps) for colour in (palette.REACH, palette.OPENED))
    reach = story.catchment(outcome)
    rules = [(tr("Within {reach} of an open site", reach=reach), "", old())]
    if outcome.today is not None and (outcome.plan.is_open & ~outcome.today.is_open).any():
        rules = [
            (tr("Within {reach} of a site kept open", reach=reach), "\"change\" = 'kept'", old()),
            (tr("Within {reach} of a new site", reach=reach), "\"change\" <> 'kept'", new()),
        ]
    set_rules(layer, rules)
    layer.setDisplayExpression('"site_name"')


def _tint(colour: str, overlaps: int) -> QgsFillSymbol:
    """Faint enough that the colours of the areas keep their meaning, even under the deepest pile."""
    symbol = QgsFillSymbol.createSimple(
        {"outline_color": colour, "outline_width": "0.55", "joinstyle": "round"}
    )
    fill = QColor(colour)
    fill.setAlpha(min(max(60 // overlaps, 4), 16))
    symbol.symbolLayer(0).setFillColor(fill)
    return haloed(symbol, 0.5)
