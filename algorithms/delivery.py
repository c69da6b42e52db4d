"""Send a tool's products to the destinations that the user chose."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..core.base.errors import CareSitesError, InputError
from ..core.base.languages import language
from ..core.base.monitor import Monitor
from ..core.base.notice import say, sentences, speaking
from ..gis.base.table import Table
from ..gis.outputs.tool_results import Products
from ..gis.outputs.writing.files import layer_source, staged_files
from ..gis.outputs.writing.memory import add_features, dress
from ..gis.outputs.writing.targets import Target, settle
from .define import Definition
from .loading import present
from .paper import read_language
from .values import Values

_PROVIDER_PREFIX = re.compile(r"(\w{2,}):(.*)", re.DOTALL)


class Delivery:
    """Files are written here, all or nothing. Temporary layers and databases go through QGIS's own sinks."""

    def __init__(self, values: Values) -> None:
        self.written: list[tuple[Target, Table]] = []
        self._tool, self._parameters = values.tool, values.parameters
        self._language = language(read_language(values)) if values.has("LANGUAGE") else None
        wanted = [
            definition
            for definition in self._tool.destinationParameterDefinitions()
            if values.given(definition.name()) and _destination(values, definition.name())
        ]
        self._wanted = {definition.name() for definition in wanted}
        targets = [target for definition in wanted if (target := _file_target(values, definition))]
        self._targets = {target.output: target for target in settle(targets, values.layers)}

    def deliver(self, products: Products, context: QgsProcessingContext, monitor: Monitor) -> dict[str, Any]:
        results = dict(products.values)
        tables = self._make_tables(products, monitor)
        with staged_files() as files:
            for name, make_file in products.files.items():
                if name in self._wanted:
                    with speaking(self._language):
                        files.add_file(self._targets[name], make_file())
                    results[name] = str(self._targets[name].path)
            # Sinks come last, since a write to a database cannot be taken back.
            for step, name in enumerate(sorted(tables, key=lambda name: name not in self._targets)):
                with monitor.stage(step / len(tables), (step + 1) / len(tables)):
                    if name in self._targets:
                        files.add_table(self._targets[name], tables[name], monitor)
                    else:
                        results[name] = self._write_sink(name, tables[name], context, monitor)
            monitor.check()
        for name in tables.keys() & self._targets.keys():
            results[name] = layer_source(self._targets[name])
            self.written.append((self._targets[name], tables[name]))
            self._ask_to_load(name, results[name], tables[name], context)
        present([(results[name], table) for name, table in tables.items()], context)
        return results

    def _make_tables(self, products: Products, monitor: Monitor) -> dict[str, Table]:
        tables = {}
        for name, make_table in products.tables.items():
            if name not in self._wanted:
                continue
            monitor.check()
            table = make_table()
            if table is None:
                definition = self._tool.parameterDefinition(name)
                monitor.warn(
                    "output_skipped",
                    sentences(
                        say(
                            '"{label}" ({parameter}) was not written.',
                            label=definition.description(),
                            parameter=name,
                        ),
                        definition.help(),
                    ),
                )
            else:
                tables[name] = table
        return tables

    def _write_sink(self, name: str, table: Table, context: QgsProcessingContext, monitor: Monitor) -> str:
        fields = table.fields()
        sink, destination = self._tool.parameterAsSink(
            self._parameters, name, context, _without_aliases(fields), table.wkb_type, table.crs
        )
        if sink is None:
            raise CareSitesError(self._tool.invalidSinkError(self._parameters, name))
        add_features(table, sink.addFeatures, sink.lastError, monitor)
        if not sink.flushBuffer():
            raise CareSitesError(
                say(
                    '"{title}" could not be written: {error}.',
                    title=table.title,
                    error=sink.lastError(),
                )
            )
        layer = context.temporaryLayerStore().mapLayer(destination)
        if layer is not None:
            layer.updateExtents()
            dress(layer, table, fields)
        return str(destination)

    def _ask_to_load(self, name: str, source: str, table: Table, context: QgsProcessingContext) -> None:
        value = self._parameters[name]
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject is not None:
            title = value.destinationName or table.title
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, name)
            details.forceName = self._targets[name].in_geopackage and "|" in source
            context.addLayerToLoadOnCompletion(source, details)


def _without_aliases(fields: QgsFields) -> QgsFields:
    """Later QGIS warns that a scratch layer cannot hold them. The layer's style carries them instead."""
    bare = QgsFields()
    for field in fields:
        field.setAlias("")
        bare.append(field)
    return bare


def _destination(values: Values, name: str) -> str:
    value = values.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(values.context.expressionContext(), "")[0]
    return str(value)


def _file_target(values: Values, definition: Definition) -> Target | None:
    """None for a destination that is not a file to replace: a temporary layer, a database or an append."""
    name, is_table = definition.name(), definition.type() == "sink"
    destination, layer = _destination(values, name), ""
    extension = definition.defaultFileExtension()
    value = values.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
        return None
    if destination == "TEMPORARY_OUTPUT":
        if is_table:
            return None
        destination = QgsProcessingUtils.generateTempFilename(f"{name.lower()}.{extension}")
    elif is_table and (prefixed := _PROVIDER_PREFIX.fullmatch(destination)):
        if prefixed[1] != "ogr":
            return None
        uri = QgsDataSourceUri(prefixed[2])
        destination, layer = (uri.database(), uri.table()) if uri.database() else (prefixed[2], "")
        if layer and not destination.lower().endswith(".gpkg"):
            return None
    elif is_table:
        destination, _, layer = destination.partition("|layername=")
    path = Path(destination).absolute()
    if is_table and path.suffix.lower() == ".dbf":  # GDAL writes a shapefile for it
        path = path.with_suffix(".shp")
    if not is_table and path.suffix and path.suffix.lower() not in (f".{extension}", f".{extension[:3]}"):
        raise InputError(
            say(
                '{parameter} is written as {format}, so "{file}" must end in .{suffix}.',
                parameter=name,
                format=extension.upper(),
                file=path.name,
                suffix=extension,
            )
        )
    return Target(name, path if path.suffix else path.with_name(f"{path.name}.{extension}"), layer, is_table)
