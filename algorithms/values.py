"""The parameter values of one run, read on the thread that owns the layers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
)

from ..core.errors import InputError
from ..gis.compat import plain
from ..gis.snapshot import LayerSnapshot, Selection


class Values:
    """Typed access to a tool's parameters. `layers` lists the inputs read, so that none is overwritten."""

    def __init__(
        self, tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.tool = tool
        self.parameters = parameters
        self.context = context
        self.layers: list[LayerSnapshot] = []

    def given(self, name: str) -> bool:
        value = plain(self.parameters.get(name))
        return value is not None and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> str:
        """A parameter as both the dialog user and the script writer know it."""
        return f'"{self.tool.parameterDefinition(name).description()}" ({name})'

    def number(self, name: str) -> float:
        return float(self.tool.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        value = self.number(name)
        if not value.is_integer():
            raise InputError(f"{self.label(name)} is {value:g}. Enter a whole number.")
        return int(value)

    def choice(self, name: str) -> int:
        return int(self.tool.parameterAsEnum(self.parameters, name, self.context))

    def switch(self, name: str) -> bool:
        return bool(self.tool.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        """A string, field name or expression; empty when it is not set."""
        return str(self.tool.parameterAsString(self.parameters, name, self.context) or "")

    def optional_layer(self, name: str) -> LayerSnapshot | None:
        return self.layer(name) if self.given(name) else None

    def layer(self, name: str) -> LayerSnapshot:
        if not self.given(name):
            raise InputError(f"Choose a layer for {self.label(name)}.")
        value = self.parameters[name]
        options = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        source = value if options is None else options.source
        layer = self.tool.parameterAsVectorLayer({name: source}, name, self.context)
        if layer is None or not layer.isValid():
            raise InputError(
                f"The layer for {self.label(name)} could not be opened. Check that it exists and is a "
                "vector layer or table."
            )
        selection = Selection()
        if options is not None:
            selection = Selection(
                frozenset(layer.selectedFeatureIds()) if options.selectedFeaturesOnly else None,
                getattr(options, "filterExpression", ""),  # QGIS 3.32 and later
                options.featureLimit,
            )
        snapshot = LayerSnapshot.of(
            layer, selection, self.context.transformContext(), self.context.expressionContext()
        )
        self.layers.append(snapshot)
        return snapshot
