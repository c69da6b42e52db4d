"""A layer frozen on the main thread, so that a worker can read it whatever then happens to the layer."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.base.errors import InputError
from ...core.base.notice import Words, say
from ...core.inputs.tables.sheet import no_field_error
from ..base import compat

SET_CRS = say(
    "Set the CRS that its coordinates are really in (Layer Properties, Source, or Assign Projection)."
)


@dataclass(frozen=True)
class Selection:
    """Which features of a layer count, as Processing's source options give it."""

    feature_ids: frozenset[int] | None = None
    expression: str = ""
    limit: int = -1


@dataclass(frozen=True, eq=False)
class LayerSnapshot:
    """`path` is the file behind the layer, or empty. `feature_count` is an estimate, for progress.

    `has_extra_fields` means joined or virtual fields. `has_assigned_crs` means that the CRS was set in
    QGIS and is not the source's own. `properties` are CareSites' custom properties.
    """

    name: str
    layer_id: str
    provider: str
    uri: str
    path: str
    subset: str
    has_edits: bool
    has_extra_fields: bool
    joined: tuple[LayerSnapshot, ...]
    has_assigned_crs: bool
    encoding: str
    properties: Mapping[str, Any]
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: int
    feature_count: int
    selection: Selection
    transform_context: QgsCoordinateTransformContext
    expression_context: QgsExpressionContext
    source: QgsVectorLayerFeatureSource
    rights: tuple[str, ...] = ()

    @classmethod
    def of(
        cls,
        layer: QgsVectorLayer,
        selection: Selection | None = None,
        transform_context: QgsCoordinateTransformContext | None = None,
        expression_context: QgsExpressionContext | None = None,
    ) -> LayerSnapshot:
        selection = selection or Selection()
        if expression_context is None:
            # On QGIS 3.22 scopes given to the constructor are freed twice.
            scopes = QgsExpressionContext()
            scopes.appendScope(QgsExpressionContextUtils.globalScope())
            scopes.appendScope(QgsExpressionContextUtils.projectScope(QgsProject.instance()))
        else:
            scopes = QgsExpressionContext(expression_context)
        scopes.appendScope(QgsExpressionContextUtils.layerScope(layer))
        scopes.setFields(layer.fields())
        count = layer.featureCount() if selection.feature_ids is None else len(selection.feature_ids)
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        path, name = parts.get("path") or "", layer.name()
        if path.lower().endswith((".pbf", ".osm")):
            # The layers of every OpenStreetMap extract have the same names, such as "lines".
            name = Path(path).name if name == parts.get("layerName") else name
        elif path and name in (Path(path).stem, Path(path).name.partition(".")[0]):
            # Processing names a layer after its file, which may hold several of the inputs.
            name = parts.get("layerName") or name
        return cls(
            name=name,
            layer_id=layer.id(),
            provider=layer.providerType(),
            uri=layer.source(),
            path=path,
            subset=layer.subsetString(),
            has_edits=layer.isModified(),
            has_extra_fields=layer.fields().names() != layer.dataProvider().fields().names(),
            joined=tuple(map(cls.of, joined_layers(layer))),
            has_assigned_crs=layer.crs() != layer.dataProvider().crs(),
            encoding=layer.dataProvider().encoding(),
            properties={
                key: layer.customProperty(key)
                for key in layer.customPropertyKeys()
                if key.startswith("caresites/")
            },
            fields=QgsFields(layer.fields()),
            crs=layer.crs(),
            wkb_type=layer.wkbType(),
            feature_count=max(count if selection.limit < 0 else min(count, selection.limit), 0),
            selection=selection,
            transform_context=QgsCoordinateTransformContext(transform_context or layer.transformContext()),
            expression_context=scopes,
            source=QgsVectorLayerFeatureSource(layer),
            rights=tuple(layer.metadata().rights()),
        )

    @classmethod
    def of_file(cls, path: Path) -> LayerSnapshot:
        """A table file that QGIS has not opened, and that only `gis.sheets` can read."""
        blank = cls.of(QgsVectorLayer("None", path.stem, "memory"))
        return replace(blank, layer_id="", provider="ogr", uri=str(path), path=str(path), encoding="")

    @property
    def is_whole_source(self) -> bool:
        """Whether the rows that count are exactly those that the layer's source holds."""
        return not (self.subset or self.has_edits or self.has_extra_fields) and self.selection == Selection()

    def no_rows_error(self) -> InputError:
        if self.selection.feature_ids is not None and not self.selection.feature_ids:
            return InputError(
                say(
                    'No features are selected in layer "{layer}". Select some, or turn off "Selected '
                    'features only".',
                    layer=self.name,
                )
            )
        condition = self.selection.expression or self.subset
        if condition:
            return InputError(
                say(
                    'No features of layer "{layer}" pass its filter ({filter}). Change or clear the filter.',
                    layer=self.name,
                    filter=condition,
                )
            )
        return InputError(
            say('Layer "{layer}" is empty: it has no rows. Choose another layer.', layer=self.name)
        )

    def field_index(self, name: str, parameter: str) -> int:
        """Find a field, whatever its case, or say which fields there are."""
        index: int = self.fields.lookupField(name)
        if index < 0:
            raise no_field_error(self.name, name, parameter, self.fields.names())
        return index

    def features(
        self, attributes: Sequence[int] | None = None, geometry: bool = True
    ) -> Iterator[QgsFeature]:
        """The features that count, invalid geometries included. Naming `attributes` reads only those."""
        chosen = self.selection
        request = QgsFeatureRequest()
        if not geometry:
            request.setFlags(compat.NO_GEOMETRY_FLAG)
        if attributes is not None:
            request.setSubsetOfAttributes(list(attributes))
        if chosen.expression:
            request.setFilterExpression(chosen.expression)
            request.setExpressionContext(self.expression_context)
        elif chosen.feature_ids is not None:
            request.setFilterFids(sorted(chosen.feature_ids))
        features = self.source.getFeatures(request)
        if chosen.feature_ids is not None:
            # A selection comes in hash order, which would change ties from one run to the next.
            features = sorted((f for f in features if f.id() in chosen.feature_ids), key=QgsFeature.id)
        return iter(features) if chosen.limit < 0 else islice(features, chosen.limit)


def crs_name(crs: QgsCoordinateReferenceSystem) -> Words:
    return crs.authid() or say("a custom CRS")


def joined_layers(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    return [join.joinLayer() for join in layer.vectorJoins() if join.joinLayer() is not None]
