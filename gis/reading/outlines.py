"""The land of areas that are polygons, to tell whether a road comes to it."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
)

from ...core.base.arrays import Floats
from ...core.inputs.places import LandOutline
from ..base import compat
from ..base.table import FeatureRows
from ..base.transform import wgs84

# About 2 m. A census block ends at its roads, give or take the rounding of a change of CRS.
_SLACK_DEGREES = 2e-5


def land_of(
    rows: FeatureRows, context: QgsCoordinateTransformContext
) -> Callable[[int, float, float], LandOutline | None]:
    """For a feature's id and position, the part of its polygon that has that position."""

    @cache
    def by_id() -> dict[int, QgsFeature]:
        return {feature.id(): feature for feature in rows.features}

    def land(feature_id: int, lon: float, lat: float) -> LandOutline | None:
        shape = QgsGeometry(by_id()[feature_id].geometry())
        if shape.type() != compat.POLYGON_GEOMETRY:
            return None
        try:
            shape.transform(QgsCoordinateTransform(rows.crs, wgs84(), context))
        except QgsCsException:
            return None
        part = min(shape.asGeometryCollection(), key=QgsGeometry(QgsPoint(lon, lat)).distance)
        box = part.boundingBox().buffered(_SLACK_DEGREES)
        if box.width() > 180:
            return None

        def meets(lons: Floats, lats: Floats) -> bool:
            road = QgsGeometry(QgsLineString(lons.tolist(), lats.tolist()))
            return bool(0 <= part.distance(road) <= _SLACK_DEGREES)

        return LandOutline(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), meets)

    return land
