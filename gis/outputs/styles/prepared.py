"""Areas from a raster, and suggested sites: quiet enough to lie under a plan."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPalLayerSettings, QgsVectorLayer

from ....core.base.arrays import Floats
from ....core.base.notice import tr
from ....core.presenting import palette
from .symbols import marker, set_labels, set_rules

_STREET_SCALE = 50_000
_PEOPLE_RAMP = ("#efe6cf", "#e0c398", "#cf9a6c", "#a9664a", "#6e3423")


def style_population(layer: QgsVectorLayer, clients: Floats) -> None:
    """Each class holds about a fifth of the people, and the fullest areas are drawn on top."""
    ordered = np.sort(clients)
    fifths = ordered[np.searchsorted(np.cumsum(ordered), ordered.sum() * np.arange(1, 5) / 5)]
    limits = [0.0, *sorted({float(f"{limit:.1g}") for limit in fifths})]
    rules = []
    for low, high, colour in zip(limits, [*limits[1:], None], _PEOPLE_RAMP):
        if high is None:
            label, condition = tr("{low} clients or more", low=low), f'"clients" >= {low!r}'
        else:
            label = tr("{low} to {high} clients", low=low, high=high)
            condition = f'"clients" >= {low!r} AND "clients" < {high!r}'
        rules.append((label, condition, marker("circle", colour, 1.2, outline_mm=0)))
    set_rules(layer, rules)


def style_candidates(layer: QgsVectorLayer) -> None:
    """Their names would bury a plan, so they wait until the user zooms in to a town."""
    set_rules(layer, [(tr("Suggested site"), "", marker("circle", palette.KEPT, 1.3, palette.MUTED, 0.2))])
    set_labels(layer, '"name"', 0, quiet=True)
    names = layer.labeling().settings()
    names.scaleVisibility, names.minimumScale = True, _STREET_SCALE
    layer.labeling().setSettings(QgsPalLayerSettings(names))
    layer.setDisplayExpression('"name"')
