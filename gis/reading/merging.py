"""Make rows fit one output layer: those of two layers of sites, or of mixed geometry types."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ...core.base.monitor import Monitor
from ...core.base.notice import tr
from ...core.inputs.places import Places
from ..base import compat
from ..base.table import FeatureRows, point_rows
from .sheets import unused_name

NO_FEATURE = -1


def merged(first: FeatureRows, second: FeatureRows, context: QgsCoordinateTransformContext) -> FeatureRows:
    """All the fields of both, in the first's CRS. Geometries may be of two types until `with_one_type`.

    Fields of one name are shared if they hold the same type. Rows of the second have no feature id.
    """
    fields, targets = QgsFields(), []
    for field in first.fields:
        fields.append(_unbounded(field, field.name()))
    names = [name.lower() for name in first.fields.names()]
    for field in second.fields:
        index = names.index(field.name().lower()) if field.name().lower() in names else -1
        if index < 0 or index in targets or not _alike(fields.at(index), field):
            index = len(fields)
            fields.append(_unbounded(field, unused_name(field.name(), fields)))
        elif fields.at(index).type() != field.type():
            fields = _widened(fields, index, field)
        targets.append(index)
    base = second if first.wkb_type == compat.WKB_NONE else first
    features = []
    for source in first.features:
        feature = QgsFeature(fields, source.id())
        feature.setAttributes([*source.attributes(), *[None] * (len(fields) - len(first.fields))])
        feature.setGeometry(source.geometry())
        features.append(feature)
    transform = QgsCoordinateTransform(second.crs, base.crs, context)
    for source in second.features:
        feature = QgsFeature(fields, NO_FEATURE)
        for index, value in zip(targets, source.attributes()):
            feature.setAttribute(index, value)
        feature.setGeometry(_moved(source.geometry(), transform))
        features.append(feature)
    return FeatureRows(fields, base.wkb_type, base.crs, features)


def with_one_type(
    rows: FeatureRows, places: Places, context: QgsCoordinateTransformContext, monitor: Monitor
) -> FeatureRows:
    """An output holds one type. Shapes of one kind are kept, and points beside polygons make all points."""
    types = {feature.geometry().wkbType() for feature in rows.features if feature.hasGeometry()}
    if types <= {rows.wkb_type}:
        return rows
    if len(types) == 1:
        return replace(rows, wkb_type=types.pop())
    if len(set(map(QgsWkbTypes.geometryType, types))) == 1:
        common = QgsWkbTypes.flatType(QgsWkbTypes.linearType(next(iter(types))))
        if any(map(QgsWkbTypes.isMultiType, types)):
            common = QgsWkbTypes.multiType(common)
        for feature in rows.features:
            feature.setGeometry(next(iter(feature.geometry().coerceToType(common)), QgsGeometry()))
        return replace(rows, wkb_type=common)
    monitor.info(
        tr('Layer "{layer}" mixes kinds of shape, so the outputs show each as a point.', layer=places.layer)
    )
    points = point_rows(places.lon, places.lat)
    crs: QgsCoordinateReferenceSystem = rows.crs if rows.crs.isValid() else points.crs
    transform = QgsCoordinateTransform(points.crs, crs, context)
    for feature, point in zip(rows.features, points.features):
        feature.setGeometry(_moved(point.geometry(), transform))
    return replace(rows, wkb_type=compat.WKB_POINT, crs=crs)


def _alike(first: QgsField, second: QgsField) -> bool:
    return bool(first.type() == second.type() or (first.isNumeric() and second.isNumeric()))


def _widened(fields: QgsFields, index: int, other: QgsField) -> QgsFields:
    """The fields, with the one at `index` able to hold the other's numbers too."""
    real = compat.make_field("", float).type() in (fields.at(index).type(), other.type())
    wider = QgsFields()
    for position, field in enumerate(fields):
        wider.append(compat.make_field(field.name(), float if real else int) if position == index else field)
    return wider


def _unbounded(field: QgsField, name: str) -> QgsField:
    """A copy without a length, which the other layer's values might exceed."""
    copy = QgsField(field)
    copy.setName(name)
    copy.setLength(0)
    copy.setPrecision(0)
    return copy


def _moved(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry:
    """No geometry if it has no place in the other CRS."""
    if transform.sourceCrs() == transform.destinationCrs():
        return geometry
    if not transform.isValid():
        return QgsGeometry()
    try:
        geometry.transform(transform)
    except QgsCsException:
        return QgsGeometry()
    return geometry
