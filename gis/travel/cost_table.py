"""The cost table that CareSites writes, and the stamp with its unit and cut-off that its style carries."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsObjectCustomProperties
from qgis.PyQt.QtXml import QDomDocument

from ...core.inputs.places import Places
from ...core.plans.study import Column
from ...core.travel.costs import CostMatrix
from ...core.travel.table.layouts import COST, DESTINATION, ORIGIN
from ...core.travel.table.stamp import PROPERTY, Stamp, anchors_of
from ..base.assets import tr
from ..base.plain_features import pair_batches
from ..base.table import Table
from ..reading.geopackage_columns import open_table
from ..reading.snapshot import LayerSnapshot


def cost_table(
    title: str,
    costs: CostMatrix,
    origins: Places,
    destinations: Places,
    unit: str,
    cutoff: float,
) -> Table:
    """One row for each pair. `cutoff` is infinite when no pair was left out for its cost."""
    columns = [
        Column(ORIGIN, tr("From"), np.array(origins.ids, dtype=object)[costs.origins]),
        Column(DESTINATION, tr("To"), np.array(destinations.ids, dtype=object)[costs.destinations]),
        Column(COST, tr("Trip ({unit})", unit=unit), costs.values),
    ]
    stamp = Stamp(
        unit, cutoff, float(costs.values.max(initial=0.0)), anchors_of(origins), anchors_of(destinations)
    )
    return Table(
        title,
        columns,
        style=lambda layer: layer.setCustomProperty(PROPERTY, stamp.text()),
        own_batches=partial(pair_batches, origins.ids, destinations.ids, costs),
    )


def read_stamp(layer: LayerSnapshot) -> Stamp | None:
    """From the layer, or else from its saved style, which Processing does not load."""
    text = layer.properties.get(PROPERTY)
    if text is None:
        text = next(filter(None, map(_stamp_text, _saved_styles(layer))), "")
    return Stamp.parse(str(text), layer.name)


def _saved_styles(layer: LayerSnapshot) -> list[str]:
    """As QML, the latest first."""
    source, table = open_table(layer)
    if table is not None:
        styles = source.GetLayerByName("layer_styles") or ()
        return [row["styleQML"] or "" for row in styles if row["f_table_name"] == table.GetName()][::-1]
    try:
        return [Path(layer.path).with_suffix(".qml").read_text(encoding="utf-8")]
    except (OSError, ValueError):
        return []


def _stamp_text(qml: str) -> str:
    document, properties = QDomDocument(), QgsObjectCustomProperties()
    document.setContent(qml)
    properties.readXml(document.documentElement())
    return str(properties.value(PROPERTY, ""))
