"""Tell whether a layer may have changed since it was last read."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsExpression, QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from ..gis.reading.expressions import SITE_ID_VARIABLE
from ..gis.reading.snapshot import joined_layers
from .names import qgis_name

# Reading a whole layer on the main thread is quick up to this size.
QUICK_FEATURES = 50_000
_EDITS = "caresites_edits"
# A shapefile's attributes and a GeoPackage's latest writes are in files of their own.
_COMPANIONS = ("{stem}.dbf", "{name}-wal", "{name}")
# Other formats, such as .vrt and .tab, keep their data in files that the stamp does not know.
_WATCHED_FORMATS = {".gpkg", ".shp", ".geojson", ".json", ".fgb", ".csv", ".tsv", ".txt", ".xlsx", ".ods"}
_WATCHED_FORMATS |= {".pbf", ".tif", ".tiff"}
# What the form's own pickers write. `var` stands for any variable.
_ROW_FUNCTIONS = {"$id", "array", "array_contains", "var"}


def stamp(layer: QgsMapLayer) -> tuple[object, ...]:
    """Equal stamps mean equal content, if the layer `is_watched`."""
    if not isinstance(layer, QgsVectorLayer):
        blanks = [(each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(1)]
        return (layer.id(), layer.source(), layer.crs().toWkt(), *blanks, *_file_states(layer))
    if layer.property(_EDITS) is None:
        layer.setProperty(_EDITS, 0)
        for signal in (layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields):
            signal.connect(partial(_count_edit, layer))
    return (
        *(layer.id(), layer.name(), layer.source(), layer.subsetString(), layer.crs().toWkt()),
        *(layer.featureCount(), layer.property(_EDITS), *_file_states(layer), *_formulas(layer)),
        *map(stamp, joined_layers(layer)),
    )


def timetable_files(path: Path) -> list[Path]:
    """A ZIP file, or a folder of files that any of them may stand for."""
    folder = path.parent if path.suffix.lower() == ".txt" else path
    return [each for each in (folder, *sorted(folder.glob("*.txt"))) if each.is_file()]


def file_stamp(path: Path) -> tuple[tuple[int, int], ...]:
    states = [each.stat() for each in timetable_files(path)]
    return tuple((state.st_mtime_ns, state.st_size) for state in states)


def is_watched(layer: QgsMapLayer) -> bool:
    """Whether the stamp sees every change."""
    is_file = _path(layer).suffix.lower() in _WATCHED_FORMATS and bool(_file_states(layer))
    if not isinstance(layer, QgsVectorLayer):
        return is_file
    return (
        (is_file or layer.providerType() == "memory")
        and all(map(keeps_to_its_row, _formulas(layer)))
        and all(map(is_watched, joined_layers(layer)))
    )


def keeps_to_its_row(text: str) -> bool:
    """Whether an expression is sure not to depend on variables, a selection, another layer or the date."""
    expression = QgsExpression(text)
    variables = expression.referencedVariables() - {SITE_ID_VARIABLE}
    return not variables and bool(expression.referencedFunctions() <= _ROW_FUNCTIONS)


def _formulas(layer: QgsVectorLayer) -> list[str]:
    """Of the virtual fields. QGIS sends no signal when one is changed."""
    fields = layer.fields()
    virtual = qgis_name("Qgis.FieldOrigin.Expression", "QgsFields.OriginExpression")
    maybe = [at for at in range(len(fields)) if virtual in (None, fields.fieldOrigin(at))]
    return [formula for formula in map(layer.expressionField, maybe) if formula]


def _count_edit(layer: QgsVectorLayer) -> None:
    layer.setProperty(_EDITS, layer.property(_EDITS) + 1)


def _path(layer: QgsVectorLayer) -> Path:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts.get("path") or "")


def _file_states(layer: QgsVectorLayer) -> list[tuple[int, int]]:
    path = _path(layer)
    if not path.name:
        return []
    files = [path.parent / name.format(stem=path.stem, name=path.name) for name in _COMPANIONS]
    states = [file.stat() for file in files if file.is_file()]
    return [(state.st_mtime_ns, state.st_size) for state in states if state.st_size]
