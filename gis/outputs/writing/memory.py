"""Tables as styled layers in memory."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsFields, QgsMemoryProviderUtils, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ....core.base.errors import CareSitesError
from ....core.base.monitor import Monitor
from ....core.base.notice import say
from ...base.table import Table

_ROWS_A_REPORT = 2000


def memory_layer(table: Table, monitor: Monitor | None = None) -> QgsVectorLayer:
    fields = table.fields()
    layer = _empty_layer(table, fields)
    provider = layer.dataProvider()
    add_features(
        table, lambda batch: provider.addFeatures(batch)[0], provider.lastError, monitor or Monitor()
    )
    layer.updateExtents()
    dress(layer, table, fields)
    return layer


def add_features(
    table: Table, add: Callable[[list[Any]], bool], last_error: Callable[[], str], monitor: Monitor
) -> None:
    """QGIS reports a failed write only through a return value, so every write goes through here."""
    written, reported = 0, -_ROWS_A_REPORT
    for batch in table.batches():
        if written - reported >= _ROWS_A_REPORT:
            monitor.progress(written / len(table))
            reported = written
        if not add(batch):
            raise CareSitesError(
                say(
                    '"{table}" could not be written: {error}. Check the free disk space, or choose a '
                    "GeoPackage, which holds any layer.",
                    table=table.title,
                    error=last_error(),
                )
            )
        written += len(batch)


def dress(layer: QgsVectorLayer, table: Table, fields: QgsFields) -> None:
    """Give a layer that holds `table` its field aliases and its style."""
    for field in fields:
        index = layer.fields().lookupField(field.name())
        if field.alias() and index >= 0:
            layer.setFieldAlias(index, field.alias())
    if table.style is not None:
        table.style(layer)


def style_document(table: Table, fields: QgsFields) -> str:
    """The table's style as QML."""
    layer = _empty_layer(table, fields)
    dress(layer, table, fields)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def _empty_layer(table: Table, fields: QgsFields) -> QgsVectorLayer:
    return QgsMemoryProviderUtils.createMemoryLayer(table.title, fields, table.wkb_type, table.crs)
