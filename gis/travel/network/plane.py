"""A road layer's CRS as the plain function that the core needs."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.monitor import Monitor
from ....core.base.notice import say
from ....core.travel.roads.network import Plane
from ...base.transform import transformed, transformed_point, wgs84
from ...reading.snapshot import LayerSnapshot


def transform_from(layer: LayerSnapshot, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
    transform = QgsCoordinateTransform(layer.crs, crs, layer.transform_context)
    if not layer.crs.isValid() or not transform.isValid():
        raise InputError(
            say(
                'Layer "{layer}" has no CRS that places it on the Earth. Set its true CRS in the layer\'s '
                'properties, or with "Assign projection".',
                layer=layer.name,
            )
        )
    return transform


def plane_of(layer: LayerSnapshot, monitor: Monitor) -> Plane:
    return planes_of(layer)(monitor)


def planes_of(layer: LayerSnapshot) -> Callable[[Monitor], Plane]:
    """A plane answers to one job's Cancel. This makes one for any later job, and does not hold the layer."""
    transform, period = transform_from(layer, wgs84()), _period(layer)

    def to_lonlat(monitor: Monitor, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        lon, lat = transformed(x, y, transform, monitor).T.copy()
        lost = ~((np.abs(lon) <= 540) & (np.abs(lat) <= 90))
        lon[lost] = lat[lost] = np.nan
        return lon, lat

    return lambda monitor: Plane(partial(to_lonlat, monitor), period)


def _period(layer: LayerSnapshot) -> float:
    """The width of the world in a CRS that is cut at the antimeridian, as degrees and Web Mercator are."""
    if layer.crs.isGeographic():
        return 360.0
    back = QgsCoordinateTransform(wgs84(), layer.crs, layer.transform_context)
    widths = [transformed_point(180, lat, back)[0] - transformed_point(-180, lat, back)[0] for lat in (0, 60)]
    return widths[0] if widths[0] > 1 and math.isclose(*widths) else math.inf
