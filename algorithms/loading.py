"""Style and stack the output layers in the project."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)
from qgis.PyQt.QtCore import QThread

from ..gis.base.table import Table
from ..gis.outputs.writing.memory import dress
from ..gis.outputs.writing.targets import Target, shows


class _Presenter(QgsProcessingLayerPostProcessorInterface):
    """`loaded` is shared by the layers of one run, and holds the depth and id of those added so far."""

    def __init__(self, table: Table, depth: int, loaded: list[tuple[int, str]]) -> None:
        super().__init__()
        self._table, self._depth, self._loaded = table, depth, loaded

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        dress(layer, self._table, self._table.fields())
        layer.triggerRepaint()
        if context.project() is not None and not _QGIS_SORTS_OUTPUTS:
            self._sink_below_earlier_layers(layer, context)
        self._loaded.append((self._depth, layer.id()))
        _waiting.discard(self)
        del self._table

    def _sink_below_earlier_layers(self, layer: QgsMapLayer, context: QgsProcessingContext) -> None:
        root = context.project().layerTreeRoot()
        node = root.findLayer(layer.id())
        above = [root.findLayer(layer_id) for depth, layer_id in sorted(self._loaded) if depth < self._depth]
        if node is not None and above and above[-1] is not None:
            group = above[-1].parent()
            group.insertChildNode(group.children().index(above[-1]) + 1, node.clone())
            node.parent().removeChildNode(node)


_QGIS_SORTS_OUTPUTS = hasattr(QgsProcessingContext.LayerDetails, "layerSortKey")  # 3.32 and later

# A post-processor without a Python reference is collected, and then silently does nothing.
_waiting: set[_Presenter] = set()


def present(outputs: Sequence[tuple[str, Table]], context: QgsProcessingContext) -> None:
    """`outputs` pairs each destination with its table, from the top of the map to the bottom."""
    loaded: list[tuple[int, str]] = []
    for depth, (destination, table) in enumerate(outputs):
        if context.willLoadLayerOnCompletion(destination):
            details = context.layerToLoadOnCompletionDetails(destination)
            presenter = _Presenter(table, depth, loaded)
            _waiting.add(presenter)
            details.setPostProcessor(presenter)
            if _QGIS_SORTS_OUTPUTS:
                details.layerSortKey = len(outputs) - depth


def refresh(written: Sequence[tuple[Target, Table]], project: QgsProject | None) -> None:
    """Reopen the project's layers on replaced files, which would show new values under old field names."""
    if project is None or project.thread() != QThread.currentThread():  # a step of a model in the background
        return
    for layer in project.mapLayers().values():
        for target, table in written:
            if layer.providerType() == "ogr" and not layer.isEditable() and shows(layer.source(), target):
                layer.reload()
                layer.setDataSource(layer.source(), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
                dress(layer, table, table.fields())
                layer.triggerRepaint()
