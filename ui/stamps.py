"""Tell whether a layer may have changed since it was last read."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

_EDITS = "caresites_edits"
# A shapefile's attributes and a GeoPackage's latest writes are in files of their own.
_COMPANIONS = ("{stem}.dbf", "{name}-wal", "{name}")


def stamp(layer: QgsVectorLayer) -> tuple[object, ...]:
    """Equal stamps mean equal content, except for what others write to a database or a web service."""
    if layer.property(_EDITS) is None:
        layer.setProperty(_EDITS, 0)
        for signal in (layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields):
            signal.connect(partial(_count_edit, layer))
    joined = [join.joinLayer() for join in layer.vectorJoins()]
    return (
        *(layer.id(), layer.name(), layer.source(), layer.subsetString(), layer.crs().toWkt()),
        *(layer.featureCount(), layer.property(_EDITS), *_file_states(layer)),
        *(stamp(each) for each in joined if each is not None),
    )


def is_local(layer: QgsVectorLayer) -> bool:
    """Whether the stamp sees every change."""
    return layer.providerType() == "memory" or bool(_file_states(layer))


def _count_edit(layer: QgsVectorLayer) -> None:
    layer.setProperty(_EDITS, layer.property(_EDITS) + 1)


def _file_states(layer: QgsVectorLayer) -> list[tuple[int, int]]:
    found = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    if not found:
        return []
    path = Path(found)
    files = [path.parent / name.format(stem=path.stem, name=path.name) for name in _COMPANIONS]
    states = [file.stat() for file in files if file.is_file()]
    return [(state.st_mtime_ns, state.st_size) for state in states if state.st_size]
