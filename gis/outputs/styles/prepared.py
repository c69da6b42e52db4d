"""Areas from a raster, and suggested sites: quiet enough to lie under a plan."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ....core.base.arrays import Floats
from ....core.base.words import figure
from ....core.presenting import palette
from ...base.assets import tr
from .symbols import marker, set_labels, set_rules

_PEOPLE_RAMP = ("#efe6cf", "#e0c398", "#cf9a6c", "#a9664a", "#6e3423")


def style_population(layer: QgsVectorLayer, clients: Floats) -> None:
    """Each class holds about a fifth of the people, and the fullest areas are drawn on top."""
    ordered = np.sort(clients)
    fifths = ordered[np.searchsorted(np.cumsum(ordered), ordered.sum() * np.arange(1, 5) / 5)]
    limits = [0.0, *sorted({float(f"{limit:.1g}") for limit in fifths})]
    rules = []
    for low, high, colour in zip(limits, [*limits[1:], None], _PEOPLE_RAMP):
        if high is None:
            label, condition = tr("{} clients or more").format(figure(low)), f'"clients" >= {low!r}'
        else:
            label = tr("{} to {} clients").format(figure(low), figure(high))
            condition = f'"clients" >= {low!r} AND "clients" < {high!r}'
        rules.append((label, condition, marker("circle", colour, 1.2, outline_mm=0)))
    set_rules(layer, rules)


def style_candidates(layer: QgsVectorLayer, sites: int) -> None:
    set_rules(layer, [(tr("Suggested site"), "", marker("circle", palette.KEPT, 1.8, palette.PLAN, 0.3))])
    set_labels(layer, '"name"', sites)
    layer.setDisplayExpression('"name"')
