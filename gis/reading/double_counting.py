"""Find the people whom a layer of areas counts twice, and on request count them once."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from qgis.core import QgsGeometry

from ...core.base import notice as notices
from ...core.base.arrays import Ints
from ...core.base.monitor import Monitor
from ...core.base.notice import tr
from ...core.inputs.long_form import repeated_people
from ...core.inputs.nested_areas import parents_by_code, parents_by_order, report_nested, with_total_row
from ...core.inputs.repeated_areas import first_rows, id_fields, report_repeats
from ...core.inputs.stacked_levels import report_levels
from ...core.inputs.tables.ids import Labels
from .nested_polygons import parents_by_shape
from .placed_layer import PlacedLayer


def counted_once(
    layer: PlacedLayer, id_column: int | None, mend: bool, monitor: Monitor
) -> tuple[PlacedLayer, Ints]:
    """The layer with one row for each area, and the parent of each, whose people include the area's own.

    Without `mend` it only warns: the layer stays as it is, and no area has a parent.
    """
    fields = id_fields(layer.sheet, layer.places, id_column, monitor)
    if notice := repeated_people(layer.sheet, layer.places, fields, monitor, with_totals=False):
        monitor.warn(notice.kind, notice)
        if not mend:
            return layer, np.full(len(layer.places), -1)
    first, what = first_rows(layer.places, fields, mend and id_column is not None)
    repeats = first != np.arange(len(first))
    if not mend:
        report_repeats(layer.places, first, what, monitor)
        if not repeats.any():
            report_nested(layer.places, _parents(layer, fields, monitor), monitor)
        return layer, np.full(len(first), -1)
    if repeats.any():
        monitor.info(
            tr(
                'Layer "{layer}": rows with the {what} and the clients of another were joined to it, {rows} '
                "in all: {clients} fewer.",
                layer=layer.places.layer,
                what=what,
                rows=repeats.sum(),
                clients=notices.clients(layer.places.clients[repeats].sum()),
            )
        )
        layer = _joined(layer, first)
        fields = id_fields(layer.sheet, layer.places, id_column, monitor)
    return layer, _parents(layer, fields, monitor)


def _parents(layer: PlacedLayer, fields: dict[str, Labels], monitor: Monitor) -> Ints:
    clients, spot = layer.places.clients, layer.places.spots
    parents = parents_by_shape(layer, monitor)
    for labels in fields.values():
        monitor.check()
        if (parents < 0).all() and len(labels.distinct) == len(clients):
            parents = parents_by_code(labels.distinct, clients)
    # Rows for men, for women and for both share a position.
    by_spot = [np.argsort(spot, kind="stable")] if spot.max() < len(spot) - 1 else []
    for order in (np.arange(len(clients)), *by_spot):
        monitor.check()
        if (parents < 0).all():
            parents = parents_by_order(clients, order)
    if (parents < 0).all():
        report_levels(layer.sheet, layer.places, fields, monitor)
        notice = repeated_people(layer.sheet, layer.places, fields, monitor)
        if notice is not None and not monitor.has_warned(notice.kind):
            monitor.warn(notice.kind, notice)
    return with_total_row(layer.places, parents)


def _joined(layer: PlacedLayer, first: Ints) -> PlacedLayer:
    """The row of each area's largest part stays, and takes the shapes of the others."""
    members = defaultdict(list)
    for row, leader in enumerate(first.tolist()):
        members[leader].append(row)
    kept, features, located = [], layer.rows.features, layer.places.located
    for rows in members.values():
        kept.append(
            max(rows, key=lambda row: (located[row], features[row].geometry().area()))
            if rows[1:]
            else rows[0]
        )
        shapes = {
            bytes(shape.asWkb()): shape
            for row in rows
            if rows[1:] and not (shape := features[row].geometry()).isEmpty()
        }
        if len(shapes) > 1 and len({shape.type() for shape in shapes.values()}) == 1:
            features[kept[-1]].setGeometry(QgsGeometry.collectGeometry(list(shapes.values())))
    return layer.only(np.sort(kept))
