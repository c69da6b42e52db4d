"""The parameter values of one run, read on the thread that owns the layers."""

from __future__ import annotations

import math
import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsVectorLayer,
)

from ..core.base.errors import InputError
from ..core.base.notice import Notice, say
from ..core.inputs.tables.code_pages import known_encoding
from ..gis.base.compat import ANY_TABLE, LINE_LAYER, POLYGON_LAYER, plain
from ..gis.reading.sheets import table_file
from ..gis.reading.snapshot import LayerSnapshot, Selection


class Values:
    """Typed access to a tool's parameters."""

    def __init__(
        self, tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.tool = tool
        self.parameters = parameters
        self.context = context
        self._snapshots: dict[str, LayerSnapshot] = {}

    def has(self, name: str) -> bool:
        """Whether the tool has such a parameter."""
        return self.tool.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        value = plain(self.parameters.get(name))
        if isinstance(value, (list, tuple)) and self._takes_fields(name):
            return bool(self.fields(name))
        return value is not None and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> Notice:
        """A parameter as both the dialog user and the script writer know it."""
        return say(
            '"{label}" ({parameter})', label=self.tool.parameterDefinition(name).description(), parameter=name
        )

    def number(self, name: str) -> float:
        value = float(self.tool.parameterAsDouble(self.parameters, name, self.context))
        if math.isnan(value):
            raise InputError(say("{parameter} is not a number. Enter one.", parameter=self.label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        value = self.number(name)
        if not value.is_integer():
            raise InputError(
                say(
                    "{parameter} is {value:g}. Enter a whole number.", parameter=self.label(name), value=value
                )
            )
        return int(value)

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.given(name) else None

    def choice(self, name: str) -> int:
        return int(self.tool.parameterAsEnum(self.parameters, name, self.context))

    def switch(self, name: str) -> bool:
        return bool(self.tool.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        """A string, field name or expression; empty when it is not set. Several fields are joined by ";"."""
        if self._takes_fields(name):
            return ";".join(self.fields(name))
        return str(self.tool.parameterAsString(self.parameters, name, self.context) or "")

    def fields(self, name: str) -> tuple[str, ...]:
        """The names in a list, or in a text with semicolons as the command line gives them."""
        value = plain(self.parameters.get(name))
        if not isinstance(value, (list, tuple)):
            value = str(self.tool.parameterAsString(self.parameters, name, self.context) or "").split(";")
        return tuple(dict.fromkeys(str(each) for each in value if str(each).strip()))

    def cells(self, name: str) -> list[Any]:
        """A matrix in reading order. A script may give rows, and the command line one text with commas."""
        table = self.parameters.get(name)
        if not isinstance(table, (list, tuple)):
            table = self.tool.parameterAsMatrix(self.parameters, name, self.context)
        rows = (row if isinstance(row, (list, tuple)) else [row] for row in table)
        return [plain(cell) for row in rows for cell in row]

    def optional_layer(self, name: str) -> LayerSnapshot | None:
        return self.layer(name) if self.given(name) else None

    def table(self, name: str) -> LayerSnapshot:
        """A layer whose geometry is not needed. QGIS is spared from scanning a CSV or xlsx file."""
        path = _table_path(self.parameters.get(name))
        if path is not None and name not in self._snapshots:
            self._snapshots[name] = self._encoded(LayerSnapshot.of_file(path))
        return self.layer(name)

    def layer(self, name: str) -> LayerSnapshot:
        if name not in self._snapshots:
            self._snapshots[name] = self._encoded(self._snapshot(name))
        return self._snapshots[name]

    @property
    def layers(self) -> list[LayerSnapshot]:
        """The inputs read so far and the tables joined to them, so that none is overwritten."""
        return [each for layer in self._snapshots.values() for each in (layer, *layer.joined)]

    def _encoded(self, layer: LayerSnapshot) -> LayerSnapshot:
        """With the encoding that the user named for text files."""
        named = self.text("ENCODING").strip() if self.has("ENCODING") else ""
        return replace(layer, encoding=known_encoding(named)) if named else layer

    def _takes_fields(self, name: str) -> bool:
        definition = self.tool.parameterDefinition(name)
        return isinstance(definition, QgsProcessingParameterField) and bool(definition.allowMultiple())

    def _snapshot(self, name: str) -> LayerSnapshot:
        if not self.given(name):
            raise InputError(say("Choose a layer for {parameter}.", parameter=self.label(name)))
        value = self.parameters[name]
        options = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        source = value if options is None else options.source
        source = _with_sublayer(source, self.tool.parameterDefinition(name))
        layer = self.tool.parameterAsVectorLayer({name: source}, name, self.context)
        if layer is None or not layer.isValid():
            path = _table_path(value)
            if path is not None:
                return LayerSnapshot.of_file(path)
            raise InputError(
                say(
                    "The layer for {parameter} could not be opened. Check that it exists and is a vector "
                    "layer or table.",
                    parameter=self.label(name),
                )
            )
        selection = Selection()
        if options is not None:
            selection = Selection(
                frozenset(layer.selectedFeatureIds()) if options.selectedFeaturesOnly else None,
                getattr(options, "filterExpression", ""),  # QGIS 3.32 and later
                options.featureLimit,
            )
        return LayerSnapshot.of(
            layer, selection, self.context.transformContext(), self.context.expressionContext()
        )


def checkable(tool: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """The parameters for QGIS's own check, which would refuse table files that only CareSites can open."""
    checked = dict(parameters)
    for definition in tool.parameterDefinitions():
        takes_tables = (
            isinstance(definition, QgsProcessingParameterFeatureSource)
            and ANY_TABLE in definition.dataTypes()
        )
        if takes_tables and _table_path(parameters.get(definition.name())):
            checked[definition.name()] = QgsVectorLayer("None", "table", "memory")
        elif definition.name() in parameters:
            checked[definition.name()] = _with_sublayer(parameters[definition.name()], definition)
    return checked


def _with_sublayer(value: Any, definition: QgsProcessingParameterDefinition) -> Any:
    """An OpenStreetMap extract holds several layers, and QGIS would open its points whatever is wanted."""
    is_extract = isinstance(value, str) and value.lower().endswith((".pbf", ".osm")) and os.path.isfile(value)
    if not is_extract or not isinstance(definition, QgsProcessingParameterFeatureSource):
        return value
    kinds = definition.dataTypes()
    name = "lines" if LINE_LAYER in kinds else "multipolygons" if kinds == [POLYGON_LAYER] else "points"
    return f"{value}|layername={name}"


def _table_path(value: Any) -> Path | None:
    if isinstance(value, QgsVectorLayer) and not value.isValid():
        value = value.source()
    return table_file(value) if isinstance(value, str) else None
