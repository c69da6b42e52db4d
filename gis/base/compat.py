"""What differs between QGIS 3.22 and 4.x, and between Qt 5 and Qt 6."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.core import Qgis, QgsField
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant


def enum_value(modern: str, old: str) -> Any:
    """An enum member by its dotted name in current QGIS, or by its name in 3.22 where that is missing."""
    try:
        return _lookup(modern)
    except AttributeError:
        return _lookup(old)


def _lookup(dotted: str) -> Any:
    value = core
    for name in dotted.split("."):
        value = getattr(value, name)
    return value


ANY_TABLE = enum_value("Qgis.ProcessingSourceType.Vector", "QgsProcessing.TypeVector")
ANY_GEOMETRY = enum_value(
    "Qgis.ProcessingSourceType.VectorAnyGeometry", "QgsProcessing.TypeVectorAnyGeometry"
)
RASTER_LAYER = enum_value("Qgis.ProcessingSourceType.Raster", "QgsProcessing.TypeRaster")
POINT_LAYER = enum_value("Qgis.ProcessingSourceType.VectorPoint", "QgsProcessing.TypeVectorPoint")
ANY_FILE = enum_value("Qgis.ProcessingSourceType.File", "QgsProcessing.TypeFile")
LINE_LAYER = enum_value("Qgis.ProcessingSourceType.VectorLine", "QgsProcessing.TypeVectorLine")
POLYGON_LAYER = enum_value("Qgis.ProcessingSourceType.VectorPolygon", "QgsProcessing.TypeVectorPolygon")

POINT_GEOMETRY = enum_value("Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINE_GEOMETRY = enum_value("Qgis.GeometryType.Line", "QgsWkbTypes.LineGeometry")
POLYGON_GEOMETRY = enum_value("Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")

WKB_NONE = enum_value("Qgis.WkbType.NoGeometry", "QgsWkbTypes.NoGeometry")
WKB_POINT = enum_value("Qgis.WkbType.Point", "QgsWkbTypes.Point")
WKB_LINE = enum_value("Qgis.WkbType.LineString", "QgsWkbTypes.LineString")

NO_GEOMETRY_FLAG = enum_value("Qgis.FeatureRequestFlag.NoGeometry", "QgsFeatureRequest.NoGeometry")
ADVANCED = enum_value(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced"
)
DOUBLE = enum_value("Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double")
INTEGER = enum_value("Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Integer")


def make_field(name: str, kind: type) -> QgsField:
    """A field that holds `str`, `int` or `float` values."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {str: QMetaType.Type.QString, int: QMetaType.Type.LongLong, float: QMetaType.Type.Double}
    else:
        types = {str: QVariant.String, int: QVariant.LongLong, float: QVariant.Double}
    return QgsField(name, types[kind])


def is_nested(field: QgsField) -> bool:
    """Whether a field holds lists or maps."""
    kinds = (QMetaType.Type.QVariantMap, QMetaType.Type.QVariantList, QMetaType.Type.QStringList)
    return any(_number(field.type()) == _number(kind) for kind in kinds)


def is_plain(field: QgsField) -> bool:
    """Whether a field holds text or numbers."""
    return bool(field.isNumeric() or field.type() == make_field("", str).type())


def _number(member: Any) -> int:
    return int(getattr(member, "value", member))


def plain(value: Any) -> Any:
    """An attribute value with NULL as None; on Qt 5 it is a null QVariant."""
    return None if isinstance(value, QVariant) and value.isNull() else value


def destroy(wrapped: Any) -> None:
    """Run a QGIS object's destructor now, whoever still refers to it."""
    sip.delete(wrapped)
