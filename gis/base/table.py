"""Rows of features, and the new columns that make an output table of them."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, count, repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)

from ...core.base.arrays import Floats, Ints
from ...core.inputs.tables.sheet import SHAPEFILE_NAME_LENGTH
from ...core.plans.study import Column
from . import compat
from .plain_features import plain_batches
from .transform import wgs84

_CHUNK, _BATCH = 5_000, 200

Style = Callable[[QgsVectorLayer], None]


@dataclass(frozen=True, eq=False)
class FeatureRows:
    """Input features as they were read, in the order of their `Places`, for the outputs to copy."""

    fields: QgsFields
    wkb_type: int
    crs: QgsCoordinateReferenceSystem
    features: list[QgsFeature]


@dataclass(frozen=True, eq=False)
class Table:
    """An output layer: new columns, after the geometry and attributes of `rows` if there are any.

    The new columns always get their documented names. An input field of the same name is kept
    under another, with the old name in its alias. `own_batches` is a quicker way to the same features.
    """

    title: str
    columns: Sequence[Column]
    rows: FeatureRows | None = None
    style: Style | None = None
    own_batches: Callable[[], Iterator[list[QgsFeature]]] | None = None

    def __len__(self) -> int:
        return len(self.columns[0].values) if self.rows is None else len(self.rows.features)

    @property
    def wkb_type(self) -> int:
        return compat.WKB_NONE if self.rows is None else self.rows.wkb_type

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem() if self.rows is None else self.rows.crs

    def fields(self, reserved: Iterable[str] = (), name_bytes: int | None = None) -> QgsFields:
        """`reserved` names and a limit of `name_bytes` on a name's length come from the output format."""
        inherited = [] if self.rows is None else list(self.rows.fields)
        taken = {name.lower() for name in (*reserved, *(column.name for column in self.columns))}
        spoken_for = {source.name().lower() for source in inherited}
        fields = QgsFields()
        for source in inherited:
            name = _clip(source.name(), name_bytes)
            kept = QgsField(name, source.type(), "", source.length(), source.precision())
            if compat.is_nested(source):
                kept = compat.make_field(name, str)
            kept.setAlias(source.alias() if name == source.name() else source.displayName())
            if name.lower() in taken:
                kept.setName(free_name(name, taken | spoken_for))
                kept.setAlias(f"{source.displayName()} (input)")
            taken.add(kept.name().lower())
            fields.append(kept)
        for column in self.columns:
            added = compat.make_field(column.name, _kind(column))
            added.setAlias(column.alias)
            fields.append(added)
        return fields

    def chunks(self) -> Iterator[tuple[slice, list[list[Any]]]]:
        """The new columns as Python values, a few thousand rows at a time."""
        for start in range(0, len(self), _CHUNK):
            part = slice(start, start + _CHUNK)
            yield part, [_attributes(column.values[part]) for column in self.columns]

    def batches(self) -> Iterator[list[QgsFeature]]:
        """The features, a batch at a time. Lists and maps, which few formats hold, become JSON.

        A batch must be used, unchanged, before the next is asked for.
        """
        if self.rows is None:
            yield from (
                self.own_batches()
                if self.own_batches
                else plain_batches(columns for _, columns in self.chunks())
            )
            return
        nested = [index for index, source in enumerate(self.rows.fields) if compat.is_nested(source)]
        features = [QgsFeature() for _ in range(min(_BATCH, len(self)))]
        for part, columns in self.chunks():
            sources, rows = self.rows.features[part], zip(*columns) if columns else repeat(())
            for start in range(0, len(sources), _BATCH):
                for feature, source, values in zip(features, sources[start : start + _BATCH], rows):
                    feature.setGeometry(source.geometry())
                    feature.setAttributes([*source.attributes(), *values])
                    for index in nested:
                        feature.setAttribute(index, _json(source.attribute(index)))
                yield features[: len(sources) - start]


def geometry_rows(
    geometries: Iterable[QgsGeometry], wkb_type: int, crs: QgsCoordinateReferenceSystem
) -> FeatureRows:
    """Rows with geometry and no attributes."""
    features = []
    for geometry in geometries:
        feature = QgsFeature()
        feature.setGeometry(geometry)
        features.append(feature)
    return FeatureRows(QgsFields(), wkb_type, crs, features)


def point_rows(lon: Floats, lat: Floats) -> FeatureRows:
    """Points in WGS 84. A NaN position gives a row without geometry."""
    points = (
        QgsGeometry() if x != x or y != y else QgsGeometry.fromPointXY(QgsPointXY(x, y))
        for x, y in zip(lon.tolist(), lat.tolist())
    )
    return geometry_rows(points, compat.WKB_POINT, wgs84())


def select_rows(rows: FeatureRows, chosen: Ints) -> FeatureRows:
    return replace(rows, features=[rows.features[row] for row in chosen])


def free_name(name: str, taken: set[str]) -> str:
    """`name`, or if it is among the lower-case `taken`, a numbered form of it that fits a shapefile."""
    numbered = (f"{_clip(name, SHAPEFILE_NAME_LENGTH - len(str(n)) - 1)}_{n}" for n in count(1))
    return next(candidate for candidate in chain([name], numbered) if candidate.lower() not in taken)


def _clip(name: str, most_bytes: int | None) -> str:
    return name.encode()[:most_bytes].decode(errors="ignore")


def _json(value: Any) -> str | None:
    if compat.plain(value) is None:
        return None
    return json.dumps(
        value, ensure_ascii=False, default=lambda odd: None if compat.plain(odd) is None else str(odd)
    )


def _kind(column: Column) -> type:
    if not isinstance(column.values, np.ndarray):
        return str
    return {"f": float, "i": int, "u": int, "b": int}.get(column.values.dtype.kind, str)


def _attributes(values: Any) -> list[Any]:
    """Python values: a NumPy scalar as an attribute makes QGIS drop the feature."""
    if not isinstance(values, np.ndarray):
        return list(values)
    if values.dtype.kind == "f" and not np.isfinite(values).all():
        values = np.where(np.isfinite(values), values.astype(object), np.array(None))
    plain: list[Any] = (values.astype(int) if values.dtype.kind == "b" else values).tolist()
    return plain
